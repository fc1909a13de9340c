// Draws a program's frame. A block is meshed and uploaded when it is new, and costs one draw call from then on.
import type { Regl } from 'regl';
import { meshBlock, meshInWorld } from '../../core/batch/block-mesh.ts';
import { BlockReader, NONE } from '../../core/batch/block-reader.ts';
import { rasterOf } from '../../core/batch/drawables.ts';
import type { Batch, Block } from '../../core/batch/types.ts';
import { IDENTITY, isAffine } from '../../core/geometry/matrix.ts';
import type { BufferPool } from './buffer-pool.ts';
import { type DrawItem, MeshRenderer } from './mesh-renderer.ts';
import { passesOf } from './passes.ts';
import type { Pipeline } from './pipeline.ts';
import type { RasterQuad, RasterRenderer } from './raster-renderer.ts';
import { ResourceCache } from './resource-cache.ts';
import type { ViewSetup } from './view-setup.ts';

/** A draw call costs as much as moving this many numbers does. */
const SMALL_BLOCK = 512;
const WORTH_JOINING = 4;

/** Strokes of text, axes and the like. Faces are never moved here, since passes over them must give the same depths. */
const isSmallOutline = ({ block, state, transform }: Batch): boolean =>
  block.primitive !== 'triangles' &&
  block.data.length <= SMALL_BLOCK &&
  block.parts.length === 0 &&
  !state.lighting &&
  !state.texture &&
  isAffine(transform);

function* quadsOf(batches: readonly Batch[]): Iterable<RasterQuad> {
  for (const batch of batches) {
    const reader = new BlockReader(batch.block);
    const { data } = reader;
    let { color } = batch;
    for (let colorAt = NONE; reader.next(); colorAt = reader.color) {
      const at = reader.color;
      if (at !== colorAt) color = [data[at], data[at + 1], data[at + 2], data[at + 3]];
      const { anchor, offset, bitmap, zoom } = rasterOf(reader, 0);
      yield { anchor, offset, bitmap, zoom, image: reader.image, color };
    }
  }
}

export class BatchRenderer {
  readonly meshes: MeshRenderer;
  /** A block that a frame leaves out does not come back, so its buffers can serve the next. */
  readonly blocks = new ResourceCache(1);

  constructor(
    regl: Regl,
    textures: ResourceCache,
    pipeline: Pipeline,
    buffers: BufferPool,
    private readonly rasters: RasterRenderer,
  ) {
    this.meshes = new MeshRenderer(regl, textures, pipeline, { cache: this.blocks, allocator: buffers });
  }

  draw(setup: ViewSetup, batches: readonly Batch[]): void {
    let start = 0;
    for (let end = 1; end <= batches.length; end++) {
      const { state, block } = batches[start];
      if (end < batches.length && batches[end].state === state && batches[end].block.primitive === block.primitive)
        continue;
      this.drawSeries(setup, batches.slice(start, end));
      start = end;
    }
  }

  /** The batches have one state and one primitive. */
  private drawSeries(setup: ViewSetup, batches: readonly Batch[]): void {
    const { meshes, rasters } = this;
    const { state } = batches[0];
    const { primitive } = batches[0].block;
    if (primitive === 'rasters') return rasters.draw(setup, state, quadsOf(batches));
    if (batches.length >= WORTH_JOINING && batches.every(isSmallOutline)) {
      const item = { key: batches, transform: IDENTITY, color: batches[0].color };
      meshes.draw(setup, { state, primitive }, [item], { variant: '', arraysOf: () => [meshInWorld(batches)] });
      return;
    }
    const items = batches.map(({ block, transform, color, materials }): DrawItem => ({
      key: block,
      transform,
      color,
      materials,
    }));
    const texCoords = state.texture !== undefined;
    const normals = state.lighting !== undefined || Object.values(state.texture?.generate ?? {}).some(Boolean);
    for (const pass of passesOf(state, primitive)) {
      const needs = { normals, texCoords, outline: pass.outline !== undefined };
      meshes.draw(setup, pass, items, {
        variant: `${normals} ${texCoords}`,
        arraysOf: ({ key }) => [meshBlock(key as Block, needs)],
      });
    }
  }
}
