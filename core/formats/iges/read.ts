import { IDENTITY, type Mat4, multiply, transformPoint } from '../../geometry/matrix.ts';
import { reverse } from '../../geometry/operations/reshape.ts';
import type { Vec3 } from '../../geometry/vector.ts';
import type { Appearance } from '../../scene/appearance.ts';
import { surfaceAppearance } from '../../scene/create.ts';
import { groupKey, type GroupPath, inGroup } from '../../scene/edits/groups.ts';
import type { Geometry, Scene, SceneObject } from '../../scene/types.ts';
import { importedObject, importedScene } from '../imported.ts';
import { MAX_OBJECTS } from '../limits.ts';
import { parseNumber, times } from '../numbers.ts';
import type { Job } from '../types.ts';
import { planesOf } from './boundaries.ts';
import { copiousPoints, joined, readCurves } from './curves.ts';
import { Directory, type Entity, Unsupported } from './directory.ts';
import { faceFrom } from './faces.ts';
import { COLORS, kindOf, readingRank } from './kinds.ts';
import { readSurface, wholeOf } from './surfaces.ts';
import { UNITS } from './units.ts';

/** What a group, a solid or an instance hands down to its members. */
interface Inherited {
  readonly transform: Mat4;
  readonly name?: string;
  readonly group: GroupPath;
  readonly appearance?: Appearance;
  readonly hidden?: boolean;
  /** The face looks the other way from its surface. */
  readonly flipped?: boolean;
}

const scaling = (k: number, [x, y, z]: Vec3 = [0, 0, 0]): Mat4 => [k, 0, 0, 0, 0, k, 0, 0, 0, 0, k, 0, x, y, z, 1];

class Reader {
  readonly objects: SceneObject[] = [];
  private readonly seen = new Set<Entity>();
  private readonly instances: [Entity, Inherited][] = [];
  private instanceCount = 0;
  private readonly groupCounts = new Map<string, number>();
  private readonly geometries = new Map<Entity, Geometry>();
  private readonly appearances = new Map<number, Appearance | undefined>();

  constructor(
    private readonly directory: Directory,
    private readonly root: Inherited,
  ) {}

  private appearanceOf(entity: Entity): Appearance | undefined {
    const { directory, appearances } = this;
    const { color } = entity;
    if (!appearances.has(color)) {
      const definition = directory.entities[(-color - 1) / 2];
      const rgb =
        definition?.type === 314
          ? directory.read(definition, (own) => own.list(3, 'a colour').map((percent) => percent / 100))
          : COLORS[color - 1];
      appearances.set(color, rgb && surfaceAppearance([rgb[0], rgb[1], rgb[2], 1]));
    }
    return appearances.get(color);
  }

  private isPlaneWithHoles(entity: Entity): boolean {
    return (
      entity.type === 402 && entity.form === 9 && planesOf(this.directory, entity).every(({ type }) => type === 108)
    );
  }

  private geometryOf(entity: Entity): Geometry {
    const { directory } = this;
    const { type, form } = entity;
    if (type === 106 && form <= 3) {
      const points = directory
        .read(entity, copiousPoints)
        .map((point) => transformPoint(directory.matrixOf(entity), point));
      return { kind: 'primitives', mode: 'points', positions: points.flat() };
    }
    if (type === 116) {
      const positions = transformPoint(
        directory.matrixOf(entity),
        directory.read(entity, (own) => own.point()),
      );
      return { kind: 'primitives', mode: 'points', positions };
    }
    if ([108, 143, 144, 510].includes(type) || this.isPlaneWithHoles(entity)) return faceFrom(directory, entity);
    if ([114, 118, 120, 122, 128, 140].includes(type)) return wholeOf(readSurface(directory, entity));
    return joined(readCurves(directory, entity)).curve;
  }

  private addShape(entity: Entity, { transform, name, group, appearance, hidden, flipped }: Inherited): void {
    try {
      const shape = this.geometries.get(entity) ?? this.geometryOf(entity);
      this.geometries.set(entity, shape);
      const geometry = flipped && shape.kind === 'nurbs-surface' ? reverse(shape) : shape;

      this.directory.job.report.locate(geometry, entity.line);
      const object = inGroup({ ...importedObject(geometry, name, appearance), transform }, group);
      this.objects.push(hidden ? { ...object, hidden } : object);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      const cause = error.entity === entity ? '' : ` built on ${kindOf(error.entity)}`;
      this.directory.job.report.leaveOut(kindOf(entity) + cause);
    }
  }

  /** Each placement of a subfigure is a group of its own, so a name that repeats is numbered. */
  private newGroup(parent: GroupPath, name: string): GroupPath {
    const key = groupKey([...parent, name]);
    const count = (this.groupCounts.get(key) ?? 0) + 1;
    this.groupCounts.set(key, count);
    return [...parent, count === 1 ? name : `${name} (${count})`];
  }

