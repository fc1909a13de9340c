/** A larger mesh is moved only as a whole. */
export const MAX_EDITED_VERTICES = 1024;
