// Reads GL's state as the tests, blending and masks of a scene's appearance.
import type { Vec4 } from '../geometry/vector.ts';
import type { Appearance, Blend, BlendFactor, ColorMask, StencilAction } from '../scene/appearance.ts';
import type { State } from './state.ts';
import { GL, enumName } from './table.ts';
import { sceneName } from './scene-names.ts';

/** WebGL has no logic operations. These blends are the same wherever the new colour's channels are 0 or 1. */
const LOGIC_BLENDS: Record<number, Blend | undefined> = {
  [GL.GL_COPY]: undefined,
  [GL.GL_CLEAR]: { source: 'zero', destination: 'zero' },
  [GL.GL_NOOP]: { source: 'zero', destination: 'one' },
  [GL.GL_AND]: { source: 'dst-color', destination: 'zero' },
  [GL.GL_AND_REVERSE]: { source: 'one-minus-dst-color', destination: 'zero' },
  [GL.GL_AND_INVERTED]: { source: 'zero', destination: 'one-minus-src-color' },
  [GL.GL_OR]: { source: 'one', destination: 'one-minus-src-color' },
  [GL.GL_XOR]: { source: 'one-minus-dst-color', destination: 'one-minus-src-color' },
};

/** The picture keeps no alpha: it reads as 1. */
const WITH_OPAQUE_PICTURE: Record<number, BlendFactor> = {
  [GL.GL_DST_ALPHA]: 'one',
  [GL.GL_ONE_MINUS_DST_ALPHA]: 'zero',
  [GL.GL_SRC_ALPHA_SATURATE]: 'zero',
};

/** A test passes everything if the window lacks its buffer. */
export const isTested = (state: State, buffer: 'DEPTH' | 'STENCIL'): boolean =>
  state.isEnabled(`GL_${buffer}_TEST`) && state.isEnabled(`GL_${buffer}_BITS`);

function test<Value>(state: State, buffer: 'DEPTH' | 'STENCIL', make: () => Value): Value | undefined {
  const name = `GL_${buffer}_TEST`;
  if (isTested(state, buffer)) return make();
  // Flat, unlit drawings often enable a depth test that they do not need.
  if (state.isEnabled(name) && (buffer === 'STENCIL' || state.isEnabled('GL_LIGHTING'))) {
    const remedy = `Add GLUT_${buffer} to glutInitDisplayMode.`;
    state.report(`${name} has no effect, since the window has no such buffer. ${remedy}`, state.enabledAt.get(name));
  }
  return undefined;
}

export function colorMaskOf(state: State): ColorMask | undefined {
  const [r, g, b, a] = state.get('GL_COLOR_WRITEMASK').map((on) => on !== 0 && state.isEnabled('GL_DRAW_BUFFER'));
  return r && g && b && a ? undefined : [r, g, b, a];
}

function blendOf(state: State): Blend | undefined {
  if (state.isEnabled('GL_COLOR_LOGIC_OP')) {
    const operation = state.number('GL_LOGIC_OP_MODE');
    if (!(operation in LOGIC_BLENDS))
      state.unsupported(`glLogicOp(${enumName(operation)})`, state.enabledAt.get('GL_COLOR_LOGIC_OP'));
    return LOGIC_BLENDS[operation];
  }
  if (!state.isEnabled('GL_BLEND')) return undefined;
  const equation = state.number('GL_BLEND_EQUATION');
  const [source, destination] = [state.number('GL_BLEND_SRC'), state.number('GL_BLEND_DST')].map((factor) => {
    if (!(factor in WITH_OPAQUE_PICTURE)) return sceneName<BlendFactor>(factor);
    if (!state.isEnabled('GL_ALPHA_BITS')) return WITH_OPAQUE_PICTURE[factor];
    state.unsupported("Keeping alpha in the window's picture");
    // Over a clear picture it is the source's alpha, which at least shows something.
    return factor === GL.GL_SRC_ALPHA_SATURATE ? 'src-alpha' : WITH_OPAQUE_PICTURE[factor];
  });
  return {
    source,
    destination,
    ...(equation !== GL.GL_FUNC_ADD && { equation: sceneName(equation).replace('func-', '') as Blend['equation'] }),
    ...(state.get('GL_BLEND_COLOR').some(Boolean) && { constant: state.get<Vec4>('GL_BLEND_COLOR') }),
  };
}

export function fragmentOperationsOf(state: State): Omit<Partial<Appearance>, 'lighting'> {
  const named = <Word extends string>(key: string): Word => sceneName(state.number(key));
  return {
    alphaTest: state.isEnabled('GL_ALPHA_TEST')
      ? { compare: named('GL_ALPHA_TEST_FUNC'), reference: state.number('GL_ALPHA_TEST_REF') }
      : undefined,
    stencilTest: test<Appearance['stencilTest']>(state, 'STENCIL', () => ({
      compare: named('GL_STENCIL_FUNC'),
      reference: state.number('GL_STENCIL_REF'),
      readMask: state.number('GL_STENCIL_VALUE_MASK') & 255,
      writeMask: state.number('GL_STENCIL_WRITEMASK') & 255,
      onFail: named<StencilAction>('GL_STENCIL_FAIL'),
      onDepthFail: named<StencilAction>('GL_STENCIL_PASS_DEPTH_FAIL'),
      onPass: named<StencilAction>('GL_STENCIL_PASS_DEPTH_PASS'),
    })),
    depthTest: test<Appearance['depthTest']>(state, 'DEPTH', () => ({
      compare: named('GL_DEPTH_FUNC'),
      write: state.isEnabled('GL_DEPTH_WRITEMASK'),
    })),
    blend: blendOf(state),
    colorMask: colorMaskOf(state),
  };
}
