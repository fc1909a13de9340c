// Whether two values are the same but for rounding. The original has floats where its translation has doubles.
import type { Appearance } from '../../../scene/appearance.ts';

/** Of the largest number in the same array, or of 1. */
const TOLERANCE = 1e-4;
const LIGHTING_COLORS = new Set(['ambient', 'diffuse', 'specular', 'emission']);
const NUMBER = /-?\d+\.?\d*(?:e[+-]?\d+)?/g;

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);

const areNear = (a: number, b: number, tolerance: number): boolean =>
  a === b || Math.abs(a - b) <= tolerance || (Number.isNaN(a) && Number.isNaN(b));

function areListsClose(a: ArrayLike<unknown>, b: ArrayLike<unknown>, known: WeakMap<object, object>): boolean {
  if (a.length !== b.length) return false;
  if (typeof a[0] !== 'number') return Array.from(a).every((each, index) => areClose(each, b[index], known));
  const [left, right] = [a, b] as ArrayLike<number>[];
  let scale = 1;
  for (let index = 0; index < left.length; index++)
    if (Number.isFinite(left[index])) scale = Math.max(scale, Math.abs(left[index]));
  for (let index = 0; index < left.length; index++)
    if (!areNear(left[index], right[index], TOLERANCE * scale)) return false;
  return true;
}

/** Of the colours of lights and materials only one alpha can show, and `opacityOf` has it. */
function visible(owner: Record<string, unknown>, key: string): unknown {
  const value = owner[key];
  return LIGHTING_COLORS.has(key) && Array.isArray(value) ? value.slice(0, 3) : value;
}

const opacityOf = ({ blend, alphaTest, lighting }: Partial<Appearance>): unknown =>
  blend || alphaTest ? [lighting?.material?.diffuse[3], lighting?.backMaterial?.diffuse[3]] : undefined;

/** `known` has the pairs that were found close before, as the unchanged parts of two frames are. */
export function areClose(a: unknown, b: unknown, known = new WeakMap<object, object>()): boolean {
  if (typeof a === 'number' && typeof b === 'number')
    return areNear(a, b, TOLERANCE * (Number.isFinite(a) ? Math.max(1, Math.abs(a)) : 0));
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  if (known.get(a) === b) return true;
  const [left, right] = [a, b] as Record<string, unknown>[];
  const isClose = isList(a)
    ? isList(b) && areListsClose(a, b, known)
    : Object.keys({ ...a, ...b }).every((key) => areClose(visible(left, key), visible(right, key), known)) &&
      areClose(opacityOf(a), opacityOf(b));
  if (isClose) known.set(a, b);
  return isClose;
}

/** Printed numbers may also differ by one in their last digit. */
export function areTextsClose(a: string, b: string): boolean {
  if (a === b) return true;
  const [left, right] = [a, b].map((text) => text.match(NUMBER) ?? []);
  const isNumberClose = (text: string, index: number): boolean => {
    const digits = /\.(\d+)$/.exec(text)?.[1].length;
    if (!/[.e]/.test(text + right[index])) return Number(text) === Number(right[index]);
    return (
      areClose(Number(text), Number(right[index])) ||
      (digits !== undefined && areNear(Number(text), Number(right[index]), 1.5 / 10 ** digits))
    );
  };
  const wordsOf = (text: string): string => text.replace(NUMBER, '#').replace(/ +#/g, '#');
  return wordsOf(a) === wordsOf(b) && left.length === right.length && left.every(isNumberClose);
}
