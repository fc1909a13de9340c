// One notation for the viewport, the inspector and the tables: the shape is Q(u) or Q(u, v), and control points are P.
import { valueAt } from '../../../../core/geometry/definition.ts';
import type { CubicForm } from '../../../../core/geometry/operations/cubic-forms.ts';
import type { Geometry } from '../../../../core/scene/types.ts';

const HERMITE_SYMBOLS: Readonly<Record<string, string>> = {
  points: 'Q',
  tangents: 'Qᵤ',
  tangentsU: 'Qᵤ',
  tangentsV: 'Qᵥ',
  twists: 'Qᵤᵥ',
};

const subscript = (number: number): string => String(number).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

/** Such as Qᵥ(0,1), for a handle of a Hermite shape, which may be a surface's profile. */
export function hermiteSymbolOf(geometry: Geometry, key: string): string | undefined {
  const [, owner, field, place] = /^(?:(.*)\.)?([a-zA-Z]+)\.([\d.]+)$/.exec(key) ?? [];
  const kind = valueAt<string>(geometry, [...(owner?.split('.') ?? []), 'kind']);
  return kind?.startsWith('hermite-') && field ? `${HERMITE_SYMBOLS[field]}(${place.replace('.', ',')})` : undefined;
}

/** The name of an entry of G, by its row and, for a surface, its column. */
export function entryName(form: CubicForm, place: readonly number[]): string {
  if (form === 'power') return `a${place.map((at) => subscript(3 - at)).join('')}`;
  if (form !== 'hermite') return `P${place.map(subscript).join('')}`;
  return `Q${place.map((at, direction) => (at < 2 ? '' : 'ᵤᵥ'[direction])).join('')}(${place.map((at) => at % 2)})`;
}
