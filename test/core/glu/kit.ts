import { createContext, tessellate } from '../../../core/index.ts';

export const LINEAR = [0, 0, 1, 1];
export const CUBIC = [0, 0, 0, 0, 1, 1, 1, 1];
export const UNIT_SQUARE = [0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0];

/** A context with a NURBS renderer whose errors are kept, counted from GLU_NURBS_ERROR1 as 1. */
export function withNurbs(properties = {}) {
  const gl = createContext();
  const nurbs = gl.gluNewNurbsRenderer();
  const errors = [];
  gl.gluNurbsCallback(nurbs, gl.GLU_ERROR, (code) => errors.push(code - gl.GLU_NURBS_ERROR1 + 1));
  for (const [name, value] of Object.entries(properties)) gl.gluNurbsProperty(nurbs, gl[name], gl[value] ?? value);
  const square = (points = UNIT_SQUARE, size = 3, type = gl.GL_MAP2_VERTEX_3) =>
    gl.gluNurbsSurface(nurbs, 4, LINEAR, 4, LINEAR, 2 * size, size, points, 2, 2, type);
  return { gl, nurbs, errors, square };
}

export const findingsOf = (gl) => gl.diagnostics().map(({ message }) => message);

export const vertexAt = (values, index) => Array.from(values.slice(3 * index, 3 * index + 3));

export const trianglesOf = (gl) =>
  tessellate(gl.scene()).flatMap(({ indices, positions }) =>
    Array.from({ length: indices.length / 3 }, (_, i) => [0, 1, 2].map((k) => vertexAt(positions, indices[3 * i + k]))),
  );

/** Seen from +z, where anticlockwise is positive. */
export const areaOf = (triangles) =>
  triangles.reduce((sum, [a, b, c]) => sum + ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2, 0);
