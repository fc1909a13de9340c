import * as form from '../../core/geometry/index.ts';
import type { Vec2, Vec3 } from '../../core/geometry/vector.ts';
import type { Scene } from '../../core/scene/types.ts';
import { around, BLUE, CORAL, GOLD, grid, IVORY, part, stage, TEAL, terrain, VIOLET, WITH_BOTH, WITH_NET, WITH_WIRES } from './stage.ts';

const { cos, sin, sqrt } = Math;
const everywhere = (vector: Vec3): Vec3[][] => [[vector, vector], [vector, vector]];

const ARCH = {
  points: [[[-5, 0, 5], [-5, 0, -5]], [[5, 0, 5], [5, 0, -5]]] satisfies Vec3[][],
  tangentsU: [everywhere([0, 16, 0])[0], everywhere([0, -16, 0])[0]],
  tangentsV: everywhere([8, 0, -10]),
};

function hermite(): Scene {
  const patch = form.hermiteSurface({ ...ARCH, tangentsU: everywhere([10, 0, 0]), tangentsV: everywhere([0, 0, -10]), twists: everywhere([0, 200, 0]) });
  return stage([part('Flat but for its twists', patch, CORAL, grid(24, 24))], WITH_WIRES);
}

const ferguson = (): Scene => stage([part('Ferguson patch', form.hermiteSurface(ARCH), TEAL, grid(24, 24))], WITH_BOTH);

function wireframe(): Scene {
  const patch = part('Ferguson patch', form.hermiteSurface(ARCH), GOLD, { kind: 'isoparametric', spacing: [1 / 12, 1 / 5], step: 1 / 48 });
  return stage([patch], { mode: 'wireframe' });
}

function bSpline(): Scene {
  const rings = [[2.6, -0.9], [4.4, -0.9], [4.4, 0.9], [2.6, 0.9]];
  const points = around(10, (angle, i) => rings.map(([out, y]): Vec3 => [out * cos(angle), y + (i % 2 ? 1.1 : -1.1), -out * sin(angle)]));
  return stage([part('Periodic both ways', form.bSplineSurface({ orders: [4, 4], points, ends: ['closed', 'closed'] }), VIOLET)], WITH_NET);
}

function trimmed(): Scene {
  const points = terrain([[0, 1, 1, 0], [1, 2.5, 2.5, 1], [1, 2.5, 2.5, 1], [0, 1, 1, 0]]);
  const at = (radius: number, angle: number): Vec3 => [0.5 + radius * cos(angle), 0.5 + radius * sin(angle), 0];
  const outline = form.bSplineCurve({ order: 4, points: around(12, (angle, i) => at(i % 2 ? 0.3 : 0.58, angle)), ends: 'closed' });
  const holes = [form.circle({ centre: at(0, 0), radius: 0.13 }), ...around(6, (angle) => form.circle({ centre: at(0.32, angle), radius: 0.07 }))];
  const trims = [[form.toNurbsCurve(outline)], ...holes.map((hole) => [form.reverse(hole)])];
  const surface = { ...form.toNurbsSurface(form.bezierSurface({ points })), trims };
  return stage([part('Trimmed dome', surface, GOLD, { kind: 'tolerance', tolerance: 0.002 })]);
}

function bilinear(): Scene {
  const corners = [[-3, 1.5, 3], [3, -1.5, 3], [3, 1.5, -3], [-3, -1.5, -3]] as const;
  return stage([part('Saddle', form.bilinearSurface({ corners }), BLUE)], WITH_BOTH);
}

function throughGrid(): Scene {
  const points = terrain([[0, 0.5, 0, 0.8, 0], [0.4, 2, 0.6, 0, 0.5], [0, 0.7, -0.6, 1.8, 0.4], [0.6, 0, 0.9, 0.5, 0], [0, 0.5, 0, -0.4, 0.3]]);
  return stage([part('Hills', form.interpolatedSurface({ points, spacing: 'uniform' }), TEAL, grid(32, 32))], WITH_NET);
}

function gaussian(): Scene {
  const inner = Array.from({ length: 24 }, (_, i): Vec2 => [0.5 + 0.09 * sqrt(i) * cos(2.4 * i), 0.5 + 0.09 * sqrt(i) * sin(2.4 * i)]);
  const rim = around(16, (angle): Vec2 => [0.5 + 0.56 * cos(angle), 0.5 + 0.56 * sin(angle)]);
  const nodes = [...inner, ...rim];
  const points = nodes.map(([u, v], i): Vec3 => [8 * u - 4, i < inner.length ? 3 * 0.9 ** i + 0.6 * sin(5 * i) : 0, 4 - 8 * v]);
  return stage([part('Island', form.gaussianSurface({ points, nodes, sigma: 0.1 }), IVORY)], WITH_BOTH);
}

export const SURFACES = {
  'Hermite patch': hermite,
  'Ferguson patch': ferguson,
  'Isoparametric wireframe': wireframe,
  'B-spline surface': bSpline,
  'Trimmed NURBS': trimmed,
  'Bilinear patch': bilinear,
  'Through a grid of points': throughGrid,
  'Rational Gaussian surface': gaussian,
};
