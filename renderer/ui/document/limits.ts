/** A larger selection is shown by its box. */
export const MAX_OUTLINED_OBJECTS = 256;
/** A selection with more control points than this shows only those of its active object. */
export const MAX_SHOWN_HANDLES = 4096;

/** Each step of undo has its own list of the objects, so a very large scene keeps fewer steps. */
export const MAX_OBJECTS_IN_HISTORY = 20_000_000;

/** By analysis overlays. Each takes a millisecond or so, and more could not be told apart. */
export const MAX_DESCRIBED_OBJECTS = 300;
