import { centreOf, diagonalOf } from '../geometry/bounds.ts';
import { dimensionOf } from '../geometry/kinds.ts';
import { IDENTITY } from '../geometry/matrix.ts';
import { addScaled, normalize, ORIGIN, type Vec3 } from '../geometry/vector.ts';
import { type Appearance, BLACK, type Color, type Light } from './appearance.ts';
import { sceneBounds } from './bounds.ts';
import type { Geometry, Primitives, Scene, SceneObject } from './types.ts';
import type { OrbitCamera } from './view.ts';

const grey = (level: number): Color => [level, level, level, 1];
const BACKGROUND: Color = [0.11, 0.12, 0.15, 1];
const FIELD_OF_VIEW = 35;
const DEPTH_TEST = { compare: 'lequal', write: true } as const;

/** A warm key, a cool fill and a rim. They follow the camera, so no side of a model is dark. */
export const STUDIO_LIGHTS: readonly Light[] = [
  {
    position: [-0.45, 0.65, 0.75, 0],
    followsCamera: true,
    ambient: BLACK,
    diffuse: [0.78, 0.75, 0.7, 1],
    specular: grey(1),
  },
  {
    position: [0.8, -0.15, 0.45, 0],
    followsCamera: true,
    ambient: BLACK,
    diffuse: [0.24, 0.27, 0.34, 1],
    specular: grey(0.2),
  },
  { position: [0.3, 0.7, -0.7, 0], followsCamera: true, ambient: BLACK, diffuse: grey(0.3), specular: grey(0.3) },
];

/** Lit on both sides. The material follows `color`, so that one field recolours it. */
export function surfaceAppearance(color: Color = [0.86, 0.56, 0.32, 1]): Appearance {
  return {
    color,
    lighting: {
      material: { ambient: color, diffuse: color, specular: grey(0.35), emission: BLACK, shininess: 48 },
      colorMaterial: { face: 'both', property: 'ambient-and-diffuse' },
      ambient: grey(0.22),
      twoSided: true,
      normalize: true,
    },
    depthTest: DEPTH_TEST,
  };
}

export function curveAppearance(color: Color = [0.36, 0.72, 1, 1]): Appearance {
  return { color, lineWidth: 2.5, pointSize: 7, smoothPoints: true, depthTest: DEPTH_TEST };
}

const SURFACE_APPEARANCE = surfaceAppearance();
const CURVE_APPEARANCE = curveAppearance();

export const pointSet = (points: readonly Vec3[]): Primitives => ({
  kind: 'primitives',
  mode: 'points',
  positions: points.flat(),
});

export function hasFaces(geometry: Geometry): boolean {
  return geometry.kind === 'primitives' ? !/^(point|line)/.test(geometry.mode) : dimensionOf(geometry) === 2;
}

/** An object with a default look. `createScene` makes its id unique. */
export function createObject(geometry: Geometry, fields: Partial<Omit<SceneObject, 'geometry'>> = {}): SceneObject {
  const words = geometry.kind
    .replaceAll('-', ' ')
    .replace('bezier', 'Bézier')
    .replace('nurbs', 'NURBS')
    .replace('b spline', 'B-spline')
    .replace('catmull rom', 'Catmull–Rom');
  return {
    id: geometry.kind,
    name: words[0].toUpperCase() + words.slice(1),
    geometry,
    transform: IDENTITY,
    appearance: hasFaces(geometry) ? SURFACE_APPEARANCE : CURVE_APPEARANCE,
    ...fields,
  };
}

/** Numbers each id that is taken, or that repeats. */
export function withUniqueIds(objects: readonly SceneObject[], taken: Iterable<string> = []): SceneObject[] {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return objects.map((object) => {
    let { id } = object;
    while (used.has(id)) {
      const stem = object.id.replace(/-\d+$/, '');
      counts.set(stem, (counts.get(stem) ?? 1) + 1);
      id = `${stem}-${counts.get(stem)}`;
    }
    used.add(id);
    return id === object.id ? object : { ...object, id };
  });
}

/** Sees all the objects: from the front if they lie flat in a plane of constant z, else from above and aside. */
function cameraFor(objects: readonly SceneObject[], up: 'y' | 'z' = 'y'): OrbitCamera {
  const bounds = sceneBounds({ objects });
  const target = bounds ? centreOf(bounds) : ORIGIN;
  const size = (bounds && diagonalOf(bounds)) || 8;
  const flat = bounds !== undefined && bounds.max[2] - bounds.min[2] < 1e-9 * size;
  const towardEye = normalize(flat ? [0, 0, 1] : up === 'y' ? [0.45, 0.5, 1] : [0.45, -1, 0.5]);
  const eye = addScaled(target, towardEye, size / 2 / Math.tan((FIELD_OF_VIEW * Math.PI) / 360));
  return { kind: 'orbit', eye, target, up: flat || up === 'y' ? [0, 1, 0] : [0, 0, 1], fieldOfView: FIELD_OF_VIEW };
}

/** A lit scene whose camera sees all of it. `up` names the model's vertical axis. */
export function createScene(objects: readonly SceneObject[] = [], { up }: { readonly up?: 'y' | 'z' } = {}): Scene {
  return {
    objects: withUniqueIds(objects),
    views: [{ camera: cameraFor(objects, up), clear: { color: BACKGROUND, depth: 1 } }],
    lights: STUDIO_LIGHTS,
  };
}
