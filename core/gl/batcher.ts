// Gathers the drawing calls of one frame. Neighbours under one state and one matrix become one batch.
import { mat4 } from 'gl-matrix';
import { FrameBatch } from '../batch/batch.ts';
import type { BlockWriter } from '../batch/block-writer.ts';
import { colorIn } from '../batch/records.ts';
import type { Batch, Block, Materials, NetCall } from '../batch/types.ts';
import type { Place } from '../errors.ts';
import { IDENTITY, type Mat4, matrixFrom, multiply } from '../geometry/matrix.ts';
import { WHITE } from '../scene/appearance.ts';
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
  color: Float64Array;
  colorAt: number;
  materials?: Materials;
  override?: Override;
}

/** Something drawn beforehand, as a letter is, and how far it moves what follows. */
export interface RowItem {
  readonly block: Block;
  readonly objectCount: number;
  readonly advance: number;
}

const EMPTY_BLOCK: Block = { primitive: 'points', hasColors: false, data: new Float64Array(0), parts: [] };

function areEqual(a: Mat4, b: Mat4): boolean {
  if (a !== b) for (let at = 15; at >= 0; at--) if (a[at] !== b[at]) return false;
  return true;
}

const movedAlongX = (matrix: Mat4, x: number): Mat4 => matrixFrom((out) => mat4.translate(out, matrix, [x, 0, 0]));

export class Batcher {
  readonly views: Views;
  /** Of each call that drew. */
  readonly locations: Place[] = [];
  readonly netCalls: (NetCall | undefined)[] = [];
  private readonly batches: Batch[] = [];
  private open?: FrameBatch;
  private openPrimitive: Block['primitive'] = 'points';
  private openVertexCount = 0;
  private latestColor = WHITE;
  private latestTransform?: { readonly modelview: Mat4; readonly view: Mat4; readonly transform: Mat4 };

  constructor(
    private readonly state: State,
    private readonly writer: BlockWriter,
    readonly states: RenderStates,
  ) {
    this.views = new Views(state);
  }

  /** Readies the writer for a call's record. */
  add(draw: Draw): void {
    const { primitive, vertexCount, isCurved } = draw;
    this.checkRoomFor(1);
    const fits = primitive === this.openPrimitive && this.openVertexCount + vertexCount <= BATCH_VERTICES;
    const batch = this.batchFor(draw, fits ? this.open : undefined);
    if (batch !== this.open) {
      this.close();
      this.open = batch;
      this.openPrimitive = primitive;
    }
    this.openVertexCount += vertexCount;
    this.writer.color(draw.color, draw.colorAt);
    this.addObject(isCurved);
  }

  /** As `add`, when nothing has changed since that. */
  addAgain({ vertexCount, isCurved }: Draw): void {
    this.checkRoomFor(1);
    this.openVertexCount += vertexCount;
    this.addObject(isCurved);
  }

  /** A batch for each item that draws. */
  addRow(draw: Draw, row: readonly RowItem[]): void {
    this.close();
    const { state, materials, color, transform: start, view } = this.batchFor(draw);
    let x = 0;
    for (const { block, objectCount, advance } of row) {
      this.checkRoomFor(objectCount);
      if (objectCount > 0)
        this.batches.push(new FrameBatch(block, state, materials, color, movedAlongX(start, x), view));
      for (let object = 0; object < objectCount; object++) this.addObject(false);
      x += advance;
    }
  }

  /** All so far. More may follow. */
  finish(): Batch[] {
    this.close();
    return [...this.batches];
  }

  private checkRoomFor(objectCount: number): void {
    if (this.locations.length + objectCount > MAX_FRAME_OBJECTS)
      throw new GlError('GL_OUT_OF_MEMORY', `the frame is at its limit of ${MAX_FRAME_OBJECTS} objects.`);
  }

  /** `open` itself, if the call can join it. */
  private batchFor(draw: Draw, open?: FrameBatch): FrameBatch {
    const inWindow = draw.primitive === 'rasters';
    const camera = this.views.enter(inWindow, draw.isCurved);
    const state = this.states.current(camera, draw.override);
    const materials = state.lighting && draw.materials;
    const transform = inWindow ? IDENTITY : this.transform(camera);
    const view = this.views.list.length - 1;
    if (
      open?.state === state &&
      open.materials === materials &&
      open.view === view &&
      areEqual(open.transform, transform)
    )
      return open;
    this.latestColor = colorIn(draw.color, draw.colorAt, this.latestColor);
    return new FrameBatch(EMPTY_BLOCK, state, materials, this.latestColor, transform, view);
  }

  private close(): void {
    const { open } = this;
    if (!open) return;
    open.block = this.writer.finish(this.openPrimitive);
    this.batches.push(open);
    this.open = undefined;
    this.openVertexCount = 0;
  }

  private addObject(isCurved: boolean): void {
    const { state } = this;
    this.locations.push(state.location);
    this.netCalls.push(isCurved ? state.netCall : undefined);
    state.netCall = undefined;
    state.onDraw?.(this.locations);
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
