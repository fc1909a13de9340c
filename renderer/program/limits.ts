/** Of a program that paints over its window without clearing it, the frames kept for capture and for redrawing. */
export const MAX_FRAMES_KEPT = 2000;
/** The console keeps the end of longer output. */
export const MAX_CONSOLE_CHARACTERS = 100_000;
