// Matrices as the calls that a person would make, where those give the same matrix.
import { mat4, quat } from 'gl-matrix';
import type { Bounds } from '../../geometry/bounds.ts';
import { inRows } from '../../geometry/coefficients.ts';
import { axesOf, IDENTITY, invert, type Mat4, matrixFrom, mirrors } from '../../geometry/matrix.ts';
import { length, scale, subtract, type Vec3, vec3At } from '../../geometry/vector.ts';
import { cameraAxes, cameraMatrices } from '../../scene/camera.ts';
import type { Camera } from '../../scene/view.ts';
import { type Call, call, floats } from './statements.ts';

/** Rounds away what rounding brought in, such as a turn of 29.9999999 degrees. */
const tidy = (value: number): number => Number(value.toPrecision(10));

function isNear(a: Mat4, b: Mat4): boolean {
  const size = Math.max(...a.slice(0, 12).map(Math.abs));
  return a.every((value, i) => Math.abs(value - b[i]) <= 1e-7 * (i < 12 ? size : Math.max(Math.abs(value), 1)));
}

const wholeMatrix = (name: string, matrix: Mat4): Call[] => [call('glMultMatrixf', floats(name, inRows(matrix, 4)))];

export function transformCalls(matrix: Mat4): Call[] {
  const shift = vec3At(matrix, 12);
  const sizes = axesOf(matrix).map(length);
  if (mirrors(matrix)) sizes[0] *= -1;
  const turn = [0, 0, 0, 1];
  quat.fromMat3(
    turn,
    sizes.flatMap((size, i) => scale(vec3At(matrix, 4 * i), 1 / size)),
  );
  if (
    !isNear(
      matrix,
      matrixFrom((out) => mat4.fromRotationTranslationScale(out, turn, shift, sizes)),
    )
  ) {
    return wholeMatrix('transform', matrix);
  }
  const sine = length(vec3At(turn, 0));
  const degrees = (Math.atan2(sine, turn[3]) * 360) / Math.PI;
  const axis = vec3At(turn, 0).map((x) => Math.round((x / sine) * 1e9) / 1e9);
  return [
    ...(length(shift) > 1e-12 * Math.min(Math.abs(sizes[0]), 1) ? [call('glTranslatef', ...shift)] : []),
    ...(sine > 1e-9 ? [call('glRotatef', tidy(degrees), ...axis)] : []),
    ...(sizes.some((size) => Math.abs(size - 1) > 1e-9) ? [call('glScalef', ...sizes.map(tidy))] : []),
  ];
}

function projectionCalls(m: Mat4): Call[] {
  if (isNear(m, IDENTITY)) return [];
  const flat = m[11] === 0;
  const [near, far] = flat ? [(m[14] + 1) / m[10], (m[14] - 1) / m[10]] : [m[14] / (m[10] - 1), m[14] / (m[10] + 1)];
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    [-1, 1].map((side) => (flat ? side - m[12 + axis] : near * (side + m[8 + axis])) / m[5 * axis]),
  );
  const box = [left, right, bottom, top, near, far] as const;
  const possible = flat || (near > 0 && far > 0);
  if (
    !possible ||
    !isNear(
      m,
      matrixFrom((out) => (flat ? mat4.ortho : mat4.frustum)(out, ...box)),
    )
  )
    return wholeMatrix('projection', m);
  if (flat || m[8] !== 0 || m[9] !== 0 || top < 0) return [call(flat ? 'glOrtho' : 'glFrustum', ...box.map(tidy))];
  return [call('gluPerspective', ...[(Math.atan(top / near) * 360) / Math.PI, right / top, near, far].map(tidy))];
}

function viewCalls(view: Mat4): Call[] {
  const toWorld = invert(view) ?? IDENTITY;
  const [up, back, eye] = [4, 8, 12].map((at) => vec3At(toWorld, at));
  const target: Vec3 = subtract(eye, scale(back, length(eye)));
  const looking = matrixFrom((out) => mat4.lookAt(out, eye, target, up));
  if (length(eye) === 0 || !isNear(view, looking)) return transformCalls(view);
  const grain = 1e-9 * length(eye);
  return [call('gluLookAt', ...[...eye, ...target].map((x) => (Math.abs(x) < grain ? 0 : tidy(x))), ...up.map(tidy))];
}

/** An orbit camera follows the window's shape, which the code knows as `aspect`, unless it has a viewport. */
export function cameraCalls(camera: Camera, aspect: number, bounds: Bounds | undefined, fillsWindow: boolean): Call[] {
  const { view, projection } = cameraMatrices(camera, aspect, bounds);
  const isLookAt = camera.kind === 'orbit' && !camera.lens && !camera.shadingSpace;
  const lens = projectionCalls(projection).map(({ name, args }) => {
    if (!isLookAt || !fillsWindow) return call(name, ...args);
    if (name === 'gluPerspective') return call(name, args[0], 'aspect', ...args.slice(2));
    const half = Number(args[3]).toPrecision(7);
    return name === 'glOrtho'
      ? call(name, `-${half} * aspect`, `${half} * aspect`, ...args.slice(2))
      : call(name, ...args);
  });
  return [
    call('glMatrixMode', 'GL_PROJECTION'),
    call('glLoadIdentity'),
    ...lens,
    call('glMatrixMode', 'GL_MODELVIEW'),
    call('glLoadIdentity'),
    ...(isLookAt ? [call('gluLookAt', ...camera.eye, ...camera.target, ...cameraAxes(camera).up)] : viewCalls(view)),
  ];
}