  /** False if the entity holds no others. */
  private addMembers(entity: Entity, inherited: Inherited): boolean {
    const { directory } = this;
    const { type, form } = entity;
    if (type === 402 && form === 9 && !this.isPlaneWithHoles(entity)) {
      for (const member of planesOf(directory, entity)) if (!this.seen.has(member)) this.add(member, inherited);
      return true;
    }
    if (![186, 308, 408, 514].includes(type) && !(type === 402 && [1, 7, 14, 15].includes(form))) return false;
    const transformed = { ...inherited, transform: multiply(inherited.transform, directory.matrixOf(entity)) };
    directory.read(entity, (parameters) => {
      const oriented = (what: string): void => {
        const member = directory.pointer(parameters, what);
        this.add(member, {
          ...transformed,
          flipped: Boolean(transformed.flipped) !== (parameters.read('an orientation') === 0),
        });
      };
      if (type === 408) {
        const definition = directory.pointer(parameters, 'the subfigure');
        const [x, y, z] = times(3, () => parameters.optional('an offset', 0));
        // The scale acts first, then the instance's matrix, then its offset.
        const own = [scaling(1, [x, y, z]), directory.matrixOf(entity), scaling(parameters.optional('the scale', 1))];
        this.add(definition, { ...inherited, transform: own.reduce(multiply, inherited.transform) });
      } else if (type === 186) {
        oriented('the shell');
        times(parameters.count('the number of voids'), () => oriented('a void'));
      } else if (type === 514) {
        times(parameters.count('the number of faces'), () => oriented('a face'));
      } else {
        const name = (type === 308 && parameters.skip(1).string()) || transformed.name;
        const group = this.newGroup(inherited.group, name || (type === 308 ? 'Subfigure' : 'Group'));
        // A group names entities that are in the model anyway, so one that is in two groups is there once.
        const isPlain = type === 402 && transformed.transform === this.root.transform;
        for (const member of directory.pointers(parameters, 'a member')) {
          if (!isPlain || !this.seen.has(member)) this.add(member, { ...transformed, name, group });
        }
      }
    });
    return true;
  }

  /** Finds every placement before it reads any shape, so that too many are refused at once. */
  addWhole(entity: Entity): void {
    this.add(entity, this.root);
    for (const [shape, inherited] of this.instances.splice(0)) this.addShape(shape, inherited);
  }

  private add(entity: Entity, outer: Inherited): void {
    this.seen.add(entity);
    const parent = this.isPlaneWithHoles(entity) ? planesOf(this.directory, entity)[0] : entity;
    const inherited = {
      ...outer,
      name: this.directory.nameOf(parent) || outer.name || parent.label,
      appearance: this.appearanceOf(parent) ?? this.appearanceOf(entity) ?? outer.appearance,
      hidden: outer.hidden || parent.blanked,
    };
    if (this.addMembers(entity, inherited)) return;
    this.instanceCount++;
    if (this.instanceCount > MAX_OBJECTS)
      this.directory.fail(entity, `takes the file past the limit of ${MAX_OBJECTS} objects`);
    this.instances.push([entity, inherited]);
  }
}

/** The unit, and the factor that brings the file's numbers to it. */
function unitOf({ global, job }: Directory): { unit?: Scene['unit']; size: number } {
  const [scale, flag] = [parseNumber(global.skip(12).string()) || 1, Number(global.string())];
  // Some writers put 0 for a flag that they leave out. With neither a flag nor a name, the standard's unit is the inch.
  const name = global.string().toUpperCase() || (flag === 0 ? 'INCH' : '');
  const known = UNITS.find((one) => one.flag === flag) ?? UNITS.find(({ names }) => names.includes(name));
  if (!known) job.report.leaveOut('the unit of length, which is not one of IGES');
  return { unit: known?.unit, size: (known?.size ?? 1) / Math.abs(scale) };
}

export function readIges(text: string, job: Job): Scene {
  const directory = new Directory(text, job);
  const { unit, size } = unitOf(directory);
  const reader = new Reader(directory, { transform: size === 1 ? IDENTITY : scaling(size), group: [] });
  // Wholes come before their parts, since not every writer marks a part as dependent.
  const candidates = directory.entities
    .filter((entity) => readingRank(entity) >= 0)
    .sort((a, b) => readingRank(a) - readingRank(b));
  const addUnused = (entities: readonly Entity[]): void => {
    for (const entity of entities) if (!directory.referenced.has(entity)) reader.addWhole(entity);
  };
  addUnused(candidates.filter(({ dependent }) => !dependent));
  if (reader.objects.length === 0 && job.report.warnings.length === 0) addUnused(candidates);
  const unused = directory.entities.filter((entity) => entity.type === 308 && !directory.referenced.has(entity));
  job.report.leaveOut('subfigures that are defined but not placed', unused.length);
  return importedScene(reader.objects, job, { up: 'z', unit });
}
