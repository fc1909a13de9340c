// Makes the draw calls for meshes, whether they are a scene's or a program's.
import type { Regl } from 'regl';
import type { Materials, RenderState } from '../../core/batch/types.ts';
import type { VertexArrays } from '../../core/batch/vertex-arrays.ts';
import { type Mat4, multiply } from '../../core/geometry/matrix.ts';
import { idOf } from '../../core/identity.ts';
import type { Color, Image } from '../../core/scene/appearance.ts';
import type { BufferAllocator } from './buffer-pool.ts';
import type { StippleView } from './line-stipple.ts';
import { lineWidthOf, needsQuads, pointSizeOf, reachesBehindEye, wideningOf } from './lines-and-points.ts';
import { type MeshBuffers, uploadMeshes } from './mesh-buffers.ts';
import type { Pass } from './passes.ts';
import { deviceState, type DrawCall, type DrawState, drawStateOf, type Pipeline } from './pipeline.ts';
import type { ResourceCache } from './resource-cache.ts';
import { stippleOf, textureOf } from './textures.ts';
import {
  clipPlaneUniforms,
  combine,
  fragmentUniforms,
  lightingUniforms,
  materialUniforms,
  type Shading,
  textureUniforms,
} from './uniforms.ts';
import type { ViewSetup } from './view-setup.ts';

export type IndexRange = Pick<DrawCall, 'elements' | 'offset' | 'count'>;

/** Meshes that share GPU buffers. Neighbouring items of one pass share the device's state. */
export interface DrawItem {
  /** The same for the same data, even in another frame. */
  readonly key: unknown;
  readonly transform: Mat4;
  readonly color: Color;
  readonly materials?: Materials;
  /** What to draw of the buffers. All if absent. */
  readonly rangesOf?: (buffers: MeshBuffers) => IndexRange[];
}

export interface MeshSource<Item> {
  readonly store: MeshStore;
  /** Tells apart the forms in which one key's data may be wanted. */
  readonly variant: string;
  arraysOf(item: Item): VertexArrays[];
}

/** Where uploaded meshes are kept. */
export interface MeshStore {
  readonly cache: ResourceCache;
  readonly allocator: BufferAllocator;
}

export class MeshRenderer {
  triangles = 0;
  private readonly drawStates = new WeakMap<ViewSetup, Map<string, DrawState>>();

  constructor(
    private readonly regl: Regl,
    private readonly resources: ResourceCache,
    private readonly pipeline: Pipeline,
  ) {}

