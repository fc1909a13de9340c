// What the source says of each object of a frame: its name, its calls and its array.
import type { NetCall } from '../../batch/types.ts';
import type { Place } from '../../errors.ts';
import type { Geometry, Scene } from '../../scene/types.ts';
import type { Inspection } from './frame-log.ts';
import { glNetOf, indicesOf } from './nets.ts';
import type { Placement, SourceMap } from './source-map.ts';
import type { SourceCall, Span } from './syntax.ts';

const DRAWS =
  /^(gl(Eval|End$|Draw|Rect|Bitmap|CallList)|glu(End|Nurbs(Curve|Surface)$|Sphere|Cylinder|\w*Disk|TessEnd)|glut(Solid|Wire|Bitmap|Stroke))/;
/** A function that draws everything names nothing. */
const DRAWS_ALL =
  /^(my_?|on_?|cb_?)?(main|init|display|redisplay|draw|redraw|render|paint)_?(gl)?_?(scene|func|callback|cb|all|frame)?$/i;

export interface ObjectSource {
  readonly draw?: Span;
  /** Its glMap or gluNurbs call. */
  readonly map?: Span;
  /** Its array's name and its own numbers there, or else where the array is filled. */
  readonly array: readonly Span[];
}

/** A frame's scene, tied to the calls and the source that drew it. */
export class InspectedFrame {
  private readonly placements = new Map<NetCall, Map<Geometry, Placement[]>>();
  private readonly drawCalls = new Map<Place, SourceCall | undefined>();

  constructor(
    readonly scene: Scene,
    readonly inspection: Inspection,
    readonly source: SourceMap,
  ) {}

  /** Objects go by their indices in the scene. */
  placementsOf(object: number): Placement[] {
    const call = this.inspection.netCalls[object];
    const { geometry } = this.scene.objects[object];
    if (!call) return [];
    if (!this.placements.has(call)) this.placements.set(call, new Map());
    const known = this.placements.get(call)!;
    if (!known.has(geometry)) {
      const net = glNetOf(geometry);
      known.set(geometry, net ? this.source.placementsOf(call, net) : []);
    }
    return known.get(geometry)!;
  }

  /** Its array's, with its index if that holds several nets; or else that of the function that drew it. */
  nameOf(object: number): string {
    const call = this.inspection.netCalls[object];
    const [placement] = this.placementsOf(object);
    if (placement?.initializer.name) {
      const paths = placement.elements.flatMap((elements) => (elements ? [elements[0].path] : []));
      const shared = paths[0].findIndex((index, depth) => paths.some((path) => path[depth] !== index));
      return placement.initializer.name + subscripts(paths[0].slice(0, Math.max(shared, 0)));
    }
    const caller = this.drawCallOf(object)?.caller;
    if (caller && !DRAWS_ALL.test(caller)) return caller;
    return (call && this.source.variablesOf(call)[0]) ?? this.scene.objects[object].name;
  }

  /** A control point's indices in its array: `[1][2]`. */
  labelOf(object: number, point: number): string {
    const path = this.placementsOf(object)[0]?.elements[point]?.[0].path;
    if (path) return subscripts(path.length > 1 ? path.slice(0, -1) : path);
    return subscripts(
      indicesOf(this.inspection.netCalls[object], glNetOf(this.scene.objects[object].geometry)!, point),
    );
  }

  sourceOf(object: number): ObjectSource {
    const { source } = this;
    const lineOf = ({ file, line }: Place = {}): Span | undefined =>
      line ? source.file(file)?.lineSpan(line) : undefined;
    const call = this.inspection.netCalls[object];
    const draw = this.drawCallOf(object) ?? lineOf(this.inspection.locations[object]);
    if (!call) return { draw, array: [] };
    const [placement] = this.placementsOf(object);
    const array = placement
      ? [placement.initializer, ...placement.elements.flatMap((elements) => (elements ? [spanOver(elements)] : []))]
      : source.writesTo(source.variablesOf(call)).slice(0, 1);
    return { draw, map: source.callOf(call) ?? lineOf(call.location), array };
  }

  /** What the code at a position drew: a GL call, the vertices of a primitive, an initialiser, or a call of a function. */
  objectsAt(file: string, position: number): number[] {
    const parsed = this.source.file(file);
    if (!parsed) return [];
    const { locations, netCalls, log } = this.inspection;
    const objects = [...this.scene.objects.keys()];
    const initializer = parsed.initializers.find(({ from, end }) => from <= position && position <= end);
    if (initializer) {
      const users = objects.filter((object) => this.placementsOf(object)[0]?.initializer === initializer);
      const hasIt = ({ from, to }: Span): boolean => from <= position && position <= to;
      const nearest = users.filter((object) => this.sourceOf(object).array.some(hasIt));
      return nearest.length > 0 ? nearest : users;
    }
    const line = parsed.lineAt(position);
    const calls = parsed.callsOn(line);
    const call = calls.find(({ from, to }) => from <= position && position <= to) ?? calls[0];
    if (!call) return [];
    const inPrimitive = /^gl(Begin|Vertex\d|EvalCoord|EvalPoint)|^gluBegin/.test(call.name);
    const drawing =
      (inPrimitive &&
        parsed.calls.find(({ name, from }) => from > call.from && /^glEnd$|^gluEnd(Curve|Surface)$/.test(name))) ||
      call;
    const [first, last] = [parsed.lineAt(drawing.from), parsed.lineAt(drawing.to)];
    const isHere = (place?: Place): boolean => place?.file === file && place.line! >= first && place.line! <= last;
    const callers = log?.calls.map((each, index) => (each.arguments ? index : -1));
    callers?.forEach((caller, index) => (callers[index] = caller < 0 ? callers[index - 1] : caller));
    const drawn = objects.filter((object) =>
      [locations[object], netCalls[object]?.location, log?.calls[callers![log.drawnBy[object]]]].some(isHere),
    );
    if (drawn.length > 0) return drawn;
    const inFunction = objects.filter((object) => this.drawCallOf(object)?.caller === call.name);
    const isPassed = (object: number): boolean =>
      call.arguments.some(({ variable }) => variable && variable === this.placementsOf(object)[0]?.initializer.name);
    return inFunction.some(isPassed) ? inFunction.filter(isPassed) : inFunction;
  }

  namedScene(): Scene {
    return { ...this.scene, objects: this.scene.objects.map((object, at) => ({ ...object, name: this.nameOf(at) })) };
  }

  private drawCallOf(object: number): SourceCall | undefined {
    const location = this.inspection.locations[object];
    if (!location) return undefined;
    if (!this.drawCalls.has(location))
      this.drawCalls.set(location, this.source.callAt(location, DRAWS) ?? this.source.callAt(location, /./));
    return this.drawCalls.get(location);
  }
}

const subscripts = (indices: readonly number[]): string => indices.map((index) => `[${index}]`).join('');
export const spanOver = (spans: readonly Span[]): Span => ({
  file: spans[0].file,
  from: spans[0].from,
  to: spans.at(-1)!.to,
});
