// Finds the quadrics and GLUT solids among a scene's objects, so that they are written as the calls that drew them.
// A scene holds only their vertices. So each likely call is made again, and counts if it gives the very same.
import { createContext } from '../../context/context.ts';
import { inRows } from '../../geometry/coefficients.ts';
import { invert, multiply, type Mat4 } from '../../geometry/matrix.ts';
import { GL, type EnumName } from '../../gl/table.ts';
import type { Primitives, SceneObject } from '../../scene/types.ts';
import type { DrawCalls } from './draw-calls.ts';
import { setting } from './settings.ts';
import { type Argument, type Call, call, flagOf } from './statements.ts';
import { VERTEX_KEYS } from './vertices.ts';

export interface Solid extends DrawCalls {
  readonly name: string;
  /** How many objects it is, such as a cone's side and base. */
  readonly count: number;
  readonly transform: Mat4;
}

const POLYHEDRA = /^(?:Tetra|Octa|Dodeca|Icosa|RhombicDodeca)hedron$/;
const TOLERANCE = 1e-6;

/** A size that came from C may have been a float. */
const tidy = (value: number): number => Number(value.toPrecision(7));
const countDistinct = (keys: readonly string[]): number => new Set(keys).size;
const rounded = (value: number): number => Math.round(value / TOLERANCE / 10) || 0;
const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);
const smallest = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

/** The sizes that each function would need, to give a surface of revolution with these vertices. */
function sizesOf(name: string, { positions }: Primitives): Record<string, number[]> {
  const points = inRows(positions, 3).map(([x, y, z]) => ({ x, y, z, radius: Math.hypot(x, y) }));
  const size = largest(positions.map(Math.abs));
  const offAxis = points.filter(({ radius }) => radius > TOLERANCE * size);
  const slices = countDistinct(offAxis.map(({ x, y, radius }) => `${rounded(x / radius)} ${rounded(y / radius)}`));
  const circles = countDistinct(points.map(({ radius, z }) => `${rounded(radius / size)} ${rounded(z / size)}`));
  const [inner, outer] = [smallest, largest].map((pick) => pick(points.map(({ radius }) => radius)));
  const height = largest(points.map(({ z }) => z));
  const radiusAt = (level: number): number => points.find(({ z }) => z === level)?.radius ?? 0;
  const divisions = [slices, circles - 1];
  // GLU measures degrees clockwise from y.
  const degrees = offAxis.map(({ x, y }) => (tidy((Math.atan2(x, y) * 180) / Math.PI + 360) % 360) % 360);
  const turns = [...new Set(degrees.map((angle) => Math.round(angle * 1e3) / 1e3))].sort((a, b) => a - b);
  const gaps = turns.map((angle, index) => (angle - turns.at(index - 1)! + 360) % 360);
  const sector = [turns[gaps.indexOf(largest(gaps))], 360 - largest(gaps)];
  const byName: Record<string, Record<string, number[]>> = {
    Cube: { glutCube: [2 * size] },
    Sphere: { glutSphere: [height, ...divisions], gluSphere: [height, ...divisions] },
    Cone: { glutCone: [outer, height, ...divisions] },
    Cylinder: {
      glutCylinder: [outer, height, ...divisions],
      gluCylinder: [radiusAt(0), radiusAt(height), height, ...divisions],
    },
    Torus: { glutTorus: [(outer - inner) / 2, (outer + inner) / 2, circles, slices] },
    Disk: { gluDisk: [inner, outer, ...divisions], gluPartialDisk: [inner, outer, slices - 1, circles - 1, ...sector] },
  };
  return POLYHEDRA.test(name) ? { [`glut${name}`]: [] } : byName[name];
}

/** A sponge is 4ⁿ tetrahedra of twelve vertices, and its first corner lies along x from its centre. */
function spongeCall(name: string, { positions }: Primitives): Call {
  const points = inRows(positions, 3);
  const mean = (axis: number): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const size = largest(points.map(([x]) => x)) - mean(0);
  const centre = [0, 1, 2].map(mean).map((value) => (Math.abs(value) < TOLERANCE * size ? 0 : tidy(value)));
  const levels = Math.round(Math.log2(points.length / 12) / 2);
  return call(name, levels, { name: 'sponge offset', type: 'GLdouble', values: centre }, tidy(size));
}

