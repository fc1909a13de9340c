// The state that glGet reads and glPushAttrib saves, by attribute group, with its initial values.
// A key is an enum's name, or `OWNER.FIELD` for what belongs to a light, a face or the like.
import * as limits from './limits.ts';
import { GL, enumNames } from './table.ts';

export type Values = Record<string, readonly number[]>;

interface Group {
  readonly bit: number;
  /** What glEnable takes. */
  readonly capabilities?: readonly string[];
  readonly values: Values;
}

const BLACK = [0, 0, 0, 1];
const WHITE = [1, 1, 1, 1];
const ZERO = [0, 0, 0, 0];

export const LIGHTS = [0, 1, 2, 3, 4, 5, 6, 7].map((index) => `GL_LIGHT${index}`);
export const CLIP_PLANES = [0, 1, 2, 3, 4, 5].map((index) => `GL_CLIP_PLANE${index}`);
export const HINTS = enumNames('PERSPECTIVE_CORRECTION POINT_SMOOTH LINE_SMOOTH POLYGON_SMOOTH FOG', '_HINT');
export const PIXEL_MAPS = 'I_TO_I S_TO_S I_TO_R I_TO_G I_TO_B I_TO_A R_TO_R G_TO_G B_TO_B A_TO_A'
  .split(' ')
  .map((map) => `GL_PIXEL_MAP_${map}`);
export const MAP_KINDS = {
  VERTEX_3: [0, 0, 0],
  VERTEX_4: BLACK,
  INDEX: [1],
  COLOR_4: WHITE,
  NORMAL: [0, 0, 1],
  TEXTURE_COORD_1: [0],
  TEXTURE_COORD_2: [0, 0],
  TEXTURE_COORD_3: [0, 0, 0],
  TEXTURE_COORD_4: BLACK,
};
export const mapTargets = (dimension: number): string[] =>
  Object.keys(MAP_KINDS).map((kind) => `GL_MAP${dimension}_${kind}`);

const each = (keys: readonly string[], value: readonly number[]): Values =>
  Object.fromEntries(keys.map((key) => [key, value]));
const of = (owner: string, values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`${owner}.${name}`, value]));

const light = (name: string, index: number): Values =>
  of(name, {
    GL_AMBIENT: BLACK,
    ...each(enumNames('DIFFUSE SPECULAR'), index ? BLACK : WHITE),
    GL_POSITION: [0, 0, 1, 0],
    GL_SPOT_DIRECTION: [0, 0, -1],
    GL_SPOT_CUTOFF: [180],
    GL_CONSTANT_ATTENUATION: [1],
    ...each(enumNames('SPOT_EXPONENT LINEAR_ATTENUATION QUADRATIC_ATTENUATION'), [0]),
  });
const MATERIAL = {
  GL_AMBIENT: [0.2, 0.2, 0.2, 1],
  GL_DIFFUSE: [0.8, 0.8, 0.8, 1],
  GL_SPECULAR: BLACK,
  GL_EMISSION: BLACK,
  GL_SHININESS: [0],
  GL_COLOR_INDEXES: [0, 1, 1],
};
const generation = (axis: string, plane: number[]): Values =>
  of(axis, { GL_TEXTURE_GEN_MODE: [GL.GL_EYE_LINEAR], GL_OBJECT_PLANE: plane, GL_EYE_PLANE: plane });

