import { diagonalOf, unite } from '../../geometry/bounds.ts';
import { cachePerOwner, sameParts } from '../cache.ts';
import { seamsOf } from './seams.ts';
import type { StitchedMesh } from './split-edges.ts';
import { mayMeet, type WorldMesh } from './world-mesh.ts';

/** Edges further apart than about this share of the model's size are different edges, however large the tolerance. */
const WIDEST_GAP = 2 ** -13;
/** With more changes than this, finding their neighbours costs more than it saves. */
const FEW_CHANGES = 64;

/** Seams that come out as before keep their identity, and so their finished mesh. */
const distinct = cachePerOwner<StitchedMesh>(4);

/** What tells one domain mesh's seams apart: the points that they add, and where they put each weld. */
function numbersOf({ parameters, welds }: StitchedMesh, { domainMesh }: WorldMesh): number[] {
  const numbers: number[] = [];
  for (let at = domainMesh.parameters.length; at < parameters.length; at++) numbers.push(parameters[at]);
  for (const weld of welds) if (weld) numbers.push(weld[0], weld[1], weld[2]);
  return numbers;
}

/** Remembers the meshes that it last stitched, so that after an edit it redoes only the neighbourhood. */
export class Stitcher {
  #seams = new Map<WorldMesh, StitchedMesh>();
  #widestGap = 0;
  #paused?: { readonly worldMeshes: readonly WorldMesh[]; readonly steps: Generator<void, void> };

  /** Undefined if it is late first. A call with the same meshes then goes on from there. */
  stitch(worldMeshes: readonly WorldMesh[], isLate: () => boolean): ReadonlyMap<WorldMesh, StitchedMesh> | undefined {
    const changes = this.#changesTo(worldMeshes);
    if (changes.length === 0) return this.#seams;
    const paused = this.#paused && sameParts(this.#paused.worldMeshes, worldMeshes) ? this.#paused : undefined;
    const steps = paused?.steps ?? this.#redo(worldMeshes, changes);
    this.#paused = undefined;
    // An edit is seen through, or a drag would start it over at every step.
    const mayPause = changes.length > FEW_CHANGES;
    while (!steps.next().done) {
      if (!mayPause || !isLate()) continue;
      this.#paused = { worldMeshes, steps };
      return undefined;
    }
    return this.#seams;
  }

  #changesTo(worldMeshes: readonly WorldMesh[]): WorldMesh[] {
    const present = new Set(worldMeshes);
    const gone = [...this.#seams.keys()].filter((mesh) => !present.has(mesh));
    return [...gone, ...worldMeshes.filter((mesh) => !this.#seams.has(mesh))];
  }

  /** Changes nothing until its last step, so it may be abandoned. */
  *#redo(worldMeshes: readonly WorldMesh[], changes: readonly WorldMesh[]): Generator<void, void> {
    const bounds = unite(worldMeshes.map((mesh) => mesh.bounds));
    const widestGap = bounds ? WIDEST_GAP * 2 ** Math.round(Math.log2(diagonalOf(bounds))) : 0;
    const around = (few: readonly WorldMesh[]): readonly WorldMesh[] =>
      few.length > FEW_CHANGES || widestGap !== this.#widestGap
        ? worldMeshes
        : worldMeshes.filter((mesh) => few.some((other) => other === mesh || mayMeet(mesh, other)));
    const affected = around(changes);
    const makers = yield* seamsOf([...new Set(around(affected))], widestGap);
    const fresh = new Map<WorldMesh, StitchedMesh>();
    for (const worldMesh of affected) {
      yield;
      const seams = makers.get(worldMesh)!();
      fresh.set(
        worldMesh,
        distinct(worldMesh.domainMesh, numbersOf(seams, worldMesh), () => seams),
      );
    }
    for (const mesh of changes) this.#seams.delete(mesh);
    for (const [mesh, seams] of fresh) this.#seams.set(mesh, seams);
    this.#widestGap = widestGap;
  }
}
