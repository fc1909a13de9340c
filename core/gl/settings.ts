// The calls that set a piece of state to the values that they are given.
import { attributeFunctions } from './attribute-stack.ts';
import type { Frame } from './frame.ts';
import { HINTS, INITIAL } from './state-tables.ts';
import { facesOf, applyColorMaterial } from './color-material.ts';
import type { State } from './state.ts';
import { check, GL, enumNames, expectEnum, type GlFunction } from './table.ts';
import { validated } from './validation.ts';

/** Each function, and the keys that its parameters go to: one each, or all to one. */
const SETTERS: Record<string, string> = {
  'glPointSize(GLfloat size)': 'POINT_SIZE',
  'glLineWidth(GLfloat width)': 'LINE_WIDTH',
  'glLineStipple(GLint factor, GLushort pattern)': 'LINE_STIPPLE_REPEAT LINE_STIPPLE_PATTERN',
  'glCullFace(GLenum face)': 'CULL_FACE_MODE',
  'glFrontFace(GLenum winding)': 'FRONT_FACE',
  'glPolygonOffset(GLfloat factor, GLfloat units)': 'POLYGON_OFFSET_FACTOR POLYGON_OFFSET_UNITS',
  'glPixelZoom(GLfloat x, GLfloat y)': 'ZOOM_X ZOOM_Y',
  'glShadeModel(GLenum model)': 'SHADE_MODEL',
  'glColorMaterial(GLenum face, GLenum property)': 'COLOR_MATERIAL_FACE COLOR_MATERIAL_PARAMETER',
  'glDepthFunc(GLenum comparison)': 'DEPTH_FUNC',
  'glDepthMask(GLboolean writes)': 'DEPTH_WRITEMASK',
  'glClearDepth(GLdouble depth)': 'DEPTH_CLEAR_VALUE',
  'glDepthRange(GLdouble zNear, GLdouble zFar)': 'DEPTH_RANGE',
  'glStencilFunc(GLenum comparison, GLint reference, GLuint mask)': 'STENCIL_FUNC STENCIL_REF STENCIL_VALUE_MASK',
  'glStencilMask(GLuint mask)': 'STENCIL_WRITEMASK',
  'glClearStencil(GLint value)': 'STENCIL_CLEAR_VALUE',
  'glStencilOp(GLenum fail, GLenum depthFail, GLenum pass)':
    'STENCIL_FAIL STENCIL_PASS_DEPTH_FAIL STENCIL_PASS_DEPTH_PASS',
  'glMatrixMode(GLenum mode)': 'MATRIX_MODE',
  'glListBase(GLuint base)': 'LIST_BASE',
  'glViewport(GLint x, GLint y, GLsizei width, GLsizei height)': 'VIEWPORT',
  'glScissor(GLint x, GLint y, GLsizei width, GLsizei height)': 'SCISSOR_BOX',
  'glBlendFunc(GLenum source, GLenum destination)': 'BLEND_SRC BLEND_DST',
  'glBlendEquation(GLenum equation)': 'BLEND_EQUATION',
  'glBlendColor(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)': 'BLEND_COLOR',
  'glLogicOp(GLenum operation)': 'LOGIC_OP_MODE',
  'glClearColor(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)': 'COLOR_CLEAR_VALUE',
  'glClearAccum(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)': 'ACCUM_CLEAR_VALUE',
  'glClearIndex(GLfloat index)': 'INDEX_CLEAR_VALUE',
  'glIndexMask(GLuint mask)': 'INDEX_WRITEMASK',
  'glAlphaFunc(GLenum comparison, GLfloat reference)': 'ALPHA_TEST_FUNC ALPHA_TEST_REF',
  'glColorMask(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha)': 'COLOR_WRITEMASK',
  'glDrawBuffer(GLenum buffer)': 'DRAW_BUFFER',
  'glReadBuffer(GLenum buffer)': 'READ_BUFFER',
};

const BUFFER_BITS = GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT | GL.GL_ACCUM_BUFFER_BIT;

function setterFunction(state: State, prototype: string, keys: readonly string[]): GlFunction {
  function set(...given: number[]): void {
    const parts = keys.map((key, i) =>
      validated(
        key,
        INITIAL[key].map((_, k) => Number(given[i + k])),
      ),
    );
    if (keys[0] === 'GL_COLOR_MATERIAL_FACE') applyColorMaterial(state);
    keys.forEach((key, i) => state.set(key, parts[i]));
  }
  return [`void ${prototype}`, state.compilable(set)];
}

export function settingFunctions(state: State, frame: Frame): GlFunction[] {
  function polygonMode(face: number, mode: number): void {
    expectEnum(mode, enumNames('POINT LINE FILL'));
    const modes = enumNames('FRONT BACK').map((side, i) =>
      facesOf(face).includes(side) ? mode : state.get('GL_POLYGON_MODE')[i],
    );
    state.set('GL_POLYGON_MODE', modes);
  }
  function hint(target: number, mode: number): void {
    expectEnum(mode, enumNames('FASTEST NICEST DONT_CARE'));
    state.values[expectEnum(target, HINTS)] = [mode];
  }
  function clear(mask: number): void {
    check((mask & ~BUFFER_BITS) === 0, 'GL_INVALID_VALUE', 'the mask may hold only the GL_…_BUFFER_BIT values.');
    if (!state.sink) frame.clear(mask);
  }
  // Nothing is queued, so there is nothing to wait for.
  const flush = state.notCompiled(() => undefined);
  return [
    ...Object.entries(SETTERS).map(([prototype, keys]) => setterFunction(state, prototype, enumNames(keys))),
    ...attributeFunctions(state),
    ['void glPolygonMode(GLenum face, GLenum mode)', state.compilable(polygonMode)],
    ['void glHint(GLenum target, GLenum mode)', state.compilable(hint)],
    ['void glClear(GLbitfield mask)', state.compilable(clear)],
    ['void glFlush(void)', flush],
    ['void glFinish(void)', flush],
  ];
}
