/** A larger selection is shown by its box. */
export const MAX_OUTLINED_OBJECTS = 256;
/** Control points are shown for the objects selected last, up to this many points. */
export const MAX_SHOWN_HANDLES = 20_000;

/** Each step of undo has its own list of the objects, so a very large scene keeps fewer steps. */
export const MAX_OBJECTS_IN_HISTORY = 20_000_000;
