import * as form from '../../core/geometry/index.ts';
import type { Curve } from '../../core/geometry/types.ts';
import { ORIGIN, type Vec3 } from '../../core/geometry/vector.ts';
import type { Scene } from '../../core/scene/types.ts';
import { around, BLUE, CORAL, flat, GOLD, grid, IVORY, part, stage, TEAL, VIOLET, WITH_NET, WITH_WIRES } from './stage.ts';

const { cos, sin } = Math;
const UP: Vec3 = [0, 1, 0];

/** A level ring whose radius goes through `radii` again and again. */
function rosette(count: number, radii: readonly number[], height = 0, turn = 0): Vec3[] {
  return around(count, (angle, i) => [radii[i % radii.length] * cos(angle + turn), height, -radii[i % radii.length] * sin(angle + turn)]);
}

function ruled(): Scene {
  const rim = (y: number, from: number): Curve => form.circle({ centre: [0, y, 0], normal: UP, radius: 2.5, angles: [from, from + 360] });
  return stage([part('Hyperboloid', form.ruledSurface({ curves: [rim(-2.5, 0), rim(2.5, 125)] }), GOLD, grid(12, 16))], WITH_WIRES);
}

function coons(): Scene {
  const curves = [
    form.conic({ points: [[-3, 0, 3], [0, 3, 3], [3, 0, 3]], weight: Math.SQRT1_2 }),
    form.naturalCurve({ points: [[3, 0, 3], [3.3, 0.7, 1], [2.7, -0.4, -1], [3, 0.5, -3]] }),
    form.bezierCurve({ points: [[3, 0.5, -3], [1, -1.5, -3], [-1, 4, -3], [-3, 1, -3]] }),
    form.conic({ points: [[-3, 1, -3], [-2, -1, 0], [-3, 0, 3]], weight: 1 }),
  ] as const;
  return stage([part('Canopy', form.coonsSurface({ curves }), CORAL, grid(32, 12))], WITH_NET);
}

function goblet(): Scene {
  const points = flat([0, 0], [1.6, 0], [1.7, 0.2], [0.3, 0.3], [0.15, 1.2], [0.5, 1.6], [0.1, 2], [0.3, 2.5], [1.9, 2.8], [1.9, 4.6], [1.55, 5.5], [1.45, 5.5], [1.75, 4.6], [1.7, 3], [0, 2.8]);
  const surface = form.revolvedSurface({ profile: form.bSplineCurve({ order: 4, points }), origin: ORIGIN, axis: UP });
  return stage([part('Goblet', surface, GOLD)], WITH_NET);
}

function gear(): Scene {
  const points = rosette(72, [3, 3, 3, 2.3, 2.3, 2.3]).map(([x, , z]): Vec3 => [x, -z, 0]);
  const profile = form.bSplineCurve({ order: 3, points, ends: 'closed' });
  return stage([part('Gear', form.extrudedSurface({ profile, vector: [0, 0, 2] }), CORAL, grid(6, 1))]);
}

function roof(): Scene {
  const profile = form.naturalCurve({ points: Array.from({ length: 11 }, (_, i): Vec3 => [i - 5, 0.5 * (i % 2), 4]) });
  const path = form.bezierCurve({ points: [[-5, 0, 4], [-5, 5, 2], [-5, -1, -2], [-5, 2, -4]] });
  return stage([part('Roof', form.sweptSurface({ profile, path }), BLUE, grid(8, 32))], WITH_NET);
}

function trefoil(): Scene {
  const points = around(12, (t): Vec3 => [sin(t) + 2 * sin(2 * t), cos(t) - 2 * cos(2 * t), -1.2 * sin(3 * t)]);
  const path = form.naturalCurve({ points, closed: true });
  const [centre, normal] = form.curveDerivatives(path, 0, 1);
  const surface = form.sweptSurface({ profile: form.circle({ centre, normal, radius: 0.55 }), path, turning: true });
  return stage([part('Trefoil knot', surface, TEAL, { kind: 'tolerance', tolerance: 0.003 })]);
}

function spring(): Scene {
  const path = form.parametricCurve({ x: '(2 - t / 20) cos(t)', y: 't / 7', z: '-(2 - t / 20) sin(t)', t: [0, 9 * Math.PI] });
  const [centre, normal] = form.curveDerivatives(path, 0, 1);
  return stage([part('Spring', form.sweptSurface({ profile: form.circle({ centre, normal, radius: 0.22 }), path, turning: true }), IVORY, grid(6, 1))]);
}

function vase(): Scene {
  const levels = [[1.2, 1.2], [2.6, 1.5], [2.3, 1.3], [1, 0.7], [2, 1]];
  const sections = levels.map((radii, i) => form.bSplineCurve({ order: 4, points: rosette(12, radii, 1.5 * i, 0.35 * i), ends: 'closed' }));
  return stage([part('Twisted vase', form.loftedSurface({ sections }), VIOLET, grid(8, 24))]);
}

export const CONSTRUCTIONS = {
  'Ruled surface': ruled,
  'Coons patch': coons,
  Revolution: goblet,
  Extrusion: gear,
  'Translational sweep': roof,
  'Turning sweep': trefoil,
  'Sweep along a formula': spring,
  Loft: vase,
};
