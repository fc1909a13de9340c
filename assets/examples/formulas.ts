import * as form from '../../core/geometry/index.ts';
import type { Scene } from '../../core/scene/types.ts';
import { BLUE, CORAL, GOLD, grid, PALETTE, part, stage, TEAL, VIOLET } from './stage.ts';

const { PI } = Math;

function graphs(): Scene {
  const formulas = ['3 exp(-x^2 / 8) cos(5x)', '3 exp(-x^2 / 8)', '-3 exp(-x^2 / 8)'];
  return stage(formulas.map((y, i) => part(`y = ${y}`, form.explicitCurve({ y, x: [-5, 5] }), PALETTE[i], grid(400))));
}

function butterfly(): Scene {
  const radius = '(exp(cos(t)) - 2 cos(4t) - sin(t / 12)^5)';
  const curve = form.parametricCurve({ x: `sin(t) ${radius}`, y: `cos(t) ${radius}`, z: '0', t: [0, 12 * PI] });
  return stage([part("Fay's butterfly", curve, VIOLET, grid(2000))]);
}

function ovals(): Scene {
  const curves = [0.5, 0.85, 1, 1.5, 2.6].map((product, i) => {
    const equation = `hypot(x - 1, y) hypot(x + 1, y) = ${product}`;
    return part(`Cassini oval ${product}`, form.implicitCurve({ equation, x: [-2, 2], y: [-1.4, 1.4] }), PALETTE[i]);
  });
  return stage(curves);
}

function sombrero(): Scene {
  const surface = form.explicitSurface({ z: '8 sin(hypot(x, y)) / hypot(x, y)', x: [-12, 12], y: [-12, 12] });
  return stage([part('Sombrero', surface, BLUE, grid(96, 96))], undefined, 'z');
}

function shell(): Scene {
  const [growth, ring] = ['exp(u / 9)', '(1 + cos(v) (1 + sin(14u) / 30))'];
  const surface = form.parametricSurface({
    x: `${growth} ${ring} cos(u)`,
    y: `${growth} ${ring} sin(u)`,
    z: `${growth} (1.2 sin(v) - 3.4)`,
    u: [-10.6 * PI, -0.6 * PI],
    v: [0, 2 * PI],
  });
  return stage([part('Seashell', surface, GOLD, grid(560, 32))], undefined, 'z');
}

function tanglecube(): Scene {
  const range = [-2.4, 2.4] as const;
  const equation = 'x^4 - 5x^2 + y^4 - 5y^2 + z^4 - 5z^2 + 11.8 = 0';
  return stage([part('Tanglecube', form.implicitSurface({ equation, x: range, y: range, z: range }), CORAL)]);
}

function gyroid(): Scene {
  const range = [-4.7, 4.7] as const;
  const equation = 'sin(x) cos(y) + sin(y) cos(z) + sin(z) cos(x) = 0';
  return stage([part('Gyroid', form.implicitSurface({ equation, x: range, y: range, z: range }), TEAL)]);
}

export const FORMULAS = {
  'Explicit curves': graphs,
  'Parametric curve': butterfly,
  'Implicit curves': ovals,
  'Explicit surface': sombrero,
  'Parametric surface': shell,
  'Implicit solid': tanglecube,
  'Implicit surface': gyroid,
};
