// The outline around selected objects: each marks its pixels in the stencil buffer, and is drawn again in wide lines
// wherever there is no mark.
import { cornersOf } from '../../../core/geometry/bounds.ts';
import type { Appearance, Color, StencilTest } from '../../../core/scene/appearance.ts';
import { sceneBounds } from '../../../core/scene/bounds.ts';
import { createObject } from '../../../core/scene/create.ts';
import type { SceneObject } from '../../../core/scene/types.ts';
import { MAX_OUTLINED_OBJECTS } from '../limits.ts';

const COLOR: Color = [1, 0.66, 0.18, 1];
const WIDTH = 3;
/** The stencil's highest bit, which programs seldom use. */
const BIT = 128;
const STENCIL = { reference: BIT, readMask: BIT, writeMask: BIT, onFail: 'keep', onDepthFail: 'keep' } as const;
const MARK: StencilTest = { ...STENCIL, compare: 'always', onPass: 'replace' };
const UNMARKED: StencilTest = { ...STENCIL, compare: 'notequal', onPass: 'keep' };
const BOX_EDGES = [0, 1, 2, 3, 4, 5, 6, 7, 0, 2, 1, 3, 4, 6, 5, 7, 0, 4, 1, 5, 2, 6, 3, 7];

const knownLooks = new WeakMap<Appearance, Appearance[]>();
const knownPasses = new WeakMap<SceneObject, SceneObject[]>();

function looksFor(own: Appearance): Appearance[] {
  const { lineWidth = 1, pointSize = 1, smoothPoints } = own;
  const looks = knownLooks.get(own) ?? [
    { color: COLOR, lineWidth, pointSize, smoothPoints, colorMask: [false, false, false, false], stencilTest: MARK },
    {
      color: COLOR,
      lineWidth: lineWidth + WIDTH,
      pointSize: pointSize + WIDTH,
      smoothPoints,
      polygonMode: { front: 'lines', back: 'lines' },
      stencilTest: UNMARKED,
    },
  ];
  knownLooks.set(own, looks);
  return looks;
}

function passesFor(object: SceneObject): SceneObject[] {
  const { geometry } = object;
  const plain = geometry.kind === 'primitives' && geometry.colors ? { ...geometry, colors: undefined } : geometry;
  const passes =
    knownPasses.get(object) ??
    looksFor(object.appearance).map((appearance) => ({
      ...object,
      geometry: plain,
      appearance,
      attributes: undefined,
    }));
  knownPasses.set(object, passes);
  return passes;
}

/** A large selection gets a box. */
export function silhouetteOf(selected: readonly SceneObject[]): SceneObject[] {
  if (selected.length > MAX_OUTLINED_OBJECTS) {
    const box = sceneBounds({ objects: selected });
    if (!box) return [];
    const edges = { kind: 'primitives', mode: 'lines', positions: cornersOf(box).flat(), indices: BOX_EDGES } as const;
    return [createObject(edges, { appearance: { color: COLOR, lineWidth: 2 } })];
  }
  const passes = selected.filter(({ hidden, geometry }) => !hidden && geometry.kind !== 'raster').map(passesFor);
  return [...passes.map(([mark]) => mark), ...passes.map(([, rim]) => rim)];
}
