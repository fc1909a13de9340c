import { readPatches } from '../../core/formats/patches.ts';
import * as form from '../../core/geometry/index.ts';
import { AXES, ORIGIN, scale, type Vec3 } from '../../core/geometry/vector.ts';
import type { Scene } from '../../core/scene/types.ts';
import { BLUE, CORAL, flat, GOLD, grid, IVORY, part, stage, TEAL, terrain, WITH_BOTH, WITH_WIRES } from './stage.ts';
import teapot from './teapot.txt?raw';

function patch(): Scene {
  const points = terrain([[0, 1.5, -0.5, 0], [1, 2.5, 0, -1], [-1, 0, 2.5, 1], [0, -1, 1, 0]]);
  return stage([part('Bézier surface', form.bezierSurface({ points }), BLUE)], WITH_BOTH);
}

function torus(): Scene {
  const ring = form.revolvedSurface({ profile: form.circle({ centre: [2.5, 0, 0] }), origin: ORIGIN, axis: [0, 1, 0] });
  return stage([part('Torus', form.toNurbsSurface(ring), TEAL)]);
}

function pawn(): Scene {
  const outline = flat([0, 0], [1.6, 0], [1.7, 0.1], [1.7, 0.5], [1.3, 0.55], [1.5, 0.95], [0.7, 1.2], [0.45, 2.4], [0.45, 3], [1.15, 3.05], [1.15, 3.3], [0.4, 3.35], [0.4, 3.5]);
  const turned = (profile: form.Curve): form.Surface => form.revolvedSurface({ profile, origin: ORIGIN, axis: [0, 1, 0] });
  return stage([
    part('Body', turned(form.bSplineCurve({ order: 3, points: outline })), IVORY),
    part('Head', turned(form.circle({ centre: [0, 4.2, 0], radius: 0.85, angles: [-90, 90] })), IVORY),
  ]);
}

function mobius(): Scene {
  const reach = '(2 + v cos(u / 2))';
  const band = form.parametricSurface({ x: `${reach} cos(u)`, y: `${reach} sin(u)`, z: 'v sin(u / 2)', u: [0, 2 * Math.PI], v: [-0.8, 0.8] });
  return stage([part('Möbius band', band, CORAL, grid(72, 8))], WITH_WIRES, 'z');
}

function rings(): Scene {
  const ring = (k: number): form.Surface => {
    const along = (axis: number, size: number): Vec3 => scale(AXES[(k + axis) % 3], size);
    const path = form.arcCurve({ centre: ORIGIN, axes: [along(0, 3), along(1, 1.7)] });
    const profile = form.circle({ centre: along(0, 3), normal: along(1, 1), radius: 0.36 });
    return form.sweptSurface({ profile, path, turning: true });
  };
  return stage([GOLD, BLUE, CORAL].map((color, k) => part(`Ring ${k + 1}`, ring(k), color, grid(8, 2))));
}

export const MODELS = {
  'Utah teapot': (): Scene => ({ ...readPatches(teapot, 'teapot'), credit: 'Martin Newell, 1975' }),
  'Bicubic patch': patch,
  'NURBS torus': torus,
  'Chess pawn': pawn,
  'Möbius band': mobius,
  'Borromean rings': rings,
};
