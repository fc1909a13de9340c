// Decides whether the device can draw a pass's lines or points itself, or they must be widened into quads.
import type { Limits } from 'regl';
import type { Bounds } from '../../core/geometry/bounds.ts';
import type { Mat4 } from '../../core/geometry/matrix.ts';
import type { Pass } from './passes.ts';
import type { Shading } from './uniforms.ts';
import type { ViewSetup } from './view-setup.ts';

/** A line under this width is drawn as one of a single pixel. */
const THIN = 1.25;

function widthOf(
  { state, primitive, outline }: Pass,
  { scene, scale }: ViewSetup,
): { width: number; isSmooth: boolean } {
  const isPoints = (outline ?? primitive) === 'points';
  const isSmooth = Boolean(isPoints ? state.smoothPoints : state.smoothLines);
  const size = (isPoints ? state.pointSize : state.lineWidth) ?? 1;
  const isWhole = scene.window !== undefined && !isSmooth;
  return { width: Math.max((isWhole ? Math.round(size) || 1 : size) * Math.min(scale[0], scale[1]), 1), isSmooth };
}

/** The device's own are aliased, as a program's are. Where a view is cropped, it would drop them by their middles. */
function hasOwnWidths({ scene, crop }: ViewSetup): boolean {
  return scene.window !== undefined && !scene.window.multisample && crop[0] === 1 && crop[1] === 1;
}

/** The device's own lines and points have no side, no provoking vertex and no offset. */
export function needsQuads(pass: Pass, setup: ViewSetup, { lineWidthDims, pointSizeDims }: Limits): boolean {
  const { state, primitive, outline, cull } = pass;
  const drawn = outline ?? primitive;
  if (drawn === 'triangles') return false;
  const { width, isSmooth } = widthOf(pass, setup);
  if (drawn === 'points') return isSmooth || outline !== undefined || !hasOwnWidths(setup) || width > pointSizeDims[1];
  const isTooWide = width >= THIN && (!hasOwnWidths(setup) || width > lineWidthDims[1]);
  if (isTooWide || isSmooth || state.lineStipple) return true;
  const isOffset = state.polygonOffset?.modes.includes('lines');
  return Boolean(outline && (cull || state.lighting?.twoSided || state.flatShading || isOffset));
}

/** For lines that the device draws itself. */
export function lineWidthOf(pass: Pass, setup: ViewSetup): number {
  const { width } = widthOf(pass, setup);
  return (pass.outline ?? pass.primitive) === 'lines' && width >= THIN ? width : 1;
}

/** For points that the device draws itself. */
export const pointSizeOf = (pass: Pass, setup: ViewSetup): Shading => ({
  defines: { POINTS: true },
  uniforms: { pointSize: widthOf(pass, setup).width },
});

export function wideningOf(pass: Pass, setup: ViewSetup): Shading {
  const { state, primitive, outline, cull } = pass;
  const isLines = (outline ?? primitive) === 'lines';
  const { width, isSmooth } = widthOf(pass, setup);
  const stipple = isLines ? state.lineStipple : undefined;
  return {
    defines: {
      WIDE: true,
      LINES: isLines,
      SMOOTH: isSmooth,
      // In a program's window, a smooth point is round and no more, as Mesa draws it.
      SOFT_POINTS: !setup.scene.window,
      SQUARE_ENDS: !setup.scene.window || isSmooth,
      LINE_STIPPLE: stipple !== undefined,
      OUTLINE: outline !== undefined,
    },
    uniforms: {
      width,
      lineStipple: [stipple?.pattern ?? 0, stipple?.factor ?? 1],
      faceSigns: [state.clockwiseFront ? -1 : 1, cull ? { back: 1, front: -1 }[cull] : 0],
    },
  };
}

/** Some devices drop a line that has an end behind the eye, where they should clip it. */
export function reachesBehindEye({ min, max }: Bounds, toClip: Mat4): boolean {
  let least = toClip[15];
  for (let axis = 0; axis < 3; axis++) least += toClip[4 * axis + 3] * (toClip[4 * axis + 3] > 0 ? min : max)[axis];
  return least <= 0;
}
