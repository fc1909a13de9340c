/** How much of its folder a program sees. */
export const MAX_PROGRAM_FILES = 2000;
export const MAX_PROGRAM_BYTES = 128 * 2 ** 20;
export const MAX_PROGRAM_DEPTH = 4;
