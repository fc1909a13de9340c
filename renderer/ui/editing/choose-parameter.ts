// Choosing a place on a curve, or a line across a surface, by pointing at it or by typing its parameter.
import { signal } from '@preact/signals';
import { pick } from '../../../core/analysis/pick.ts';
import { faceOf, parameterAt, pathOf } from '../../../core/geometry/analysis/placed.ts';
import { breaksOf } from '../../../core/geometry/basis.ts';
import { isCurve } from '../../../core/geometry/kinds.ts';
import { type Direction, indices, type Vec3 } from '../../../core/geometry/vector.ts';
import { basisAlong, type SplineObject } from '../../../core/scene/edits/reshape.ts';
import { formatNumber, parseNumber } from '../fields/numbers.ts';
import { endOperation, type PointerState, startOperation } from '../viewport/operation.ts';
import { draft } from './drawing.ts';
import { snaps } from './snapping.ts';

const LINE_STEPS = 48;
const REACH_PIXELS = 30;

function middleOfLongestSpan(breaks: readonly number[]): number {
  const widths = breaks.slice(1).map((end, i) => end - breaks[i]);
  const longest = widths.indexOf(Math.max(...widths));
  return breaks[longest] + widths[longest] / 2;
}

function previewAt({ geometry, transform }: SplineObject, at: number, direction: Direction): typeof draft.value {
  if (isCurve(geometry)) return { points: [], next: pathOf(geometry, transform).derivatives(at, 0)[0] };
  const face = faceOf(geometry, transform);
  const line = indices(LINE_STEPS + 1).map((i): Vec3 => {
    const other = parameterAt(face.breaks[direction === 'u' ? 1 : 0], i / LINE_STEPS);
    return face.derivatives(direction === 'u' ? at : other, direction === 'u' ? other : at, 0)[0][0];
  });
  return { points: [], curve: { kind: 'polyline-curve', points: line } };
}

export function chooseParameter(
  label: string,
  object: SplineObject,
  use: (at: number, direction: Direction) => void,
): void {
  const onSurface = !isCurve(object.geometry);
  const chosen = signal<{ direction: Direction; typed: string; pointed?: readonly number[] }>({
    direction: 'u',
    typed: '',
  });
  let toKnots = false;

  function pointedAt(): number {
    const { direction, pointed } = chosen.value;
    const breaks = breaksOf(basisAlong(object.geometry, direction));
    const at = pointed?.[direction === 'u' ? 0 : 1] ?? middleOfLongestSpan(breaks);
    const inner = toKnots ? breaks.slice(1, -1) : [];
    return inner.sort((a, b) => Math.abs(a - at) - Math.abs(b - at))[0] ?? at;
  }

  function update(change: Partial<typeof chosen.value>): void {
    chosen.value = { ...chosen.value, ...change };
    draft.value = chosen.value.typed ? undefined : previewAt(object, pointedAt(), chosen.value.direction);
  }

  function move(pointer: PointerState): void {
    const { pane, at } = pointer;
    const hit = pick({ objects: [object] }, pane.ray(at), { radius: REACH_PIXELS * pane.pixelSize() });
    toKnots = snaps(pointer);
    if (hit) update({ pointed: hit.parameters });
  }

  startOperation({
    hint() {
      const { direction, typed } = chosen.value;
      const value = typed ? `[${typed}]` : formatNumber(pointedAt(), 4);
      return `${label} at ${direction} = ${value} · Click, or type it and press Enter${onSurface ? ' · U, V: direction' : ''} · Ctrl: at a knot · Esc: cancel`;
    },
    move,
    click(pointer) {
      move(pointer);
      endOperation('finish');
    },
    key({ key }) {
      const { typed } = chosen.value;
      if (onSurface && /^[uv]$/i.test(key)) update({ direction: key.toLowerCase() as Direction });
      else if (/^[\d.,/-]$/.test(key)) update({ typed: typed + key });
      else if (key === 'Backspace') update({ typed: typed.slice(0, -1) });
      else return false;
      return true;
    },
    finish: () => use(chosen.value.typed ? parseNumber(chosen.value.typed) : pointedAt(), chosen.value.direction),
  });
  update({});
}
