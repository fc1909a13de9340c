// A shape's control points, and the lines between them, as ordinary objects.
import { controlNetOf, handlesOf } from '../geometry/handles.ts';
import { memoize } from '../geometry/memoize.ts';
import type { Appearance } from './appearance.ts';
import type { Geometry, Primitives, SceneObject } from './types.ts';

const depthTest = { compare: 'lequal', write: true } as const;
const APPEARANCES: readonly Appearance[] = [
  { color: [0.62, 0.68, 0.78, 1], depthTest },
  { color: [1, 0.84, 0.3, 1], pointSize: 6, smoothPoints: true, depthTest },
];

const netOf = memoize((geometry: Geometry): Primitives[] => {
  const { points, lines: indices } = controlNetOf(geometry);
  const positions = points.flat();
  return [
    { kind: 'primitives', mode: 'lines', positions, indices },
    { kind: 'primitives', mode: 'points', positions },
  ];
});

const overlaysOf = memoize(({ id, name, geometry, transform, view, hidden }: SceneObject): SceneObject[] => {
  if (hidden || handlesOf(geometry).length === 0) return [];
  return netOf(geometry).map((part, i) => ({ id, name, geometry: part, transform, view, appearance: APPEARANCES[i] }));
});

/** The objects, then all the lines, then all the points: like stays beside like, to be drawn together. */
export const withControlNets = memoize((objects: readonly SceneObject[]): readonly SceneObject[] => {
  const parts = objects.map(overlaysOf).filter((pair) => pair.length > 0);
  return [...objects, ...parts.map(([lines]) => lines), ...parts.map(([, points]) => points)];
});
