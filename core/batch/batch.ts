import type { Mat4 } from '../geometry/matrix.ts';
import type { Color } from '../scene/appearance.ts';
import type { Batch, Block, Materials, RenderState } from './types.ts';

/**
 * A class, since V8 takes what a literal makes for long-lived once it has seen a frame of them survive. Each later
 * frame would then fill the old generation.
 */
export class FrameBatch implements Batch {
  constructor(
    /** Empty while the batch is being recorded. */
    public block: Block,
    readonly state: RenderState,
    readonly materials: Materials | undefined,
    readonly color: Color,
    readonly transform: Mat4,
    readonly view: number,
  ) {}
}
