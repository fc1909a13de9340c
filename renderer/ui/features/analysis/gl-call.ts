// The evaluator calls that draw a shape, as C.
import { floatLiteral, wordsOf } from '../../../../core/formats/code/text.ts';
import { float32Text } from '../../../../core/formats/text-output.ts';
import { isCurve, isSurface } from '../../../../core/geometry/kinds.ts';
import { IDENTITY } from '../../../../core/geometry/matrix.ts';
import { memoize } from '../../../../core/geometry/memoize.ts';
import { toBezierCurves, toBezierPatches } from '../../../../core/geometry/operations/convert.ts';
import { curveSpline, surfaceSpline } from '../../../../core/geometry/spline.ts';
import type { Grid } from '../../../../core/geometry/types.ts';
import type { Vec3 } from '../../../../core/geometry/vector.ts';
import type { Geometry, SceneObject } from '../../../../core/scene/types.ts';

/** A shape as `glMap1` or `glMap2` takes it. */
export interface EvaluatorMaps {
  /** One for a curve, two for a surface. */
  readonly orders: readonly number[];
  readonly strides: readonly number[];
  /** 3, or 4 with weights multiplied in. */
  readonly size: number;
  /** The numbers of each Bézier piece. */
  readonly pieces: readonly (readonly number[])[];
  /** The first piece's control points. A curve's are one column. */
  readonly net: Grid<Vec3>;
  readonly trimmed: boolean;
}

const DEFAULT_STEPS = [30, 16];

export const evaluatorMapsOf = memoize((geometry: Geometry): EvaluatorMaps | undefined => {
  if (!isCurve(geometry) && !isSurface(geometry)) return undefined;
  const pieces = isCurve(geometry)
    ? toBezierCurves(geometry).map((curve) => ({ net: curve.points.map((point) => [point]), ...curveSpline(curve) }))
    : toBezierPatches(geometry).flatMap((row) => row.map((patch) => ({ net: patch.points, ...surfaceSpline(patch) })));
  const size = Math.max(...new Set(pieces.map(({ dimension }) => dimension)));
  const [{ net }] = pieces;
  const orders = isCurve(geometry) ? [net.length] : [net.length, net[0].length];
  return {
    orders,
    strides: [size * net[0].length, size].slice(0, orders.length),
    size,
    net,
    pieces: pieces.map(({ coefficients, dimension }) =>
      [...coefficients].flatMap((x, at) => (dimension < size && at % 3 === 2 ? [x, 1] : x)),
    ),
    trimmed: isSurface(geometry) && !!surfaceSpline(geometry).trims?.length,
  };
});

const literal = (value: number): string => floatLiteral(float32Text(value));

/** Nested braces, with a line for each point of a curve or each row of a patch. */
function initializer(numbers: readonly number[], counts: readonly number[], inline: number, indent = ''): string {
  if (counts.length === 0) return literal(numbers[0]);
  const each = numbers.length / counts[0];
  const inner = `${indent}    `;
  const items = Array.from({ length: counts[0] }, (_, i) =>
    initializer(numbers.slice(i * each, (i + 1) * each), counts.slice(1), inline, inner),
  );
  return counts.length <= inline
    ? `{${items.join(', ')}}`
    : `{\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}}`;
}

export function glCallOf({ name, geometry, sampling, transform }: SceneObject): string | undefined {
  const maps = evaluatorMapsOf(geometry);
  if (!maps) return undefined;
  const { orders, strides, size, pieces, trimmed } = maps;
  const n = orders.length;
  const array = `${wordsOf(name, 'shape').join('_')}_points`;
  const many = pieces.length > 1;
  const counts = [...(many ? [pieces.length] : []), ...orders, size];
  const target = `GL_MAP${n}_VERTEX_${size}`;
  const grid = sampling?.kind === 'grid' ? sampling : undefined;
  const steps = orders.map((_, at) => (grid ? Math.max(1, ...[grid.steps[at]].flat()) : DEFAULT_STEPS[n - 1]));
  const mode = grid?.draw === 'points' ? 'GL_POINT' : n === 1 || grid?.draw === 'lines' ? 'GL_LINE' : 'GL_FILL';
  const first = `&${array}${many ? '[i]' : ''}${'[0]'.repeat(n + 1)}`;
  const draw = [
    `glMap${n}f(${target}, ${orders.map((order, at) => `0, 1, ${strides[at]}, ${order}`).join(', ')}, ${first});`,
    `glEvalMesh${n}(${mode}, ${steps.map((count) => `0, ${count}`).join(', ')});`,
  ];
  const isTransformed = transform.some((value, at) => value !== IDENTITY[at]);
  return [
    trimmed &&
      '/* Evaluators cannot trim, so this draws the whole surface. A C export has the GLU calls with the trims. */',
    size === 4 && '/* Each point is x, y and z times its weight, then the weight. */',
    `static const GLfloat ${array}${counts.map((count) => `[${count}]`).join('')} = ${initializer(pieces.flat(), counts, n)};`,
    isTransformed && `static const GLfloat ${array}_matrix[16] = ${initializer(transform, [16], 1)};`,
    isTransformed && `glPushMatrix();\nglMultMatrixf(${array}_matrix);`,
    `glEnable(${target});${n === 2 ? ' glEnable(GL_AUTO_NORMAL);' : ''}`,
    `glMapGrid${n}f(${steps.map((count) => `${count}, 0, 1`).join(', ')});`,
    ...(many ? [`for (int i = 0; i < ${pieces.length}; i++) {`, ...draw.map((line) => `    ${line}`), '}'] : draw),
    isTransformed && 'glPopMatrix();',
  ]
    .filter((line) => line !== false)
    .join('\n');
}
