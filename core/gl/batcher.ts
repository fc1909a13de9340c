// Gathers the drawing calls of one frame. Neighbours under one state and one matrix become one batch.
import type { BlockWriter } from '../batch/block-writer.ts';
import type { Batch, Block, Materials, NetCall, RenderState } from '../batch/types.ts';
import type { Place } from '../errors.ts';
import { IDENTITY, type Mat4, multiply } from '../geometry/matrix.ts';
import type { Color } from '../scene/appearance.ts';
import { MAX_FRAME_OBJECTS } from './limits.ts';
import type { Override, RenderStates } from './render-states.ts';
import type { State } from './state.ts';
import { GlError } from './table.ts';
import { Views } from './views.ts';

/** A batch of this many has 16-bit indices, and a change in a large scene disturbs only so much of it. */
const BATCH_VERTICES = 0xffff;

/** What a drawing call says of itself. The caller reuses it. */
export interface Draw {
  primitive: Block['primitive'];
  vertexCount: number;
  isCurved: boolean;
  /** Four numbers from `colorAt`. */
  color: ArrayLike<number>;
  colorAt: number;
  materials?: Materials;
  override?: Override;
}

function areEqual(a: Mat4, b: Mat4): boolean {
  if (a !== b) for (let at = 15; at >= 0; at--) if (a[at] !== b[at]) return false;
  return true;
}

export class Batcher {
  readonly views: Views;
  /** Of each call that drew. */
  readonly locations: Place[] = [];
  readonly netCalls: (NetCall | undefined)[] = [];
  private readonly batches: Batch[] = [];
  private open?: Omit<Batch, 'block'> & { readonly primitive: Block['primitive']; vertexCount: number };
  private latestTransform?: { readonly modelview: Mat4; readonly view: Mat4; readonly transform: Mat4 };

  constructor(
    private readonly state: State,
    private readonly writer: BlockWriter,
    readonly states: RenderStates,
  ) {
    this.views = new Views(state);
  }

  /** Readies the writer for a call's record. */
  add({ primitive, vertexCount, isCurved, color, colorAt, materials: given, override }: Draw): void {
    if (this.locations.length >= MAX_FRAME_OBJECTS)
      throw new GlError('GL_OUT_OF_MEMORY', `the frame is at its limit of ${MAX_FRAME_OBJECTS} objects.`);
    const inWindow = primitive === 'rasters';
    const camera = this.views.enter(inWindow, isCurved);
    const state = this.states.current(camera, override);
    const materials = state.lighting && given;
    const transform = inWindow ? IDENTITY : this.transform(camera);
    const view = this.views.list.length - 1;
    if (this.continues(primitive, state, materials, transform, view, vertexCount)) {
      this.open!.vertexCount += vertexCount;
    } else {
      this.close();
      const first: Color = [color[colorAt], color[colorAt + 1], color[colorAt + 2], color[colorAt + 3]];
      this.open = { primitive, state, materials, color: first, transform, view, vertexCount };
    }
    this.writer.color(color, colorAt);
    this.locations.push(this.state.location);
    this.netCalls.push(isCurved ? this.state.netCall : undefined);
    this.state.netCall = undefined;
    this.state.onDraw?.(this.locations);
  }

  /** All so far. More may follow. */
  finish(): Batch[] {
    this.close();
    return [...this.batches];
  }

  private continues(
    primitive: Block['primitive'],
    state: RenderState,
    materials: Materials | undefined,
    transform: Mat4,
    view: number,
    vertexCount: number,
  ): boolean {
    const { open } = this;
    return (
      open?.state === state &&
      open.primitive === primitive &&
      open.materials === materials &&
      open.view === view &&
      open.vertexCount + vertexCount <= BATCH_VERTICES &&
      areEqual(open.transform, transform)
    );
  }

  private close(): void {
    if (!this.open) return;
    const { primitive, state, materials, color, transform, view } = this.open;
    this.batches.push({ block: this.writer.finish(primitive), state, materials, color, transform, view });
    this.open = undefined;
  }

  /** Objects drawn under one matrix share their transform. */
  private transform(view: Mat4): Mat4 {
    const { modelview } = this.state;
    if (modelview === view) return IDENTITY;
    if (this.latestTransform?.modelview !== modelview || this.latestTransform.view !== view)
      this.latestTransform = { modelview, view, transform: multiply(this.views.toWorld, modelview) };
    return this.latestTransform.transform;
  }
}
