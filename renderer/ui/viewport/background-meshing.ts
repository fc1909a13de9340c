// Shapes that are slow to mesh go to workers, on every core. Until one is back, it shows as it last did.
import { signal } from '@preact/signals';
import { memoize } from '../../../core/geometry/memoize.ts';
import { clamp } from '../../../core/geometry/vector.ts';
import { adoptTransfer, mayBeSlow, type MeshTransfer, needsWork } from '../../../core/mesh/worker-transfer.ts';
import { chunksOf, type ObjectChunk } from '../../../core/scene/bounds.ts';
import type { DisplayMode, SceneObject } from '../../../core/scene/types.ts';
import { isAdaptive } from '../../draw/adaptive.ts';
import { CORES, runJob } from '../../jobs/run-job.ts';
import { documentNumber } from '../document/state.ts';
import { runTask } from '../document/tasks.ts';

/** Shapes that together took less than this last time are meshed on the spot, which keeps a drag in step with the pointer. */
const QUICK_MILLISECONDS = 12;
/** Jobs grow until they take this long, but their results must arrive in one piece without a pause. */
const JOB_MILLISECONDS = 50;
const FIRST_JOB = 4;
const MAX_IN_A_JOB = 128;

interface Result {
  readonly object: SceneObject;
  readonly mode?: DisplayMode;
  /** Absent if it is left to the window: it is quick, or it failed, and the window must tell the user why. */
  readonly made?: MeshTransfer;
  readonly time: number;
}

const slowIn = memoize(({ objects }: ObjectChunk) => objects.filter((object) => !object.hidden && mayBeSlow(object)));

/** By object id. */
const results = new Map<string, Result>();
const resultsVersion = signal(0);
/** The ids of objects that a worker has, or whose result is not shown yet. */
const inProgress = new Set<string>();
const cancelled = new WeakSet<SceneObject>();
/** Chunks with nothing left to wait for, and in which mode. */
const settled = new WeakMap<ObjectChunk, DisplayMode | 'own'>();
let queue: { objects: SceneObject[]; mode?: DisplayMode } = { objects: [] };
let working = false;

documentNumber.subscribe(() => results.clear());

async function work(cancel: AbortSignal, report: (progress: number) => void): Promise<void> {
  const document = documentNumber.peek();
  const finished: Result[] = [];
  let shown = 0;
  function show(): void {
    for (const result of finished.slice(shown)) {
      inProgress.delete(result.object.id);
      if (document === documentNumber.peek()) results.set(result.object.id, result);
    }
    shown = finished.length;
    resultsVersion.value++;
  }
  const goesOn = (): boolean => !cancel.aborted && document === documentNumber.peek() && queue.objects.length > 0;
  async function worker(): Promise<void> {
    for (let size = FIRST_JOB; goesOn();) {
      const { mode, objects } = queue;
      const batch = objects.splice(0, Math.min(Math.ceil(objects.length / CORES), size));
      for (const { id } of batch) inProgress.add(id);
      const job = await runJob('mesh', batch, [mode], { signal: cancel }).catch(() => undefined);
      if (cancel.aborted) {
        for (const object of [...batch, ...queue.objects]) cancelled.add(object);
        for (const { id } of batch) inProgress.delete(id);
        return;
      }
      finished.push(...batch.map((object, at) => ({ object, mode, time: 0, ...job?.result[at] })));
      const time = job?.result.reduce((sum, one) => sum + one.time, 0) ?? 0;
      size = clamp(Math.floor((batch.length * JOB_MILLISECONDS) / (time + 1)), 1, Math.min(2 * size, MAX_IN_A_JOB));
      const progress = finished.length / (shown + inProgress.size + queue.objects.length);
      report(progress);
      // Each showing redraws everything, and would start any stitching over.
      if (finished.length > 2 * shown && progress < 0.5 && !batch.some(isAdaptive)) show();
    }
  }
  await Promise.all(Array.from({ length: CORES }, worker));
  show();
}

async function startWork(): Promise<void> {
  if (working || queue.objects.length === 0) return;
  working = true;
  let finishing: Promise<void> | undefined;
  await runTask('Meshing', (cancel, report) => (finishing = work(cancel, report)));
  await finishing;
  working = false;
  void startWork();
}

function expectedTime({ id, sampling }: SceneObject): number {
  const last = results.get(id);
  return last && last.object.sampling === sampling ? last.time : Infinity;
}

function pendingIn(chunks: readonly ObjectChunk[], mode?: DisplayMode): SceneObject[] {
  const unmeshed = chunks.flatMap((chunk) => {
    if (settled.get(chunk) === (mode ?? 'own')) return [];
    const objects = slowIn(chunk).filter((object) => {
      const last = results.get(object.id);
      if (last?.made) adoptTransfer(last.object, last.mode, last.made);
      return needsWork(object, mode) && (last?.object !== object || last.mode !== mode);
    });
    if (objects.length === 0) settled.set(chunk, mode ?? 'own');
    return objects;
  });
  if (unmeshed.reduce((sum, object) => sum + expectedTime(object), 0) >= QUICK_MILLISECONDS) return unmeshed;
  for (const object of unmeshed) results.set(object.id, { object, mode, time: expectedTime(object) });
  return [];
}

function placeholderFor(object: SceneObject, mode?: DisplayMode): SceneObject {
  const last = results.get(object.id);
  if (last && last.mode === mode) {
    const { geometry, sampling, attributes } = last.object;
    return { ...object, geometry, sampling, attributes };
  }
  const onGrid = { ...object, sampling: undefined };
  return mayBeSlow(onGrid) ? { ...object, hidden: true } : onGrid;
}

/** Gives the placeholder for each object whose mesh is not ready, and sees that it is made. Reads a signal. */
export function placeholdersFor(objects: readonly SceneObject[], mode?: DisplayMode): Map<SceneObject, SceneObject> {
  void resultsVersion.value;
  const pending = pendingIn(chunksOf(objects), mode);
  queue = { objects: pending.filter((object) => !inProgress.has(object.id) && !cancelled.has(object)), mode };
  queueMicrotask(() => void startWork());
  return new Map(pending.map((object) => [object, placeholderFor(object, mode)]));
}
