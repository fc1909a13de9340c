// Values at the vertices of a trimmed grid. All but the points of the trims are evaluated a whole grid at a time.
import { copyRange } from '../../copy-range.ts';
import type { SurfaceSpline } from '../../geometry/coefficients.ts';
import { PointEvaluator } from '../../geometry/point-evaluator.ts';
import { runKernel } from '../kernel.ts';
import { type MapSampler, onGrid, atPoints } from '../vertices.ts';
import type { TrimmedGrid } from './trimmed-grid.ts';

/** Copies the used ones among all nodes' values. Gives where they end. */
function copyUsed(
  { nodeRuns }: TrimmedGrid,
  nodes: Float32Array,
  width: number,
  out: Float32Array,
  to: number,
): number {
  for (let run = 0; run < nodeRuns.length; run += 2) {
    const start = width * nodeRuns[run];
    const length = width * nodeRuns[run + 1] - start;
    copyRange(nodes, start, length, out, to);
    to += length;
  }
  return to;
}

/** Writes x y z for each vertex, from `offset` on. */
export function evaluateTrimmedGrid(
  spline: SurfaceSpline,
  grid: TrimmedGrid,
  positions: Float32Array,
  normals: Float32Array,
  offset = 0,
): void {
  const { lines, trimParameters, insets } = grid;
  const nodes = runKernel(spline, ...lines, true);
  copyUsed(grid, nodes.normals, 3, normals, offset);
  let to = copyUsed(grid, nodes.positions, 3, positions, offset);
  const evaluator = new PointEvaluator(spline);
  for (let at = 0; at < trimParameters.length; at += 2, to += 3) {
    const { result, normal } = evaluator.moveTo(trimParameters[at], trimParameters[at + 1]);
    for (let axis = 0; axis < 3; axis++) {
      positions[to + axis] = result[axis];
      normals[to + axis] = normal[axis];
    }
  }
  for (const inset of insets) {
    const inner = runKernel(spline, ...inset.lines, true);
    positions.set(inner.positions, to);
    normals.set(inner.normals, to);
    to += inner.positions.length;
  }
}

export const onTrimmedGrid =
  (grid: TrimmedGrid): MapSampler =>
  (map, width) => {
    const values = new Float32Array(width * grid.vertexCount);
    let to = copyUsed(grid, onGrid(...grid.lines)(map, width), width, values, 0);
    for (const sampler of [atPoints(grid.trimParameters), ...grid.insets.map(({ lines }) => onGrid(...lines))]) {
      const part = sampler(map, width);
      values.set(part, to);
      to += part.length;
    }
    return values;
  };

/** u v for each vertex. */
export function parametersOf({ lines, nodeRuns, trimParameters, insets, vertexCount }: TrimmedGrid): Float64Array {
  const parameters = new Float64Array(2 * vertexCount);
  let to = 0;
  function addNodes([us, vs]: TrimmedGrid['lines'], first = 0, end = us.length * vs.length): void {
    for (let node = first; node < end; node++) {
      parameters[to++] = us[Math.floor(node / vs.length)];
      parameters[to++] = vs[node % vs.length];
    }
  }
  for (let run = 0; run < nodeRuns.length; run += 2) addNodes(lines, nodeRuns[run], nodeRuns[run + 1]);
  parameters.set(trimParameters, to);
  to += trimParameters.length;
  for (const inset of insets) addNodes(inset.lines);
  return parameters;
}