export const GROUPS: readonly Group[] = [
  {
    bit: GL.GL_CURRENT_BIT,
    values: {
      ...each(enumNames('CURRENT_COLOR CURRENT_RASTER_COLOR'), WHITE),
      ...each(enumNames('CURRENT_TEXTURE_COORDS CURRENT_RASTER_POSITION CURRENT_RASTER_TEXTURE_COORDS'), BLACK),
      ...each(enumNames('EDGE_FLAG CURRENT_INDEX CURRENT_RASTER_INDEX CURRENT_RASTER_POSITION_VALID'), [1]),
      GL_CURRENT_NORMAL: [0, 0, 1],
      GL_CURRENT_RASTER_DISTANCE: [0],
    },
  },
  { bit: GL.GL_POINT_BIT, capabilities: ['GL_POINT_SMOOTH'], values: { GL_POINT_SIZE: [1] } },
  {
    bit: GL.GL_LINE_BIT,
    capabilities: enumNames('LINE_SMOOTH LINE_STIPPLE'),
    values: { GL_LINE_WIDTH: [1], GL_LINE_STIPPLE_REPEAT: [1], GL_LINE_STIPPLE_PATTERN: [0xffff] },
  },
  {
    bit: GL.GL_POLYGON_BIT,
    capabilities: enumNames(
      'CULL_FACE POLYGON_SMOOTH POLYGON_STIPPLE POLYGON_OFFSET_FILL POLYGON_OFFSET_LINE POLYGON_OFFSET_POINT',
    ),
    values: {
      GL_CULL_FACE_MODE: [GL.GL_BACK],
      GL_FRONT_FACE: [GL.GL_CCW],
      GL_POLYGON_MODE: [GL.GL_FILL, GL.GL_FILL],
      ...each(enumNames('POLYGON_OFFSET_FACTOR POLYGON_OFFSET_UNITS'), [0]),
    },
  },
  { bit: GL.GL_POLYGON_STIPPLE_BIT, values: { 'GL_POLYGON_STIPPLE.rows': Array<number>(32).fill(2 ** 32 - 1) } },
  {
    bit: GL.GL_PIXEL_MODE_BIT,
    values: {
      ...each([...enumNames('ZOOM_X ZOOM_Y'), ...enumNames('RED GREEN BLUE ALPHA DEPTH', '_SCALE')], [1]),
      ...each(enumNames('MAP_COLOR MAP_STENCIL INDEX_SHIFT INDEX_OFFSET'), [0]),
      ...each(enumNames('RED GREEN BLUE ALPHA DEPTH', '_BIAS'), [0]),
      GL_READ_BUFFER: [GL.GL_BACK],
    },
  },
  {
    bit: GL.GL_LIGHTING_BIT,
    capabilities: ['GL_LIGHTING', 'GL_COLOR_MATERIAL', ...LIGHTS],
    values: {
      ...Object.assign({}, ...LIGHTS.map(light)),
      ...of('GL_FRONT', MATERIAL),
      ...of('GL_BACK', MATERIAL),
      GL_SHADE_MODEL: [GL.GL_SMOOTH],
      GL_COLOR_MATERIAL_FACE: [GL.GL_FRONT_AND_BACK],
      GL_COLOR_MATERIAL_PARAMETER: [GL.GL_AMBIENT_AND_DIFFUSE],
      GL_LIGHT_MODEL_AMBIENT: [0.2, 0.2, 0.2, 1],
      GL_LIGHT_MODEL_LOCAL_VIEWER: [0],
      GL_LIGHT_MODEL_TWO_SIDE: [0],
      GL_LIGHT_MODEL_COLOR_CONTROL: [GL.GL_SINGLE_COLOR],
    },
  },
  {
    bit: GL.GL_FOG_BIT,
    capabilities: ['GL_FOG'],
    values: {
      GL_FOG_MODE: [GL.GL_EXP],
      GL_FOG_COLOR: ZERO,
      ...each(enumNames('FOG_DENSITY FOG_END'), [1]),
      ...each(enumNames('FOG_START FOG_INDEX'), [0]),
    },
  },
  {
    bit: GL.GL_DEPTH_BUFFER_BIT,
    capabilities: ['GL_DEPTH_TEST'],
    values: { GL_DEPTH_FUNC: [GL.GL_LESS], GL_DEPTH_WRITEMASK: [1], GL_DEPTH_CLEAR_VALUE: [1] },
  },
  { bit: GL.GL_ACCUM_BUFFER_BIT, values: { GL_ACCUM_CLEAR_VALUE: ZERO } },
  {
    bit: GL.GL_STENCIL_BUFFER_BIT,
    capabilities: ['GL_STENCIL_TEST'],
    values: {
      GL_STENCIL_FUNC: [GL.GL_ALWAYS],
      ...each(enumNames('STENCIL_REF STENCIL_CLEAR_VALUE'), [0]),
      ...each(enumNames('STENCIL_VALUE_MASK STENCIL_WRITEMASK'), [255]),
      ...each(enumNames('STENCIL_FAIL STENCIL_PASS_DEPTH_FAIL STENCIL_PASS_DEPTH_PASS'), [GL.GL_KEEP]),
    },
  },
  { bit: GL.GL_VIEWPORT_BIT, values: { GL_VIEWPORT: [0, 0, 300, 300], GL_DEPTH_RANGE: [0, 1] } },
  {
    bit: GL.GL_TRANSFORM_BIT,
    capabilities: ['GL_NORMALIZE', 'GL_RESCALE_NORMAL', ...CLIP_PLANES],
    values: {
      GL_MATRIX_MODE: [GL.GL_MODELVIEW],
      ...Object.fromEntries(CLIP_PLANES.map((name) => [`${name}.GL_EYE_PLANE`, ZERO])),
    },
  },
  {
    bit: GL.GL_COLOR_BUFFER_BIT,
    capabilities: enumNames('ALPHA_TEST BLEND DITHER MULTISAMPLE COLOR_LOGIC_OP INDEX_LOGIC_OP'),
    values: {
      ...each(enumNames('COLOR_CLEAR_VALUE BLEND_COLOR'), ZERO),
      ...each(enumNames('ALPHA_TEST_REF INDEX_CLEAR_VALUE'), [0]),
      GL_COLOR_WRITEMASK: WHITE,
      GL_INDEX_WRITEMASK: [255],
      GL_ALPHA_TEST_FUNC: [GL.GL_ALWAYS],
      GL_BLEND_SRC: [GL.GL_ONE],
      GL_BLEND_DST: [GL.GL_ZERO],
      GL_BLEND_EQUATION: [GL.GL_FUNC_ADD],
      GL_LOGIC_OP_MODE: [GL.GL_COPY],
      GL_DRAW_BUFFER: [GL.GL_BACK],
    },
  },
  { bit: GL.GL_HINT_BIT, values: each(HINTS, [GL.GL_DONT_CARE]) },
  {
    bit: GL.GL_EVAL_BIT,
    capabilities: ['GL_AUTO_NORMAL', ...mapTargets(1), ...mapTargets(2)],
    values: {
      GL_MAP1_GRID_SEGMENTS: [1],
      GL_MAP1_GRID_DOMAIN: [0, 1],
      GL_MAP2_GRID_SEGMENTS: [1, 1],
      GL_MAP2_GRID_DOMAIN: [0, 1, 0, 1],
    },
  },
  { bit: GL.GL_LIST_BIT, values: { GL_LIST_BASE: [0] } },
  {
    bit: GL.GL_TEXTURE_BIT,
    capabilities: enumNames('TEXTURE_1D TEXTURE_2D TEXTURE_GEN_S TEXTURE_GEN_T TEXTURE_GEN_R TEXTURE_GEN_Q'),
    values: {
      ...each(enumNames('TEXTURE_BINDING_1D TEXTURE_BINDING_2D'), [0]),
      ...of('GL_TEXTURE_ENV', { GL_TEXTURE_ENV_MODE: [GL.GL_MODULATE], GL_TEXTURE_ENV_COLOR: ZERO }),
      ...generation('GL_S', [1, 0, 0, 0]),
      ...generation('GL_T', [0, 1, 0, 0]),
      ...generation('GL_R', ZERO),
      ...generation('GL_Q', ZERO),
    },
  },
  {
    bit: GL.GL_SCISSOR_BIT,
    capabilities: ['GL_SCISSOR_TEST'],
    values: { GL_SCISSOR_BOX: [0, 0, limits.MAX_VIEWPORT_SIZE, limits.MAX_VIEWPORT_SIZE] },
  },
];

