// The path data of one object.
import { isCurve } from '../../geometry/kinds.ts';
import { toBezierCurves } from '../../geometry/operations/convert.ts';
import { lerp, type Vec2, vec3At, type Vec4 } from '../../geometry/vector.ts';
import { samplingOf } from '../../mesh/tessellate.ts';
import type { Mesh } from '../../mesh/types.ts';
import type { SceneObject } from '../../scene/types.ts';
import { valueAt } from '../meshes/attributes.ts';
import type { Projection } from './projection.ts';

/** SVG's commands by their number of control points. */
const COMMANDS = ['', '', 'L', 'Q', 'C'];

export const pageText = (value: number): string => String(Math.round(value * 100) / 100);
const pointText = (point: Vec2): string => point.map(pageText).join(' ');

/** A curve as SVG's own Béziers, if it is one on the page: polynomial, at most cubic, and all at one depth. */
export function exactPath(object: SceneObject, projection: Projection): string | undefined {
  const { geometry, attributes } = object;
  const sampling = samplingOf(object);
  const isWhole =
    sampling.kind === 'tolerance' || (sampling.kind === 'grid' && !sampling.range && !sampling.steps.includes(0));
  if (!isCurve(geometry) || !isWhole || sampling.draw === 'points' || attributes?.color) return undefined;
  const spans = toBezierCurves(geometry);
  const depth = projection.depthOf(spans[0].points[0]);
  const fits = spans.every(
    ({ points, weights }) =>
      COMMANDS[points.length] &&
      (weights ?? []).every((weight) => weight > 0 && weight === weights![0]) &&
      points.every((point) => projection.sees(point) && Math.abs(projection.depthOf(point) / depth - 1) < 1e-7),
  );
  if (!fits) return undefined;
  let pen = '';
  const commands = spans.map(({ points }) => {
    const [start, ...rest] = points.map((point) => pointText(projection.onPage(point)));
    const move = start === pen ? '' : `M${start}`;
    pen = rest[rest.length - 1];
    return `${move}${COMMANDS[points.length]}${rest.join(' ')}`;
  });
  return commands.join('');
}

/** Joins segments into strokes, wherever one starts at the end of another. */
class Strokes {
  private readonly strokes: string[][] = [];
  private readonly endingAt = new Map<string, string[]>();

  /** Ends with one key meet. On a grid, a key with the stride in it keeps each stroke to one row or column. */
  add(from: string, to: string, startKey: string, endKey: string): void {
    const stroke = this.endingAt.get(startKey) ?? this.strokes[this.strokes.push([from]) - 1];
    this.endingAt.delete(startKey);
    stroke.push(to);
    this.endingAt.set(endKey, stroke);
  }

  get data(): string {
    return this.strokes.map(([start, ...rest]) => `M${start}L${rest.join(' ')}`).join('');
  }
}

/** Path data for each colour. A point is a stroke of no length. */
export function meshPaths(
  { primitive, indices, positions, colors }: Mesh,
  projection: Projection,
  textOf: (color: Vec4) => string,
): Map<string, string> {
  const byColor = new Map<string, Strokes>();
  const size = primitive === 'points' ? 1 : 2;
  for (let first = 0; first < indices.length; first += size) {
    const [a, b] = [indices[first], indices[first + size - 1]];
    const [from, to] = [vec3At(positions, 3 * a), vec3At(positions, 3 * b)];
    const seen = projection.seenPart(from, to);
    if (!seen) continue;
    const ends = seen.map((share) => projection.onPage(lerp(from, to, share)));
    if (!ends.flat().every(Number.isFinite)) continue;
    const [start, end] = ends.map(pointText);
    const [p, q] = [a, b].map((vertex) => valueAt<Vec4>(colors, 4, vertex));
    const color = textOf([(p[0] + q[0]) / 2, (p[1] + q[1]) / 2, (p[2] + q[2]) / 2, (p[3] + q[3]) / 2]);
    if (!byColor.has(color)) byColor.set(color, new Strokes());
    byColor.get(color)!.add(start, end, `${start} ${a} ${b - a}`, `${end} ${b} ${b - a}`);
  }
  return new Map([...byColor].map(([color, strokes]) => [color, strokes.data]));
}
