// Looks at a whole frame for what makes a valid program show nothing, or show it dark.
import { multiply } from '../geometry/matrix.ts';
import { clamp, dot, normalize, scale, vec3At, type Vec3 } from '../geometry/vector.ts';
import { meshOf } from '../mesh/tessellate.ts';
import type { SceneObject } from '../scene/types.ts';
import type { Place } from '../errors.ts';
import { hasOwnColors } from '../batch/vertex-arrays.ts';
import { transformVec4 } from './homogeneous.ts';
import { litColor } from './software/lighting.ts';
import { primitivesOf, type Primitive } from './software/primitives.ts';
import { scanTriangle } from './software/scan-conversion.ts';
import type { RecordedScene } from './software/vertices.ts';
import type { Diagnostic } from './state.ts';

/** Surfaces are looked at on a grid of this many samples a side. */
const SAMPLES = 48;
const MAX_TRIANGLES = 100_000;
/** A strip of this many that moves only once is no straight line that was meant. */
const MANY_VERTICES = 8;
const NEARLY_ALL = 0.9;
const MID_GREY = [0.5, 0.5, 0.5, 1];
const SIDES = [
  ['to its left', 'to its right'],
  ['below it', 'above it'],
  ['behind the camera, or nearer than the near plane', 'beyond the far plane'],
];

export const isCurved = ({ geometry }: SceneObject): boolean =>
  geometry.kind !== 'primitives' && geometry.kind !== 'raster';

const shows = (scene: RecordedScene, object: SceneObject): boolean => !primitivesOf(scene, object).next().done;

const withoutCuts = (object: SceneObject): SceneObject => ({
  ...object,
  appearance: { color: object.appearance.color },
});

function sideOf({ views }: RecordedScene, object: SceneObject): string | undefined {
  const { view, projection } = views[object.view ?? 0].camera;
  const [matrix, { positions }] = [multiply(multiply(projection, view), object.transform), meshOf(object)];
  const points = Array.from({ length: positions.length / 3 }, (_, i) =>
    transformVec4(matrix, vec3At(positions, 3 * i)),
  );
  const sides = [2, 0, 1].flatMap((axis) =>
    SIDES[axis].filter((_, end) => points.every((point) => (end ? 1 : -1) * point[axis] > point[3])),
  );
  return sides[0];
}

type Finding = readonly [object: SceneObject, message: string];

/** Some of a scene may well be out of sight, so only all of it is a finding: all its curves and surfaces, if it has any. */
function unseen(scene: RecordedScene): Finding | undefined {
  const shapes = scene.objects.filter(({ geometry }) => geometry.kind !== 'raster');
  const chosen = shapes.some(isCurved) ? shapes.filter(isCurved) : shapes;
  if (chosen.some((object) => shows(scene, object))) return undefined;
  const objects = chosen.filter((object) => meshOf(object).indices.length > 0);
  if (objects.length === 0) return undefined;
  const cut = objects.find((object) => shows(scene, withoutCuts(object)));
  if (!cut) {
    const side = sideOf(scene, objects[0]);
    const remedy = 'Move the camera, or widen the projection.';
    return [objects[0], `What this draws lies wholly outside the view${side ? `, ${side}` : ''}. ${remedy}`];
  }
  return shows(scene, { ...cut, appearance: { ...cut.appearance, clipPlanes: undefined } })
    ? [cut, 'What this draws is wholly cut away by a clip plane. Negate the plane, or disable it.']
    : [cut, 'What this draws is wholly culled, because of its winding. Reverse glFrontFace, or disable GL_CULL_FACE.'];
}

interface Sample {
  readonly depth: number;
  readonly object: SceneObject;
  readonly primitive: Primitive;
}

function nearestSamples(scene: RecordedScene, surfaces: readonly SceneObject[]): Sample[] {
  const views = scene.views.map((view) => ({ ...view, viewport: [0, 0, SAMPLES, SAMPLES] as const }));
  const samples = new Map<number, Sample>();
  for (const object of surfaces) {
    // Lighting is left for the few primitives that are seen.
    const { cull, clockwiseFront, clipPlanes, color } = object.appearance;
    const plain = { ...object, appearance: { cull, clockwiseFront, clipPlanes, color } };
    for (const primitive of primitivesOf({ ...scene, views }, plain)) {
      const corners = primitive.corners.map(({ window }) => window);
      scanTriangle(corners, views[0].viewport, (x, y, weights) => {
        const depth = weights.reduce((sum, weight, i) => sum + weight * corners[i][2], 0);
        const key = ((object.view ?? 0) * SAMPLES + y) * SAMPLES + x;
        if (depth < (samples.get(key)?.depth ?? Infinity)) samples.set(key, { depth, object, primitive });
      });
    }
  }
  return [...samples.values()];
}

/** Whether it is lit by a normal that points away from the viewer, and how bright it is by that and by its opposite. */
function lightOn({ views, lights }: RecordedScene, { object, primitive }: Sample): [boolean, number, number] {
  const lighting = object.appearance.lighting!;
  const [{ eye, normal: given }] = primitive.corners;
  const at = vec3At(eye, 0);
  const normal = scale(normalize(vec3At(given, 0)), lighting.twoSided && primitive.isBack ? -1 : 1);
  const isPerspective = views[object.view ?? 0].camera.projection[11] !== 0;
  const brightness = (n: Vec3): number =>
    Math.max(...litColor(lighting, lights, 'front', { at, normal: n, color: MID_GREY }).slice(0, 3));
  const ambient = brightness([0, 0, 0]);
  const isAverted = isPerspective ? dot(normal, at) > 0 : normal[2] < 0;
  return [isAverted, brightness(normal) - ambient, brightness(scale(normal, -1)) - ambient];
}

