import { distance, dot, normalize, vec3At } from '../../geometry/vector.ts';

/** Meshes are float32, so the two sides of a seam differ by a few units in the last place of the largest coordinate. */
const RELATIVE_GAP = 1e-6;

/** Oblique, so that no row or plane of an ordinary model projects to one value. */
const SWEEP = normalize([1, Math.SQRT2 + 0.1, Math.PI - 1.3]);

export interface Welded {
  /** x y z for each distinct point, in order of first use. */
  readonly points: Float64Array;
  /** For each list, the point that each of its positions became. */
  readonly pointOf: readonly Uint32Array[];
}

/** Sweep and prune: for each position, the one that stands for all that lie within both their gaps of it. */
function weldTargetsOf(positions: Float64Array, gaps: Float64Array): Uint32Array {
  const along = gaps.map((_, at) => dot(vec3At(positions, 3 * at), SWEEP));
  const order = Uint32Array.from(gaps.keys()).sort((a, b) => along[a] - along[b]);
  const targetOf = new Uint32Array(gaps.length);
  const targets: number[] = [];
  for (const at of order) {
    const point = vec3At(positions, 3 * at);
    targetOf[at] = at;
    for (let back = targets.length - 1; back >= 0 && along[at] - along[targets[back]] <= gaps[at]; back--) {
      const target = targets[back];
      if (distance(point, vec3At(positions, 3 * target)) > Math.min(gaps[at], gaps[target])) continue;
      targetOf[at] = target;
      break;
    }
    if (targetOf[at] === at) targets.push(at);
  }
  return targetOf;
}

/** Merges positions that differ only by rounding. Each list has its own scale, so a small part survives a vast one. */
export function weld(lists: readonly Float64Array[]): Welded {
  const starts = [0];
  for (const list of lists) starts.push(starts[starts.length - 1] + list.length / 3);
  const count = starts[lists.length];
  const [positions, gaps] = [new Float64Array(3 * count), new Float64Array(count)];
  lists.forEach((list, i) => {
    positions.set(list, 3 * starts[i]);
    gaps.fill(RELATIVE_GAP * list.reduce((most, x) => Math.max(most, Math.abs(x)), 0), starts[i], starts[i + 1]);
  });

  const numbers = new Int32Array(count).fill(-1);
  const points = new Float64Array(3 * count);
  let distinct = 0;
  const all = weldTargetsOf(positions, gaps).map((target, at) => {
    if (numbers[target] < 0) {
      points.set(vec3At(positions, 3 * at), 3 * distinct);
      numbers[target] = distinct++;
    }
    return numbers[target];
  });
  return {
    points: points.subarray(0, 3 * distinct),
    pointOf: lists.map((_, i) => all.subarray(starts[i], starts[i + 1])),
  };
}
