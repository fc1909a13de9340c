// Draws a scene's objects: it culls, meshes what comes into view as time allows, and keeps the result.
import type { Regl } from 'regl';
import { type VertexArrays, vertexArraysOf } from '../../core/batch/vertex-arrays.ts';
import { multiply } from '../../core/geometry/matrix.ts';
import { edgesOf, meshOf } from '../../core/mesh/tessellate.ts';
import { featureEdgesOf } from '../../core/mesh/feature-edges.ts';
import type { Mesh } from '../../core/mesh/types.ts';
import type { Display, SceneObject } from '../../core/scene/types.ts';
import { type AdaptiveMeshes, isAdaptive } from './adaptive.ts';
import { exactBuffers } from './buffer-pool.ts';
import { coarseKeyOf, uploadCoarseGrids } from './coarse-grids.ts';
import { allStayInHulls, classifyBounds, type Frustum, frustumOf, isOutOfView } from './culling.ts';
import { lodGridOf, stridesFor } from './grid-lod.ts';
import { groupsOf, sameKind } from './groups.ts';
import type { MeshBuffers } from './mesh-buffers.ts';
import type { IndexRange, MeshRenderer, MeshStore } from './mesh-renderer.ts';
import { type Pass, passesInMode } from './passes.ts';
import type { RasterRenderer } from './raster-renderer.ts';
import type { ResourceCache } from './resource-cache.ts';
import { drawnAlike, type MeshGroup, type ObjectRun } from './runs.ts';
import type { ViewSetup } from './view-setup.ts';

/** What holds while one view is drawn. */
interface ViewJob {
  readonly setup: ViewSetup;
  readonly display: Display;
  readonly frustum: Frustum;
  readonly deadline: number;
  readonly culled: Set<SceneObject>;
}

function arraysFor({ outline, wires }: Pass, mesh: Mesh): VertexArrays {
  const arrays = vertexArraysOf(mesh, outline !== undefined);
  if (!wires) return arrays;
  const indices = wires === 'sides' ? edgesOf(mesh) : featureEdgesOf(mesh);
  return { ...arrays, primitive: 'lines', indices, colors: undefined };
}

/** The stretches of the indices that belong to meshes in view. */
function visibleRanges(
  { elements, starts }: MeshBuffers,
  meshes: readonly Mesh[],
  culled: ReadonlySet<SceneObject>,
): IndexRange[] {
  if (culled.size === 0) return [{ elements, offset: 0, count: starts[meshes.length] }];
  const ranges: [offset: number, end: number][] = [];
  for (const [index, { object }] of meshes.entries()) {
    if (culled.has(object) || starts[index] === starts[index + 1]) continue;
    const last = ranges.at(-1);
    if (last?.[1] === starts[index]) last[1] = starts[index + 1];
    else ranges.push([starts[index], starts[index + 1]]);
  }
  return ranges.map(([offset, end]) => ({ elements, offset, count: end - offset }));
}

export class SceneRenderer {
  culled = 0;
  private readonly store: MeshStore;

  constructor(
    private readonly regl: Regl,
    private readonly resources: ResourceCache,
    private readonly meshes: MeshRenderer,
    private readonly rasters: RasterRenderer,
  ) {
    this.store = { cache: resources, allocator: exactBuffers(regl) };
  }

