// The four arguments that glMap1 and glMap2 take for each direction.
import type { Interval } from '../geometry/vector.ts';
import { MAX_EVAL_ORDER } from './limits.ts';
import type { Layout } from './nets.ts';
import { GlError } from './table.ts';

export interface Direction extends Layout {
  readonly from: number;
  readonly to: number;
}

export const directionAt = (values: readonly number[], at: number): Direction => ({
  from: values[at],
  to: values[at + 1],
  stride: values[at + 2],
  order: values[at + 3],
});

const spans = ({ from, to }: Direction, domain: Interval): boolean => from === domain[0] && to === domain[1];

/** The `known` ones themselves, if they are the same. */
export function domainsOf(u: Direction | undefined, v: Direction, known?: readonly Interval[]): readonly Interval[] {
  if (known && spans(v, known.at(-1)!) && (!u || spans(u, known[0]))) return known;
  return (u ? [u, v] : [v]).map(({ from, to }) => [from, to]);
}

export function checkDirection({ from, to, stride, order }: Direction, target: string, size: number): void {
  if (from === to)
    throw new GlError('GL_INVALID_VALUE', `the domain ${from} to ${to} is empty. Use one such as 0 to 1.`);
  if (order < 1 || order > MAX_EVAL_ORDER)
    throw new GlError(
      'GL_INVALID_VALUE',
      `the order is ${order}, and must be 1 to ${MAX_EVAL_ORDER}. It counts control points.`,
    );
  if (stride < size)
    throw new GlError('GL_INVALID_VALUE', `the stride is ${stride}, but each point of ${target} has ${size} numbers.`);
}

export function overlapMessage(size: number, u: Layout, v: Layout): string {
  const [inner, outer] = u.stride < v.stride ? [u, v] : [v, u];
  const row = `${inner.order} points at stride ${inner.stride}`;
  return `rows of points overlap: ${row} need the other stride to be ${Math.max(inner.order * inner.stride, size)} or more, and it is ${outer.stride}. A stride counts numbers, not points.`;
}
