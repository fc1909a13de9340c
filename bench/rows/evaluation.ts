// Points and normals on grids, through the public API, with no mesh cached.
import { readFileSync } from 'node:fs';
import { TeapotGeometry } from 'three/examples/jsm/geometries/TeapotGeometry.js';
import type { Context, Mesh, NurbsSurface, Scene, Vec3 } from '../../core/index.ts';
import { evaluateInto, packedGridOf } from '../../core/mesh/packed-grid.ts';
import { library, medianTime, medianTimesInTurn, milliseconds, type Row, type Rows, versus } from '../measure.ts';
import { type Evaluator, withNurbs, withThree, withVerb } from '../peers/evaluators.ts';
import { NO_MESA, runMesa } from '../peers/mesa.ts';

const { createContext, createObject, createScene, readScene, tessellate } = library;

const PEERS: Record<string, Evaluator> = { 'three.js NURBSSurface': withThree, verb: withVerb, nurbs: withNurbs };

const list = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));

function spline(points: NurbsSurface['points'], order: number, weights?: NurbsSurface['weights']): NurbsSurface {
  const spans = points.length - order + 1;
  const knots = list(points.length + order, (i) => Math.min(Math.max(i - order + 1, 0), spans) / spans);
  return { kind: 'nurbs-surface', orders: [order, order], knots: [knots, knots], points, weights };
}

function ripple(seed: number, size: number, order = size, rational = false): NurbsSurface {
  const net = <T>(make: (i: number, j: number) => T): T[][] => list(size, (i) => list(size, (j) => make(i, j)));
  const points = net((i, j): Vec3 => [(4 * i) / size, (4 * j) / size, Math.sin(seed + 2 * i + 3 * j) / 2]);
  return spline(points, order, rational ? net((i, j) => 1.5 + Math.cos(seed + i * j) / 2) : undefined);
}

const SAME = 1e-4;

const differenceOf = (ours: Float32Array, theirs: ArrayLike<number>): number =>
  ours.reduce((most, value, at) => Math.max(most, Math.abs(value - theirs[at])), 0);

function checkEqual(peer: string, ours: Float32Array, theirs: ArrayLike<number>): void {
  const most = differenceOf(ours, theirs);
  if (!(most < SAME)) throw new Error(`${peer} differs from EvalMesh by ${most}.`);
}

function peerTimes(
  surfaces: readonly NurbsSurface[],
  steps: number,
  first: Mesh,
  peers = PEERS,
): Record<string, number | string> {
  const times = Object.entries(peers).map(([name, evaluate]) => {
    const { positions, normals } = evaluate(surfaces[0], steps);
    checkEqual(name, first.positions, positions);
    if (normals && !(differenceOf(first.normals, normals) < SAME)) return [name, 'gives other normals'];
    return [name, medianTime(() => surfaces.map((surface) => evaluate(surface, steps)), 500)];
  });
  return Object.fromEntries(times);
}

interface Maps {
  readonly order: number;
  readonly width: number;
  readonly nets: readonly number[][];
  record(gl: Context): Scene;
}

function asMaps(patches: readonly NurbsSurface[], steps: number): Maps {
  const [order, width] = [patches[0].orders[0], patches[0].weights ? 4 : 3];
  const nets = patches.map(({ points, weights }) =>
    points.flatMap((row, i) =>
      row.flatMap((point, j) => (weights ? [...point, 1].map((x) => x * weights[i][j]) : point)),
    ),
  );
  const arrays = nets.map((net) => Float32Array.from(net));
  const record = (gl: Context): Scene => {
    const target = width === 4 ? gl.GL_MAP2_VERTEX_4 : gl.GL_MAP2_VERTEX_3;
    gl.glEnable(target);
    gl.glEnable(gl.GL_AUTO_NORMAL);
    gl.glMapGrid2f(steps, 0, 1, steps, 0, 1);
    for (const net of arrays) {
      gl.glMap2f(target, 0, 1, order * width, order, 0, 1, width, order, net);
      gl.glEvalMesh2(gl.GL_FILL, 0, steps, 0, steps);
    }
    return gl.scene();
  };
  return { order, width, nets, record };
}

/** Bézier patches, from `glMap2f` in a new context to finished meshes. As for Mesa, making the context is not timed. */
function maps(work: string, patches: readonly NurbsSurface[], steps: number, factor: number): Row {
  const { order, width, nets, record } = asMaps(patches, steps);
  const ours = (gl: Context): Mesh[] => tessellate(record(gl));
  const time = medianTime(ours, 2500, createContext);
  const meshes = ours(createContext());
  const mesa = runMesa(['grid', nets.length, order, width, steps, ...nets.flat()]);
  if (mesa) checkEqual('Mesa', meshes[0].positions, mesa.output);
  return versus(work, time, { Mesa: mesa?.time ?? NO_MESA, ...peerTimes(patches, steps, meshes[0]) }, factor);
}

