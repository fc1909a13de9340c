import type { Bounds } from '../bounds.ts';

/** For so few boxes, any axis will do. */
const FEW = 32;

/** For each box, the others that overlap it: sweep and prune along the axis on which they are most spread. */
export function overlaps(boxes: readonly Bounds[]): number[][] {
  const spreads = [0, 1, 2].map((along) => (boxes.length > FEW ? new Set(boxes.map((box) => box.min[along])).size : 0));
  const axis = spreads.indexOf(Math.max(...spreads));
  const [second, third] = [(axis + 1) % 3, (axis + 2) % 3];
  const order = boxes.map((_, i) => i).sort((a, b) => boxes[a].min[axis] - boxes[b].min[axis]);
  const found = boxes.map((): number[] => []);
  order.forEach((one, at) => {
    const { min, max } = boxes[one];
    for (let next = at + 1; next < order.length && boxes[order[next]].min[axis] <= max[axis]; next++) {
      const other = boxes[order[next]];
      if (other.min[second] > max[second] || other.max[second] < min[second]) continue;
      if (other.min[third] > max[third] || other.max[third] < min[third]) continue;
      found[one].push(order[next]);
      found[order[next]].push(one);
    }
  });
  return found;
}

export function widen({ min, max }: Bounds, margin: number): Bounds {
  return {
    min: [min[0] - margin, min[1] - margin, min[2] - margin],
    max: [max[0] + margin, max[1] + margin, max[2] + margin],
  };
}