/** Each is the calls that set a quadric, if any, and then the one that draws. */
function candidatesFor({ name, geometry }: SceneObject): Call[][] {
  if (geometry.kind === 'bezier-surface' && name.startsWith('Patch'))
    return [[call('glutSolidTeapot', 2)], [call('glutWireTeapot', 2)]];
  const stem = name.replace(/\W*\d+$/, '');
  if (geometry.kind !== 'primitives' || !/^(?:Cube|Sphere|Cone|Cylinder|Torus|Disk|Sponge|\w+hedron)$/.test(stem))
    return [];
  const { mode, normals, texCoords } = geometry;
  const prefix = mode.startsWith('line') ? 'glutWire' : 'glutSolid';
  if (stem === 'Sponge') return [[spongeCall(`${prefix}SierpinskiSponge`, geometry)]];
  return Object.entries(sizesOf(stem, geometry) ?? {}).flatMap(([function_, sizes]) => {
    if (function_.startsWith('glut')) return [[call(function_.replace('glut', prefix), ...sizes.map(tidy))]];
    const style = mode === 'points' ? 'GLU_POINT' : mode === 'lines' ? 'GLU_LINE' : 'GLU_FILL';
    return (normals ? ['GLU_SMOOTH', 'GLU_FLAT'] : ['GLU_NONE']).flatMap((shading) =>
      ['GLU_OUTSIDE', 'GLU_INSIDE'].map((side) => [
        call('gluQuadricDrawStyle', 'quadric', style),
        call('gluQuadricNormals', 'quadric', shading),
        call('gluQuadricOrientation', 'quadric', side),
        call('gluQuadricTexture', 'quadric', flagOf(texCoords !== undefined)),
        call(function_, 'quadric', ...sizes.map(tidy)),
      ]),
    );
  });
}

function drawnBy(calls: readonly Call[]): readonly SceneObject[] {
  const gl = createContext();
  const quadric = gl.gluNewQuadric();
  function valueOf(argument: Argument): unknown {
    if (typeof argument !== 'string') return typeof argument === 'number' ? argument : argument.values;
    return argument === 'quadric' ? quadric : GL[argument as EnumName];
  }
  for (const { name, args } of calls) Reflect.apply(gl[name as 'glEnd'], gl, args.map(valueOf));
  return gl.scene().objects;
}

function isNear(a: unknown, b: unknown, tolerance: number): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= tolerance;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const [left, right] = [a, b] as Record<string, unknown>[];
  return [a, b].every((each) => Object.keys(each).every((key) => isNear(left[key], right[key], tolerance)));
}

const QUADRIC_DEFAULTS: Readonly<Record<string, string>> = {
  gluQuadricDrawStyle: 'GLU_FILL',
  gluQuadricNormals: 'GLU_SMOOTH',
  gluQuadricOrientation: 'GLU_OUTSIDE',
  gluQuadricTexture: 'GL_FALSE',
};

export class Solids {
  private readonly drawn = new Map<string, readonly SceneObject[]>();

  /** The solid that starts at this object, if one does. */
  at(objects: readonly SceneObject[], start: number): Solid | undefined {
    const first = objects[start];
    const positions = first.geometry.kind === 'primitives' ? first.geometry.positions : [];
    const tolerance = 10 * TOLERANCE * Math.max(largest(positions.map(Math.abs)), TOLERANCE);
    const placing = ({ transform, appearance }: SceneObject): string => JSON.stringify([transform, appearance]);
    for (const calls of candidatesFor(first)) {
      const key = JSON.stringify(calls);
      if (!this.drawn.has(key)) this.drawn.set(key, drawnBy(calls));
      const parts = this.drawn.get(key)!;
      const isSame = ({ geometry, sampling, attributes }: SceneObject, index: number): boolean => {
        const own = objects.at(start + index);
        if (!own || !isNear(geometry, own.geometry, positions.length > 0 ? Math.max(tolerance, TOLERANCE) : 0))
          return false;
        return (
          placing(own) === placing(first) &&
          (!sampling || isNear([sampling, attributes], [own.sampling, own.attributes], 0))
        );
      };
      if (parts.length === 0 || !parts.every(isSame)) continue;
      const drawing = calls.at(-1)!;
      return {
        name: drawing.name.endsWith('Teapot') ? 'Teapot' : first.name,
        count: parts.length,
        // The teapot has a transform of its own.
        transform: multiply(first.transform, invert(parts[0].transform)!),
        statements: [drawing],
        settings: calls.slice(0, -1).map((each) => setting(each, 1, QUADRIC_DEFAULTS[each.name])),
        overwrites: VERTEX_KEYS,
      };
    }
    return undefined;
  }
}
