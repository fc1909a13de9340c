export { readScene } from './read.ts';
export { writeScene } from './write.ts';
export type { ReadOptions, WriteOptions } from './types.ts';
