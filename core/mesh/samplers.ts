import { breaksBetween } from '../geometry/analysis/quadrature.ts';
import { type Basis, breaksOf, domainOf } from '../geometry/basis.ts';
import { isCurve } from '../geometry/kinds.ts';
import type { Curve, Surface } from '../geometry/types.ts';
import type { Interval } from '../geometry/vector.ts';
import type { Attributes, GridSampling, ListSampling, Steps, VertexValues } from '../scene/sampling.ts';
import type { Primitives } from '../scene/types.ts';
import { recent } from './cache.ts';
import { checkVertexCount } from './limits.ts';
import { gridLayout } from './sheet/cells.ts';
import { finishSheet } from './sheet/finish.ts';
import { sheetOf } from './sheet/sheet.ts';
import { assemble, gridLines, gridTriangles, type Topology, topology } from './topology.ts';
import { gridVertices, ONE_ROW, splineOf, type Vertices, WIDTHS } from './vertices.ts';

export interface Sampled {
  readonly vertices: Vertices;
  readonly topology: Topology;
}

/** Patches on one grid share its parameters, and so its basis tables, and its indices. */
const parameterLists = recent<readonly number[]>(2 ** 16, (list) => list.length);
const gridTopologies = recent<Topology>(2 ** 22, ({ indices }) => indices.length);

function gridParameters(basis: Basis, steps: Steps, range: Interval = domainOf(basis)): readonly number[] {
  const breaks = breaksBetween(breaksOf(basis).slice(1, -1), ...range);
  return parameterLists(`${breaks.join()} ${String(steps)}`, () => {
    const counts = breaks
      .slice(1)
      .map((_, i) => (typeof steps === 'number' ? steps : (steps[i] ?? steps[steps.length - 1])));
    checkVertexCount(counts.reduce((sum, count) => sum + count, 1));
    const after = counts.flatMap((count, i) =>
      Array.from(
        { length: count },
        (_, k) => (breaks[i] * (count - k - 1)) / count + breaks[i + 1] * ((k + 1) / count),
      ),
    );
    return [breaks[0], ...after];
  });
}

function gridTopology(rows: number, columns: number, draw: GridSampling['draw'], clockwise: boolean): Topology {
  return gridTopologies(`${rows} ${columns} ${draw} ${clockwise}`, () => {
    const count = rows * columns;
    if (draw === 'points') return assemble('points', count);
    const lines = (): number[] => gridLines(rows, columns, draw === 'outline');
    return draw === 'fill'
      ? topology('triangles', count, gridTriangles(rows, columns, clockwise), lines)
      : topology('lines', count, lines());
  });
}

/** Around the normal. A range that runs backwards mirrors the grid. */
export function windsClockwise({ range = [], clockwise = false }: GridSampling): boolean {
  return range.reduce((turned, [from, to]) => turned !== to < from, clockwise);
}

export function sampleCurveAt(
  curve: Curve,
  attributes: Attributes,
  parameters: readonly number[],
  draw?: GridSampling['draw'],
): Sampled {
  return {
    vertices: gridVertices(curve, splineOf(curve), attributes, ONE_ROW, parameters),
    topology: gridTopology(1, parameters.length, draw === 'points' ? draw : 'lines', false),
  };
}

const rising = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

export function sampleGrid(shape: Curve | Surface, attributes: Attributes, grid: GridSampling): Sampled {
  const { steps, range, draw = 'fill', clockwise = false } = grid;
  const spline = splineOf(shape);
  if (isCurve(shape))
    return sampleCurveAt(shape, attributes, gridParameters(spline.bases[1], steps[0], range?.[0]), draw);
  const us = gridParameters(spline.bases[0], steps[0], range?.[0]);
  const vs = gridParameters(spline.bases[1], steps[steps.length - 1], range?.[1]);
  if (spline.trims?.length && us[0] !== us.at(-1) && vs[0] !== vs.at(-1)) {
    const sheet = sheetOf(spline, gridLayout(spline, [rising(us), rising(vs)]));
    return finishSheet(sheet, attributes, { draw, clockwise: windsClockwise(grid) });
  }
  return {
    vertices: gridVertices(shape, spline, attributes, us, vs),
    topology: gridTopology(us.length, vs.length, draw, clockwise),
  };
}

function givenValues({ normals, colors, texCoords }: VertexValues): Omit<Vertices, 'positions'> {
  return {
    normals: normals && Float32Array.from(normals),
    colors: colors && Float32Array.from(colors),
    texCoords: texCoords && Float32Array.from(texCoords),
  };
}

export function sampleList(shape: Curve | Surface, attributes: Attributes, list: ListSampling): Sampled {
  const spline = splineOf(shape);
  const count = list.vertices.length;
  const all: { -readonly [Name in keyof Vertices]: Vertices[Name] } = {
    positions: new Float32Array(3 * count),
    ...givenValues(list),
  };
  list.vertices.forEach((at, i) => {
    if (at.length === 3) return all.positions.set(at, 3 * i);
    const one = gridVertices(shape, spline, attributes, at.length === 1 ? ONE_ROW : [at[0]], at.slice(-1));
    for (const [name, width] of WIDTHS) {
      const value = one[name];
      if (value) (all[name] ??= new Float32Array(width * count)).set(value, width * i);
    }
  });
  return { vertices: all, topology: assemble(list.mode, count, undefined, list.edgeFlags) };
}

export function samplePrimitives(primitives: Primitives): Sampled {
  const { mode, positions, indices, edgeFlags } = primitives;
  return {
    vertices: { positions: Float32Array.from(positions), ...givenValues(primitives) },
    topology: assemble(mode, positions.length / 3, indices, edgeFlags),
  };
}
