// The teapot at 64×64 with normals, from glMap2f to finished meshes with nothing cached, beside three.js.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { pathToFileURL } from 'node:url';
import { TeapotGeometry } from 'three/examples/jsm/geometries/TeapotGeometry.js';
import type * as Library from '../core/index.ts';

const { createContext, readScene, tessellate }: typeof Library = await import(
  pathToFileURL('dist/library/index.js').href
);

const STEPS = 64;
const ROUNDS = 15;
const POINTS = 32 * (STEPS + 1) ** 2;

const { scene } = readScene(readFileSync('assets/examples/teapot.txt'), 'teapot');
const nets = scene.objects.map(({ geometry }) =>
  Float32Array.from(geometry.kind === 'bezier-surface' ? geometry.points.flat(2) : []),
);

function ours(): Library.Mesh[] {
  const gl = createContext();
  gl.glEnable(gl.GL_MAP2_VERTEX_3);
  gl.glEnable(gl.GL_AUTO_NORMAL);
  gl.glMapGrid2f(STEPS, 0, 1, STEPS, 0, 1);
  for (const net of nets) {
    gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 12, 4, 0, 1, 3, 4, net);
    gl.glEvalMesh2(gl.GL_FILL, 0, STEPS, 0, STEPS);
  }
  return tessellate(gl.scene());
}

/** This size leaves Newell's coordinates unscaled. */
const theirs = (): TeapotGeometry => new TeapotGeometry(3.15 / 2, STEPS, true, true, true, false, true);

/** three.js centres the teapot and stands it on y. */
function largestDifference(): number {
  const [meshes, { position }] = [ours(), theirs().attributes];
  let largest = 0;
  for (let i = 0; i < POINTS; i++) {
    const [patch, row, column] = [
      Math.floor(i / (POINTS / 32)),
      Math.floor(i / (STEPS + 1)) % (STEPS + 1),
      i % (STEPS + 1),
    ];
    const [x, y, z] = meshes[patch].positions.subarray(3 * (column * (STEPS + 1) + row));
    largest = Math.max(
      largest,
      Math.hypot(x - position.getX(i), z - 3.15 / 2 - position.getY(i), -y - position.getZ(i)),
    );
  }
  return largest;
}

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

const difference = largestDifference();
if (!(difference < 1e-5)) throw new Error(`The two teapots differ by ${difference}.`);
const rounds = Array.from({ length: ROUNDS }, () => [
  median(Array.from({ length: 21 }, () => timed(ours))),
  timed(theirs),
]);
const [own, peer] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
const rate = (time: number): string =>
  `${time.toFixed(2)} ms, ${(POINTS / time / 1000).toFixed(1)} million points a second`;
console.log(
  `${cpus()[0].model}, Node ${process.version}\nEvalMesh: ${rate(own)}\nthree.js: ${rate(peer)}\n${(peer / own).toFixed(1)}× as fast`,
);
