/** For a browser to start, and then for each picture. */
export const MAX_DRAWING_SECONDS = 300;
