/** The largest square canvas that Chromium allows. */
export const MAX_PICTURE_SIDE = 16_384;
