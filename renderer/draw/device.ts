// One WebGL context, and the walk over a scene's views and objects.
import createRegl, { type Regl } from 'regl';
import { unite } from '../../core/geometry/bounds.ts';
import { multiply } from '../../core/geometry/matrix.ts';
import type { Vec2, Vec4 } from '../../core/geometry/vector.ts';
import { meshOf } from '../../core/mesh/tessellate.ts';
import type { DisplayMode, Scene } from '../../core/scene/types.ts';
import { withControlNets } from './control-net.ts';
import { frustumOf, isOutOfView, placeOf } from './culling.ts';
import { groupsOf } from './groups.ts';
import { Painter } from './painter.ts';
import { type Run, Runs } from './runs.ts';
import { type Stage, stageOf, type Target } from './stage.ts';

export interface DeviceOptions {
  /** Smooths edges. On by default; OpenGL's own pictures have none. */
  readonly antialias?: boolean;
}

export interface Statistics {
  /** Since the renderer was made. An upload is one batch of meshes, or one texture. */
  readonly frames: number;
  readonly uploads: number;
  /** In the last frame. */
  readonly drawCalls: number;
  readonly culled: number;
  /** On the GPU now. */
  readonly buffers: number;
}

export class Device {
  readonly #gl: WebGLRenderingContext;
  readonly #regl: Regl;
  readonly #painter: Painter;
  #runs = new Runs();
  #mode?: DisplayMode;
  #frames = 0;
  #culled = 0;
  /** Stays set until regl, which hears of it later than WebGL, has rebuilt its shaders. */
  #lost = false;

  constructor(canvas: HTMLCanvasElement, { antialias = true }: DeviceOptions, onRestored?: () => void) {
    const gl = canvas.getContext('webgl', { antialias, alpha: false, stencil: true, preserveDrawingBuffer: true });
    if (!gl) throw new Error('WebGL is not available here, so nothing can be drawn.');
    this.#gl = gl;
    this.#regl = createRegl({ gl, extensions: ['oes_element_index_uint'], optionalExtensions: ['ext_blend_minmax'] });
    this.#painter = new Painter(this.#regl);
    this.#regl.on('lost', () => {
      this.#lost = true;
      // regl would bring these back empty.
      this.#painter.pool.clear();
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
    const { pool, drawCalls } = this.#painter;
    const buffers = this.#regl.stats.bufferCount;
    return { frames: this.#frames, uploads: pool.uploads, drawCalls, culled: this.#culled, buffers };
  }

  erase(): void {
    this.#regl.clear({ color: [0, 0, 0, 1], depth: 1, stencil: 0 });
  }

  draw(scene: Scene, target: Target): void {
    if (this.isLost) return;
    const { mode, controlNet } = scene.display ?? {};
    if (mode !== this.#mode) [this.#mode, this.#runs] = [mode, new Runs()];
    const all = this.#runs.of(controlNet ? withControlNets(scene.objects) : scene.objects);
    this.#painter.drawCalls = this.#culled = 0;
    for (const [index, view] of scene.views.entries()) {
      const runs = all.filter(({ objects }) => (objects[0].view ?? 0) === index);
      const stage = stageOf(scene, view, unite(runs.map(({ bounds }) => bounds)), target);
      if (view.clear) this.#painter.pipeline.clear(view.clear, stage.scissor);
      if (stage.viewport.width === 0 || stage.viewport.height === 0) continue;
      const frustum = frustumOf(multiply(stage.camera.projection, stage.camera.view));
      for (const run of runs) this.#drawRun(stage, run, frustum);
    }
    this.#painter.pool.endFrame();
    this.#frames++;
  }

  dispose(): void {
    this.#painter.pool.clear();
    this.#regl.destroy();
  }

  #drawRun(stage: Stage, run: Run, frustum: readonly Vec4[]): void {
    const { objects, bounds, meshes } = run;
    const [first] = objects;
    if (first.geometry.kind === 'raster') return this.#painter.raster(stage, first, first.geometry);

    const allInView = bounds && placeOf(bounds, frustum) === 'inside';
    const culled = new Set(allInView ? [] : objects.filter((object) => isOutOfView(object, frustum)));
    this.#culled += culled.size;
    if (culled.size === objects.length) return;
    for (const object of meshes.size < objects.length ? objects : []) {
      if (culled.has(object) || meshes.has(object)) continue;
      meshes.set(object, meshOf(object, { mode: this.#mode }));
      run.groups = undefined;
    }
    run.groups ??= groupsOf(objects.flatMap((object) => meshes.get(object) ?? []));
    for (const group of run.groups) this.#painter.meshes(stage, first, group, culled);
  }
}
