// One WebGL context, and the walk over a scene's views and objects.
import createRegl, { type Regl } from 'regl';
import { unite } from '../../core/geometry/bounds.ts';
import { multiply } from '../../core/geometry/matrix.ts';
import type { Vec2 } from '../../core/geometry/vector.ts';
import { meshOf } from '../../core/mesh/tessellate.ts';
import { withControlNets } from '../../core/scene/control-net.ts';
import type { DisplayMode, Scene, SceneObject } from '../../core/scene/types.ts';
import { AdaptiveMeshes, isAdaptive } from './adaptive.ts';
import { allStayInHulls, type Frustum, frustumOf, isOutOfView, classifyBounds } from './culling.ts';
import { groupsOf, sameKind } from './groups.ts';
import { paceSoftwareDrawing } from './pacing.ts';
import { MeshRenderer } from './mesh-renderer.ts';
import { drawnAlike, type MeshGroup, type ObjectRun, ObjectRuns } from './runs.ts';
import { type ViewSetup, viewSetupOf, type Target } from './view-setup.ts';
import { lodBendOf } from './grid-lod.ts';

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

export class Device {
  readonly #gl: WebGLRenderingContext;
  readonly #regl: Regl;
  readonly #painter: MeshRenderer;
  readonly #exact: boolean;
  #runs = new ObjectRuns();
  /** One for each view. */
  readonly #adaptive: AdaptiveMeshes[] = [];
  #mode?: DisplayMode;
  #frames = 0;
  #culled = 0;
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
    paceSoftwareDrawing(gl);
    this.#gl = gl;
    this.#exact = exact;
    this.#regl = createRegl({ gl, extensions: ['oes_element_index_uint'], optionalExtensions: ['ext_blend_minmax'] });
    this.#painter = new MeshRenderer(this.#regl);
    this.#regl.on('lost', () => {
      this.#lost = true;
      // regl would bring these back empty.
      this.#painter.resources.clear();
    });
    this.#regl.on('restore', () => {
      this.#lost = false;
      paceSoftwareDrawing(gl);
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
    const {
      resources,
      triangles,
      pipeline: { drawCalls },
    } = this.#painter;
    const buffers = this.#regl.stats.bufferCount;
    return { frames: this.#frames, uploads: resources.uploads, drawCalls, triangles, culled: this.#culled, buffers };
  }

  erase(): void {
    this.#regl.clear({ color: [0, 0, 0, 1], depth: 1, stencil: 0 });
  }

  /** Meshes for at most `budget` milliseconds, uploads for as long again, and gives the share of the objects that is then drawn. */
  draw(scene: Scene, target: Target, budget = Infinity): number {
    if (this.isLost) return 1;
    const { mode, controlNet } = scene.display ?? {};
    if (mode !== this.#mode) [this.#mode, this.#runs] = [mode, new ObjectRuns()];
    const all = this.#runs.of(controlNet ? withControlNets(scene.objects) : scene.objects);
    this.#painter.pipeline.drawCalls = this.#painter.triangles = this.#culled = 0;
    const deadline = performance.now() + budget;
    this.#painter.resources.allowUntil(deadline + budget);
    let waiting = 0;
    for (const [index, view] of scene.views.entries()) {
      const runs = all.filter(({ objects }) => (objects[0].view ?? 0) === index);
      const looks = runs.map(({ objects }) => objects[0].appearance);
      const bend = this.#exact || mode === 'shaded-wireframe' ? 0 : lodBendOf(looks, scene.lights);
      const setup = viewSetupOf(scene, view, unite(runs.map(({ bounds }) => bounds)), target, bend);
      if (view.clear) this.#painter.pipeline.clear(view.clear, setup.scissor);
      if (setup.viewport.width === 0 || setup.viewport.height === 0) continue;
      waiting += this.#drawView(setup, runs, (this.#adaptive[index] ??= new AdaptiveMeshes()), deadline);
    }
    this.#adaptive.splice(scene.views.length);
    this.#painter.resources.endFrame();
    if (!this.#painter.pipeline.idle) this.#frames++;
    return waiting > 0 ? Math.max(1 - waiting / scene.objects.length, 0) : 1;
  }

  /** Meshes and uploads as `draw` does, but leaves the canvas alone. */
  prepare(scene: Scene, target: Target, budget: number): number {
    this.#painter.pipeline.idle = true;
    try {
      return this.draw(scene, target, budget);
    } finally {
      this.#painter.pipeline.idle = false;
    }
  }

  dispose(): void {
    this.#painter.resources.clear();
    this.#regl.destroy();
  }

  /** Gives how many objects had to wait for a later frame. */
  #drawView(setup: ViewSetup, runs: readonly ObjectRun[], adaptive: AdaptiveMeshes, deadline: number): number {
    const frustum = frustumOf(multiply(setup.camera.projection, setup.camera.view));
    const culled = new Set<SceneObject>();
    let waiting = adaptive.update(runs, frustum, { mode: this.#mode, viewing: () => setup }, deadline);
    // Neighbours that are drawn alike share one setting of the device's state.
    let series: { like: SceneObject; groups: MeshGroup[] } | undefined;
    const flush = (): void => {
      if (series) waiting += this.#painter.meshes(setup, series.like, series.groups, culled);
      series = undefined;
    };
    for (const run of runs) {
      const [first] = run.objects;
      if (first.geometry.kind === 'raster') {
        flush();
        this.#painter.raster(setup, first, first.geometry);
        continue;
      }
      const groups = this.#groupsInView(run, frustum, culled, deadline);
      if (!groups) waiting += run.objects.length;
      for (const group of groups ?? []) {
        if (series && !(drawnAlike(series.like, first) && sameKind(series.groups[0], group))) flush();
        (series ??= { like: first, groups: [] }).groups.push(group);
      }
    }
    flush();
    return waiting;
  }

  /** Meshes what has come into view, and adds the rest to `culled`. Undefined if time ran out first. */
  #groupsInView(
    run: ObjectRun,
    frustum: Frustum,
    culled: Set<SceneObject>,
    deadline: number,
  ): readonly MeshGroup[] | undefined {
    const { objects, bounds, meshes } = run;
    const containment = bounds && classifyBounds(bounds, frustum);
    let inView = containment === 'outside' && allStayInHulls(objects) ? [] : objects;
    if (containment !== 'inside') inView = inView.filter((one) => !(isOutOfView(one, frustum) && culled.add(one)));
    this.#culled += objects.length - inView.length;
    if (inView.length === 0) {
      for (const group of run.groups ?? []) this.#painter.keep(group);
      return [];
    }
    for (const object of meshes.size < objects.length ? inView : []) {
      if (meshes.has(object) || isAdaptive(object)) continue;
      if (performance.now() > deadline) return undefined;
      meshes.set(object, meshOf(object, { mode: this.#mode }));
      run.groups = undefined;
    }
    return (run.groups ??= groupsOf(objects.flatMap((object) => meshes.get(object) ?? [])));
  }
}
