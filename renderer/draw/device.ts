// One WebGL context, and the walk over the views of a scene or of a program's frame.
import createRegl, { type Regl } from 'regl';
import { sceneOfFrames } from '../../core/batch/scene-builder.ts';
import type { RecordedFrame } from '../../core/batch/types.ts';
import { unite } from '../../core/geometry/bounds.ts';
import { memoize } from '../../core/geometry/memoize.ts';
import type { Vec2 } from '../../core/geometry/vector.ts';
import { withControlNets } from '../../core/scene/control-net.ts';
import type { DisplayMode, Scene } from '../../core/scene/types.ts';
import type { View } from '../../core/scene/view.ts';
import { AdaptiveMeshes } from './adaptive.ts';
import { BatchRenderer } from './batch-renderer.ts';
import { BufferPool } from './buffer-pool.ts';
import { seriesOf } from './draw-order.ts';
import { lodBendOf } from './grid-lod.ts';
import { MeshRenderer } from './mesh-renderer.ts';
import { Pipeline } from './pipeline.ts';
import { RasterRenderer } from './raster-renderer.ts';
import { ResourceCache } from './resource-cache.ts';
import { ObjectRuns } from './runs.ts';
import { SceneRenderer } from './scene-renderer.ts';
import { type Target, type ViewSetup, viewSetupOf } from './view-setup.ts';

/** Long enough for scenes that alternate between a few shapes, short enough to keep memory flat. */
const IDLE_FRAMES = 8;

export type Picture = Scene | RecordedFrame;

export interface DeviceOptions {
  /** Smooths edges. On by default; OpenGL's own pictures have none. */
  readonly antialias?: boolean;
  /** Draws every triangle, even of a grid that is finer than the pixels can show. On by default for pictures alone. */
  readonly exact?: boolean;
}

export interface Statistics {
  /** Since the renderer was made. An upload is one batch of meshes, or one texture. */
  readonly frames: number;
  readonly uploads: number;
  /** In the last frame. */
  readonly drawCalls: number;
  /** Those of filled surfaces. */
  readonly triangles: number;
  readonly culled: number;
  /** On the GPU now. */
  readonly buffers: number;
}

const isOnCanvas = ({ viewport }: ViewSetup): boolean => viewport.width > 0 && viewport.height > 0;

export class Device {
  readonly #gl: WebGLRenderingContext;
  readonly #regl: Regl;
  readonly #resources = new ResourceCache(IDLE_FRAMES);
  /** A block that a frame leaves out does not come back, so its buffers can serve the next. */
  readonly #blocks = new ResourceCache(1);
  readonly #buffers: BufferPool;
  readonly #pipeline: Pipeline;
  readonly #meshes: MeshRenderer;
  readonly #batches: BatchRenderer;
  readonly #scenes: SceneRenderer;
  readonly #exact: boolean;
  readonly #samplesInPixel: number;
  #runs = new ObjectRuns();
  /** One for each view. */
  readonly #adaptive: AdaptiveMeshes[] = [];
  #mode?: DisplayMode;
  #frames = 0;
  /** Stays set until regl, which hears of it later than WebGL, has rebuilt its shaders. */
  #lost = false;

