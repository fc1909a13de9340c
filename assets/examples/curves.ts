import * as form from '../../core/geometry/index.ts';
import type { Vec3 } from '../../core/geometry/vector.ts';
import { pointSet } from '../../core/scene/create.ts';
import type { Scene } from '../../core/scene/types.ts';
import { around, BLUE, CORAL, flat, GOLD, IVORY, PALETTE, part, stage, TEAL, VIOLET, WITH_NET } from './stage.ts';

const { cos, sin, sqrt } = Math;
const star = (tips: number, inner: number): Vec3[] =>
  around(2 * tips, (angle, i) => [(i % 2 ? inner : 4) * sin(angle), (i % 2 ? inner : 4) * cos(angle), 0]);
const lifted = (points: readonly Vec3[], height: number): Vec3[] => points.map(([x, y, z]) => [x, y + height, z]);

function polylines(): Scene {
  const goldenAngle = Math.PI * (3 - sqrt(5));
  const seeds = Array.from({ length: 233 }, (_, i): Vec3 => [0.14 * sqrt(i) * cos(i * goldenAngle), 0.14 * sqrt(i) * sin(i * goldenAngle), 0]);
  return stage([part('Seeds', pointSet(seeds), GOLD), part('Petals', form.polylineCurve({ points: star(13, 2.5), closed: true }), CORAL)]);
}

function hermite(): Scene {
  const curves = [3, 6, 9, 12, 15].map((k, i) => {
    const curve = form.hermiteCurve({ points: flat([-3, 0], [3, 0]), tangents: flat([k / 4, k], [k / 8, k / 2]) });
    return part(`Tangents × ${k}`, curve, PALETTE[i]);
  });
  return stage(curves, WITH_NET);
}

function bezier(): Scene {
  const points = flat([-5, -1], [-4, 3.5], [-1, 4], [0, -4], [4, -3.5], [5, 2]);
  return stage([part('Quintic', form.bezierCurve({ points }), BLUE)], WITH_NET);
}

function heart(): Scene {
  const right = flat([0, -3], [1, -1.5], [3.5, -0.5], [3.5, 1.5], [3.5, 3.7], [0.6, 3.9]);
  const points = [...right, ...flat([0, 1.8]), ...right.map(([x, y]): Vec3 => [0 - x, y, 0]).reverse()];
  return stage([part('Heart', form.piecewiseBezierCurve({ order: 4, points }), CORAL)], WITH_NET);
}

function bSplines(): Scene {
  const points = flat([-5, 0], [-4, 2], [-2, 2], [-1, 0], [1, 0], [2, 2], [4, 2], [5, 0]);
  const knots = [0, 0, 0, 0, 1, 2, 2, 2, 3, 3, 3, 3];
  return stage([
    part('Clamped', form.bSplineCurve({ order: 4, points: lifted(points, 3) }), BLUE),
    part('Floating', form.bSplineCurve({ order: 4, points, ends: 'floating' }), TEAL),
    part('A triple knot', form.nurbsCurve({ order: 4, knots, points: lifted(points, -3) }), CORAL),
  ], WITH_NET);
}

function periodic(): Scene {
  const curves = [3, 4, 6, 10].map((order, i) => part(`Order ${order}`, form.bSplineCurve({ order, points: star(5, 1.2), ends: 'closed' }), PALETTE[i]));
  return stage(curves, WITH_NET);
}

function conics(): Scene {
  const points = [[0.5, -2, 0], [3, 3, 0], [5.5, -2, 0]] as const;
  return stage([
    part('Circle', form.toNurbsCurve(form.circle({ centre: [-3, 0, 0], radius: 2 })), BLUE),
    part('Arc', form.circle({ centre: [-3, 0, 0], radius: 1.2, angles: [30, 300] }), IVORY),
    part('Ellipse', form.conic({ points, weight: 0.4 }), TEAL),
    part('Parabola', form.conic({ points, weight: 1 }), CORAL),
    part('Hyperbola', form.conic({ points, weight: 3 }), VIOLET),
  ], WITH_NET);
}

function natural(): Scene {
  const points = around(9, (angle): Vec3 => [3 * sin(4 * angle), 3 * cos(4 * angle), 0]);
  return stage([part('Natural spline', form.naturalCurve({ points, closed: true }), TEAL), part('Its points', pointSet(points), IVORY)]);
}

function catmullRom(): Scene {
  const points = flat([-5, -2], [-3.5, 2], [-3, 2.1], [-1, -2], [1, 2.5], [1.3, 2.2], [3.6, -2], [4, -1.9], [5, 2]);
  const spacings = ['uniform', 'centripetal', 'chordal'] as const;
  return stage(spacings.map((spacing, i) => part(`Spacing: ${spacing}`, form.catmullRomCurve({ points, spacing }), [CORAL, TEAL, BLUE][i])), WITH_NET);
}

function beta(): Scene {
  const shapes = [[1, 0], [1, 8], [1, 50], [4, 0], [0.25, 0]];
  const curves = shapes.map(([bias, tension], i) =>
    part(`Bias ${bias}, tension ${tension}`, form.betaCurve({ points: star(2, 4), bias, tension, ends: 'closed' }), PALETTE[i]),
  );
  return stage(curves, WITH_NET);
}

function fitting(): Scene {
  const points = Array.from({ length: 25 }, (_, i): Vec3 => [0.4 * i, 2.5 * sin(0.36 * i) * 0.97 ** i + 0.4 * sin(i * i), 0]);
  return stage([
    part('Interpolation', form.interpolatedCurve({ points, spacing: 'centripetal' }), BLUE),
    part('Least squares', form.fittedCurve({ points, count: 7 }), CORAL),
    part('Measurements', pointSet(points), IVORY),
  ]);
}

export const CURVES = {
  'Points and polylines': polylines,
  'Hermite curves': hermite,
  'Bézier curve': bezier,
  'Piecewise Bézier': heart,
  'B-spline knots': bSplines,
  'Periodic B-splines': periodic,
  'Circles and conics': conics,
  'Natural spline': natural,
  'Catmull-Rom splines': catmullRom,
  'β-splines': beta,
  'Interpolation and fitting': fitting,
};
