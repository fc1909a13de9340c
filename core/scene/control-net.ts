// A shape's control points, and the lines between them, as ordinary objects.
import { type ControlLines, controlNetOf, handlesOf } from '../geometry/handles.ts';
import type { Appearance } from './appearance.ts';
import type { Geometry, Primitives, SceneObject } from './types.ts';

const depthTest = { compare: 'lequal', write: true } as const;
const LOOKS: readonly Appearance[] = [
  { color: [0.62, 0.68, 0.78, 1], depthTest },
  { color: [1, 0.84, 0.3, 1], pointSize: 6, smoothPoints: true, depthTest },
];

const nets = new WeakMap<Geometry, Primitives[]>();
const overlays = new WeakMap<SceneObject, SceneObject[]>();

function netOf({ points, lines: indices }: ControlLines): Primitives[] {
  const positions = points.flat();
  return [
    { kind: 'primitives', mode: 'lines', positions, indices },
    { kind: 'primitives', mode: 'points', positions },
  ];
}

function overlaysOf(object: SceneObject): SceneObject[] {
  const { id, name, geometry, transform, view, hidden } = object;
  if (hidden || handlesOf(geometry).length === 0) return [];
  if (!nets.has(geometry)) nets.set(geometry, netOf(controlNetOf(geometry)));
  if (!overlays.has(object)) {
    const parts = nets.get(geometry)!;
    overlays.set(
      object,
      parts.map((part, i) => ({ id, name, geometry: part, transform, view, appearance: LOOKS[i] })),
    );
  }
  return overlays.get(object)!;
}

const lists = new WeakMap<readonly SceneObject[], SceneObject[]>();

/** The objects, then all the lines, then all the points: like stays beside like, to be drawn together. */
export function withControlNets(objects: readonly SceneObject[]): readonly SceneObject[] {
  if (!lists.has(objects)) {
    const parts = objects.map(overlaysOf).filter((pair) => pair.length > 0);
    lists.set(objects, [...objects, ...parts.map(([lines]) => lines), ...parts.map(([, points]) => points)]);
  }
  return lists.get(objects)!;
}
