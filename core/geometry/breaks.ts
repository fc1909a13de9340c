// Lists of the parameters at which a shape's pieces meet.

/** `from`, the breaks that lie between, and `to`. */
export function breaksBetween(breaks: readonly number[], from: number, to: number): number[] {
  const between = [from];
  for (let i = 0; i < breaks.length; i++) {
    const x = breaks[from < to ? i : breaks.length - 1 - i];
    if ((x - from) * (x - to) < 0) between.push(x);
  }
  between.push(to);
  return between;
}

/** Each piece between breaks in equal steps, both ends included. */
export function subdivide(breaks: readonly number[], steps: number): number[] {
  const values: number[] = [];
  for (let i = 1; i < breaks.length; i++)
    for (let k = 0; k < steps; k++) values.push(breaks[i - 1] + ((breaks[i] - breaks[i - 1]) * k) / steps);
  values.push(breaks[breaks.length - 1]);
  return values;
}
