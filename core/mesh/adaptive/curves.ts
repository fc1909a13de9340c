import { subdivide } from '../../geometry/breaks.ts';
import type { SurfaceSpline } from '../../geometry/coefficients.ts';
import type { Interval } from '../../geometry/vector.ts';
import { checkVertexCount } from '../limits.ts';
import { type Block, blockFor } from './blocks.ts';

/** Parameters whose chords meet the tolerance, for a curve held as a surface of one row. They include `breaks`. */
export function curveParameters(spline: SurfaceSpline, breaks: readonly number[], tolerance: number): number[] {
  const parameters = [breaks[0]];
  const follow = (block: Block, [from, to]: Interval): void => {
    if ('halves' in block) {
      follow(block.halves[0], [from, (from + to) / 2]);
      follow(block.halves[1], [(from + to) / 2, to]);
    } else {
      checkVertexCount(parameters.length + block.steps[1]);
      for (const parameter of subdivide([from, to], block.steps[1]).slice(1)) parameters.push(parameter);
    }
  };
  for (let i = 1; i < breaks.length; i++) {
    const span = [breaks[i - 1], breaks[i]] as const;
    follow(blockFor(spline, [[0, 1], span], tolerance).block, span);
  }
  return parameters;
}
