// Picking with GL_SELECT.
import { multiply } from '../geometry/matrix.ts';
import { meshOf } from '../mesh/tessellate.ts';
import { createObject } from '../scene/create.ts';
import type { Drawn } from './frame.ts';
import { toClip } from './matrices.ts';
import type { State } from './state.ts';
import { check, GL, put, type Output, type Row } from './table.ts';

const CORNERS = { points: 1, lines: 2, triangles: 3 };

/** Sutherland–Hodgman, against the six sides of clip space. */
function clipped(corners: number[][]): number[][] {
  for (let side = 0; side < 6; side++) {
    const distance = (point: number[]): number => point[3] + (side % 2 ? 1 : -1) * point[side >> 1];
    corners = corners.flatMap((a, i, all) => {
      const b = all[(i + 1) % all.length];
      const share = distance(a) / (distance(a) - distance(b));
      const crossing = distance(a) < 0 !== distance(b) < 0 ? [a.map((value, k) => value + share * (b[k] - value))] : [];
      return distance(a) < 0 ? crossing : [a, ...crossing];
    });
  }
  return corners;
}

export function selectionRows(s: State): Row[] {
  let buffer: { out: Output; size: number } | undefined;
  let names: number[] = [];
  let records: number[][] = [];
  let [near, far] = [Infinity, -Infinity];

  function test({ geometry, ...fields }: Drawn): void {
    const { positions, indices, primitive } = meshOf(createObject(geometry, fields));
    const matrix = multiply(s.projection, s.modelview);
    for (let i = 0; i < indices.length; i += CORNERS[primitive]) {
      const corners = Array.from(indices.subarray(i, i + CORNERS[primitive]), (at) =>
        toClip(matrix, [...positions.subarray(3 * at, 3 * at + 3)]),
      );
      for (const [, , z, w] of clipped(corners)) [near, far] = [Math.min(near, z / w), Math.max(far, z / w)];
    }
  }
  function record(): void {
    if (near <= far)
      records.push([names.length, ...[near, far].map((z) => Math.round(((z + 1) / 2) * (2 ** 32 - 1))), ...names]);
    [near, far] = [Infinity, -Infinity];
  }
  const naming = (change: (name: number) => unknown): Row[1] =>
    s.listed((name) => {
      if (!s.divert) return;
      record();
      change(name);
    });
  const checkNamed = (): void =>
    check(names.length > 0, 'GL_INVALID_OPERATION', 'the name stack is empty. Call glPushName first.');

  function renderMode(mode: number): number {
    check(mode === GL.GL_RENDER || mode === GL.GL_SELECT, undefined, 'only GL_RENDER and GL_SELECT are supported.');
    check(mode === GL.GL_RENDER || buffer, 'GL_INVALID_OPERATION', 'there is no buffer. Call glSelectBuffer first.');
    record();
    const [hits, values] = [records.length, records.flat()];
    if (buffer) put(buffer.out, values.slice(0, buffer.size));
    [names, records, s.divert] = [[], [], mode === GL.GL_SELECT ? test : undefined];
    return buffer && values.length > buffer.size ? -1 : hits;
  }
  return [
    ['void glSelectBuffer(GLsizei, GLuint *)', (size: number, out: Output) => void (buffer = { size, out })],
    ['GLint glRenderMode(GLenum)', renderMode],
    ['void glInitNames(void)', naming(() => (names = []))],
    ['void glPushName(GLuint)', naming((name) => names.push(name))],
    ['void glPopName(void)', naming(() => (checkNamed(), names.pop()))],
    ['void glLoadName(GLuint)', naming((name) => (checkNamed(), names.splice(-1, 1, name)))],
  ];
}
