// The outline around selected objects: each marks its pixels in the stencil buffer, and is drawn again in wide lines
// wherever there is no mark.
import { cornersOf } from '../../../core/geometry/bounds.ts';
import { memoize } from '../../../core/geometry/memoize.ts';
import type { Appearance, Color, StencilTest } from '../../../core/scene/appearance.ts';
import { sceneBounds } from '../../../core/scene/bounds.ts';
import { createObject, hasFaces } from '../../../core/scene/create.ts';
import type { SceneObject } from '../../../core/scene/types.ts';
import { MAX_OUTLINED_OBJECTS } from '../document/limits.ts';
import { ALPHA_BLEND } from './alpha-blend.ts';

const COLOR: Color = [1, 0.66, 0.18, 1];
const GLOW_PIXELS = 7;
/** The stencil's highest bit, which programs seldom use. */
const BIT = 128;
const STENCIL = {
  reference: BIT,
  readMask: BIT,
  writeMask: BIT,
  onFail: 'keep',
  onDepthFail: 'keep',
  onPass: 'replace',
} as const;
const WRITE_STENCIL: StencilTest = { ...STENCIL, compare: 'always' };
const OUTSIDE_STENCIL: StencilTest = { ...STENCIL, compare: 'notequal' };
const BOX_EDGES = [0, 1, 2, 3, 4, 5, 6, 7, 0, 2, 1, 3, 4, 6, 5, 7, 0, 4, 1, 5, 2, 6, 3, 7];

const stencilPassAppearance = memoize(({ lineWidth, pointSize, smoothPoints }: Appearance): Appearance => ({
  color: COLOR,
  lineWidth,
  pointSize,
  smoothPoints,
  colorMask: [false, false, false, false],
  stencilTest: WRITE_STENCIL,
}));

const OUTLINE: Appearance = {
  color: COLOR,
  lineWidth: 4,
  pointSize: 5,
  polygonMode: { front: 'lines', back: 'lines' },
  stencilTest: OUTSIDE_STENCIL,
};

/** A thin rim would blur into a curve's own colour, so curves and points get a wide, faint glow of that colour. */
const glow = memoize(({ color: [r, g, b], lineWidth = 1, pointSize = 1 }: Appearance): Appearance => ({
  color: [r, g, b, 0.3],
  lineWidth: lineWidth + GLOW_PIXELS,
  pointSize: pointSize + GLOW_PIXELS,
  smoothPoints: true,
  blend: ALPHA_BLEND,
  stencilTest: OUTSIDE_STENCIL,
}));

const passesFor = memoize((object: SceneObject): SceneObject[] => {
  const { geometry, appearance: own } = object;
  const plain = geometry.kind === 'primitives' && geometry.colors ? { ...geometry, colors: undefined } : geometry;
  return [stencilPassAppearance(own), hasFaces(geometry) ? OUTLINE : glow(own)].map((appearance) => ({
    ...object,
    geometry: plain,
    appearance,
    attributes: undefined,
  }));
});

/** A large selection gets a box. */
export function selectionOutline(selected: readonly SceneObject[]): SceneObject[] {
  if (selected.length > MAX_OUTLINED_OBJECTS) {
    const box = sceneBounds({ objects: selected });
    if (!box) return [];
    const edges = { kind: 'primitives', mode: 'lines', positions: cornersOf(box).flat(), indices: BOX_EDGES } as const;
    return [createObject(edges, { appearance: { color: COLOR, lineWidth: 2 } })];
  }
  const passes = selected
    .filter(({ hidden, geometry }) => !hidden && geometry.kind !== 'raster')
    .map((object) => passesFor(object));
  return [...passes.map(([mark]) => mark), ...passes.map(([, rim]) => rim)];
}
