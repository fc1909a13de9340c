// Choosing a place on a curve, or a line across a surface, by pointing at it or by typing its parameter.
import { signal } from '@preact/signals';
import { pick } from '../../../../core/analysis/pick.ts';
import { parameterAt, worldCurveOf, worldSurfaceOf } from '../../../../core/geometry/analysis/world-shapes.ts';
import { breaksOf } from '../../../../core/geometry/basis.ts';
import { isCurve } from '../../../../core/geometry/kinds.ts';
import { type Direction, indices, type Vec3 } from '../../../../core/geometry/vector.ts';
import { basisAlong, type SplineObject } from '../../../../core/scene/edits/reshape.ts';
import { endOperation, type PointerState, startOperation, typedNumber } from '../../viewport/operation.ts';
import { preview, type Preview } from '../../viewport/preview.ts';
import { formatNumber, parseNumber } from '../../widgets/fields/numbers.ts';
import { shouldSnap } from './snapping.ts';

const LINE_STEPS = 48;
const REACH_PIXELS = 30;

function middleOfLongestSpan(breaks: readonly number[]): number {
  const widths = breaks.slice(1).map((end, i) => end - breaks[i]);
  const longest = widths.indexOf(Math.max(...widths));
  return breaks[longest] + widths[longest] / 2;
}

function previewAt({ geometry, transform }: SplineObject, at: number, direction: Direction): Preview {
  if (isCurve(geometry)) return { points: [], next: worldCurveOf(geometry, transform).derivatives(at, 0)[0] };
  const face = worldSurfaceOf(geometry, transform);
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
  const direction = signal<Direction>('u');
  const typed = signal('');
  const pointed = signal<{ readonly parameters: readonly number[]; readonly toKnots: boolean } | undefined>(undefined);

  function pointedAt(): number {
    const breaks = breaksOf(basisAlong(object.geometry, direction.value));
    const at = pointed.value?.parameters[direction.value === 'u' ? 0 : 1] ?? middleOfLongestSpan(breaks);
    const knots = pointed.value?.toKnots ? breaks.slice(1, -1) : [];
    return knots.sort((a, b) => Math.abs(a - at) - Math.abs(b - at))[0] ?? at;
  }

  function showPreview(): void {
    preview.value = typed.value ? undefined : previewAt(object, pointedAt(), direction.value);
  }

  function move(pointer: PointerState): void {
    const { pane, at } = pointer;
    const hit = pick({ objects: [object] }, pane.ray(at), { radius: REACH_PIXELS * pane.pixelSize() });
    if (hit) pointed.value = { parameters: hit.parameters, toKnots: shouldSnap(pointer) };
    showPreview();
  }

  startOperation({
    hint() {
      const value = typed.value ? `[${typed.value}]` : formatNumber(pointedAt(), 4);
      const keys = `${onSurface ? 'U, V: direction · ' : ''}Ctrl: at a knot · Esc: cancel`;
      return `${label} at ${direction.value} = ${value} · Click, or type it and press Enter · ${keys}`;
    },
    move,
    click(pointer) {
      move(pointer);
      endOperation('finish');
    },
    key(event) {
      if (onSurface && /^[uv]$/i.test(event.key)) direction.value = event.key.toLowerCase() as Direction;
      else if (!typedNumber(typed, event)) return false;
      showPreview();
      return true;
    },
    finish: () => use(typed.value ? parseNumber(typed.value) : pointedAt(), direction.value),
  });
  showPreview();
}
