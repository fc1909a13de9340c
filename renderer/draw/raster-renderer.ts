// Draws bitmaps and images. Small ones share an atlas, so that a page of text is one draw call.
import type { Attribute, Buffer, Regl, Texture2D } from 'regl';
import type { RenderState } from '../../core/batch/types.ts';
import { IDENTITY } from '../../core/geometry/matrix.ts';
import type { Vec4 } from '../../core/geometry/vector.ts';
import { grown } from '../../core/grown.ts';
import type { Color, Image } from '../../core/scene/appearance.ts';
import type { Raster } from '../../core/scene/types.ts';
import type { BufferPool } from './buffer-pool.ts';
import { deviceState, type DrawState, drawStateOf, type Pipeline } from './pipeline.ts';
import type { ResourceCache } from './resource-cache.ts';
import { TextureAtlas } from './texture-atlas.ts';
import { type Sampler, textureOf } from './textures.ts';
import { combine, fragmentUniforms, transformUniforms, type TransformUniforms } from './uniforms.ts';
import type { ViewSetup } from './view-setup.ts';

/** Its anchor is in world space. */
export interface RasterQuad extends Omit<Raster, 'kind' | 'image'> {
  readonly image: Image;
  readonly color: Color;
}

const PIXELS: Sampler = { magFilter: 'nearest', minFilter: 'nearest', wrap: ['clamp-to-edge', 'clamp-to-edge'] };
const WHOLE_IMAGE: Vec4 = [0, 0, 1, 1];
/** Mesa floors a bitmap's corner, and rounds an image's. */
const [BITMAP_BIAS, IMAGE_BIAS] = ['0.001', '0.499'];

const FLOATS = 13;
/** The corners of two triangles. */
const ACROSS = [0, 0, 1, 1, 0, 1];
const UP = [0, 1, 0, 0, 1, 1];

const attributeAt = (buffer: Buffer, first: number, size: number): Attribute => ({
  buffer,
  size,
  stride: 4 * FLOATS,
  offset: 4 * first,
});

/** What a draw call of rasters needs beside its vertices, and what that was worked out from. */
interface Setting {
  readonly setup: ViewSetup;
  readonly state: RenderState;
  readonly image: Texture2D;
  readonly isBitmap: boolean;
  readonly drawState: DrawState;
  readonly uniforms: TransformUniforms;
}

export class RasterRenderer {
  private latest?: Setting;
  private vertices = new Float32Array(0);
  private length = 0;

  constructor(
    private readonly regl: Regl,
    private readonly resources: ResourceCache,
    private readonly pipeline: Pipeline,
    private readonly buffers: BufferPool,
  ) {}

  draw(setup: ViewSetup, state: RenderState, quads: Iterable<RasterQuad>): void {
    let open: { readonly texture: Texture2D; readonly isBitmap: boolean } | undefined;
    const flush = (): void => open && this.flush(setup, state, open.texture, open.isBitmap);
    let atlas: TextureAtlas | undefined;
    for (const quad of quads) {
      const { image, bitmap: isBitmap = false } = quad;
      if (image.pixels.length === 0) continue;
      let texture: Texture2D;
      let box = WHOLE_IMAGE;
      if (TextureAtlas.takes(image)) {
        atlas ??= this.resources.get('atlas', () => new TextureAtlas(this.regl));
        texture = atlas.texture;
        box = atlas.boxOf(image, flush);
      } else texture = textureOf(this.regl, this.resources, [image], PIXELS);
      if (open?.texture !== texture || open.isBitmap !== isBitmap) {
        flush();
        open = { texture, isBitmap };
      }
      this.append(setup, quad, box);
    }
    flush();
  }

  private append({ scale }: ViewSetup, { anchor, offset, image, color, zoom }: RasterQuad, box: Vec4): void {
    if (this.length + 6 * FLOATS > this.vertices.length) this.vertices = grown(this.vertices, this.length + 6 * FLOATS);
    const { vertices } = this;
    const width = image.width * (zoom?.[0] ?? 1) * scale[0];
    const height = image.height * (zoom?.[1] ?? 1) * scale[1];
    let at = this.length;
    for (let corner = 0; corner < 6; corner++) {
      for (let i = 0; i < 3; i++) vertices[at++] = anchor[i];
      for (let i = 0; i < 4; i++) vertices[at++] = color[i];
      vertices[at++] = offset[0] * scale[0];
      vertices[at++] = offset[1] * scale[1];
      vertices[at++] = ACROSS[corner] * width;
      vertices[at++] = UP[corner] * height;
      vertices[at++] = box[0] + ACROSS[corner] * box[2];
      vertices[at++] = box[1] + UP[corner] * box[3];
    }
    this.length = at;
  }

  private flush(setup: ViewSetup, state: RenderState, image: Texture2D, isBitmap: boolean): void {
    const { length } = this;
    this.length = 0;
    if (length === 0) return;
    const buffer = this.buffers.vertices(this.vertices.subarray(0, length));
    const attributes = {
      position: attributeAt(buffer, 0, 3),
      color: attributeAt(buffer, 3, 4),
      rasterBox: attributeAt(buffer, 7, 4),
      texCoord: attributeAt(buffer, 11, 2),
    };
    const { drawState, uniforms } = this.settingFor(setup, state, image, isBitmap);
    const call = { attributes, color: attributes.color, uniforms, elements: null, offset: 0, count: length / FLOATS };
    this.pipeline.draw(drawState, [call]);
    this.buffers.free(buffer);
  }

  private settingFor(setup: ViewSetup, state: RenderState, image: Texture2D, isBitmap: boolean): Setting {
    const { latest } = this;
    if (latest?.setup === setup && latest.state === state && latest.image === image && latest.isBitmap === isBitmap)
      return latest;
    const shading = combine([
      fragmentUniforms(setup, state),
      {
        defines: { WIDE: true, RASTER: isBitmap ? BITMAP_BIAS : IMAGE_BIAS, BITMAP: isBitmap },
        uniforms: { image, width: 1 },
      },
    ]);
    const drawState = drawStateOf(shading, deviceState(state, setup));
    this.latest = { setup, state, image, isBitmap, drawState, uniforms: transformUniforms(setup.camera, IDENTITY) };
    return this.latest;
  }
}
