// Flattens trim loops into chords that each lie in one cell of a grid, with their ends on the curves.
import { clamp, type PerDirection } from '../../geometry/vector.ts';
import type { Axis } from '../bezier-net.ts';
import { allowedChordError, type Arc, crossingOf, pointOn, type Snap } from '../trim/arcs.ts';

export interface TrimPoint {
  readonly u: number;
  readonly v: number;
  /** Where it lies in the grid, in half steps: 2k on line k, and 2k + 1 between that and the next. -1 before the first. */
  readonly i: number;
  readonly j: number;
  /** Its number among the mesh's vertices that are not the grid's, once a triangle uses it. */
  number: number;
}

const MAX_HALVINGS = 16;
/** The error is measured at one or two points of an arc, which may miss its greatest by a ninth or so. */
const MEASURED_SHARE = 0.8;

/** Searches from a position near by. */
function halfStepOf(value: number, lines: readonly number[], near: number): number {
  let line = near >> 1;
  while (line >= 0 && lines[line] > value) line--;
  while (line + 1 < lines.length && lines[line + 1] <= value) line++;
  return line >= 0 && lines[line] === value ? 2 * line : 2 * line + 1;
}

const between = (value: number, a: number, b: number): number => (a < b ? clamp(value, a, b) : clamp(value, b, a));

class Flattener {
  readonly points: TrimPoint[] = [];
  private last: TrimPoint = { u: NaN, v: NaN, i: 0, j: 0, number: -1 };

  constructor(
    private readonly lines: PerDirection<readonly number[]>,
    private readonly snap: Snap,
  ) {}

  lineTo(u: number, v: number): void {
    const { last, lines } = this;
    if (u === last.u && v === last.v) return;
    this.last = { u, v, i: halfStepOf(u, lines[0], last.i), j: halfStepOf(v, lines[1], last.j), number: -1 };
    this.points.push(this.last);
  }

  /** The next line that a monotone arc reaches, or else the arc's end. */
  private nextStop({ to }: Arc, axis: Axis): number {
    const lines = this.lines[axis];
    const here = axis ? this.last.v : this.last.u;
    const halfStep = axis ? this.last.j : this.last.i;
    const line = to[axis] > here ? (halfStep >> 1) + 1 : (halfStep - 1) >> 1;
    if (line < 0 || line >= lines.length) return to[axis];
    return between(lines[line], here, to[axis]);
  }

  /** From grid line to grid line, as a DDA walks a ray through voxels. */
  follow(arc: Arc): void {
    const { from, to } = arc;
    if (from[0] === to[0] || from[1] === to[1]) return this.followAxis(arc, from[0] === to[0] ? 1 : 0);
    let t = 0;
    let [stopU, stopV, crossingU, crossingV] = [NaN, NaN, 1, 1];
    while (this.last.u !== to[0] || this.last.v !== to[1]) {
      const nextU = this.nextStop(arc, 0);
      const nextV = this.nextStop(arc, 1);
      if (nextU !== stopU) crossingU = nextU === to[0] ? 1 : crossingOf(arc, 0, nextU, t);
      if (nextV !== stopV) crossingV = nextV === to[1] ? 1 : crossingOf(arc, 1, nextV, t);
      stopU = nextU;
      stopV = nextV;

      const end = Math.min(crossingU, crossingV);
      const point = pointOn(arc, end);
      const u = end === crossingU ? stopU : between(this.snap[0](point[0]), this.last.u, stopU);
      const v = end === crossingV ? stopV : between(this.snap[1](point[1]), this.last.v, stopV);
      this.curveTo(arc, t, end, u, v, MAX_HALVINGS);
      t = end;
    }
  }

  /** As `follow`, for an arc along which only one parameter changes, as along a border. */
  private followAxis(arc: Arc, axis: Axis): void {
    const { to } = arc;
    while (this.last.u !== to[0] || this.last.v !== to[1]) {
      const stop = this.nextStop(arc, axis);
      this.lineTo(axis ? to[0] : stop, axis ? stop : to[1]);
    }
  }

  /** Adds the part of an arc that lies in one cell, halved until its chords are close enough. */
  private curveTo(arc: Arc, start: number, end: number, u: number, v: number, halvings: number): void {
    if (!arc.net || halvings === 0 || this.isFlat(arc, start, end, u, v)) return this.lineTo(u, v);
    const middle = (start + end) / 2;
    const point = pointOn(arc, middle);
    const middleU = between(this.snap[0](point[0]), this.last.u, u);
    const middleV = between(this.snap[1](point[1]), this.last.v, v);
    this.curveTo(arc, start, middle, middleU, middleV, halvings - 1);
    this.curveTo(arc, middle, end, u, v, halvings - 1);
  }

  /** The reciprocal of the error allowed along an axis, in the cell that lies from the last point toward `end`. */
  private scaleToward(end: number, axis: Axis): number {
    const lines = this.lines[axis];
    const halfStep = axis ? this.last.j : this.last.i;
    const rises = end > (axis ? this.last.v : this.last.u);
    const cell = clamp((rises ? halfStep : halfStep - 1) >> 1, 0, lines.length - 2);
    return 1 / allowedChordError(lines[cell + 1] - lines[cell], lines[lines.length - 1] - lines[0]);
  }

  private isFlat(arc: Arc, start: number, end: number, u: number, v: number): boolean {
    const { last } = this;
    if (u === last.u || v === last.v) return true;
    // Two samples could miss the wiggles of a high degree.
    if ((end - start) * (arc.net!.columns - 3) > 1) return false;
    const scaleU = this.scaleToward(u, 0);
    const scaleV = this.scaleToward(v, 1);
    const x = (u - last.u) * scaleU;
    const y = (v - last.v) * scaleV;
    const allowed = MEASURED_SHARE * Math.sqrt(x * x + y * y);
    // A conic has no inflection, so its middle tells.
    const parts = arc.net!.columns === 3 ? 2 : 3;
    for (let part = 1; part < parts; part++) {
      const point = pointOn(arc, start + (part * (end - start)) / parts);
      if (!(Math.abs((point[0] - last.u) * scaleU * y - (point[1] - last.v) * scaleV * x) < allowed)) return false;
    }
    return true;
  }
}

/** The corners of a closed loop of monotone arcs. The first is not repeated at the end. */
export function flattenLoop(arcs: readonly Arc[], lines: PerDirection<readonly number[]>, snap: Snap): TrimPoint[] {
  if (arcs.length === 0) return [];
  const flattener = new Flattener(lines, snap);
  flattener.lineTo(arcs[0].from[0], arcs[0].from[1]);
  for (const arc of arcs) flattener.follow(arc);
  flattener.points.pop();
  return flattener.points;
}
