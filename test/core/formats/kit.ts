import { circle, revolvedSurface, toNurbsCurve } from '../../../core/geometry/index.ts';
import { createObject, measure, readScene } from '../../../core/index.ts';

export { written } from './meshes/kit.ts';

export const read = (content, name = 'file', options?) => readScene(Buffer.from(content), name, options);
export const sceneOf = (content, name?) => read(content, name).scene;
export const areaOf = ({ objects }) => measure(objects).area;
export const object = createObject;

const ring = (radius, normal) => [toNurbsCurve(circle({ radius, centre: [2, 2, 0], normal }))];

/** 4 × 4, less a hole of radius 1.5 with an island of radius 0.5 in it. */
export const PLATE = {
  kind: 'nurbs-surface',
  orders: [2, 2],
  knots: [
    [0, 0, 4, 4],
    [0, 0, 4, 4],
  ],
  points: [0, 4].map((x) => [0, 4].map((y) => [x, y, 1])),
  trims: [
    [
      {
        kind: 'nurbs-curve',
        order: 2,
        knots: [0, 0, 1, 2, 3, 4, 4],
        points: [
          [0, 0, 0],
          [4, 0, 0],
          [4, 4, 0],
          [0, 4, 0],
          [0, 0, 0],
        ],
      },
    ],
    ring(1.5, [0, 0, -1]),
    ring(0.5, [0, 0, 1]),
  ],
};
export const PLATE_AREA = 16 - 2 * Math.PI;

/** Of radius 1, facing outward. */
export const SPHERE = revolvedSurface({
  profile: {
    kind: 'arc-curve',
    centre: [0, 0, 0],
    axes: [
      [0, 0, -1],
      [1, 0, 0],
    ],
    angles: [0, 180],
  },
  origin: [0, 0, 0],
  axis: [0, 0, 1],
});

/** Unlike in its two directions, with knots that are not clamped. */
export const WAVE = {
  kind: 'nurbs-surface',
  orders: [4, 3],
  knots: [
    [0, 1, 2, 3, 4.5, 5, 6, 7, 8],
    [-1, -1, -1, 2, 2, 2],
  ],
  points: [0, 1, 2, 3, 4].map((x) => [0, 1, 2].map((y) => [x, y / 3, Math.sin(x + 2 * y) * 1e-1])),
};
