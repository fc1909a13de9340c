export { tessellate } from './tessellate.ts';
export type { Mesh } from './types.ts';
