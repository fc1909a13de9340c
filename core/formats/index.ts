export { readScene, writeScene } from './files.ts';
export type { ReadOptions, WriteOptions } from './types.ts';
