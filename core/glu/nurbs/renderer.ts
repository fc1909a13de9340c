// A GLUnurbs: it gathers splines and trim loops between its begin and end calls, then draws them.
import { equal } from '../../equal.ts';
import { domainOf } from '../../geometry/basis.ts';
import { IDENTITY, multiply } from '../../geometry/matrix.ts';
import type { TrimLoop } from '../../geometry/types.ts';
import { GL } from '../../gl/table.ts';
import type { GridSampling } from '../../scene/sampling.ts';
import { GluError, nurbsError, type NurbsError } from '../errors.ts';
import { GluObject } from '../object.ts';
import type { ContextParts } from '../../gl/context-parts.ts';
import { emitVertices, NURBS_EVENTS } from './callbacks.ts';
import { drawShape } from './draw.ts';
import { DEFAULT_PROPERTIES } from './properties.ts';
import { attributeMapsOf, commonDomain, splineFor, trimCurveOf, type NurbsShape } from './shape.ts';
import { isTrim, type Spline } from './splines.ts';
import { gridOf, isOutOfView, type SamplingView } from './sampling.ts';
import { loopValidator, type Loop } from './trims.ts';

interface Block {
  readonly splines: Spline[];
  readonly loops: Loop[];
  /** One of its calls was refused. As in GLU, nothing of it is then drawn. */
  hasFailed?: boolean;
}

export class NurbsRenderer extends GluObject {
  readonly properties = { ...DEFAULT_PROPERTIES };
  view: SamplingView = { matrix: IDENTITY, viewport: [0, 0, 2, 2] };
  private curve?: Block;
  private surface?: Block;
  private loop?: Loop;
  private readonly validateLoops = loopValidator();

  constructor(private readonly context: ContextParts) {
    super(NURBS_EVENTS);
  }

  beginCurve(): void {
    if (this.curve) {
      this.reportError('curveOpen', 'the last curve is still open. Call gluEndCurve first.');
      this.endCurve();
    }
    if (!this.loop) this.loadView();
    this.curve = { splines: [], loops: [] };
  }

  endCurve(): void {
    const { curve } = this;
    if (!curve) return this.reportError('curveNotBegun', 'it has no matching gluBeginCurve.');
    this.curve = undefined;
    // Within a trim loop the pair is allowed, and does nothing.
    if (this.loop || curve.hasFailed) return;
    if (curve.splines.length > 0) this.draw(curve.splines);
    else this.reportError('emptyCurve', 'the curve is empty. Call gluNurbsCurve before it.');
  }

  beginSurface(): void {
    if (this.surface) {
      this.reportError('surfaceOpen', 'the last surface is still open. Call gluEndSurface first.');
      this.endSurface();
    }
    this.loadView();
    this.surface = { splines: [], loops: [] };
  }

  endSurface(): void {
    if (this.loop) {
      this.reportError('trimOpenAtEnd', 'a trim loop is still open. Call gluEndTrim first.');
      this.endTrim();
    }
    const { surface } = this;
    if (!surface) return this.reportError('surfaceNotBegun', 'it has no matching gluBeginSurface.');
    this.surface = undefined;
    if (surface.hasFailed) return;
    const { trims, problems } = this.validateLoops(
      surface.loops,
      splineFor(surface.splines, 'VERTEX')?.bases.map(domainOf) ?? [],
    );
    for (const { loop, message, error, isRepaired } of problems) {
      const subject = isRepaired ? 'Trim loop' : 'The surface is not drawn, since trim loop';
      this.context.state.report(`${subject} ${loop + 1} ${message}`, surface.loops[loop].location);
      if (error) this.invokeError(nurbsError(error));
    }
    if (problems.every(({ isRepaired }) => isRepaired)) this.draw(surface.splines, trims);
  }

  beginTrim(): void {
    if (!this.surface) {
      this.reportError('trimOutsideSurface', 'a trim loop belongs between gluBeginSurface and gluEndSurface.');
      this.beginSurface();
    }
    if (this.loop) {
      this.reportError('trimOpen', 'the last trim loop is still open. Call gluEndTrim first.');
      this.endTrim();
    }
    this.loop = { pieces: [], location: this.context.state.location };
  }

