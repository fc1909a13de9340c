// Draws bitmaps and images. Small ones share an atlas, so that a page of text is one draw call.
import type { Attribute, Buffer, Regl, Texture2D } from 'regl';
import { BlockReader } from '../../core/batch/block-reader.ts';
import * as Record from '../../core/batch/records.ts';
import type { Batch, RenderState } from '../../core/batch/types.ts';
import { IDENTITY, transformPoint } from '../../core/geometry/matrix.ts';
import { once } from '../../core/geometry/memoize.ts';
import type { Vec4 } from '../../core/geometry/vector.ts';
import { grown } from '../../core/grown.ts';
import type { Image } from '../../core/scene/appearance.ts';
import type { Raster, SceneObject } from '../../core/scene/types.ts';
import type { BufferPool } from './buffer-pool.ts';
import { deviceState, type DrawState, drawStateOf, type Pipeline } from './pipeline.ts';
import type { ResourceCache } from './resource-cache.ts';
import { TextureAtlas } from './texture-atlas.ts';
import { type Sampler, textureOf } from './textures.ts';
import { combine, fragmentUniforms } from './uniforms.ts';
import { QUAD_TRIANGLES } from './vertex-expansion.ts';
import type { ViewSetup } from './view-setup.ts';

const PIXELS: Sampler = { magFilter: 'nearest', minFilter: 'nearest', wrap: ['clamp-to-edge', 'clamp-to-edge'] };
const WHOLE_IMAGE: Vec4 = [0, 0, 1, 1];
/** Mesa floors a bitmap's corner, and rounds an image's. */
const [BITMAP_BIAS, IMAGE_BIAS] = ['0.001', '0.499'];

/** A vertex: its anchor in world space, its colour, the shader's `rasterBox`, and its texture coordinates. */
const [COLOR, OFFSET, CORNER, TEX_COORD, FLOATS] = [3, 7, 9, 11, 13];
/** So many have 16-bit indices. */
const MAX_QUADS = 2 ** 14 - 1;

const quadIndices = once(() =>
  new Uint16Array(6 * MAX_QUADS).map((_, at) => 4 * Math.floor(at / 6) + QUAD_TRIANGLES[at % 6]),
);

const attributeAt = (buffer: Buffer, first: number, size: number): Attribute => ({
  buffer,
  size,
  stride: 4 * FLOATS,
  offset: 4 * first,
});

/** One number of each of a quad's vertices: up its left side, and then up its right. */
function setCorners(vertices: Float32Array, at: number, a: number, b: number, c: number, d: number): void {
  vertices[at] = a;
  vertices[at + FLOATS] = b;
  vertices[at + 2 * FLOATS] = c;
  vertices[at + 3 * FLOATS] = d;
}

/** What the quads of one draw call share. */
interface Setting {
  readonly setup: ViewSetup;
  readonly state: RenderState;
  readonly texture: Texture2D;
  readonly isBitmap: boolean;
  readonly drawState: DrawState;
}

function settingOf(setup: ViewSetup, state: RenderState, texture: Texture2D, isBitmap: boolean): Setting {
  const shading = combine([
    fragmentUniforms(setup, state),
    {
      defines: { WIDE: true, RASTER: isBitmap ? BITMAP_BIAS : IMAGE_BIAS, BITMAP: isBitmap },
      uniforms: { image: texture, width: 1 },
    },
  ]);
  return { setup, state, texture, isBitmap, drawState: drawStateOf(setup, shading, deviceState(state, setup)) };
}

export class RasterRenderer {
  private setting?: Setting;
  private atlas?: TextureAtlas;
  /** What the corners of the next quad have in common: a vertex up to its `CORNER`, with the offset not yet scaled. */
  private readonly shared = new Float64Array(CORNER);
  private vertices = new Float32Array(0);
  private length = 0;

  constructor(
    private readonly regl: Regl,
    private readonly resources: ResourceCache,
    private readonly pipeline: Pipeline,
    private readonly buffers: BufferPool,
  ) {}

  drawObject(setup: ViewSetup, { appearance, transform }: SceneObject, raster: Raster): void {
    const { anchor, offset, bitmap = false, zoom = [1, 1] } = raster;
    const image = setup.scene.images?.[raster.image];
    if (!image) return;
    this.shared.set([...transformPoint(transform, anchor), ...appearance.color, ...offset]);
    this.add(setup, appearance, image, bitmap, zoom[0], zoom[1]);
    this.finish();
  }

