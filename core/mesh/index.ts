export { tessellate, type TessellateOptions } from './tessellate.ts';
export type { Mesh } from './types.ts';