  constructor(
    canvas: HTMLCanvasElement | OffscreenCanvas,
    { antialias = true, exact = false }: DeviceOptions,
    onRestored?: () => void,
  ) {
    const attributes = { antialias, alpha: false, stencil: true, preserveDrawingBuffer: true };
    const gl = canvas.getContext('webgl', attributes) as WebGLRenderingContext | null;
    if (!gl) throw new Error('WebGL is not available here, so nothing can be drawn.');
    this.#samplesInPixel = gl.getParameter(gl.SAMPLES) || 1;
    this.#gl = gl;
    this.#exact = exact;
    this.#regl = createRegl({ gl, extensions: ['oes_element_index_uint'], optionalExtensions: ['ext_blend_minmax'] });
    this.#pipeline = new Pipeline(this.#regl);
    this.#buffers = new BufferPool(this.#regl);
    const rasters = new RasterRenderer(this.#regl, this.#resources, this.#pipeline, this.#buffers);
    this.#meshes = new MeshRenderer(this.#regl, this.#resources, this.#pipeline);
    this.#scenes = new SceneRenderer(this.#regl, this.#resources, this.#meshes, rasters);
    this.#batches = new BatchRenderer(this.#meshes, rasters, { cache: this.#blocks, allocator: this.#buffers });
    this.#regl.on('lost', () => {
      this.#lost = true;
      // regl would bring these back empty.
      this.#freeAll();
    });
    this.#regl.on('restore', () => {
      this.#lost = false;
      onRestored?.();
    });
  }

  get size(): Vec2 {
    return [this.#gl.drawingBufferWidth, this.#gl.drawingBufferHeight];
  }

  get isLost(): boolean {
    return this.#lost || this.#gl.isContextLost();
  }

  get stats(): Statistics {
    return {
      frames: this.#frames,
      uploads: this.#resources.uploads + this.#blocks.uploads,
      drawCalls: this.#pipeline.drawCalls,
      triangles: this.#meshes.triangles,
      culled: this.#scenes.culled,
      buffers: this.#regl.stats.bufferCount,
    };
  }

  erase(): void {
    this.#regl.clear({ color: [0, 0, 0, 1], depth: 1, stencil: 0 });
  }

  /**
   * Meshes a scene for at most `budget` milliseconds, uploads for as long again, and gives the share of its objects that
   * is then drawn. A program's frame is always drawn whole.
   */
  draw(picture: Picture, target: Target, budget = Infinity): number {
    if (this.isLost) return 1;
    this.#pipeline.beginFrame(target.tile.width * target.tile.height * this.#samplesInPixel);
    this.#meshes.triangles = this.#scenes.culled = 0;
    let share = 1;
    if ('objects' in picture) share = this.#drawScene(picture, target, budget);
    // An orbit camera fits its clipping planes to the objects' bounds.
    else if (picture.views.some(({ camera }) => camera.kind === 'orbit'))
      this.#drawScene(sceneOfFrames([picture]), target, Infinity);
    else this.#drawFrame(picture, target);
    for (const store of this.#stores) store.endFrame();
    if (!this.#pipeline.idle) this.#frames++;
    return share;
  }

  /** Meshes and uploads as `draw` does, but leaves the canvas alone. */
  prepare(picture: Picture, target: Target, budget: number): number {
    this.#pipeline.idle = true;
    try {
      return this.draw(picture, target, budget);
    } finally {
      this.#pipeline.idle = false;
    }
  }

  dispose(): void {
    this.#freeAll();
    this.#regl.destroy();
  }

  /** The pool comes last, since the others give their buffers back to it. */
  get #stores(): readonly (ResourceCache | BufferPool)[] {
    return [this.#resources, this.#blocks, this.#buffers];
  }

  #freeAll(): void {
    for (const store of this.#stores) store.clear();
  }

  #clear({ view, scissor }: ViewSetup): void {
    if (view.clear) this.#pipeline.clear(view.clear, scissor);
  }

  #drawFrame(frame: RecordedFrame, target: Target): void {
    // Labels take turns with what they label, so a frame may go back to one view hundreds of times.
    const setupOf = memoize((view: View) => viewSetupOf(frame, view, undefined, target, 0));
    for (const { view, batches } of seriesOf(frame)) {
      const setup = setupOf(view);
      if (batches.length === 0) this.#clear(setup);
      else if (isOnCanvas(setup)) this.#batches.draw(setup, batches);
    }
  }

  #drawScene(scene: Scene, target: Target, budget: number): number {
    const { display = {} } = scene;
    const { mode, controlNet } = display;
    if (mode !== this.#mode) [this.#mode, this.#runs] = [mode, new ObjectRuns()];
    const all = this.#runs.of(controlNet ? withControlNets(scene.objects) : scene.objects);
    const deadline = performance.now() + budget;
    this.#resources.allowUntil(deadline + budget);
    let waiting = 0;
    for (const [index, view] of scene.views.entries()) {
      const runs = all.filter(({ objects }) => (objects[0].view ?? 0) === index);
      const appearances = runs.map(({ objects }) => objects[0].appearance);
      const bend = this.#exact || mode === 'shaded-wireframe' ? 0 : lodBendOf(appearances, scene.lights);
      const setup = viewSetupOf(scene, view, unite(runs.map(({ bounds }) => bounds)), target, bend);
      this.#clear(setup);
      if (!isOnCanvas(setup)) continue;
      this.#adaptive[index] ??= new AdaptiveMeshes();
      waiting += this.#scenes.drawView(setup, runs, this.#adaptive[index], deadline, display);
    }
    this.#adaptive.splice(scene.views.length);
    return waiting > 0 ? Math.max(1 - waiting / scene.objects.length, 0) : 1;
  }
}