export const PIXEL_STORE: Values = {
  ...each(enumNames('PACK_ALIGNMENT UNPACK_ALIGNMENT'), [4]),
  ...each(
    ['ROW_LENGTH', 'SKIP_ROWS', 'SKIP_PIXELS', 'LSB_FIRST', 'SWAP_BYTES'].flatMap((name) =>
      enumNames('PACK UNPACK', `_${name}`),
    ),
    [0],
  ),
};

export const ARRAYS = enumNames('EDGE_FLAG TEXTURE_COORD COLOR INDEX NORMAL VERTEX', '_ARRAY');
export const ARRAY_STATE: Values = Object.assign(
  each(ARRAYS, [0]),
  ...ARRAYS.map((name) => ({ [`${name}_SIZE`]: [4], [`${name}_TYPE`]: [GL.GL_FLOAT], [`${name}_STRIDE`]: [0] })),
);

/** What no attribute group holds: what the device is like, and how deep the stacks are. */
const UNGROUPED: Values = {
  GL_MAX_EVAL_ORDER: [limits.MAX_EVAL_ORDER],
  GL_MAX_LIGHTS: [LIGHTS.length],
  GL_MAX_CLIP_PLANES: [CLIP_PLANES.length],
  GL_MAX_TEXTURE_SIZE: [limits.MAX_TEXTURE_SIZE],
  GL_MAX_LIST_NESTING: [limits.MAX_LIST_NESTING],
  GL_MAX_NAME_STACK_DEPTH: [limits.MAX_NAME_STACK_DEPTH],
  GL_MAX_PIXEL_MAP_TABLE: [limits.MAX_PIXEL_MAP_SIZE],
  GL_MAX_VIEWPORT_DIMS: [limits.MAX_VIEWPORT_SIZE, limits.MAX_VIEWPORT_SIZE],
  ...each(enumNames('MAX_MODELVIEW MAX_PROJECTION MAX_TEXTURE', '_STACK_DEPTH'), [limits.MAX_MATRIX_STACK_DEPTH]),
  ...each(enumNames('MAX_ATTRIB MAX_CLIENT_ATTRIB', '_STACK_DEPTH'), [limits.MAX_ATTRIB_STACK_DEPTH]),
  ...each(enumNames('LINE_WIDTH POINT_SIZE ALIASED_LINE_WIDTH ALIASED_POINT_SIZE', '_RANGE'), [1, 255]),
  ...each(enumNames('LINE_WIDTH POINT_SIZE', '_GRANULARITY'), [0.125]),
  ...each(enumNames('RED GREEN BLUE STENCIL SUBPIXEL', '_BITS'), [8]),
  ...each(enumNames('ACCUM_RED ACCUM_GREEN ACCUM_BLUE ACCUM_ALPHA', '_BITS'), [16]),
  GL_DEPTH_BITS: [24],
  ...each(enumNames('RGBA_MODE DOUBLEBUFFER'), [1]),
  ...each(enumNames('ALPHA_BITS SAMPLES INDEX_MODE INDEX_BITS STEREO AUX_BUFFERS LIST_INDEX LIST_MODE'), [0]),
  ...each(enumNames('ATTRIB CLIENT_ATTRIB NAME', '_STACK_DEPTH'), [0]),
  ...each(enumNames('SELECTION_BUFFER_SIZE FEEDBACK_BUFFER_SIZE'), [0]),
  GL_FEEDBACK_BUFFER_TYPE: [GL.GL_2D],
  GL_RENDER_MODE: [GL.GL_RENDER],
  ...Object.assign({}, ...PIXEL_MAPS.map((name) => ({ [`${name}.table`]: [0], [`${name}_SIZE`]: [1] }))),
};

export const CAPABILITIES = GROUPS.flatMap(({ capabilities = [] }) => capabilities);
export const INITIAL: Values = Object.assign(
  each(CAPABILITIES, [0]),
  { GL_DITHER: [1], GL_MULTISAMPLE: [1] },
  ...GROUPS.map(({ values }) => values),
  PIXEL_STORE,
  ARRAY_STATE,
  UNGROUPED,
);

/** The fields that a light, a face or another owner has. */
export const fieldsOf = (owner: string): string[] =>
  Object.keys(INITIAL).flatMap((key) => (key.startsWith(`${owner}.`) ? key.slice(owner.length + 1) : []));
