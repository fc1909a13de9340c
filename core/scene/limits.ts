/** A larger mesh is moved only as a whole. */
export const MAX_EDITED_VERTICES = 1024;

/** As many as OpenGL lets shine on one object. */
export const MAX_LIGHTS = 8;

export const MAX_UNDO_STEPS = 1000;

/** Groups within groups. */
export const MAX_GROUP_DEPTH = 32;
