// Trimmed surfaces: one beside Mesa's GLU, and a CAD model beside Open CASCADE.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import type { Mesh, Scene } from '../../core/index.ts';
import { library, medianTime, milliseconds, type Row, type Rows, timed, versus } from '../measure.ts';
import { NO_MESA, runMesa } from '../peers/mesa.ts';

const { createContext, readScene, tessellate } = library;

const STEPS = 100;
const CAD_TOLERANCE = 0.03;
const NO_MODEL = 'not measured (set EVALMESH_BENCH_IGES to a file in millimetres)';

type Triangles = { readonly positions: ArrayLike<number>; readonly indices: ArrayLike<number> };

function areaOf(meshes: readonly Triangles[]): number {
  let area = 0;
  for (const { positions, indices } of meshes) {
    for (let at = 0; at < indices.length; at += 3) {
      const side = (corner: number): number[] =>
        [0, 1, 2].map((axis) => positions[3 * indices[at + corner] + axis] - positions[3 * indices[at] + axis]);
      const [a, b] = [side(1), side(2)];
      area += Math.hypot(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]) / 2;
    }
  }
  return area;
}

const countOf = (meshes: readonly Triangles[]): number =>
  meshes.reduce((sum, { indices }) => sum + indices.length / 3, 0);

function checkArea(peer: string, ours: number, theirs: number, share: number): void {
  if (!(Math.abs(theirs / ours - 1) < share))
    throw new Error(`${peer} makes an area of ${theirs}, and EvalMesh ${ours}.`);
}

const hillOf = (height: number): number[] =>
  Array.from({ length: 16 }, (_, i) => [i >> 2, i & 3, [5, 6, 9, 10].includes(i) ? height : 0]).flat();

const holeOf = (radius: number): number[] =>
  Array.from({ length: 9 }, (_, i) => {
    const [angle, weight] = [(-i * Math.PI) / 4, i % 2 ? Math.SQRT1_2 : 1];
    return [0.5 * weight + radius * Math.cos(angle), 0.5 * weight + radius * Math.sin(angle), weight];
  }).flat();

/** The same calls as peers/mesa.c makes. As there, each run has a new NURBS renderer in the one context. */
function hill(): Row[] {
  const knots = [0, 0, 0, 0, 1, 1, 1, 1];
  const gl = createContext();
  const ours = ({ net, hole }: { net: number[]; hole: number[] }): Mesh[] => {
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    const nurbs = gl.gluNewNurbsRenderer();
    gl.glEnable(gl.GL_AUTO_NORMAL);
    gl.gluNurbsProperty(nurbs, gl.GLU_SAMPLING_METHOD, gl.GLU_DOMAIN_DISTANCE);
    gl.gluNurbsProperty(nurbs, gl.GLU_U_STEP, STEPS);
    gl.gluNurbsProperty(nurbs, gl.GLU_V_STEP, STEPS);
    gl.gluBeginSurface(nurbs);
    gl.gluNurbsSurface(nurbs, 8, knots, 8, knots, 12, 3, net, 4, 4, gl.GL_MAP2_VERTEX_3);
    gl.gluBeginTrim(nurbs);
    gl.gluPwlCurve(nurbs, 5, [0, 0, 1, 0, 1, 1, 0, 1, 0, 0], 2, gl.GLU_MAP1_TRIM_2);
    gl.gluEndTrim(nurbs);
    gl.gluBeginTrim(nurbs);
    gl.gluNurbsCurve(nurbs, 12, [0, 0, 0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1, 1, 1], 3, hole, 3, gl.GLU_MAP1_TRIM_3);
    gl.gluEndTrim(nurbs);
    gl.gluEndSurface(nurbs);
    gl.gluDeleteNurbsRenderer(nurbs);
    return tessellate(gl.scene());
  };
  const [net, hole] = [hillOf(2), holeOf(0.3)];
  const mesa = runMesa(['trim', 1, 4, 3, STEPS, ...net, ...hole]);
  const meshes = ours({ net, hole });
  // GLU follows the hole coarsely: its area is 0.6% above the exact 9.0073.
  if (mesa) checkArea('GLU', areaOf(meshes), mesa.output[1], 0.01);
  const peers = { "Mesa's GLU": mesa?.time ?? NO_MESA };

  // No two runs have the same hole, so none finds its triangulation cached.
  let run = 0;
  const nudge = (): number => 1e-7 * run++;
  const firstTime = medianTime(ours, 2500, () => ({ net, hole: holeOf(0.3 + nudge()) }));
  const again = medianTime(ours, 1500, () => ({ net: hillOf(2 + nudge()), hole }));
  return [
    versus(`A patch with a new round hole at ${STEPS}×${STEPS} (${countOf(meshes)} triangles)`, firstTime, peers, 2),
    versus('The same hole, with the control points moved', again, peers),
  ];
}

