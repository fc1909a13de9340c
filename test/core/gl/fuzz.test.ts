// Whatever is called, with whatever values, the context throws nothing and its scene can be meshed, saved and read.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createContext, TABLE } from '../../../core/context/context.ts';
import { GL } from '../../../core/gl/enums.ts';
import { readScene, tessellate, writeScene } from '../../../core/index.ts';

const rarely = (usual, odd) => fc.oneof({ arbitrary: usual, weight: 12 }, odd);
const small = fc.integer({ min: 0, max: 5 });
const whole = rarely(small, fc.constantFrom(-1, 31, 2 ** 31 - 1, -(2 ** 31), 1.5, NaN));
const real = rarely(
  fc.integer({ min: -8, max: 8 }).map((n) => n / 4),
  fc.constantFrom(NaN, Infinity, 1e38, 1e300, 1e-300),
);
const array = rarely(
  fc
    .tuple(fc.array(real, { minLength: 3, maxLength: 7 }), fc.constantFrom(Array, Float32Array, Uint8Array))
    .map(([values, Type]) => Type.from({ length: 128 }, (_, i) => values[i % values.length])),
  fc.constantFrom(null, [], [[1, 2], [3]]),
);

/** Random enums would hardly ever pass, so each parameter mostly takes one that its call has been seen to accept. */
function acceptedEnums({ name, parameters }, position) {
  const values = parameters.map(({ kind }) => (kind === 'value' ? 1 : Array(128).fill(1)));
  const accepted = [];
  for (let at = 0; at <= position; at++) {
    if (parameters[at].base !== 'GLenum') continue;
    const gl = createContext();
    gl[name](...values.map((value, i) => (i === at ? -1 : value)));
    const listed = gl.diagnostics()[0]?.message.split('Use one of')[1]?.match(/GL\w+/g) ?? [];
    accepted.splice(0, Infinity, ...listed.slice(0, -1).map((each) => GL[each]));
    values[at] = accepted[0] ?? 1;
  }
  return accepted;
}

const anyEnum = fc.constantFrom(...Object.values(GL));
const SWITCHES = Object.values(GL).filter((value) => {
  const gl = createContext();
  gl.glEnable(value);
  return !gl.glGetError();
});

function argument(prototype, position) {
  const { kind, base, name } = prototype.parameters[position];
  if (kind !== 'value') return array;
  if (name === 'capability') return fc.constantFrom(...SWITCHES);
  if (base === 'GLbitfield') return fc.constantFrom(0x4100, 0x4700, 0xfffff, -1);
  if (name === 'value') return fc.oneof(real, anyEnum);
  if (base !== 'GLenum') return /float|double/.test(base) ? real : whole;
  const accepted = acceptedEnums(prototype, position);
  return rarely(accepted.length > 0 ? fc.constantFrom(...accepted) : small, anyEnum);
}

const callIn = ({ entries }) =>
  fc.oneof(
    ...entries.map((prototype) =>
      fc.tuple(fc.constant(prototype.name), ...prototype.parameters.map((_, at) => argument(prototype, at))),
    ),
  );
const anyCall = fc.oneof(...TABLE.filter(({ title }) => !title.startsWith('GLU')).map(callIn));
const drawing = fc
  .tuple(small, array, fc.array(anyCall, { maxLength: 2 }))
  .map(([mode, points, others]) => [
    ['glMap2f', GL.GL_MAP2_VERTEX_4, 0, 1, 4, 2, 0, 1, 8, 3, points],
    ['glEnable', GL.GL_MAP2_VERTEX_4],
    ['glEvalMesh2', GL.GL_FILL, 0, 2, 0, 2],
    ['glBegin', 2 * mode],
    ['glVertex3fv', points],
    ...others,
    ['glVertex2f', 1, 0],
    mode % 2 ? ['glEvalCoord2f', 0.5, 0.5] : ['glVertex2f', 0, 1],
    ['glEnd'],
  ]);
const calls = fc.array(fc.oneof({ arbitrary: anyCall.map((call) => [call]), weight: 8 }, drawing), {
  maxLength: 60,
  size: 'max',
});

test('random calls never break the context or its scene', { timeout: 600_000 }, async () => {
  const holds = fc.asyncProperty(calls, async (groups) => {
    const gl = createContext();
    gl.glViewport(0, 0, 8, 8);
    for (const [name, ...values] of groups.flat()) gl[name](...structuredClone(values));
    for (const { message } of gl.diagnostics()) expect(message).not.toMatch(/undefined|\[object/);
    const scene = gl.scene();
    tessellate(scene);
    const [{ bytes }] = (await writeScene(scene, 'fuzz.evalmesh')).files;
    expect(readScene(bytes, 'fuzz.evalmesh').scene.objects).toHaveLength(scene.objects.length);
  });
  await fc.assert(holds, { numRuns: Number(process.env.EVALMESH_FUZZ_RUNS ?? 150), seed: 1 });
});