function dark(scene: RecordedScene): Finding | undefined {
  const surfaces: SceneObject[] = [];
  let triangles = 0;
  for (const object of scene.objects) {
    const { appearance, attributes } = object;
    if (!isCurved(object) || !appearance.lighting || appearance.polygonMode || Array.isArray(attributes?.normal))
      continue;
    const { primitive, indices } = meshOf(object);
    if (primitive !== 'triangles') continue;
    surfaces.push(object);
    triangles += indices.length / 3;
    if (triangles > MAX_TRIANGLES) return undefined;
  }
  const samples = nearestSamples(scene, surfaces);
  const seen = samples.map((sample) => lightOn(scene, sample));
  const [averted, light, opposite] = [0, 1, 2].map((i) => seen.reduce((sum, each) => sum + Number(each[i]), 0));
  if (averted <= NEARLY_ALL * seen.length || light >= opposite / 4 || opposite < seen.length / 10) return undefined;
  const { object } = samples[seen.findIndex(([isAverted]) => isAverted)];
  const { lighting, clockwiseFront } = object.appearance;
  return [
    object,
    lighting!.twoSided
      ? 'The surface is dark because of its winding: its normals point out of its back face, so two-sided lighting ' +
        `lights the side that is not seen. Call glFrontFace(${clockwiseFront ? 'GL_CCW' : 'GL_CW'}).`
      : 'The surface is dark because of its winding: its normals point away from the viewer and the light. ' +
        'Reverse its control points along u or v, or swap the two strides.',
  ];
}

/** Integer division, as in `i / 30`, leaves all of a strip's parameters the same, or all but its last. */
function collapsed({ objects }: RecordedScene): Finding | undefined {
  const object = objects.find(({ sampling, geometry }) => {
    if (sampling?.kind !== 'list' || !geometry.kind.startsWith('bezier')) return false;
    const { vertices } = sampling;
    const moves = vertices.filter((at, i) => i > 0 && at.some((value, k) => value !== vertices[i - 1][k])).length;
    return moves === 0 ? vertices.length > 3 : moves === 1 && vertices.length >= MANY_VERTICES;
  });
  const remedy = 'Look for a division of integers, such as i / 30 for i / 30.0.';
  return (
    object && [object, `Nearly all of these vertices have the same parameter, so they fall on one point. ${remedy}`]
  );
}

function camouflaged({ objects, views }: RecordedScene): Finding | undefined {
  const background = views.findLast(({ clear }) => clear?.color)?.clear!.color;
  const isHidden = (object: SceneObject): boolean => {
    const { color, lighting, texture, blend, fog, colorMask } = object.appearance;
    if (lighting || texture || blend || fog || colorMask || object.geometry.kind === 'raster') return false;
    const isAlike = [0, 1, 2].every((c) => Math.abs(clamp(color[c], 0, 1) - background![c]) < 1 / 255);
    return isAlike && !hasOwnColors(meshOf(object));
  };
  const chosen = objects.some(isCurved) ? objects.filter(isCurved) : objects;
  if (!background || chosen.length === 0 || !chosen.every(isHidden)) return undefined;
  // It may show against something else, or be there to hide the lines behind it.
  const isBackdrop = (object: SceneObject): boolean =>
    !isHidden(object) && (object.geometry.kind === 'raster' || meshOf(object).primitive === 'triangles');
  const mayHide = chosen.some((object) => meshOf(object).primitive === 'triangles' && object.appearance.polygonOffset);
  if (mayHide || objects.some(isBackdrop) || views.filter(({ clear }) => clear?.color).length > 1) return undefined;
  return [
    chosen[0],
    "What this draws has the background's colour, so it cannot be seen. Call glColor3f, or change glClearColor.",
  ];
}

export interface FrameHistory {
  /** The first frame that drew a curve or surface, if that was an earlier one. */
  first(): RecordedScene | undefined;
  /** The program animates, and this is where it starts: from a point, perhaps, or from black. */
  readonly isStartOfAnimation: boolean;
}

/** A surface that was well lit at first has only been turned to its underside. Two-sided lighting has no such side. */
function darkFromTheStart(scene: RecordedScene, history: FrameHistory): Finding | undefined {
  const finding = dark(scene);
  const first = finding && !finding[0].appearance.lighting!.twoSided ? history.first() : undefined;
  return first && !dark(first) ? undefined : finding;
}

/** `locations` has the call that drew each object. */
export function frameFindings(scene: RecordedScene, locations: readonly Place[], history: FrameHistory): Diagnostic[] {
  const blank = history.isStartOfAnimation ? undefined : (collapsed(scene) ?? camouflaged(scene));
  const [object, message] = blank ?? unseen(scene) ?? darkFromTheStart(scene, history) ?? [];
  return object && message ? [{ ...locations[scene.objects.indexOf(object)], message }] : [];
}
