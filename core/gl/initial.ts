// The state that glGet reads and glPushAttrib saves, by attribute group, with its initial values.
import { GL } from './table.ts';

export type Values = Record<string, readonly number[]>;

const BLACK = [0, 0, 0, 1];
export const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];
export const CLIP_PLANES = [0, 1, 2, 3, 4, 5].map((index) => `GL_CLIP_PLANE${index}`);
export const MAP_KINDS = {
  VERTEX_3: [0, 0, 0],
  VERTEX_4: BLACK,
  INDEX: [1],
  COLOR_4: [1, 1, 1, 1],
  NORMAL: [0, 0, 1],
  TEXTURE_COORD_1: [0],
  TEXTURE_COORD_2: [0, 0],
  TEXTURE_COORD_3: [0, 0, 0],
  TEXTURE_COORD_4: BLACK,
};
export const mapTargets = (dimension: number): string[] =>
  Object.keys(MAP_KINDS).map((kind) => `GL_MAP${dimension}_${kind}`);

const of = (owner: string, values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`${owner}.${name}`, value]));

const light = (index: number): Values =>
  of(`GL_LIGHT${index}`, {
    GL_AMBIENT: BLACK,
    GL_DIFFUSE: index ? BLACK : [1, 1, 1, 1],
    GL_SPECULAR: index ? BLACK : [1, 1, 1, 1],
    GL_POSITION: [0, 0, 1, 0],
    GL_SPOT_DIRECTION: [0, 0, -1],
    GL_SPOT_EXPONENT: [0],
    GL_SPOT_CUTOFF: [180],
    GL_CONSTANT_ATTENUATION: [1],
    GL_LINEAR_ATTENUATION: [0],
    GL_QUADRATIC_ATTENUATION: [0],
  });
const MATERIAL = {
  GL_AMBIENT: [0.2, 0.2, 0.2, 1],
  GL_DIFFUSE: [0.8, 0.8, 0.8, 1],
  GL_SPECULAR: BLACK,
  GL_EMISSION: BLACK,
  GL_SHININESS: [0],
};
const generation = (axis: string, plane: number[]): Values =>
  of(`GL_${axis}`, { GL_TEXTURE_GEN_MODE: [GL.GL_EYE_LINEAR], GL_OBJECT_PLANE: plane, GL_EYE_PLANE: plane });

