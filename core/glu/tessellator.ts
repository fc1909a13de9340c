// GLU's polygon tessellator. libtess, a port of GLU's own, does the sweep.
import libtess from 'libtess';
import { clamp, type Vec3 } from '../geometry/vector.ts';
import type { State } from '../gl/state.ts';
import { check, GL } from '../gl/table.ts';
import { errorString } from './errors.ts';
import { MAX_POLYGON_COORDINATE, MAX_POLYGON_VERTICES } from './limits.ts';
import { GluObject } from './object.ts';

/** Boxed, since libtess takes null data for none and a program's may be null. */
interface Boxed {
  readonly data: unknown;
}

interface Vertex extends Boxed {
  readonly position: readonly number[];
}

const EVENTS = {
  begin: [GL.GLU_TESS_BEGIN, GL.GLU_TESS_BEGIN_DATA],
  edgeFlag: [GL.GLU_TESS_EDGE_FLAG, GL.GLU_TESS_EDGE_FLAG_DATA],
  vertex: [GL.GLU_TESS_VERTEX, GL.GLU_TESS_VERTEX_DATA],
  end: [GL.GLU_TESS_END, GL.GLU_TESS_END_DATA],
  combine: [GL.GLU_TESS_COMBINE, GL.GLU_TESS_COMBINE_DATA],
  error: [GL.GLU_TESS_ERROR, GL.GLU_TESS_ERROR_DATA],
} as const;

export class Tessellator extends GluObject {
  readonly properties = {
    GLU_TESS_WINDING_RULE: GL.GLU_TESS_WINDING_ODD as number,
    GLU_TESS_BOUNDARY_ONLY: 0,
    GLU_TESS_TOLERANCE: 0,
  };
  normal: Vec3 = [0, 0, 0];
  private contours?: Vertex[][];
  private contour?: Vertex[];
  private count = 0;

  constructor(private readonly state: State) {
    super(Object.values(EVENTS));
  }

  beginPolygon(data: unknown): void {
    this.closeContour();
    if (this.contours) this.reportError(GL.GLU_TESS_MISSING_END_POLYGON);
    [this.contours, this.count, this.callbackData] = [[], 0, data];
  }

  beginContour(): Vertex[] {
    this.closeContour();
    this.contour = [];
    this.openPolygon().push(this.contour);
    return this.contour;
  }

  addVertex(position: readonly number[], data: unknown): void {
    check(!position.some(Number.isNaN), undefined, 'a coordinate is NaN. Look for a division by zero.');
    check(
      this.count++ < MAX_POLYGON_VERTICES,
      undefined,
      `the polygon is at its limit of ${MAX_POLYGON_VERTICES} vertices.`,
    );
    const bounded = position.map((value) => clamp(value, -MAX_POLYGON_COORDINATE, MAX_POLYGON_COORDINATE));
    const contour = this.openContour();
    if (bounded.some((value, axis) => value !== position[axis])) this.reportError(GL.GLU_TESS_COORD_TOO_LARGE);
    contour.push({ position: bounded, data });
  }

  endContour(): void {
    this.openContour();
    this.contour = undefined;
  }

  endPolygon(): void {
    this.closeContour();
    const contours = this.openPolygon();
    this.contours = undefined;
    const sweep = this.createSweep();
    sweep.gluTessBeginPolygon(null);
    for (const contour of contours) {
      sweep.gluTessBeginContour();
      for (const vertex of contour) sweep.gluTessVertex(vertex.position, vertex);
      sweep.gluTessEndContour();
    }
    sweep.gluTessEndPolygon();
  }

  private createSweep(): InstanceType<typeof libtess.GluTesselator> {
    const sweep = new libtess.GluTesselator();
    sweep.gluTessProperty(GL.GLU_TESS_WINDING_RULE, this.properties.GLU_TESS_WINDING_RULE);
    sweep.gluTessProperty(GL.GLU_TESS_BOUNDARY_ONLY, this.properties.GLU_TESS_BOUNDARY_ONLY !== 0);
    sweep.gluTessNormal(...this.normal);
    sweep.gluTessCallback(GL.GLU_TESS_BEGIN, (mode: number) => this.invoke(EVENTS.begin, mode));
    sweep.gluTessCallback(GL.GLU_TESS_EDGE_FLAG, (flag: boolean) => this.invoke(EVENTS.edgeFlag, Number(flag)));
    sweep.gluTessCallback(GL.GLU_TESS_VERTEX, ({ data }: Boxed) => this.invoke(EVENTS.vertex, data));
    sweep.gluTessCallback(GL.GLU_TESS_END, () => this.invoke(EVENTS.end));
    sweep.gluTessCallback(GL.GLU_TESS_ERROR, (code: number) => this.reportError(code));
    sweep.gluTessCallback(GL.GLU_TESS_COMBINE, (position: number[], sources: (Boxed | null)[], weights: number[]) => {
      const out: unknown[] = [null];
      const data = sources.map((source) => source?.data ?? null);
      this.invoke(EVENTS.combine, Float64Array.from(position), data, Float32Array.from(weights), out);
      return out[0] === null ? null : { data: out[0] };
    });
    return sweep;
  }

  // As in GLU, a missing call is an error, and is then made for the program.
  private openPolygon(): Vertex[][] {
    if (!this.contours) this.reportError(GL.GLU_TESS_MISSING_BEGIN_POLYGON);
    return (this.contours ??= []);
  }

  private openContour(): Vertex[] {
    if (this.contour) return this.contour;
    this.openPolygon();
    this.reportError(GL.GLU_TESS_MISSING_BEGIN_CONTOUR);
    return this.beginContour();
  }

  private closeContour(): void {
    if (this.contour) this.reportError(GL.GLU_TESS_MISSING_END_CONTOUR);
    this.contour = undefined;
  }

  private reportError(code: number): void {
    const remedy = code === GL.GLU_TESS_NEED_COMBINE_CALLBACK ? ' Give gluTessCallback one as GLU_TESS_COMBINE.' : '';
    this.state.report(`${this.state.call}: ${errorString(code)}.${remedy}`);
    this.invokeError(code);
  }
}
