import { mat4 } from 'gl-matrix';
import { applyMatrix, radians } from '../gl/matrices.ts';
import type { State } from '../gl/state.ts';

export const PROJECTION_COMMANDS = {
  gluPerspective(state: State, fovy: number, aspect: number, near: number, far: number): void {
    applyMatrix(state, (out) => mat4.perspective(out, radians(fovy), aspect, near, far));
  },
  gluOrtho2D(state: State, left: number, right: number, bottom: number, top: number): void {
    applyMatrix(state, (out) => mat4.ortho(out, left, right, bottom, top, -1, 1));
  },
  gluLookAt(
    state: State,
    eyeX: number,
    eyeY: number,
    eyeZ: number,
    centerX: number,
    centerY: number,
    centerZ: number,
    upX: number,
    upY: number,
    upZ: number,
  ): void {
    applyMatrix(state, (out) => mat4.lookAt(out, [eyeX, eyeY, eyeZ], [centerX, centerY, centerZ], [upX, upY, upZ]));
  },
};