/** Each group's bit, its switches and its values. */
// prettier-ignore
export const GROUPS: readonly (readonly [bit: number, switches: readonly string[], values: Values])[] = [
  [GL.GL_CURRENT_BIT, [], { GL_CURRENT_COLOR: [1, 1, 1, 1], GL_CURRENT_NORMAL: [0, 0, 1], GL_CURRENT_TEXTURE_COORDS: BLACK,
    GL_EDGE_FLAG: [1], GL_CURRENT_RASTER_POSITION: BLACK, GL_CURRENT_RASTER_COLOR: [1, 1, 1, 1], GL_CURRENT_RASTER_POSITION_VALID: [1] }],
  [GL.GL_POINT_BIT, ['GL_POINT_SMOOTH'], { GL_POINT_SIZE: [1] }],
  [GL.GL_LINE_BIT, ['GL_LINE_SMOOTH', 'GL_LINE_STIPPLE'], { GL_LINE_WIDTH: [1], GL_LINE_STIPPLE_REPEAT: [1], GL_LINE_STIPPLE_PATTERN: [0xffff] }],
  [GL.GL_POLYGON_BIT, ['GL_CULL_FACE', 'GL_POLYGON_SMOOTH', 'GL_POLYGON_STIPPLE', 'GL_POLYGON_OFFSET_FILL', 'GL_POLYGON_OFFSET_LINE', 'GL_POLYGON_OFFSET_POINT'],
    { GL_CULL_FACE_MODE: [GL.GL_BACK], GL_FRONT_FACE: [GL.GL_CCW], GL_POLYGON_MODE: [GL.GL_FILL, GL.GL_FILL], GL_POLYGON_OFFSET_FACTOR: [0], GL_POLYGON_OFFSET_UNITS: [0] }],
  [GL.GL_POLYGON_STIPPLE_BIT, [], { stipple: Array<number>(32).fill(2 ** 32 - 1) }],
  [GL.GL_PIXEL_MODE_BIT, [], { GL_ZOOM_X: [1], GL_ZOOM_Y: [1] }],
  [GL.GL_LIGHTING_BIT, ['GL_LIGHTING', 'GL_COLOR_MATERIAL', ...EIGHT.map((index) => `GL_LIGHT${index}`)], {
    ...Object.assign({}, ...EIGHT.map(light)), ...of('GL_FRONT', MATERIAL), ...of('GL_BACK', MATERIAL),
    GL_SHADE_MODEL: [GL.GL_SMOOTH], GL_COLOR_MATERIAL_FACE: [GL.GL_FRONT_AND_BACK], GL_COLOR_MATERIAL_PARAMETER: [GL.GL_AMBIENT_AND_DIFFUSE],
    GL_LIGHT_MODEL_AMBIENT: [0.2, 0.2, 0.2, 1], GL_LIGHT_MODEL_LOCAL_VIEWER: [0], GL_LIGHT_MODEL_TWO_SIDE: [0], GL_LIGHT_MODEL_COLOR_CONTROL: [GL.GL_SINGLE_COLOR] }],
  [GL.GL_FOG_BIT, ['GL_FOG'], { GL_FOG_MODE: [GL.GL_EXP], GL_FOG_COLOR: [0, 0, 0, 0], GL_FOG_DENSITY: [1], GL_FOG_START: [0], GL_FOG_END: [1] }],
  [GL.GL_DEPTH_BUFFER_BIT, ['GL_DEPTH_TEST'], { GL_DEPTH_FUNC: [GL.GL_LESS], GL_DEPTH_WRITEMASK: [1], GL_DEPTH_CLEAR_VALUE: [1] }],
  [GL.GL_STENCIL_BUFFER_BIT, ['GL_STENCIL_TEST'], { GL_STENCIL_FUNC: [GL.GL_ALWAYS], GL_STENCIL_REF: [0], GL_STENCIL_VALUE_MASK: [255], GL_STENCIL_WRITEMASK: [255],
    GL_STENCIL_FAIL: [GL.GL_KEEP], GL_STENCIL_PASS_DEPTH_FAIL: [GL.GL_KEEP], GL_STENCIL_PASS_DEPTH_PASS: [GL.GL_KEEP], GL_STENCIL_CLEAR_VALUE: [0] }],
  [GL.GL_VIEWPORT_BIT, [], { GL_VIEWPORT: [0, 0, 300, 300], GL_DEPTH_RANGE: [0, 1] }],
  [GL.GL_TRANSFORM_BIT, ['GL_NORMALIZE', 'GL_RESCALE_NORMAL', ...CLIP_PLANES],
    { GL_MATRIX_MODE: [GL.GL_MODELVIEW], ...Object.fromEntries(CLIP_PLANES.map((name) => [`${name}.plane`, [0, 0, 0, 0]])) }],
  [GL.GL_COLOR_BUFFER_BIT, ['GL_ALPHA_TEST', 'GL_BLEND', 'GL_DITHER', 'GL_MULTISAMPLE'], { GL_COLOR_CLEAR_VALUE: [0, 0, 0, 0], GL_COLOR_WRITEMASK: [1, 1, 1, 1],
    GL_ALPHA_TEST_FUNC: [GL.GL_ALWAYS], GL_ALPHA_TEST_REF: [0], GL_BLEND_SRC: [GL.GL_ONE], GL_BLEND_DST: [GL.GL_ZERO] }],
  [GL.GL_EVAL_BIT, ['GL_AUTO_NORMAL', ...mapTargets(1), ...mapTargets(2)],
    { GL_MAP1_GRID_SEGMENTS: [1], GL_MAP1_GRID_DOMAIN: [0, 1], GL_MAP2_GRID_SEGMENTS: [1, 1], GL_MAP2_GRID_DOMAIN: [0, 1, 0, 1] }],
  [GL.GL_LIST_BIT, [], { GL_LIST_BASE: [0] }],
  [GL.GL_TEXTURE_BIT, ['GL_TEXTURE_1D', 'GL_TEXTURE_2D', 'GL_TEXTURE_GEN_S', 'GL_TEXTURE_GEN_T', 'GL_TEXTURE_GEN_R', 'GL_TEXTURE_GEN_Q'], {
    GL_TEXTURE_BINDING_1D: [0], GL_TEXTURE_BINDING_2D: [0], ...of('GL_TEXTURE_ENV', { GL_TEXTURE_ENV_MODE: [GL.GL_MODULATE], GL_TEXTURE_ENV_COLOR: [0, 0, 0, 0] }),
    ...generation('S', [1, 0, 0, 0]), ...generation('T', [0, 1, 0, 0]), ...generation('R', [0, 0, 0, 0]), ...generation('Q', [0, 0, 0, 0]) }],
  [GL.GL_SCISSOR_BIT, ['GL_SCISSOR_TEST'], { GL_SCISSOR_BOX: [0, 0, 16384, 16384] }],
  [0, [], { GL_UNPACK_ALIGNMENT: [4], GL_UNPACK_ROW_LENGTH: [0], GL_UNPACK_SKIP_ROWS: [0], GL_UNPACK_SKIP_PIXELS: [0], GL_UNPACK_LSB_FIRST: [0],
    GL_PACK_ALIGNMENT: [4], GL_MAX_EVAL_ORDER: [30], GL_MAX_LIGHTS: [8], GL_MAX_CLIP_PLANES: [6], GL_MAX_TEXTURE_SIZE: [4096], GL_MAX_LIST_NESTING: [64],
    GL_MAX_MODELVIEW_STACK_DEPTH: [32], GL_MAX_ATTRIB_STACK_DEPTH: [16], GL_LINE_WIDTH_RANGE: [1, 255], GL_POINT_SIZE_RANGE: [1, 255] }],
];

export const SWITCHES = GROUPS.flatMap(([, switches]) => switches);
export const INITIAL: Values = Object.assign(
  Object.fromEntries(SWITCHES.map((name) => [name, [0]])),
  ...GROUPS.map(([, , values]) => values),
);
