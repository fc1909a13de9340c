// Reads GL's state as what glClear does.
import type { Color } from '../scene/appearance.ts';
import type { Clear } from '../scene/view.ts';
import { colorMaskOf, isTested } from './fragment-operations.ts';
import type { State } from './state.ts';
import { GL } from './table.ts';
import { scissorOf } from './views.ts';

const ALL_STENCIL_BITS = 255;

/** `takeEarlier` gives a clear that nothing has been drawn on. It is joined to this one, unless a mask would be lost. */
export function clearOf(state: State, buffers: number, takeEarlier: () => Clear | undefined): Clear {
  const colorMask = colorMaskOf(state);
  const stencilMask = buffers & GL.GL_STENCIL_BUFFER_BIT ? state.number('GL_STENCIL_WRITEMASK') & ALL_STENCIL_BITS : 0;
  const isPartial = stencilMask !== 0 && stencilMask !== ALL_STENCIL_BITS;
  let clear: Clear = (!colorMask && !isPartial && takeEarlier()) || {};
  if (buffers & GL.GL_COLOR_BUFFER_BIT)
    clear = { ...clear, color: state.get<Color>('GL_COLOR_CLEAR_VALUE'), colorMask };
  if (buffers & GL.GL_DEPTH_BUFFER_BIT && state.isEnabled('GL_DEPTH_WRITEMASK'))
    clear = { ...clear, depth: state.number('GL_DEPTH_CLEAR_VALUE') };
  if (!stencilMask) return clear;
  const stencil = state.number('GL_STENCIL_CLEAR_VALUE') & ALL_STENCIL_BITS;
  const { stencilMask: _earlierMask, ...rest } = clear;
  return isPartial ? { ...rest, stencil, stencilMask } : { ...rest, stencil };
}

/** Whether nothing that was drawn before it can show, or affect what follows. */
export function clearsEverything(state: State, { color, colorMask, depth, stencil, stencilMask }: Clear): boolean {
  const keepsDepth = depth === undefined && isTested(state, 'DEPTH');
  const keepsStencil = stencilMask !== undefined || (stencil === undefined && isTested(state, 'STENCIL'));
  return color !== undefined && !colorMask && !scissorOf(state) && !keepsDepth && !keepsStencil;
}
