import { breaksBetween } from '../geometry/analysis/quadrature.ts';
import { type Basis, breaksOf, domainOf } from '../geometry/basis.ts';
import { isCurve } from '../geometry/kinds.ts';
import type { Curve, Surface } from '../geometry/types.ts';
import type { Interval } from '../geometry/vector.ts';
import type { Attributes, GridSampling, ListSampling, Steps, VertexValues } from '../scene/sampling.ts';
import type { Primitives } from '../scene/types.ts';
import { checkVertexCount } from './limits.ts';
import { assemble, gridLines, gridTriangles, type Topology, topology } from './topology.ts';
import { gridVertices, ONE_ROW, splineOf, type Vertices, WIDTHS } from './vertices.ts';

export interface Sampled {
  readonly vertices: Vertices;
  readonly topology: Topology;
}

const REMEMBERED = 64;

/** Patches on one grid share its parameters, and so its basis tables, and its indices. */
function recent<T>(): (key: string, make: () => T) => T {
  const made = new Map<string, T>();
  return (key, make) => {
    if (!made.has(key)) {
      if (made.size >= REMEMBERED) made.clear();
      made.set(key, make());
    }
    return made.get(key) as T;
  };
}

const parameterLists = recent<readonly number[]>();
const gridTopologies = recent<Topology>();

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

export function sampleGrid(
  shape: Curve | Surface,
  attributes: Attributes,
  { steps, range, draw = 'fill', clockwise = false }: GridSampling,
): Sampled {
  const spline = splineOf(shape);
  const curve = isCurve(shape);
  const us = curve ? ONE_ROW : gridParameters(spline.bases[0], steps[0], range?.[0]);
  const vs = gridParameters(spline.bases[1], steps[curve ? 0 : steps.length - 1], range?.[curve ? 0 : 1]);
  return {
    vertices: gridVertices(shape, spline, attributes, us, vs),
    topology: gridTopology(us.length, vs.length, curve && draw !== 'points' ? 'lines' : draw, clockwise),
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
