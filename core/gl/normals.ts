import { type Attributes, isMap } from '../scene/sampling.ts';
import { LIGHTS } from './state-tables.ts';
import type { State } from './state.ts';

const FLATNESS = 1e-3;

/** `count` points of `size` numbers, of which a fourth is a weight that is multiplied in. */
function liesAcross([nx, ny, nz]: readonly number[], values: ArrayLike<number>, count: number, size: number): boolean {
  const limit = FLATNESS ** 2 * (nx * nx + ny * ny + nz * nz);
  const firstWeight = (size === 4 && values[3]) || 1;
  for (let at = size; at < count * size; at += size) {
    const weight = (size === 4 && values[at + 3]) || 1;
    const x = values[at] / weight - values[0] / firstWeight;
    const y = values[at + 1] / weight - values[1] / firstWeight;
    const z = values[at + 2] / weight - values[2] / firstWeight;
    if (!((x * nx + y * ny + z * nz) ** 2 <= limit * (x * x + y * y + z * z))) return false;
  }
  return true;
}

/** Whether faces that are about to be drawn are lit by one normal, which is right only where the points lie across it. */
export function lacksNormals(
  state: State,
  normal: Attributes['normal'],
  values: ArrayLike<number>,
  count: number,
  size: number,
): boolean {
  if (!normal || isMap(normal) || !state.isEnabled('GL_LIGHTING')) return false;
  return !liesAcross(normal, values, count, size) && LIGHTS.some((light) => state.isEnabled(light));
}

export const SURFACE_LACKS_NORMALS =
  'The surface is lit but has no normals, so it looks flat. Call glEnable(GL_AUTO_NORMAL).';
export const POLYGONS_LACK_NORMALS =
  'The polygons are lit but have no normals, so they look flat. Call glNormal3f before their vertices.';
