import { InputError } from '../../errors.ts';

/** The lengths and the angle by which an intersection is judged. */
export interface Precision {
  /** Shapes that come this near each other meet. */
  readonly tolerance: number;
  /** Shapes that touch stay within the tolerance for about this far, so a contact cannot be placed more finely. */
  readonly resolution: number;
  /** The sine of the angle under which shapes touch rather than cross. */
  readonly grazing: number;
}

/** As shares of the tolerance: the gap that Newton's method aims for, and the most that is a true crossing. */
export const [CONVERGED, CROSSING] = [1e-7, 1e-2];

export function precisionOf(tolerance: number, size: number): Precision {
  return { tolerance, resolution: Math.sqrt(tolerance * size), grazing: 2 * Math.sqrt(tolerance / size) };
}

/** Of pairs of cells, and of steps along curves. Only shapes that nearly coincide, or a very fine tolerance, need so many. */
const MAX_STEPS = 2_000_000;

/** Returns a function to call at each step, which throws once there have been too many. */
export function stepCounter({ tolerance }: Precision): () => void {
  let steps = 0;
  return () => {
    steps++;
    if (steps > MAX_STEPS)
      throw new InputError(
        `The shapes lie too near each other, over too wide a part, to be intersected to ${tolerance}. Give a larger tolerance.`,
      );
  };
}
