// Where a formula is 0, by marching tetrahedra (triangles in the plane): each cell of a lattice is cut into triangles or tetrahedra that
// match across cells, so the result is watertight with no table of cases.
import type { Field } from '../../geometry/procedural/formulas.ts';
import { clamp, cross, dot, indices, type Interval, lerp, subtract, type Vec3 } from '../../geometry/vector.ts';
import { checkCellCount } from '../limits.ts';
import type { Polygons, Vertex } from './polygons.ts';

/** Kuhn's simplices, for a square and for a cube. Bit k of a corner says that it is a step along axis k. */
const SIMPLICES: Readonly<Record<number, readonly (readonly number[])[]>> = {
  2: [
    [0, 1, 3],
    [0, 2, 3],
  ],
  3: [
    [0, 1, 3, 7],
    [0, 1, 5, 7],
    [0, 2, 3, 7],
    [0, 2, 6, 7],
    [0, 4, 5, 7],
    [0, 4, 6, 7],
  ],
};

/** Keeps vertices off the lattice's nodes, where several would coincide. */
const CLEARANCE = 1e-4;

interface Node {
  readonly id: number;
  readonly point: Vec3;
  readonly value: number;
}

/** By the Illinois method. Undefined where the sign changes at a pole or across a hole, and not at a root. */
function rootBetween(field: Field, inside: Node, outside: Node): Vertex | undefined {
  const range = outside.value - inside.value;
  let [a, b, atA, atB] = [0, 1, inside.value, outside.value];
  for (let step = 0; step < 40 && Math.abs(atB) > 1e-9 * range; step++) {
    const next = b - (atB * (b - a)) / (atB - atA);
    const value = field.value(lerp(inside.point, outside.point, next));
    if (value * atB < 0) [a, atA] = [b, atB];
    else atA /= 2;
    [b, atB] = [next, value];
  }
  return Math.abs(atB) <= 1e-2 * range
    ? { point: lerp(inside.point, outside.point, clamp(b, CLEARANCE, 1 - CLEARANCE)) }
    : undefined;
}

/** The crossed edges of a simplex, from inside to outside, in order around the polygon. */
function crossedEdges(corners: readonly Node[]): [Node, Node][] {
  const inside = corners.filter(({ value }) => value < 0);
  const outside = corners.filter(({ value }) => value >= 0);
  if (inside.length + outside.length < corners.length) return [];
  const edges = inside.flatMap((from, i) =>
    (i ? [...outside].reverse() : outside).map((to): [Node, Node] => [from, to]),
  );
  if (edges.length < 3) return edges;
  const [a, b, c] = edges.map(([from, to]) => lerp(from.point, to.point, 0.5));
  return dot(cross(subtract(b, a), subtract(c, a)), subtract(edges[0][1].point, a)) > 0 ? edges : edges.reverse();
}

export class Lattice {
  private readonly strides: number[];
  /** From a cell's first node to each of its corners. */
  private readonly offsets: number[];

  constructor(
    private readonly field: Field,
    private readonly ranges: readonly Interval[],
    private readonly steps: readonly number[],
  ) {
    this.strides = steps.map((_, axis) => steps.slice(0, axis).reduce((product, count) => product * (count + 1), 1));
    this.offsets = indices(2 ** steps.length).map((corner) =>
      this.strides.reduce((sum, stride, axis) => sum + ((corner >> axis) & 1) * stride, 0),
    );
  }

  /** Every polygon, from the value at every node. */
  search(): Polygons {
    const count = this.strides.at(-1)! * (this.steps.at(-1)! + 1);
    checkCellCount(count / 4);
    const values = new Float64Array(count).map((_, id) => this.field.value(this.pointOf(id)));
    const crossed: number[] = [];
    for (let id = 0; id < count; id++) {
      const inside = values[id] < 0;
      if (this.offsets.some((offset) => values[id + offset] < 0 !== inside) && this.isCell(id)) crossed.push(id);
    }
    return this.march(new Set(crossed), (id) => values[id]);
  }

  /** The polygons that can be reached from near these points. The time goes with the area, and not the volume. */
  follow(seeds: readonly Vec3[]): Polygons {
    const cellAt = (point: Vec3): number =>
      this.ranges.reduce((id, [from, to], axis) => {
        const step = Math.floor((this.steps[axis] * (point[axis] - from)) / (to - from));
        return id + this.strides[axis] * clamp(step, 0, this.steps[axis] - 1);
      }, 0);
    const values = new Map<number, number>();
    return this.march(
      new Set(seeds.map(cellAt)),
      (id) => values.get(id) ?? values.set(id, this.field.value(this.pointOf(id))).get(id)!,
    );
  }

  private march(cells: Set<number>, valueAt: (id: number) => number): Polygons {
    const roots = new Map<number, Vertex | undefined>();
    const rootOn = ([inside, outside]: [Node, Node]): Vertex | undefined => {
      const key = 8 * Math.min(inside.id, outside.id) + this.offsets.indexOf(Math.abs(outside.id - inside.id));
      if (!roots.has(key)) roots.set(key, rootBetween(this.field, inside, outside));
      return roots.get(key);
    };
    const polygons: Vertex[][] = [];
    for (const cell of cells) {
      const nodes = this.offsets
        .map((offset) => cell + offset)
        .map((id) => ({ id, point: this.pointOf(id), value: valueAt(id) }));
      const before = polygons.length;
      for (const simplex of SIMPLICES[this.steps.length]) {
        const polygon = crossedEdges(simplex.map((corner) => nodes[corner])).map(rootOn);
        if (polygon.length > 0 && polygon.every((vertex) => vertex !== undefined)) polygons.push(polygon);
      }
      checkCellCount(polygons.length);
      if (polygons.length > before) for (const next of this.crossedNeighbours(cell, nodes)) cells.add(next);
    }
    return polygons;
  }

  private crossedNeighbours(cell: number, nodes: readonly Node[]): number[] {
    return this.strides.flatMap((stride, axis) =>
      [0, 1].flatMap((side) => {
        const step = this.stepOf(cell, axis) + 2 * side - 1;
        const signs = nodes.filter((_, corner) => ((corner >> axis) & 1) === side).map(({ value }) => value < 0);
        return step >= 0 && step < this.steps[axis] && signs.includes(!signs[0])
          ? [cell + (2 * side - 1) * stride]
          : [];
      }),
    );
  }

  private stepOf(id: number, axis: number): number {
    return Math.floor(id / this.strides[axis]) % (this.steps[axis] + 1);
  }

  private isCell(id: number): boolean {
    return this.steps.every((count, axis) => this.stepOf(id, axis) < count);
  }

  private pointOf(id: number): Vec3 {
    return [this.coordinateOf(id, 0), this.coordinateOf(id, 1), this.steps.length > 2 ? this.coordinateOf(id, 2) : 0];
  }

  private coordinateOf(id: number, axis: number): number {
    const range = this.ranges[axis];
    return range[0] + ((range[1] - range[0]) * this.stepOf(id, axis)) / this.steps[axis];
  }
}
