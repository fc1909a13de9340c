export { InputError, type Place } from './errors.ts';
export * from './geometry/index.ts';
export * from './scene/index.ts';
export * from './analysis/index.ts';
export * from './mesh/index.ts';
export * from './formats/index.ts';
export { type Context, createContext, type Diagnostic } from './context/context.ts';
