import { readPatches } from '../../core/formats/patches.ts';
import * as form from '../../core/geometry/index.ts';
import { ORIGIN } from '../../core/geometry/vector.ts';
import type { Scene } from '../../core/scene/types.ts';
import { BLUE, part, stage, TEAL, terrain, WITH_BOTH } from './stage.ts';
import teapot from './teapot.txt?raw';

function patch(): Scene {
  const points = terrain([[0, 1.5, -0.5, 0], [1, 2.5, 0, -1], [-1, 0, 2.5, 1], [0, -1, 1, 0]]);
  return stage([part('Bézier surface', form.bezierSurface({ points }), BLUE)], WITH_BOTH);
}

function torus(): Scene {
  const ring = form.revolvedSurface({ profile: form.circle({ centre: [2.5, 0, 0] }), origin: ORIGIN, axis: [0, 1, 0] });
  return stage([part('Torus', form.toNurbsSurface(ring), TEAL)]);
}

export const MODELS = {
  'Utah teapot': (): Scene => ({ ...readPatches(teapot, 'teapot'), credit: 'Martin Newell, 1975' }),
  'Bicubic patch': patch,
  'NURBS torus': torus,
};
