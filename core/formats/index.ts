export { readScene, writeScene } from './files.ts';
export type { WriteOptions } from './types.ts';
