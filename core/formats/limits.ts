/** Just below the longest string that JavaScript engines hold. */
export const MAX_FILE_BYTES = 500 * 2 ** 20;

/** Of any number. Graphics hardware holds little more, and a volume is its cube. */
export const MAX_MAGNITUDE = 1e30;

/** Of a whole file, with every instance of a part counted. */
export const MAX_CONTROL_POINTS = 5_000_000;

/** Rows of a point list or of a patch file, and vertices of an OBJ file. */
export const MAX_POINTS = 5_000_000;
/** In one mesh file. Each takes about 350 bytes while it is welded and written. */
export const MAX_TRIANGLES_WRITTEN = 2 ** 22;
/** From one IGES file, with every instance of a subfigure counted. */
export const MAX_OBJECTS = 200_000;

/** IGES entities within each other: composite curves, transformations, groups and subfigures. */
export const MAX_NESTING = 64;

/** How often the entities of an IGES file may be used in all. A few nested subfigures can ask for billions. */
export const MAX_ENTITY_USES = 5_000_000;
