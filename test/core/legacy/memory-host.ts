import { compileHost } from '../../../platform/compile-host.ts';

/** Compiles with a cache that lasts as long as `entries`. */
export const memoryHost = (entries = new Map()) =>
  compileHost({ get: async (key) => entries.get(key), set: async (key, entry) => void entries.set(key, entry) });

export const programOf = (texts) => ({
  files: Object.entries(texts).map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) })),
});
