export { InputError, type Place } from './errors.ts';
export * from './scene/index.ts';
