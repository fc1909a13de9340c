import { domainOf } from '../../geometry/basis.ts';
import { transposed } from '../../geometry/coefficients.ts';
import { isCurve, isSurface } from '../../geometry/kinds.ts';
import type { NurbsCurve, NurbsSurface, TrimLoop } from '../../geometry/types.ts';
import type { Scene } from '../../scene/types.ts';
import { exactShapes, type Nurbs, reportPlainness, requireSome } from '../exact.ts';
import { domainOutline, regionsOf } from '../loops.ts';
import { domainsOf } from '../nurbs.ts';
import { shownIn } from '../omissions.ts';
import type { Output, WriteJob } from '../types.ts';
import { objText } from './companions.ts';
import { objHeading, writeObjMesh } from './write-polygons.ts';

/** Indices count through the whole file, which every reader takes; not all take negative ones. */
class FreeFormText {
  readonly lines: string[] = [];
  private readonly counts: Record<'v' | 'vp' | 'curv2', number>;

  constructor(verticesBefore: number) {
    this.counts = { v: verticesBefore, vp: 0, curv2: 0 };
  }

  private say(...words: (string | number | readonly number[])[]): void {
    this.lines.push(words.flat().join(' '));
  }

  /** Lists the control points and the type, and gives the points' indices. */
  private controls(keyword: 'v' | 'vp', points: NurbsCurve['points'], weights?: readonly number[]): number[] {
    points.forEach((point, at) =>
      this.say(keyword, keyword === 'v' ? point : point.slice(0, 2), weights ? [weights[at]] : []),
    );
    this.say(weights ? 'cstype rat bspline' : 'cstype bspline');
    return points.map(() => ++this.counts[keyword]);
  }

  private curve(curve: NurbsCurve, keyword: 'curv' | 'curv2'): void {
    const indices = this.controls(keyword === 'curv' ? 'v' : 'vp', curve.points, curve.weights);
    this.say('deg', curve.order - 1);
    this.say(keyword, keyword === 'curv' ? domainOf(curve) : [], indices);
    this.say('parm u', curve.knots);
    this.say('end');
  }

  /** Lists the loop's curves, and gives the range and index of each. */
  private loop(loop: TrimLoop): number[] {
    return loop.flatMap((curve) => {
      this.curve(curve, 'curv2');
      return [...domainOf(curve), ++this.counts.curv2];
    });
  }

  private surface(surface: NurbsSurface): void {
    const loops = regionsOf(surface.trims ?? []).flatMap(({ outline = domainOutline(surface), holes }) => [
      ['trim', this.loop(outline)],
      ...holes.map((hole) => ['hole', this.loop(hole)]),
    ]);
    const indices = this.controls(
      'v',
      transposed(surface.points).flat(),
      surface.weights && transposed(surface.weights).flat(),
    );
    this.say(
      'deg',
      surface.orders.map((order) => order - 1),
    );
    this.say('surf', domainsOf(surface).flat(), indices);
    this.say('parm u', surface.knots[0]);
    this.say('parm v', surface.knots[1]);
    for (const loop of loops) this.say(...loop);
    this.say('end');
  }

  add(name: string, shape: Nurbs): void {
    this.lines.push('', `o ${objText(name) || 'Object'}`);
    if (shape.kind === 'nurbs-curve') this.curve(shape, 'curv');
    else this.surface(shape);
  }
}

/** What is no B-spline goes first, as polygons. */
export function writeObjFreeForm(scene: Scene, job: WriteJob): Output {
  const shown = shownIn(scene, job.report);
  const isMeshed = ({ geometry }: Scene['objects'][number]): boolean =>
    !isCurve(geometry) && !isSurface(geometry) && geometry.kind !== 'raster';
  const meshed = shown.filter(isMeshed);
  const { shapes } = exactShapes(
    shown.filter((object) => !isMeshed(object)),
    job,
  );
  requireSome(shapes.length + meshed.length, job);
  reportPlainness(shapes, { ...scene, unit: undefined }, job);
  job.report.note('written as polygons: objects that are no B-splines', meshed.length);
  const { main, beside } =
    meshed.length > 0
      ? writeObjMesh({ ...scene, objects: meshed }, job)
      : { main: `${objHeading(scene).join('\n')}\n`, beside: new Map() };
  const text = new FreeFormText(main.match(/^v /gm)?.length ?? 0);
  // Without a name, it ends the last polygon's material.
  if (meshed.length > 0) text.lines.push('usemtl');
  for (const { object, shape } of shapes) text.add(object.name, shape);
  return { main: `${main}${text.lines.join('\n')}\n`, beside };
}
