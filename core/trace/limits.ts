/** Of one call with its arguments, such as a texture's pixels. */
export const MAX_CALL_BYTES = 256 * 2 ** 20;
/** Numbers in one call's arrays. */
export const MAX_CALL_VALUES = 2 ** 24;
export const MAX_VALUE_DEPTH = 32;
/** Calls that have begun and not returned, on all threads. */
export const MAX_OPEN_CALLS = 1024;
/** The names and descriptions of functions, enums and structs. */
export const MAX_SIGNATURE_BYTES = 64 * 2 ** 20;
/** apitrace writes chunks of 1 MiB. */
export const MAX_CHUNK_BYTES = 16 * 2 ** 20;
/** That exist at once. */
export const MAX_CONTEXTS = 100;
/** Windows and framebuffer objects whose pictures are kept. The least recently used is forgotten. */
export const MAX_SURFACES = 100;
export const MAX_WINDOW_SIDE = 16384;
/** The display lists and buffer objects of all contexts, which are kept for contexts that come to share them. */
export const MAX_SHARED_BYTES = 1024 * 2 ** 20;