  /** They have one state. */
  drawBatches(setup: ViewSetup, batches: readonly Batch[]): void {
    const { shared } = this;
    shared.fill(0);
    for (const { block, state, color } of batches) {
      const reader = new BlockReader(block);
      const { data, hasColors } = block;
      shared.set(color, COLOR);
      while (reader.next()) {
        const { start } = reader;
        if (hasColors)
          for (let channel = 0; channel < 4; channel++) shared[COLOR + channel] = data[reader.color + channel];
        shared[2] = data[start + Record.RASTER_Z];
        shared[OFFSET] = data[start + Record.RASTER_X];
        shared[OFFSET + 1] = data[start + Record.RASTER_Y];
        const zoom = start + Record.RASTER_ZOOM;
        this.add(setup, state, reader.image, data[start + Record.RASTER_IS_BITMAP] === 1, data[zoom], data[zoom + 1]);
      }
    }
    this.finish();
  }

  private add(
    setup: ViewSetup,
    state: RenderState,
    image: Image,
    isBitmap: boolean,
    zoomX: number,
    zoomY: number,
  ): void {
    if (image.pixels.length === 0) return;
    const atlas = TextureAtlas.takes(image) ? this.openAtlas() : undefined;
    const box = atlas?.boxOf(image, this.flush) ?? WHOLE_IMAGE;
    const texture = atlas?.texture ?? textureOf(this.regl, this.resources, [image], PIXELS);
    const { setting } = this;
    if (
      setting?.setup !== setup ||
      setting.state !== state ||
      setting.texture !== texture ||
      setting.isBitmap !== isBitmap
    ) {
      this.flush();
      this.setting = settingOf(setup, state, texture, isBitmap);
    }
    this.appendQuad(setup, image.width * zoomX, image.height * zoomY, box);
    if (this.length === 4 * FLOATS * MAX_QUADS) this.flush();
  }

  private openAtlas(): TextureAtlas {
    this.atlas ??= this.resources.get('atlas', () => new TextureAtlas(this.regl));
    return this.atlas;
  }

  private appendQuad({ scale }: ViewSetup, width: number, height: number, box: Vec4): void {
    if (this.length + 4 * FLOATS > this.vertices.length) this.vertices = grown(this.vertices, this.length + 4 * FLOATS);
    const { vertices, shared, length: first } = this;
    for (let i = 0; i < CORNER; i++) {
      const value = i < OFFSET ? shared[i] : shared[i] * scale[i - OFFSET];
      setCorners(vertices, first + i, value, value, value, value);
    }
    const [right, top] = [width * scale[0], height * scale[1]];
    setCorners(vertices, first + CORNER, 0, 0, right, right);
    setCorners(vertices, first + CORNER + 1, 0, top, 0, top);
    setCorners(vertices, first + TEX_COORD, box[0], box[0], box[0] + box[2], box[0] + box[2]);
    setCorners(vertices, first + TEX_COORD + 1, box[1], box[1] + box[3], box[1], box[1] + box[3]);
    this.length += 4 * FLOATS;
  }

  /** The cache may free the atlas before the next call. */
  private finish(): void {
    this.flush();
    this.atlas = undefined;
  }

  private readonly flush = (): void => {
    const { length } = this;
    this.length = 0;
    if (length === 0) return;
    const count = (6 * length) / (4 * FLOATS);
    const buffer = this.buffers.vertices(this.vertices.subarray(0, length));
    const elements = this.buffers.indices(quadIndices().subarray(0, count), 'triangles');
    const attributes = {
      position: attributeAt(buffer, 0, 3),
      color: attributeAt(buffer, COLOR, 4),
      rasterBox: attributeAt(buffer, OFFSET, 4),
      texCoord: attributeAt(buffer, TEX_COORD, 2),
    };
    const call = { attributes, color: attributes.color, transform: IDENTITY, elements, offset: 0, count };
    this.pipeline.draw(this.setting!.drawState, 'triangles', [call]);
    this.buffers.free(buffer);
    this.buffers.free(elements);
  };
}
