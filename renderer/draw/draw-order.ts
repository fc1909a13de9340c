// Sorts a frame's batches into series that share the device's state.
//
// Labels take turns with what they label, and a change of shader costs more than either. Among opaque, depth-tested
// draws, order shows only where depths are equal. A raster has one depth, which it can share over more than a stray
// pixel only with what lies level at that depth. So rasters wait until such a thing, or any other kind, is drawn.
import { mat4 } from 'gl-matrix';
import { isSmall, smallMeshOf } from '../../core/batch/block-mesh.ts';
import { RASTER_Z } from '../../core/batch/records.ts';
import { BlockReader } from '../../core/batch/block-reader.ts';
import type { Batch, RecordedFrame, RenderState } from '../../core/batch/types.ts';
import { matrixFrom, multiply } from '../../core/geometry/matrix.ts';
import { memoize } from '../../core/geometry/memoize.ts';
import { grown } from '../../core/grown.ts';
import { CORNERS } from '../../core/mesh/topology.ts';
import type { MatrixCamera, View } from '../../core/scene/view.ts';

/** Batches of one view, state and primitive. One with no batches stands for its view's clear. */
export interface Series {
  readonly view: View;
  readonly batches: Batch[];
}

/** Depths count as equal within one of these steps, which is 16 of a depth buffer's. */
const DEPTH_STEPS = 2 ** 20;

const isOpaque = memoize(({ depthTest, blend, stencilTest, colorMask, polygonOffset }: RenderState): boolean =>
  Boolean(
    depthTest?.write &&
    /^(less|lequal)$/.test(depthTest.compare) &&
    !(blend ?? stencilTest ?? colorMask ?? polygonOffset),
  ),
);

const worldToClip = memoize(({ projection, view }: MatrixCamera) => multiply(projection, view));
const toClip = matrixFrom(mat4.identity) as number[];
let depths = new Float64Array(0);

/** Whether a small batch has a point, or a level line or side, at one of the depths. */
function liesAtAny(rasterDepths: ReadonlySet<number>, { block, transform }: Batch, view: View): boolean {
  const { positions, indices, primitive } = smallMeshOf(block);
  const m = mat4.multiply(toClip, worldToClip(view.camera as MatrixCamera), transform);
  const near = view.depthRange?.[0] ?? 0;
  const far = view.depthRange?.[1] ?? 1;
  if (3 * depths.length < positions.length) depths = grown(depths, positions.length / 3);
  // prettier-ignore
  const zx = m[2], zy = m[6], zz = m[10], z0 = m[14], wx = m[3], wy = m[7], wz = m[11], w0 = m[15];
  for (let vertex = 0, at = 0; at < positions.length; vertex++, at += 3) {
    // prettier-ignore
    const x = positions[at], y = positions[at + 1], z = positions[at + 2];
    const depth = (zx * x + zy * y + zz * z + z0) / (wx * x + wy * y + wz * z + w0);
    depths[vertex] = DEPTH_STEPS * (near + ((far - near) * (depth + 1)) / 2);
  }
  const corners = CORNERS[primitive];
  for (let first = 0; first < indices.length; first += corners) {
    for (let corner = 0, before = corners - 1; corner < corners; before = corner++) {
      const depth = depths[indices[first + corner]];
      if (Math.abs(depth - depths[indices[first + before]]) > 1) continue;
      const step = Math.round(depth);
      if (rasterDepths.has(step - 1) || rasterDepths.has(step) || rasterDepths.has(step + 1)) return true;
    }
  }
  return false;
}

function addDepths({ block }: Batch, rasterDepths: Set<number>): void {
  const reader = new BlockReader(block);
  for (let latest = NaN; reader.next();) {
    const z = block.data[reader.start + RASTER_Z];
    if (z !== latest) rasterDepths.add(Math.round((DEPTH_STEPS * (z + 1)) / 2));
    latest = z;
  }
}

function continues({ view, batches: [first] }: Series, itsView: View, { state, block }: Batch): boolean {
  return view === itsView && first?.state === state && first.block.primitive === block.primitive;
}

/** The frame's cameras are matrices. */
export function seriesOf({ views, batches }: RecordedFrame): Series[] {
  const all: Series[] = [];
  let waiting: Series | undefined;
  const rasterDepths = new Set<number>();

  function drawWaiting(): void {
    if (!waiting) return;
    all.push(waiting);
    waiting = undefined;
    rasterDepths.clear();
  }

  function add(view: View, batch: Batch): void {
    const { state, block } = batch;
    if (block.primitive === 'rasters' && isOpaque(state)) {
      if (waiting && !continues(waiting, view, batch)) drawWaiting();
      waiting ??= { view, batches: [] };
      waiting.batches.push(batch);
      return addDepths(batch, rasterDepths);
    }
    if (waiting && (!isSmall(block) || !isOpaque(state) || liesAtAny(rasterDepths, batch, view))) drawWaiting();
    const last = all.at(-1);
    if (last && continues(last, view, batch)) last.batches.push(batch);
    else all.push({ view, batches: [batch] });
  }

  let next = 0;
  views.forEach((view, index) => {
    if (view.clear) {
      drawWaiting();
      all.push({ view, batches: [] });
    }
    while (batches[next]?.view === index) add(view, batches[next++]);
  });
  drawWaiting();
  return all;
}