  endTrim(): void {
    const { loop, surface } = this;
    if (!loop || !surface) return this.reportError('trimNotBegun', 'it has no matching gluBeginTrim.');
    this.loop = undefined;
    surface.loops.push(loop);
    if (loop.pieces.length > 0 || surface.hasFailed) return;
    surface.hasFailed = true;
    this.reportError(
      'emptyTrim',
      `trim loop ${surface.loops.length} is empty. Call gluPwlCurve or gluNurbsCurve in it.`,
    );
  }

  addPolyline(read: () => Spline | undefined): void {
    const spline = this.orFail(read);
    if (!this.loop) this.reportError('pwlOutsideTrim', 'it belongs between gluBeginTrim and gluEndTrim.');
    else if (spline) this.loop.pieces.push({ curve: trimCurveOf(spline), isPolyline: true });
  }

  addCurve(read: () => Spline): void {
    const spline = this.orFail(() => this.checkedCurve(read()));
    if (this.loop) return void this.loop.pieces.push({ curve: trimCurveOf(spline), isPolyline: false });
    if (this.curve) return void this.curve.splines.push(spline);
    this.drawAlone(spline);
  }

  addSurface(read: () => Spline): void {
    const spline = this.orFail(read);
    if (this.surface) this.surface.splines.push(spline);
    else this.drawAlone(spline);
  }

  private checkedCurve(spline: Spline): Spline {
    if (isTrim(spline) === Boolean(this.loop)) return spline;
    throw this.loop
      ? new GluError(
          nurbsError('notTrimType'),
          `a trim curve is GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3, not ${spline.type}.`,
        )
      : new GluError(nurbsError('misplacedType'), `${spline.type} belongs between gluBeginTrim and gluEndTrim.`);
  }

  private orFail<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      const block = this.loop ? this.surface : (this.curve ?? this.surface);
      if (block) block.hasFailed = true;
      throw error;
    }
  }

  /** For a slip that GLU carries on after. */
  private reportError(error: NurbsError, message: string): void {
    const { state } = this.context;
    state.report(`${state.call}: ${message}`);
    this.invokeError(nurbsError(error));
  }

  /** Even while a display list is compiled: GLU samples once, for the view of that moment. */
  private loadView(): void {
    const { state } = this.context;
    if (this.properties.GLU_AUTO_LOAD_MATRIX)
      this.view = { matrix: multiply(state.projection, state.modelview), viewport: state.get('GL_VIEWPORT') };
  }

  private drawAlone(spline: Spline): void {
    this.loadView();
    this.draw([spline]);
  }

  private draw(splines: readonly Spline[], trims: readonly TrimLoop[] = []): void {
    const { properties, context } = this;
    const vertices = splineFor(splines, 'VERTEX');
    if (!vertices)
      return context.state.report(`${context.state.call}: nothing is drawn, since no spline is of a VERTEX type.`);
    if (splines.filter(({ type }) => type.includes('VERTEX')).length > 1)
      context.state.report(
        `${context.state.call}: only one of the VERTEX splines is drawn. Give each its own begin and end.`,
      );
    if (properties.GLU_CULLING && isOutOfView(vertices, this.view)) return;
    const shape = this.shapeOf(splines, vertices, trims);
    const { GLU_DISPLAY_MODE: mode } = properties;
    if (properties.GLU_NURBS_MODE === GL.GLU_NURBS_RENDERER)
      context.state.execute(() => {
        context.state.netCall = vertices.call;
        drawShape(context, shape, mode);
      });
    else emitVertices(this, shape);
  }

  private shapeOf(splines: readonly Spline[], vertices: Spline, trims: readonly TrimLoop[]): NurbsShape {
    const range = commonDomain(splines);
    if (range.some(([from, to]) => from >= to))
      throw new GluError(nurbsError('noDomain'), 'nothing is drawn, since the domains of its splines do not overlap.');
    const isWhole = splines.length === 1 || equal(range, vertices.bases.map(domainOf));
    const isOutline = range.length === 2 && this.properties.GLU_DISPLAY_MODE === GL.GLU_OUTLINE_PATCH;
    const grid = gridOf(vertices, this.properties, this.view, isWhole ? undefined : range);
    const sampling: GridSampling = isOutline ? { ...grid, draw: 'outline', knotLines: true } : grid;
    return { vertices, trims, sampling, maps: attributeMapsOf(splines) };
  }
}
