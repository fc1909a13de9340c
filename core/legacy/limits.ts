export const MAX_PROGRAM_MEMORY_BYTES = 512 * 2 ** 20;
export const PROGRAM_STACK_BYTES = 16 * 2 ** 20;
export const MAX_PROGRAM_OUTPUT_BYTES = 16 * 2 ** 20;
/** Of a PNG or JPEG file that a program loads. */
export const MAX_IMAGE_PIXELS = 8192 * 8192;
/** How long a program may go without returning from a callback or asking for events. */
export const MAX_BUSY_SECONDS = 15;
export const MAX_COMPILE_SECONDS = 180;
/** Of compiled programs and their object files. */
export const MAX_CACHE_ENTRIES = 2000;
export const MAX_CACHE_BYTES = 512 * 2 ** 20;

export const BUSY_MESSAGE =
  `The program was stopped at the time limit: it ran for ${MAX_BUSY_SECONDS} seconds without returning to GLUT or asking for events. ` +
  'Look for an endless loop.';
export const COMPILE_TIME_MESSAGE = `Compiling was stopped at the time limit of ${MAX_COMPILE_SECONDS} seconds.`;
export const MEMORY_MESSAGE = `The program was stopped at the memory limit of ${MAX_PROGRAM_MEMORY_BYTES / 2 ** 20} MiB.`;