/** three.js has code for this one model. It centres the teapot and stands it on y. Here making the context is timed. */
function threeTeapot(teapot: readonly NurbsSurface[]): Row {
  const { record } = asMaps(teapot, 64);
  const ours = (): Mesh[] => tessellate(record(createContext()));
  const make = (): TeapotGeometry => new TeapotGeometry(3.15 / 2, 64, true, true, true, false, true);
  const { position } = make().attributes;
  ours().forEach(({ positions }, patch) => {
    const points = list(65 * 65, (i) => patch * 65 * 65 + (i % 65) * 65 + Math.floor(i / 65));
    checkEqual(
      'three.js',
      positions,
      points.flatMap((at) => [position.getX(at), -position.getZ(at), position.getY(at) + 3.15 / 2]),
    );
  });
  const [time, peerTime] = medianTimesInTurn([ours, make]);
  return versus('The same, with making the context', time, { 'three.js TeapotGeometry': peerTime }, 60);
}

function bicubicNurbs(): Row {
  const [surface, steps] = [ripple(0, 11, 4, true), 256];
  const ours = (): Mesh[] =>
    tessellate(createScene([createObject({ ...surface }, { sampling: { kind: 'grid', steps: [steps / 8] } })]));
  const { nurbs: _, ...peers } = PEERS;
  return versus(
    'A bicubic NURBS of 8×8 spans at 256×256',
    medianTime(ours),
    peerTimes([surface], steps, ours()[0], peers),
    50,
  );
}

/** The floor under the first row: making its results with no evaluation at all. */
function writeRate(teapot: readonly NurbsSurface[]): Row {
  const [count, floats] = [teapot.length, 6 * 65 * 65];
  const kept = new Float32Array(count * floats);
  const source = kept.subarray(0, floats);
  const rate = (time: number): string => `${milliseconds(time)} (${((4 * kept.length) / time / 1e6).toFixed(1)} GB/s)`;
  const { record } = asMaps(teapot, 64);
  const [meshing, fresh, reused] = [
    medianTime(
      (scene: Scene) => tessellate(scene),
      1500,
      () => record(createContext()),
    ),
    medianTime(() => list(count, () => new Float32Array(source))),
    medianTime(() => kept.fill(1)),
  ];
  return {
    work: 'The kernel on the teapot, beside merely writing its bytes',
    result: `${rate(meshing)} into new arrays; writing takes ${rate(fresh)}, or ${rate(reused)} into one that is kept`,
  };
}

/** Meshing alone, of patches that were recorded anew, as in each frame of an animation. */
function meshing(count: number, steps: number): Row {
  const { record } = asMaps(
    list(count, (i) => ripple(i, 4)),
    steps,
  );
  const time = medianTime(
    (scene: Scene) => tessellate(scene),
    1500,
    () => record(createContext()),
  );
  return { work: `Meshing alone, of ${count} new bicubic patches at ${steps}×${steps}`, result: milliseconds(time) };
}

/** The floor under the row of small patches: the kernel, and what the result must hold. No call is checked or recorded. */
function bareResults(count: number): Row {
  const given = Float32Array.from(ripple(0, 4).points.flat(2));
  const grid = packedGridOf(
    { kind: 'grid', steps: [8, 8] },
    { numbers: new Float64Array(), start: 0, rows: 4, columns: 4, size: 3 },
  );
  const floats = 3 * grid.vertexCount;
  const points = { enumerable: true, get: (): undefined => undefined };
  const time = medianTime(() => {
    const all = new Float32Array(2 * floats * count);
    const numbers = new Float64Array(given.length * count);
    const part = (at: number): Float32Array => all.subarray(floats * at, floats * (at + 1));
    return list(count, (at) => {
      const net = { numbers, start: given.length * at, rows: 4, columns: 4, size: 3 };
      numbers.set(given, net.start);
      evaluateInto(grid, net, all, 2 * floats * at, all, floats * (2 * at + 1));
      const geometry = Object.defineProperty({ kind: 'bezier-surface', net }, 'points', points);
      const object = {
        id: at,
        name: at,
        geometry,
        sampling: at,
        attributes: at,
        transform: at,
        view: at,
        appearance: at,
      };
      return {
        object,
        primitive: at,
        indices: at,
        positions: part(2 * at),
        normals: part(2 * at + 1),
        colors: at,
        texCoords: at,
      };
    });
  });
  return {
    work: 'Their floor: the kernel, a copy of each net, and allocating the scene objects and meshes',
    result: milliseconds(time),
  };
}

export const rows: Rows = function* () {
  const { objects } = readScene(readFileSync('assets/examples/teapot.txt'), 'teapot').scene;
  const teapot = objects.flatMap(({ geometry }) =>
    geometry.kind === 'bezier-surface' ? [spline(geometry.points, 4)] : [],
  );
  yield maps("The teapot's 32 bicubic patches at 64×64", teapot, 64, 40);
  yield threeTeapot(teapot);
  yield writeRate(teapot);
  yield maps(
    '32 patches of order 8 at 64×64',
    list(32, (i) => ripple(i, 8)),
    64,
    20,
  );
  yield maps(
    '32 rational bicubic patches at 64×64',
    list(32, (i) => ripple(i, 4, 4, true)),
    64,
    20,
  );
  yield maps(
    '10,000 bicubic patches at 8×8',
    list(10_000, (i) => ripple(i, 4)),
    8,
    8,
  );
  yield meshing(10_000, 8);
  yield bareResults(10_000);
  yield meshing(1600, 6);
  yield bicubicNurbs();
};
