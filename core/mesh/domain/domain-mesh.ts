// Each cell is triangulated by itself, through every point on its sides. So no triangle leaves its cell, which is what
// the error bound needs, and neighbours of different sizes still meet exactly.
import type { SurfaceSpline } from '../../geometry/coefficients.ts';
import { meshStats } from '../kernel.ts';
import type { Arc } from '../trim/arcs.ts';
import type { CellLayout } from './cell-layout.ts';
import { Points } from './points.ts';
import { Triangles, type Triangulation } from './triangulation.ts';
import { triangulateTrimmedCell } from './trimmed-cells.ts';
import { triangulateWholeCells } from './whole-cells.ts';

/** A surface triangulated in its parameter plane, not yet joined to its neighbours. */
export interface DomainMesh extends Triangulation {
  readonly spline: SurfaceSpline;
  /** The curved arcs that edges stand for, by `edgeKey`. */
  readonly curved: ReadonlyMap<number, Arc>;
}

export const edgeKey = (from: number, to: number, parameters: Float64Array): number =>
  from * (parameters.length >> 1) + to;

export function triangulateDomain(spline: SurfaceSpline, layout: CellLayout): DomainMesh {
  meshStats.evaluations++;
  const { grids, cells } = layout;
  const arcs = layout.arcs();
  // Loops are closed, so each arc ends where another starts.
  const points = new Points(
    grids.concat(cells.map(({ box }) => box)),
    arcs.map(({ from }) => from),
  );
  const { parameters } = points;
  // A planar mesh has fewer than two triangles for each point.
  const triangles = new Triangles(parameters.length);
  for (const lines of grids) triangulateWholeCells(points, lines, triangles);
  const keeps = layout.trimTest(arcs);
  const curved = new Map<number, Arc>();
  for (const cell of cells) {
    const chords: number[] = [];
    for (const arc of cell.arcs) {
      const from = points.indexOf(arc.from[0], arc.from[1]);
      const to = points.indexOf(arc.to[0], arc.to[1]);
      chords.push(from, to);
      if (arc.net) curved.set(edgeKey(from, to, parameters), arc);
    }
    triangulateTrimmedCell(points, cell, chords, keeps, triangles);
  }
  return { spline, parameters, corners: triangles.corners, curved };
}