  /** Gives the items that had to wait for their upload. */
  draw<Item extends DrawItem>(setup: ViewSetup, pass: Pass, items: readonly Item[], source: MeshSource<Item>): Item[] {
    const { state, primitive, outline } = pass;
    const { cache, allocator } = source.store;
    const wide = needsQuads(pass, setup, this.regl.limits);
    const flat = state.flatShading === true && primitive !== 'points';
    const isStippled = state.lineStipple !== undefined && (outline ?? primitive) === 'lines';
    const waiting: Item[] = [];
    let series = { wide, isWeighted: false, calls: [] as DrawCall[] };
    const flush = (): void => {
      if (series.calls.length === 0) return;
      const drawState = this.drawState(setup, pass, series.wide, series.isWeighted);
      this.pipeline.draw(drawState, series.wide ? 'triangles' : (outline ?? primitive), series.calls);
    };
    const variants = [false, true].map((isWide) => `${source.variant} ${outline} ${isWide} ${flat}`);

    const toClipOf = ({ transform }: Item): Mat4 =>
      multiply(setup.camera.projection, multiply(setup.camera.view, transform));
    const variantOf = (isWide: boolean, stipple?: StippleView): string =>
      stipple ? [variants[Number(isWide)], stipple.toClip, stipple.size].join() : variants[Number(isWide)];
    const buffersOf = (item: Item, isWide: boolean, stipple?: StippleView): MeshBuffers =>
      cache.get(
        item.key,
        () => uploadMeshes(allocator, source.arraysOf(item), { outline, wide: isWide, flat, stipple }),
        variantOf(isWide, stipple),
      );

    for (const item of items) {
      const stipple = isStippled ? stippleViewOf(setup, toClipOf(item)) : undefined;
      if (!cache.hasTimeFor(item.key, variantOf(wide, stipple))) {
        waiting.push(item);
        continue;
      }
      let buffers = buffersOf(item, wide, stipple);
      const isWide = wide || (buffers.bounds !== undefined && reachesBehindEye(buffers.bounds, toClipOf(item)));
      if (isWide !== wide) buffers = buffersOf(item, true, stipple);
      const { attributes, elements, starts } = buffers;
      const isWeighted = 'weight' in attributes;
      if (isWide !== series.wide || isWeighted !== series.isWeighted) {
        flush();
        series = { wide: isWide, isWeighted, calls: [] };
      }
      const color = attributes.color ?? { constant: item.color as unknown as number[] };
      const materials = state.lighting && materialUniforms(item.materials!);
      for (const range of item.rangesOf?.(buffers) ?? [{ elements, offset: 0, count: starts.at(-1)! }]) {
        if (range.count === 0) continue;
        series.calls.push({
          attributes,
          color,
          transform: item.transform,
          materials,
          elements: range.elements,
          offset: range.offset,
          count: range.count,
        });
        if (primitive === 'triangles' && !outline) this.triangles += range.count / 3;
      }
    }
    flush();
    return waiting;
  }

  private drawState(setup: ViewSetup, pass: Pass, wide: boolean, isWeighted: boolean): DrawState {
    if (!this.drawStates.has(setup)) this.drawStates.set(setup, new Map());
    const byKey = this.drawStates.get(setup)!;
    const { state, primitive, outline, cull } = pass;
    const key = `${idOf(state)} ${primitive} ${outline} ${cull} ${wide} ${isWeighted}`;
    const known = byKey.get(key);
    if (known) return known;
    const { scene, camera } = setup;
    const polygons = primitive === 'triangles' ? (outline ?? 'fill') : undefined;
    const shading = combine([
      { defines: { FLAT: state.flatShading === true && primitive !== 'points', WEIGHTED: isWeighted } },
      fragmentUniforms(setup, state),
      state.lighting && lightingUniforms(state.lighting, scene.lights, camera.view, polygons !== undefined),
      state.clipPlanes && clipPlaneUniforms(state.clipPlanes, camera.view),
      this.texturing(setup, state),
      polygons === 'fill' && this.polygonStipple(state),
      wide ? wideningOf(pass, setup) : primitive === 'points' && pointSizeOf(pass, setup),
    ]);
    const device = wide
      ? deviceState(state, setup, polygons)
      : deviceState(state, setup, polygons, cull, lineWidthOf(pass, setup));
    const made = drawStateOf(setup, shading, device);
    byKey.set(key, made);
    return made;
  }

  private texturing({ scene, camera }: ViewSetup, { texture }: RenderState): Shading | undefined {
    const levels: Image[] = texture?.levels.flatMap((index) => scene.images?.[index] ?? []) ?? [];
    if (!texture || !levels[0]?.pixels.length) return undefined;
    const image = textureOf(this.regl, this.resources, levels, texture);
    return combine([textureUniforms(texture, levels[0], camera.view), { uniforms: { image } }]);
  }

  private polygonStipple({ polygonStipple: rows }: RenderState): Shading | undefined {
    if (!rows) return undefined;
    return {
      defines: { POLYGON_STIPPLE: true },
      uniforms: { polygonStipple: stippleOf(this.regl, this.resources, rows) },
    };
  }
}

function stippleViewOf({ size, scale }: ViewSetup, toClip: Mat4): StippleView {
  return { toClip, size: [size[0] / scale[0], size[1] / scale[1]] };
}
