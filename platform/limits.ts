/** How much of its project a program sees. */
export const MAX_PROGRAM_SOURCES = 8000;
export const MAX_PROGRAM_FILES = 2000;
export const MAX_PROGRAM_BYTES = 128 * 2 ** 20;
export const MAX_PROGRAM_DEPTH = 8;
/** The files and folders that are looked at to find those. */
export const MAX_PROGRAM_NAMES = 20_000;
/** How many folders above what was opened its root may lie. */
export const MAX_ROOT_HEIGHT = 4;
