/** The console keeps the end of longer output. */
export const MAX_CONSOLE_CHARACTERS = 100_000;
