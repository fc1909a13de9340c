export const MAX_EVAL_ORDER = 30;
export const MAX_TEXTURE_SIZE = 4096;
/** The longer side of a viewport, or of an image that is drawn or read. */
export const MAX_VIEWPORT_SIZE = 16384;
export const MAX_IMAGE_PIXELS = 2 ** 25;
/** Of all textures together. */
export const MAX_TEXTURE_BYTES = 2 ** 29;
export const MAX_BUFFER_BYTES = 2 ** 29;
export const MAX_MATRIX_STACK_DEPTH = 32;
export const MAX_ATTRIB_STACK_DEPTH = 16;
export const MAX_NAME_STACK_DEPTH = 64;
export const MAX_PIXEL_MAP_SIZE = 256;
export const MAX_LIST_NESTING = 64;
/** The display lists or textures that one call may make. */
export const MAX_NAMES_AT_ONCE = 2 ** 20;
/** Kept in all display lists together. */
export const MAX_LISTED_CALLS = 2 ** 22;
/** Played by one glCallList, with the lists that it calls. */
export const MAX_PLAYED_CALLS = 2 ** 24;
/** Between one glBegin and its glEnd. */
export const MAX_PRIMITIVE_VERTICES = 2 ** 22;
export const MAX_FRAME_OBJECTS = 1_000_000;
/** Frames painted over each other with no clear, of which glReadPixels sees the latest. */
export const MAX_READ_FRAMES = 1000;
export const MAX_DIAGNOSTICS = 200;
