// Objects meshed to a tolerance depend on their neighbours, and in pixels on the camera, so a view meshes them together.
import { Stitcher } from '../../core/mesh/stitch/stitcher.ts';
import { meshesUntil, type MeshOptions } from '../../core/mesh/tessellate.ts';
import type { SceneObject } from '../../core/scene/types.ts';
import { type Frustum, isOutOfView } from './culling.ts';
import type { ObjectRun } from './runs.ts';

export const isAdaptive = ({ sampling }: SceneObject): boolean => sampling?.kind === 'tolerance';

const inPixels = ({ sampling }: SceneObject): boolean => sampling?.kind === 'tolerance' && sampling.unit === 'pixels';

const adaptiveParts = new WeakMap<ObjectRun, readonly SceneObject[]>();

function adaptiveIn(run: ObjectRun): readonly SceneObject[] {
  if (!adaptiveParts.has(run)) adaptiveParts.set(run, run.objects.filter(isAdaptive));
  return adaptiveParts.get(run)!;
}

export class AdaptiveMeshes {
  readonly #stitcher = new Stitcher();
  /** The runs as they were when every mesh was last up to date. */
  #settled: readonly ObjectRun[] = [];

  /** Brings the runs' meshes up to date, and gives how many are still to do at the deadline. */
  update(runs: readonly ObjectRun[], frustum: Frustum, options: MeshOptions, deadline: number): number {
    const wanted: SceneObject[] = [];
    const homes: ObjectRun[] = [];
    let stale = runs.length !== this.#settled.length || runs.some((run, i) => run !== this.#settled[i]);
    for (const run of runs) {
      for (const object of adaptiveIn(run)) {
        const known = run.meshes.has(object);
        if ((!known || inPixels(object)) && isOutOfView(object, frustum)) continue;
        stale ||= !known || inPixels(object);
        wanted.push(object);
        homes.push(run);
      }
    }
    if (!stale) return 0;
    const { meshes, waiting } = meshesUntil(() => performance.now() > deadline, wanted, options, this.#stitcher);
    meshes.forEach((mesh, i) => {
      if (homes[i].meshes.get(wanted[i])?.positions === mesh.positions) return;
      homes[i].meshes.set(wanted[i], mesh);
      homes[i].groups = undefined;
    });
    this.#settled = waiting ? [] : runs;
    return waiting;
  }
}
