// Where things lie in memory, in bytes. ../basis-tables.ts writes the tables.

/** A sample of a table has its first control point, the sign of a step inward, then pairs of a value and a slope. */
export const INWARD: usize = 4;
export const VALUES: usize = 8;
export const SLOPES: usize = 12;
export const PAIR: usize = 8;

export function sampleSize(order: usize): usize {
  return VALUES + PAIR * ((order + 3) & ~3);
}

/** A control point of four columns' curves is a vector each for x y z w, and then for their derivatives in v. */
export const Y: usize = 16;
export const Z: usize = 32;
export const W: usize = 48;
export const ALONG_V: usize = 64;
export const CONTROL: usize = 128;

/** The sweeps keep their working values here. The caller's data starts at 8192. */
export const CUBIC_SCRATCH: usize = 1024;
export const SPLINE_SCRATCH: usize = 2048;

/** Float32 cannot tell a normal whose square is less than this share of the fourth power of the speed. */
export const NEGLIGIBLE: f32 = 1e-7;
