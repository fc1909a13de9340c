// The matrix stacks, with GLU's projections.
import { mat4 } from 'gl-matrix';
import { IDENTITY, invert, matrixFrom, multiply, transformPoint, type Mat4 } from '../geometry/matrix.ts';
import { cross, length, radians, subtract, type Vec3 } from '../geometry/vector.ts';
import { viewportMatrix } from './homogeneous.ts';
import { MAX_MATRIX_STACK_DEPTH } from './limits.ts';
import type { State } from './state.ts';
import {
  check,
  GL,
  parameterList,
  writeNumbers,
  readNumbers,
  TYPES,
  type Numbers,
  type Output,
  type GlFunction,
} from './table.ts';

const doubles = (list: string): string => parameterList('GLdouble', list);

function projector(name: string, orient: (matrix: Mat4) => Mat4 | undefined): GlFunction {
  const project = (
    x: number,
    y: number,
    z: number,
    model: Numbers,
    projection: Numbers,
    viewport: Numbers,
    ...outs: Output[]
  ): number => {
    const matrix = orient(
      multiply(viewportMatrix(readNumbers(viewport, 4)), multiply(readNumbers(projection, 16), readNumbers(model, 16))),
    );
    const point = matrix && transformPoint(matrix, [x, y, z]);
    if (!point?.every(Number.isFinite)) return 0;
    point.forEach((value, i) => writeNumbers(outs[i], [value]));
    return 1;
  };
  return [
    `GLint ${name}(${doubles('x y z')}, const GLdouble *modelview, const GLdouble *projection, const GLint *viewport, GLdouble *outX, GLdouble *outY, GLdouble *outZ)`,
    project,
  ];
}

const stackOf = (state: State): Mat4[] => state.stacks.get(state.values.GL_MATRIX_MODE[0])!;

function load(state: State, matrix: Mat4): void {
  const matrices = stackOf(state);
  matrices[matrices.length - 1] = matrix;
  if (state.values.GL_MATRIX_MODE[0] === GL.GL_TEXTURE) state.invalidate();
}

function alongAxes(state: State, change: typeof mat4.translate, amounts: Vec3): void {
  const changed = matrixFrom((out) => change(out, stackOf(state).at(-1)!, amounts));
  load(state, changed);
}

export const translate = (state: State, by: Vec3): void => alongAxes(state, mat4.translate, by);

export function matrixFunctions(state: State): GlFunction[] {
  const stack = (): Mat4[] => stackOf(state);
  function forgetLookAt(depth: number): void {
    if (stack() === state.modelviews && depth <= (state.lookAt?.depth ?? 0)) state.lookAt = undefined;
  }
  function replace(matrix: Mat4): void {
    forgetLookAt(stack().length);
    load(state, matrix);
  }
  const apply = (matrix: Mat4): void => load(state, multiply(stack().at(-1)!, matrix));
  const by = (write: (out: mat4, ...values: number[]) => unknown): GlFunction[1] =>
    state.compilable((...values) => apply(matrixFrom((out) => write(out, ...values))));
  const given = (use: (matrix: Mat4) => void) => (values: Numbers) => {
    const matrix = readNumbers(values, 16);
    state.execute(() => use(matrix));
  };
  function ortho(out: mat4, left: number, right: number, bottom: number, top: number, near = -1, far = 1): void {
    check(
      left !== right && bottom !== top && near !== far,
      'GL_INVALID_VALUE',
      'the box is empty: two opposite sides are equal.',
    );
    mat4.ortho(out, left, right, bottom, top, near, far);
  }
  return [
    ...['f', 'd'].flatMap((suffix): GlFunction[] => {
      const [type] = TYPES[suffix];
      return [
        [`void glLoadMatrix${suffix}(const ${type} *matrix)`, given(replace)],
        [`void glMultMatrix${suffix}(const ${type} *matrix)`, given(apply)],
        [
          `void glTranslate${suffix}(${parameterList(type, 'x y z')})`,
          state.compilable((x, y, z) => translate(state, [x, y, z])),
        ],
        [
          `void glScale${suffix}(${parameterList(type, 'x y z')})`,
          state.compilable((x, y, z) => alongAxes(state, mat4.scale, [x, y, z])),
        ],
        [
          `void glRotate${suffix}(${parameterList(type, 'angle x y z')})`,
          by((out, angle, x, y, z) => mat4.fromRotation(out, radians(angle), [x, y, z])),
        ],
      ];
    }),
    ['void glLoadIdentity(void)', state.compilable(() => replace(IDENTITY))],
    [
      'void glPushMatrix(void)',
      state.compilable(() => {
        check(
          stack().length < MAX_MATRIX_STACK_DEPTH,
          'GL_STACK_OVERFLOW',
          'the stack is full. A glPopMatrix is missing.',
        );
        stack().push(stack().at(-1)!);
      }),
    ],
    [
      'void glPopMatrix(void)',
      state.compilable(() => {
        check(stack().length > 1, 'GL_STACK_UNDERFLOW', 'it has no matching glPushMatrix.');
        forgetLookAt(stack().length);
        stack().pop();
        load(state, stack().at(-1)!);
      }),
    ],
    [`void glOrtho(${doubles('left right bottom top zNear zFar')})`, by(ortho)],
    [`void gluOrtho2D(${doubles('left right bottom top')})`, by(ortho)],
    [
      `void glFrustum(${doubles('left right bottom top zNear zFar')})`,
      by((out, left, right, bottom, top, near, far) => {
        check(
          near > 0 && far > 0 && near !== far && left !== right && bottom !== top,
          'GL_INVALID_VALUE',
          'near and far must be above 0, and opposite sides must differ.',
        );
        mat4.frustum(out, left, right, bottom, top, near, far);
      }),
    ],
    [
      `void gluPerspective(${doubles('fieldOfView aspect zNear zFar')})`,
      by((out, angle, aspect, near, far) => {
        check(
          angle && aspect && near !== far,
          undefined,
          'it is ignored, since the angle, the aspect or the depth is 0. Look for a division of integers.',
        );
        mat4.perspective(out, radians(angle), aspect, near, far);
      }),
    ],
    [
      `void gluLookAt(${doubles('eyeX eyeY eyeZ centerX centerY centerZ upX upY upZ')})`,
      state.compilable((...values) => {
        const [eye, target, up] = [0, 3, 6].map((at) => values.slice(at, at + 3) as unknown as Vec3);
        if (length(cross(subtract(target, eye), up)) === 0)
          state.report(
            'gluLookAt: the eye is at the centre, or looks along the up vector, so nothing shows. Move one.',
          );
        apply(matrixFrom((out) => mat4.lookAt(out, eye, target, up)));
        if (stack() === state.modelviews) state.lookAt = { matrix: state.modelview, depth: stack().length };
      }),
    ],
    [
      `void gluPickMatrix(${doubles('x y width height')}, const GLint *viewport)`,
      (x: number, y: number, width: number, height: number, viewport: Numbers) => {
        const [left, bottom, across, up] = readNumbers(viewport, 4);
        const shift = [(across - 2 * (x - left)) / width, (up - 2 * (y - bottom)) / height];
        if (width > 0 && height > 0)
          state.execute(() => apply([across / width, 0, 0, 0, 0, up / height, 0, 0, 0, 0, 1, 0, ...shift, 0, 1]));
      },
    ],
    projector('gluProject', (matrix) => matrix),
    projector('gluUnProject', invert),
  ];
}
