import { mat4 } from 'gl-matrix';
import { IDENTITY, type Mat4, matrixFrom, multiply } from '../geometry/matrix.ts';
import { choose, FLOATS, GlFault, invalidValue, suffixed, take, type Values } from './calls.ts';
import { GL } from './constants.ts';
import type { State } from './state.ts';

const STACK_DEPTH = 32;

const stackOf = (state: State): Mat4[] => state.matrices[state.settings.matrixMode];

function load(state: State, matrix: Mat4): void {
  stackOf(state)[0] = matrix.every(Number.isFinite) ? matrix : invalidValue('its arguments give no usable matrix');
}

/** Multiplies the current matrix by the one that a gl-matrix function writes. */
export function applyMatrix(state: State, write: (out: mat4) => unknown): void {
  load(state, multiply(stackOf(state)[0], matrixFrom(write)));
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const MATRIX_COMMANDS = {
  glMatrixMode(state: State, mode: number): void {
    choose(state.matrices, 'mode', mode);
    state.settings.matrixMode = mode;
  },
  glPushMatrix(state: State): void {
    if (stackOf(state).length >= STACK_DEPTH)
      throw new GlFault(GL.GL_STACK_OVERFLOW, `the stack holds ${STACK_DEPTH} matrices; a glPopMatrix may be missing`);
    stackOf(state).unshift(stackOf(state)[0]);
  },
  glPopMatrix(state: State): void {
    if (stackOf(state).length === 1)
      throw new GlFault(GL.GL_STACK_UNDERFLOW, 'there is no glPushMatrix before it in this matrix mode');
    stackOf(state).shift();
  },
  glLoadIdentity: (state: State): void => load(state, IDENTITY),
  ...suffixed('glLoadMatrix', FLOATS, () => (state: State, matrix: Values) => load(state, take(matrix, 16))),
  ...suffixed(
    'glMultMatrix',
    FLOATS,
    () => (state: State, matrix: Values) => applyMatrix(state, (out) => mat4.copy(out, take(matrix, 16))),
  ),
  ...suffixed(
    'glTranslate',
    FLOATS,
    () => (state: State, x: number, y: number, z: number) =>
      applyMatrix(state, (out) => mat4.fromTranslation(out, [x, y, z])),
  ),
  ...suffixed(
    'glScale',
    FLOATS,
    () => (state: State, x: number, y: number, z: number) =>
      applyMatrix(state, (out) => mat4.fromScaling(out, [x, y, z])),
  ),
  ...suffixed(
    'glRotate',
    FLOATS,
    () => (state: State, angle: number, x: number, y: number, z: number) =>
      applyMatrix(state, (out) => mat4.fromRotation(out, radians(angle), [x, y, z])),
  ),
  glOrtho(state: State, left: number, right: number, bottom: number, top: number, near: number, far: number): void {
    applyMatrix(state, (out) => mat4.ortho(out, left, right, bottom, top, near, far));
  },
  glFrustum(state: State, left: number, right: number, bottom: number, top: number, near: number, far: number): void {
    if (near <= 0 || far <= 0) invalidValue(`near and far are ${near} and ${far}, and must be above 0`);
    applyMatrix(state, (out) => mat4.frustum(out, left, right, bottom, top, near, far));
  },
};