/** Nine moving surfaces with a hole each, sampled to 3 pixels in a view that turns, so that their steps keep changing. */
function movingSurfaces(): Row {
  const gl = createContext();
  const nurbs = gl.gluNewNurbsRenderer();
  gl.gluNurbsProperty(nurbs, gl.GLU_SAMPLING_TOLERANCE, 3);
  gl.glEnable(gl.GL_AUTO_NORMAL);
  gl.glViewport(0, 0, 500, 400);
  gl.glMatrixMode(gl.GL_PROJECTION);
  gl.gluPerspective(45, 1.25, 0.5, 10);
  gl.glMatrixMode(gl.GL_MODELVIEW);
  const knots = [0, 0, 0, 0, 0.25, 0.5, 0.75, 1, 1, 1, 1];
  const hole = Array.from({ length: 25 }, (_, i) => ((i % 24) * Math.PI) / 12).flatMap((angle) => [
    0.5 + 0.2 * Math.cos(angle),
    0.5 - 0.2 * Math.sin(angle),
  ]);
  const net = new Float32Array(3 * 7 * 7);

  let frame = 0;
  const record = (): Scene => {
    frame++;
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glLoadIdentity();
    gl.gluLookAt(0, -2.6, 2, 0, 0, 0, 0, 0, 1);
    gl.glRotatef(frame, 0, 0, 1);
    for (let k = 0; k < 9; k++) {
      for (let at = 0; at < 49; at++) {
        const [i, j] = [Math.floor(at / 7), at % 7];
        net.set(
          [Math.floor(k / 3) * 0.7 + i * 0.1 - 1, (k % 3) * 0.7 + j * 0.1 - 1, 0.1 * Math.sin(frame / 10 + k + i * j)],
          3 * at,
        );
      }
      gl.gluBeginSurface(nurbs);
      gl.gluNurbsSurface(nurbs, 11, knots, 11, knots, 21, 3, net, 4, 4, gl.GL_MAP2_VERTEX_3);
      for (const loop of [[0, 0, 1, 0, 1, 1, 0, 1, 0, 0], hole]) {
        gl.gluBeginTrim(nurbs);
        gl.gluPwlCurve(nurbs, loop.length / 2, loop, 2, gl.GLU_MAP1_TRIM_2);
        gl.gluEndTrim(nurbs);
      }
      gl.gluEndSurface(nurbs);
    }
    return gl.scene();
  };
  const [recording, meshing] = [medianTime(record), medianTime((scene: Scene) => tessellate(scene), 2000, record)];
  return {
    work: `A frame of nine moving trimmed surfaces (${countOf(tessellate(record()))} triangles)`,
    result: `recording ${milliseconds(recording)}, meshing ${milliseconds(meshing)}`,
  };
}

/** The whole command, in a new process each time. */
function info(path?: string): Row {
  const work = `evalmesh info on ${path ? basename(path) : 'an IGES file'}`;
  if (!path) return { work, result: NO_MODEL };
  return {
    work,
    result: milliseconds(medianTime(() => execFileSync(process.execPath, ['dist/cli/main.js', 'info', path]))),
  };
}

interface OcctMesh {
  readonly attributes: { readonly position: { readonly array: number[] } };
  readonly index: { readonly array: number[] };
}

async function cadModel(path?: string): Promise<Row> {
  const work = `Opening ${path ? basename(path) : 'an IGES file'} and meshing it to ${CAD_TOLERANCE} mm`;
  if (!path) return { work, result: NO_MODEL };
  const bytes = readFileSync(path);
  const occt = await createRequire(import.meta.url)('occt-import-js')();
  const open = (): ReturnType<typeof readScene> => readScene(bytes, basename(path));
  const ours = (): Mesh[] => tessellate(open().scene, { tolerance: CAD_TOLERANCE });
  const theirs = (): OcctMesh[] =>
    occt.ReadIgesFile(bytes, { linearDeflectionType: 'absolute_value', linearDeflection: CAD_TOLERANCE }).meshes;
  const first = timed(ours);
  const own = ours();
  const peer = theirs().map(({ attributes, index }) => ({
    positions: attributes.position.array,
    indices: index.array,
  }));
  checkArea('occt-import-js', areaOf(own), areaOf(peer), 0.002);
  const row = versus(
    `${work} (${countOf(own)} triangles; occt-import-js makes ${countOf(peer)})`,
    medianTime(ours, 5000),
    { 'occt-import-js': medianTime(theirs) },
    5,
  );
  const details = `Opening alone takes EvalMesh ${milliseconds(medianTime(open))}, and its first run ${milliseconds(first)}`;
  return { ...row, result: `${row.result}. ${details}` };
}

export const rows: Rows = async function* () {
  yield* hill();
  yield movingSurfaces();
  yield info(process.env.EVALMESH_BENCH_IGES);
  yield await cadModel(process.env.EVALMESH_BENCH_IGES);
};
