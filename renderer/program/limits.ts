/** The console keeps the end of longer output. */
export const MAX_CONSOLE_CHARACTERS = 100_000;

/** How many frames a program's worker may be ahead of the page. */
export const MAX_FRAMES_IN_FLIGHT = 2;
