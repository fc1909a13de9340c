import { describe, test } from 'vitest';
import { measure } from '../../../core/analysis/measure.ts';
import * as G from '../../../core/geometry/index.ts';
import { distance, dot, indices, normalize, ORIGIN, subtract } from '../../../core/geometry/vector.ts';
import { createObject } from '../../../core/scene/create.ts';
import { expectNear, pointsOf, SHARES } from './kit.ts';

const measured = (shape: G.Shape) => measure([createObject(shape)]);

describe('a turning sweep', () => {
  const tube = (path: G.Curve, radius: number) => {
    const [centre, normal] = G.curveDerivatives(path, G.curveDomain(path)[0], 1);
    return G.sweptSurface({ profile: G.circle({ centre, normal, radius }), path, turning: true });
  };
  const knot = G.naturalCurve({
    closed: true,
    points: indices(9)
      .map((i) => (i * 2 * Math.PI) / 9)
      .map((t) => [Math.sin(t) + 2 * Math.sin(2 * t), Math.cos(t) - 2 * Math.cos(2 * t), -Math.sin(3 * t)]),
  });

  test('round a circle is a torus', () => {
    const distances = pointsOf(tube(G.circle({ radius: 3 }), 1)).map(([x, y, z]) =>
      Math.hypot(Math.hypot(x, y) - 3, z),
    );
    expectNear(
      distances,
      distances.map(() => 1),
      1e-4,
    );
  });

  test('keeps its section square to the path, and does not spin', () => {
    const path = G.split(knot, 7)[0];
    const surface = tube(path, 0.3);
    for (const v of SHARES.map((share) => 7 * share)) {
      const [centre, velocity] = G.curveDerivatives(path, v, 1);
      const [[point, alongV], [alongU]] = G.surfaceDerivatives(surface, 0.3, v, 1);
      expectNear([distance(point, centre), dot(subtract(point, centre), normalize(velocity))], [0.3, 0], 1e-5);
      expectNear(dot(normalize(alongU), normalize(alongV)), 0, 1e-4);
    }
  });

  test('closes on a closed path', () => {
    const surface = tube(knot, 0.3);
    expectNear(G.pointOnSurface(surface, 0.3, 0), G.pointOnSurface(surface, 0.3, 9));
  });

  test('is mitred at corners, and keeps its section between them', () => {
    const frame = measured(
      tube(
        G.polylineCurve({
          points: [
            [0, 0, 0],
            [4, 0, 0],
            [4, 3, 0],
          ],
          closed: true,
        }),
        0.25,
      ),
    );
    expectNear(frame.volume, 12 * Math.PI * 0.25 ** 2, 1e-9);
  });

  test('survives a path that starts at rest', () => {
    const path = G.bezierCurve({ points: [ORIGIN, ORIGIN, [0, 0, 2], [2, 0, 4]] });
    const surface = G.sweptSurface({ profile: G.circle({ radius: 0.2 }), path, turning: true });
    expectNear(
      SHARES.map((v) => distance(G.pointOnSurface(surface, 0.1, v), G.pointOnCurve(path, v))),
      SHARES.map(() => 0.2),
      1e-4,
    );
  });
});