  /** Gives how many objects had to wait for a later frame. */
  drawView(
    setup: ViewSetup,
    runs: readonly ObjectRun[],
    adaptive: AdaptiveMeshes,
    deadline: number,
    display: Display,
  ): number {
    const frustum = frustumOf(multiply(setup.camera.projection, setup.camera.view));
    const job: ViewJob = { setup, display, frustum, deadline, culled: new Set() };
    let waiting = adaptive.update(runs, frustum, { mode: display.mode, viewing: () => setup }, deadline);
    // Neighbours that are drawn alike share one setting of the device's state.
    let series: { like: SceneObject; groups: MeshGroup[] } | undefined;
    const flush = (): void => {
      if (series) waiting += this.drawGroups(job, series.like, series.groups);
      series = undefined;
    };
    for (const run of runs) {
      const [first] = run.objects;
      if (first.geometry.kind === 'raster') {
        flush();
        this.rasters.drawObject(setup, first, first.geometry);
        continue;
      }
      const groups = this.groupsInView(job, run);
      if (!groups) waiting += run.objects.length;
      for (const group of groups ?? []) {
        if (series && !(drawnAlike(series.like, first) && sameKind(series.groups[0], group))) flush();
        series ??= { like: first, groups: [] };
        series.groups.push(group);
      }
    }
    flush();
    return waiting;
  }

  /** With the transform and appearance of `like`. Gives how many meshes had to wait. */
  private drawGroups({ setup, display, culled }: ViewJob, like: SceneObject, groups: readonly MeshGroup[]): number {
    const { transform } = like;
    const waiting = new Set<readonly Mesh[]>();
    for (const pass of passesInMode(like.appearance, groups[0].meshes[0], display)) {
      const { color, lighting: materials } = pass.state;
      const isFilled = pass.primitive === 'triangles' && !pass.outline;
      const items = groups.map(({ key, meshes }) => {
        const rangesOf = (buffers: MeshBuffers): IndexRange[] => {
          const coarse = isFilled ? this.coarseRange(setup, like, meshes[0]) : undefined;
          return visibleRanges(buffers, meshes, culled).map((range) => coarse ?? range);
        };
        return { key, meshes, transform, color, materials, rangesOf };
      });
      const late = this.meshes.draw(setup, pass, items, {
        store: this.store,
        variant: pass.wires ?? '',
        arraysOf: ({ meshes }) => meshes.map((mesh) => arraysFor(pass, mesh)),
      });
      for (const { meshes } of late) waiting.add(meshes);
    }
    return [...waiting].reduce((count, meshes) => count + meshes.length, 0);
  }

  private coarseRange(setup: ViewSetup, { transform }: SceneObject, mesh: Mesh): IndexRange | undefined {
    const shape = setup.lodBend > 0 && lodGridOf(mesh);
    if (!shape) return undefined;
    const grids = this.resources.get(coarseKeyOf(shape), () => uploadCoarseGrids(this.regl, shape));
    const strides = stridesFor(mesh, shape, setup, transform);
    return strides && { elements: grids.elements, ...grids.rangeOf(strides) };
  }

  /** Holds on to the buffers of a group that is out of view for now, so that looking back uploads nothing. */
  private keep({ key, meshes }: MeshGroup): void {
    const shape = lodGridOf(meshes[0]);
    if (shape) this.resources.keep(coarseKeyOf(shape));
    this.resources.keep(key);
  }

  /** Meshes what has come into view, and adds the rest to `culled`. Undefined if time ran out first. */
  private groupsInView(
    { frustum, culled, deadline, display: { mode } }: ViewJob,
    run: ObjectRun,
  ): readonly MeshGroup[] | undefined {
    const { objects, bounds, meshes } = run;
    const containment = bounds && classifyBounds(bounds, frustum);
    let inView = containment === 'outside' && allStayInHulls(objects) ? [] : objects;
    if (containment !== 'inside') {
      for (const object of inView) if (isOutOfView(object, frustum)) culled.add(object);
      inView = inView.filter((object) => !culled.has(object));
    }
    this.culled += objects.length - inView.length;
    if (inView.length === 0) {
      for (const group of run.groups ?? []) this.keep(group);
      return [];
    }
    for (const object of meshes.size < objects.length ? inView : []) {
      if (meshes.has(object) || isAdaptive(object)) continue;
      if (performance.now() > deadline) return undefined;
      meshes.set(object, meshOf(object, { mode }));
      run.groups = undefined;
    }
    run.groups ??= groupsOf(objects.flatMap((object) => meshes.get(object) ?? []));
    return run.groups;
  }
}
