import { readPatches } from '../../core/formats/patches.ts';
import type { Vec3 } from '../../core/geometry/vector.ts';
import { createObject, createScene, surfaceAppearance } from '../../core/scene/create.ts';
import type { Scene } from '../../core/scene/types.ts';
import teapot from './teapot.txt?raw';

export interface Example {
  readonly title: string;
  scene(): Scene;
}

const CIRCLE = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1], [1, 0]];
const CIRCLE_KNOTS = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4];
const circleWeight = (i: number): number => (i % 2 ? Math.SQRT1_2 : 1);

function torus(): Scene {
  const points = CIRCLE.map(([x, z]) => CIRCLE.map(([out, y]): Vec3 => [(2.5 + out) * x, y, -(2.5 + out) * z]));
  const weights = CIRCLE.map((_, i) => CIRCLE.map((_, j) => circleWeight(i) * circleWeight(j)));
  const surface = { kind: 'nurbs-surface', orders: [3, 3], knots: [CIRCLE_KNOTS, CIRCLE_KNOTS], points, weights } as const;
  return createScene([createObject(surface, { name: 'Torus', appearance: surfaceAppearance([0.35, 0.7, 0.62, 1]) })]);
}

function patch(): Scene {
  const heights = [[0, 1.5, -0.5, 0], [1, 2.5, 0, -1], [-1, 0, 2.5, 1], [0, -1, 1, 0]];
  const points = heights.map((row, i) => row.map((y, j): Vec3 => [2 * i - 3, y, 3 - 2 * j]));
  const scene = createScene([createObject({ kind: 'bezier-surface', points }, { appearance: surfaceAppearance([0.42, 0.56, 0.92, 1]) })]);
  return { ...scene, display: { mode: 'shaded-wireframe', controlNet: true } };
}

export const EXAMPLES: readonly Example[] = [
  { title: 'Utah teapot', scene: () => ({ ...readPatches(teapot, 'teapot'), credit: 'Martin Newell, 1975' }) },
  { title: 'Bicubic patch', scene: patch },
  { title: 'NURBS torus', scene: torus },
];
