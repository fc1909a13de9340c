import type { Grid } from '../geometry/types.ts';
import { dot, length, normalize, subtract, type Vec3 } from '../geometry/vector.ts';
import type { Attributes } from '../scene/sampling.ts';
import { LIGHTS } from './state-tables.ts';
import type { State } from './state.ts';

const FLATNESS = 1e-3;

/** For faces that are about to be drawn. One normal for all is right only where the points lie across it. */
export function checkNormals(
  state: State,
  { normal }: Attributes,
  points: readonly Vec3[] | Grid<Vec3>,
  isEvaluated = true,
): void {
  if (!normal || !state.isEnabled('GL_LIGHTING') || 'kind' in normal || !LIGHTS.some((light) => state.isEnabled(light)))
    return;
  const [first, ...others] = typeof points[0][0] === 'number' ? (points as Vec3[]) : (points as Grid<Vec3>).flat();
  const offsets = others.map((point) => subtract(point, first));
  if (offsets.every((offset) => Math.abs(dot(offset, normalize(normal))) <= FLATNESS * length(offset))) return;
  state.report(
    isEvaluated
      ? 'The surface is lit but has no normals, so it looks flat. Call glEnable(GL_AUTO_NORMAL).'
      : 'The polygons are lit but have no normals, so they look flat. Call glNormal3f before their vertices.',
  );
}
