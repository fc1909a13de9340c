/** Windows and subwindows that exist at once. */
export const MAX_WINDOWS = 100;
/** Of a window that is painted over without being cleared, the frames kept for capture and for redrawing. */
export const MAX_FRAMES_KEPT = 2000;
