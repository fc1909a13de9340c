// The values that each piece of state may take.
import { clamp, type Interval } from '../geometry/vector.ts';
import { check, GL, enumNames, expectEnum } from './table.ts';

export const FACES = enumNames('FRONT BACK FRONT_AND_BACK');
const COMPARISONS = enumNames('NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS');
const BLEND_INPUTS = 'SRC ONE_MINUS_SRC DST ONE_MINUS_DST CONSTANT ONE_MINUS_CONSTANT';
const FACTORS = [
  ...enumNames('ZERO ONE SRC_ALPHA_SATURATE'),
  ...enumNames(BLEND_INPUTS, '_COLOR'),
  ...enumNames(BLEND_INPUTS, '_ALPHA'),
];
const ACTIONS = enumNames('KEEP ZERO REPLACE INCR DECR INVERT INCR_WRAP DECR_WRAP');
const BUFFERS = enumNames('FRONT BACK LEFT FRONT_LEFT BACK_LEFT FRONT_AND_BACK');
const WRAPS = enumNames('REPEAT CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER MIRRORED_REPEAT');
const FILTERS = enumNames('NEAREST LINEAR');

const CHOICES: Record<string, string[]> = {
  GL_SHADE_MODEL: enumNames('FLAT SMOOTH'),
  GL_FRONT_FACE: enumNames('CW CCW'),
  GL_CULL_FACE_MODE: FACES,
  GL_COLOR_MATERIAL_FACE: FACES,
  GL_COLOR_MATERIAL_PARAMETER: enumNames('AMBIENT DIFFUSE AMBIENT_AND_DIFFUSE SPECULAR EMISSION'),
  GL_LIGHT_MODEL_COLOR_CONTROL: enumNames('SINGLE_COLOR SEPARATE_SPECULAR_COLOR'),
  GL_MATRIX_MODE: enumNames('MODELVIEW PROJECTION TEXTURE'),
  GL_DEPTH_FUNC: COMPARISONS,
  GL_ALPHA_TEST_FUNC: COMPARISONS,
  GL_STENCIL_FUNC: COMPARISONS,
  GL_BLEND_SRC: FACTORS,
  GL_BLEND_DST: FACTORS,
  GL_BLEND_EQUATION: enumNames('FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT MIN MAX'),
  GL_LOGIC_OP_MODE: enumNames(
    'CLEAR AND AND_REVERSE COPY AND_INVERTED NOOP XOR OR NOR EQUIV INVERT OR_REVERSE COPY_INVERTED OR_INVERTED NAND SET',
  ),
  GL_DRAW_BUFFER: [...BUFFERS, 'GL_NONE'],
  GL_READ_BUFFER: BUFFERS,
  GL_STENCIL_FAIL: ACTIONS,
  GL_STENCIL_PASS_DEPTH_FAIL: ACTIONS,
  GL_STENCIL_PASS_DEPTH_PASS: ACTIONS,
  GL_FOG_MODE: enumNames('LINEAR EXP EXP2'),
  GL_TEXTURE_ENV_MODE: enumNames('MODULATE REPLACE DECAL BLEND ADD'),
  GL_TEXTURE_GEN_MODE: enumNames('OBJECT_LINEAR EYE_LINEAR SPHERE_MAP NORMAL_MAP REFLECTION_MAP'),
  GL_TEXTURE_WRAP_S: WRAPS,
  GL_TEXTURE_WRAP_T: WRAPS,
  GL_TEXTURE_WRAP_R: WRAPS,
  GL_TEXTURE_MAG_FILTER: FILTERS,
  GL_TEXTURE_MIN_FILTER: [
    ...FILTERS,
    ...enumNames('NEAREST LINEAR', '_MIPMAP_NEAREST'),
    ...enumNames('NEAREST LINEAR', '_MIPMAP_LINEAR'),
  ],
};

type Rule = readonly [keys: RegExp, holds: (...values: number[]) => boolean, wanted: string];

const RULES: readonly Rule[] = [
  [/^GL_(POINT_SIZE|LINE_WIDTH)$/, (size) => size > 0, 'above 0'],
  [/SHININESS|SPOT_EXPONENT/, (exponent) => exponent >= 0 && exponent <= 128, '0 to 128'],
  [/SPOT_CUTOFF/, (angle) => (angle >= 0 && angle <= 90) || angle === 180, '0 to 90, or 180'],
  [/ATTENUATION|DENSITY|ROW_LENGTH|_SKIP_/, (value) => value >= 0, '0 or more'],
  [/ALIGNMENT/, (bytes) => [1, 2, 4, 8].includes(bytes), '1, 2, 4 or 8'],
  [/VIEWPORT|SCISSOR_BOX/, (_x, _y, width, height) => width >= 0 && height >= 0, 'of no negative size'],
];
const CLAMPED =
  /^GL_(DEPTH_|COLOR_CLEAR|ALPHA_TEST_REF|(FOG|BLEND|TEXTURE_\w+)_COLOR|TEXTURE_PRIORITY)(?!FUNC|BIAS|SCALE)/;

const CLAMPED_TO: Record<string, Interval> = {
  GL_LINE_STIPPLE_REPEAT: [1, 256],
  GL_ACCUM_CLEAR_VALUE: [-1, 1],
  GL_STENCIL_REF: [0, 255],
};

const limitsByKey = new Map<string, { readonly rule?: Rule; readonly range?: Interval }>();

function limitsOf(key: string): { readonly rule?: Rule; readonly range?: Interval } {
  if (!limitsByKey.has(key)) {
    const range = CLAMPED.test(key) ? ([0, 1] as const) : CLAMPED_TO[key];
    limitsByKey.set(key, { rule: RULES.find(([keys]) => keys.test(key)), range });
  }
  return limitsByKey.get(key)!;
}

/** What GL keeps of the values that it is given for a key. */
export function validated(key: string, values: number[]): number[] {
  if (key in CHOICES) return [GL[expectEnum(values[0], CHOICES[key]) as 'GL_ZERO']];
  if (!values.every(Number.isFinite))
    check(false, undefined, `${key} would be ${values.join(', ')}, so it is ignored. Look for a division by zero.`);
  if (key === 'GL_LINE_STIPPLE_PATTERN') return [values[0] & 0xffff];
  const { rule, range } = limitsOf(key);
  if (rule && !rule[1](...values))
    check(false, 'GL_INVALID_VALUE', `${key} would be ${values.join(', ')}. It must be ${rule[2]}.`);
  return range ? values.map((value) => clamp(value, range[0], range[1])) : values;
}
