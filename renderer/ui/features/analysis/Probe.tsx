// The position, tangents and tangent plane under the pointer.
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { pick } from '../../../../core/analysis/pick.ts';
import { shapesOf } from '../../../../core/analysis/shapes.ts';
import { curvatureVector, probeFace } from '../../../../core/geometry/analysis/curvature.ts';
import { addScaled, length, normalize, type Vec3 } from '../../../../core/geometry/vector.ts';
import { viewObjects } from '../../document/active-view.ts';
import { type Pane, pointer } from '../../viewport/pane.ts';
import { formatNumber } from '../../widgets/fields/numbers.ts';
import { OVERLAYS } from './state.ts';

const ARROW_PIXELS = 64;
const REACH_PIXELS = 6;

interface Reading {
  readonly name: string;
  readonly point: Vec3;
  /** Along u, then along v. */
  readonly tangents: readonly Vec3[];
  readonly normal?: Vec3;
  readonly rows: readonly (readonly [label: string, numbers: readonly number[]])[];
}

const reading = computed((): Reading | undefined => {
  if (!OVERLAYS.probe.value || !pointer.value) return undefined;
  const { pane, at } = pointer.value;
  const hit = pick({ objects: viewObjects.value }, pane.ray(at), { radius: REACH_PIXELS * pane.pixelSize() });
  if (!hit) return undefined;
  const { object, point, parameters } = hit;
  const { curves, surfaces } = shapesOf([object]);
  const base = { name: object.name, point };
  if (surfaces[0]) {
    const { tangents, normal, gaussianCurvature, meanCurvature } = probeFace(
      surfaces[0].face,
      parameters[0],
      parameters[1],
    );
    const rows = [
      ['u, v', parameters],
      ['Point', point],
      ['Qᵤ', tangents[0]],
      ['Qᵥ', tangents[1]],
      ['Normal', normal],
      ['K, H', [gaussianCurvature, meanCurvature]],
    ] as const;
    return { ...base, tangents, normal, rows };
  }
  if (!curves[0]) return { ...base, tangents: [], rows: [['Point', point]] };
  const [, first, second] = curves[0].path.derivatives(parameters[0], 2);
  const curvature = curvatureVector(first, second);
  const rows = [
    ['u', parameters],
    ['Point', point],
    ['Qᵤ', first],
    ['Curvature', [length(curvature)]],
  ] as const;
  return { ...base, tangents: [first], normal: curvature, rows };
});

export function Probe({ pane }: { pane: Pane }): JSX.Element | null {
  if (!reading.value) return null;
  const { name, point, tangents, normal, rows } = reading.value;
  const size = ARROW_PIXELS * pane.pixelSize(point);
  const pixels = (...points: Vec3[]): string =>
    points.map((one) => pane.project(one)?.slice(0, 2).join() ?? '').join(' ');
  const tip = (vector: Vec3, reach = 1, from = point): Vec3 => addScaled(from, normalize(vector), reach * size);
  const corners =
    tangents.length === 2
      ? [
          [1, 1],
          [-1, 1],
          [-1, -1],
          [1, -1],
        ].map(([a, b]) => tip(tangents[1], 0.6 * b, tip(tangents[0], 0.6 * a)))
      : [];
  const [x, y] = pane.project(point) ?? [-99, -99];
  return (
    <>
      <svg class="probe" aria-hidden>
        <polygon points={pixels(...corners)} />
        {tangents.map((tangent, i) => (
          <polyline key={i} class={i ? 'along-v' : 'along-u'} points={pixels(point, tip(tangent))} />
        ))}
        {normal && <polyline class="normal" points={pixels(point, tip(normal))} />}
        <circle cx={x} cy={y} r={3.5} />
      </svg>
      {pane.index === pointer.value?.pane.index && (
        <table class="hud probe-reading" aria-label="Probe">
          <caption>{name}</caption>
          <tbody>
            {rows.map(([label, numbers]) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                {numbers.map((number, i) => (
                  <td key={i}>{formatNumber(number, 4)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
