// Draws a program's frame. A block is meshed and uploaded when it is new, and costs one draw call from then on.
import { isSmall, meshBlock, meshInWorld } from '../../core/batch/block-mesh.ts';
import type { Batch, Block } from '../../core/batch/types.ts';
import { IDENTITY, isAffine } from '../../core/geometry/matrix.ts';
import type { DrawItem, MeshRenderer, MeshStore } from './mesh-renderer.ts';
import { passesOf } from './passes.ts';
import type { RasterRenderer } from './raster-renderer.ts';
import type { ViewSetup } from './view-setup.ts';

const WORTH_JOINING = 4;

/** Strokes of text, axes and the like. Faces are never moved here, since passes over them must give the same depths. */
const isSmallOutline = ({ block, state, transform }: Batch): boolean =>
  block.primitive !== 'triangles' && isSmall(block) && !state.lighting && !state.texture && isAffine(transform);

export class BatchRenderer {
  constructor(
    private readonly meshes: MeshRenderer,
    private readonly rasters: RasterRenderer,
    private readonly store: MeshStore,
  ) {}

  /** The batches have one state and one primitive. */
  draw(setup: ViewSetup, batches: readonly Batch[]): void {
    const { meshes, rasters, store } = this;
    const { state } = batches[0];
    const { primitive } = batches[0].block;
    if (primitive === 'rasters') return rasters.drawBatches(setup, batches);
    if (batches.length >= WORTH_JOINING && batches.every(isSmallOutline)) {
      const item = { key: batches, transform: IDENTITY, color: batches[0].color };
      meshes.draw(setup, { state, primitive }, [item], { store, variant: '', arraysOf: () => [meshInWorld(batches)] });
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
        store,
        variant: `${normals} ${texCoords}`,
        arraysOf: ({ key }) => [meshBlock(key as Block, needs)],
      });
    }
  }
}
