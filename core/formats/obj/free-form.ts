import { type Basis, piecewiseBasis } from '../../geometry/basis.ts';
import type { ControlPolygon, NurbsCurve, NurbsSurface, TrimLoop } from '../../geometry/types.ts';
import type { Direction, Interval, Vec3 } from '../../geometry/vector.ts';
import { backwards, trimmed } from '../loops.ts';
import { Budget, curveFrom, curveOver, type Fail, surfaceFrom, surfaceOver } from '../nurbs.ts';
import type { Report } from '../report.ts';
import { quoted } from '../text.ts';
import type { Statement } from './statements.ts';
import type { Vertices } from './vertices.ts';

const TYPES = ['bezier', 'bspline', 'bmatrix', 'cardinal', 'taylor'];

/** What lies between `curv`, `curv2` or `surf` and `end`. */
interface Body {
  readonly head: Statement;
  readonly ranges: readonly Interval[];
  readonly polygon: ControlPolygon;
  readonly parameters: Partial<Record<Direction, number[]>>;
  readonly regions: { outline?: TrimLoop; holes: TrimLoop[] }[];
  /** Whether one of its trim curves is of a type that is not read. */
  lacksTrim?: boolean;
}

/** Reads curves and surfaces, and hands each to `emit`. */
export class FreeForm {
  private type?: string;
  private rational = false;
  private orders: number[] = [];
  private body?: Body;
  private readonly trimCurves: (NurbsCurve | undefined)[] = [];
  private readonly budget = new Budget();

  constructor(
    private readonly vertices: Vertices,
    private readonly report: Report,
    private readonly emit: (shape: NurbsCurve | NurbsSurface) => void,
  ) {}

  /** False if the statement is not about free-form geometry. */
  take(statement: Statement): boolean {
    switch (statement.keyword) {
      case 'cstype':
        this.setType(statement);
        return true;
      case 'deg':
        this.orders = [statement.order(), ...(statement.left > 0 ? [statement.order()] : [])];
        return true;
      case 'curv':
      case 'curv2':
      case 'surf':
        this.begin(statement);
        return true;
      case 'parm':
        this.setParameters(statement);
        return true;
      case 'trim':
      case 'hole':
        this.addLoop(statement);
        return true;
      case 'end':
        if (this.body) this.end(this.body);
        return true;
      default:
        return false;
    }
  }

  /** An open body may have lost its trims. */
  requireEnded(): void {
    this.body?.head.fail(`this ${this.body.head.keyword} has no "end"`);
  }

  private setType(statement: Statement): void {
    const first = statement.word('the type').toLowerCase();
    this.rational = first === 'rat';
    this.type = this.rational ? statement.word('the type').toLowerCase() : first;
    if (!TYPES.includes(this.type)) statement.fail(`${quoted(this.type)} is none of the types ${TYPES.join(', ')}`);
  }

  private begin(head: Statement): void {
    this.requireEnded();
    if (!this.type) head.fail(`a cstype statement must come before ${head.keyword}`);
    const range = (): Interval => [head.read('the start of the range'), head.read('the end of the range')];
    const ranges = head.keyword === 'surf' ? [range(), range()] : head.keyword === 'curv' ? [range()] : [];
    const { points, weights, parameters } = this.vertices;
    const words = head.remainingWords();
    if (words.some((word) => word.includes('/')))
      this.report.leaveOut('normals and texture coordinates of free-form surfaces');
    const controls = words.map((word): { point: Vec3; weight: number } => {
      if (head.keyword !== 'curv2') {
        const at = head.indexInto(points, word.split('/')[0], 'vertex');
        return { point: points[at], weight: weights[at] };
      }
      const [u, v, weight] = parameters[head.indexInto(parameters, word, 'parameter vertex')];
      return { point: [u, v, 0], weight };
    });
    const polygon = {
      points: controls.map(({ point }) => point),
      weights: this.rational ? controls.map(({ weight }) => weight) : undefined,
    };
    this.body = { head, ranges, polygon, parameters: {}, regions: [] };
  }

  private bodyFor(statement: Statement): Body {
    return this.body ?? statement.fail(`${statement.keyword} must follow a curv, curv2 or surf statement`);
  }

  private setParameters(statement: Statement): void {
    const direction = statement.word('u or v').toLowerCase();
    if (direction !== 'u' && direction !== 'v')
      return statement.fail(`${quoted(direction)} stands where u or v should be`);
    this.bodyFor(statement).parameters[direction] = statement.remainingNumbers('a parameter');
  }

  private addLoop(statement: Statement): void {
    const body = this.bodyFor(statement);
    const loop: NurbsCurve[] = [];
    do {
      const [from, to] = [statement.read('the start of a trim curve'), statement.read('the end of a trim curve')];
      const curve =
        this.trimCurves[statement.indexInto(this.trimCurves, statement.word('the number of a curv2'), 'curv2')];
      this.budget.spend(curve?.points.length ?? 0, (reason) => statement.fail(`this loop ${reason}`));
      const part = curve && curveOver(curve, [from, to]);
      if (part) loop.push(from > to ? backwards(part) : part);
      else body.lacksTrim = true;
    } while (statement.left > 0);
    if (statement.keyword === 'trim') body.regions.push({ outline: loop, holes: [] });
    else if (body.regions.length === 0) body.regions.push({ holes: [loop] });
    else body.regions.at(-1)!.holes.push(loop);
  }

  private basis({ parameters, ranges }: Body, direction: Direction, fail: Fail): Basis {
    const at = Number(direction === 'v');
    const order = this.orders[at] ?? fail(`a deg statement must give the degree along ${direction}`);
    const values = parameters[direction];
    if (this.type === 'bspline') return { order, knots: values ?? fail(`"parm ${direction}" must give the knots`) };
    const breaks = values ?? ranges[at] ?? [0, 1];
    return breaks.length > 1 ? piecewiseBasis(order, breaks) : fail(`"parm ${direction}" needs at least two values`);
  }

  private end(body: Body): void {
    this.body = undefined;
    const { head, polygon, ranges, regions } = body;
    const fail: Fail = (reason) => head.fail(reason);
    if (this.type !== 'bezier' && this.type !== 'bspline') {
      this.report.leaveOut(`curves and surfaces of type ${this.type}`);
      if (head.keyword === 'curv2') this.trimCurves.push(undefined);
    } else if (body.lacksTrim) {
      this.report.leaveOut('surfaces trimmed by such curves');
    } else if (head.keyword === 'surf') {
      const surface = surfaceFrom([this.basis(body, 'u', fail), this.basis(body, 'v', fail)], polygon, 'u', fail);
      const face = trimmed(surfaceOver(surface, [ranges[0], ranges[1]]), regions);
      this.report.locate(face, head.place.line!);
      this.emit(face);
    } else {
      const curve = curveFrom(this.basis(body, 'u', fail), polygon, fail);
      if (head.keyword === 'curv2') this.trimCurves.push(curve);
      else this.emit(curveOver(curve, ranges[0]));
    }
  }
}
