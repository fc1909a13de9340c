// A grid may be far finer than the screen can show. This finds how many of its rows and columns can go unnoticed.
import { cornersOf } from '../../core/geometry/bounds.ts';
import { type Mat4, multiply } from '../../core/geometry/matrix.ts';
import { memoize } from '../../core/geometry/memoize.ts';
import type { PerDirection, Vec2 } from '../../core/geometry/vector.ts';
import { gridShapeOf } from '../../core/mesh/mesh.ts';
import type { GridShape } from '../../core/mesh/topology.ts';
import type { Mesh } from '../../core/mesh/types.ts';
import type { Appearance, Light } from '../../core/scene/appearance.ts';
import { STRIDES } from './coarse-grids.ts';
import { type GridError, gridErrorOf } from './grid-error.ts';
import type { ViewSetup } from './view-setup.ts';

/** Smaller grids gain more from sharing a draw call, and for larger ones the preparation would be felt. */
const [FEWEST_STEPS, MAX_VERTICES] = [48, 2 ** 19];

/** In pixels: how far the surface may move, and how long a cell may be. */
const MAX_SHIFT = 1 / 16;
const MAX_LENGTH = 8;
/** A cell's length in pixels times the angle that its normal turns through, on a surface with no highlight. */
const MAX_BEND = 0.5;
/** A highlight of this shininess halves the bend that goes unseen. */
const HALVING_SHININESS = 32;

/** Undefined unless the mesh is a fine grid with nothing but its shape to show. */
export function lodGridOf(mesh: Mesh): GridShape | undefined {
  const shape = mesh.positions.length > 3 * FEWEST_STEPS ** 2 ? gridShapeOf(mesh) : undefined;
  if (!shape || mesh.colors.length > 4 || mesh.texCoords.length > 2) return undefined;
  const { rows, columns } = shape;
  return Math.min(rows, columns) > FEWEST_STEPS && rows * columns <= MAX_VERTICES ? shape : undefined;
}

/** How much less bend an appearance hides than a matt one. Infinite if it shows single triangles or vertices. */
const sharpnessOf = memoize(({ lighting, flatShading, texture, polygonMode, depthTest }: Appearance): number => {
  const outlined = polygonMode && (polygonMode.front !== 'fill' || polygonMode.back !== 'fill');
  if (flatShading || texture || outlined || depthTest?.compare === 'equal') return Infinity;
  if (!lighting) return 1;
  return 1 + Math.max(lighting.material.shininess, lighting.backMaterial?.shininess ?? 0) / HALVING_SHININESS;
});

/** One limit serves a whole view, so that a surface that is drawn twice has the same triangles both times. */
export function lodBendOf(appearances: readonly Appearance[], lights: readonly Light[]): number {
  // A lamp's light changes from vertex to vertex even on a plane.
  if (lights.some(({ position, spot }) => position[3] !== 0 || (spot && spot.cutoff < 180))) return 0;
  return MAX_BEND / appearances.reduce((most, appearance) => Math.max(most, sharpnessOf(appearance)), 1);
}

/** The most pixels that a unit of length covers anywhere in a box. */
function magnification({ bounds }: GridError, toClip: Mat4, size: Vec2): number {
  const rate = (row: number): number => Math.hypot(toClip[row], toClip[row + 4], toClip[row + 8]);
  const depths = cornersOf(bounds).map(([x, y, z]) => toClip[3] * x + toClip[7] * y + toClip[11] * z + toClip[15]);
  const widest = Math.max(...size.map((pixels, axis) => (pixels / 2) * Math.hypot(rate(axis), rate(3))));
  return widest / Math.max(Math.min(...depths), 0);
}

/** The strides that leave the fewest triangles, or undefined if every triangle counts. */
export function stridesFor(
  mesh: Mesh,
  shape: GridShape,
  { camera, size, lodBend: bend }: ViewSetup,
  transform: Mat4,
): PerDirection<number> | undefined {
  const gridError = gridErrorOf(mesh, shape);
  const { along, twist } = gridError;
  const scale = magnification(gridError, multiply(multiply(camera.projection, camera.view), transform), size);
  const [us, vs] = along.map((step) =>
    STRIDES.filter((stride) => stride * step.length * scale <= MAX_LENGTH && stride ** 2 * step.bend * scale <= bend),
  );
  let best: PerDirection<number> | undefined;
  for (const u of us) {
    for (const v of vs) {
      // The error of linear interpolation, by the second differences.
      const shift = (u * u * along[0].sag + 2 * u * v * twist + v * v * along[1].sag) / 8;
      if (shift * scale <= MAX_SHIFT && (!best || u * v > best[0] * best[1])) best = [u, v];
    }
  }
  return best;
}
