// A call's arguments as plain data: enums by name, and copies of the arrays that it reads.
import type { Parameter } from '../../gl/prototype.ts';
import { MAP_KINDS } from '../../gl/state-tables.ts';
import { enumName, enumNames, GL, type EnumName } from '../../gl/table.ts';
import { PROTOTYPES } from '../api.ts';

export type Argument = number | string | null | readonly number[];

const PARAMETERS = new Map(PROTOTYPES.map(({ name, parameters }) => [name, parameters]));
const PRIMITIVES = enumNames(
  'POINTS LINES LINE_LOOP LINE_STRIP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN QUADS QUAD_STRIP POLYGON',
);
const BITS = Object.keys(GL).filter((name) => name.endsWith('_BIT')) as EnumName[];
/** These take an enum where their prototype has a number. */
const TAKES_ENUM_AS_NUMBER = /^(gl(TexParameter|TexEnv|TexGen|Fog|LightModel)[ifd]|gluNurbsProperty)$/;
const NUMERIC_SETTING = /START|END$|DENSITY|STEP|TOLERANCE|LOD|LEVEL|SCALE/;
const MAX_NUMBERS_COPIED = 4096;

/** The shortest decimal that is the same float: 0.1 for 0.10000000149. */
export function shortestFloat(value: number): number {
  if (Number.isInteger(value) || Math.fround(value) !== value) return value;
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

function enumOf(call: string, value: number): string | number {
  if (/^gl(Begin|Draw(Arrays|\w*Elements))$/.test(call) && value in PRIMITIVES) return PRIMITIVES[value];
  if (/^gl(BlendFunc|StencilOp)/.test(call) && value <= 1) return value ? 'GL_ONE' : 'GL_ZERO';
  const name = enumName(value);
  return name.startsWith('GL') && !call.startsWith('glut') ? name : value;
}

function bitsOf(call: string, mask: number): string | number {
  const isForClient = call.includes('Client');
  if (mask >>> 0 >= 0xfffff) return isForClient ? 'GL_CLIENT_ALL_ATTRIB_BITS' : 'GL_ALL_ATTRIB_BITS';
  return BITS.filter((name) => mask & GL[name] && name.includes('CLIENT') === isForClient).join(' | ') || mask;
}

function pointSizeOf(type: number): number {
  const name = enumName(type);
  return MAP_KINDS[name.slice('GL_MAP1_'.length) as keyof typeof MAP_KINDS]?.length ?? Number(name.at(-1));
}

function settingLengthOf(setting: string): number {
  if (/DIRECTION|INDEXES/.test(setting)) return 3;
  return /AMBIENT|DIFFUSE|SPECULAR$|EMISSION|POSITION|COLOR$|PLANE/.test(setting) ? 4 : 1;
}

/** How many numbers the call reads from the array at `index`. Undefined for images, vertex arrays and results. */
function lengthOf(call: string, index: number, values: readonly number[]): number | undefined {
  const span = (stride: number, count: number): number => stride * (count - 1);
  const [, a, , c, d, e, f, g, h, i, j] = values;
  if (/^glMap1[fd]/.test(call)) return span(c, d) + pointSizeOf(values[0]);
  if (/^glMap2[fd]/.test(call)) return span(c, d) + span(g, h) + pointSizeOf(values[0]);
  if (call === 'gluPwlCurve') return span(c, a) + pointSizeOf(d);
  if (call === 'gluNurbsCurve') return index === 2 ? a : span(c, a - e) + pointSizeOf(f);
  if (call === 'gluNurbsSurface')
    return index < 7 ? values[index - 1] : span(e, a - h) + span(f, c - i) + pointSizeOf(j);
  if (/^gl(Load|Mult)\w*Matrix/.test(call)) return 16;
  if (call === 'glClipPlane') return 4;
  if (call.startsWith('glRect')) return 2;
  if (/^gl(Light|LightModel|Material|Fog|TexEnv|TexGen|TexParameter)[ifd]v$/.test(call))
    return settingLengthOf(enumName(values[index - 1]));
  return Number(/(\d)u?[bsifd]v$/.exec(call)?.[1]) || undefined;
}

function numberOf(call: string, { base }: Parameter, value: number, previous: unknown): Argument {
  if (base === 'GLenum') return enumOf(call, value);
  if (base === 'GLbitfield') return bitsOf(call, value);
  if (base === 'GLboolean') return value ? 'GL_TRUE' : 'GL_FALSE';
  const isEnum = value > 0xff && TAKES_ENUM_AS_NUMBER.test(call) && !NUMERIC_SETTING.test(enumName(Number(previous)));
  if (isEnum) return enumOf(call, value);
  // JSON has no NaN or infinity.
  if (!Number.isFinite(value)) return String(value);
  return base === 'GLdouble' ? value : shortestFloat(value);
}

/** An array whose length the call does not say is given as its address, and an object or a function as its type. */
export function argumentsOf(call: string, values: readonly unknown[]): Argument[] {
  const parameters = PARAMETERS.get(call) ?? [];
  return values.map((value, index): Argument => {
    const parameter = parameters[index];
    if (value === undefined || value === null) return null;
    if (typeof value === 'number') return parameter ? numberOf(call, parameter, value, values[index - 1]) : value;
    if (typeof value === 'string') return value;
    if (typeof value === 'function') return '<function>';
    if (Array.isArray(value)) return value.flat(Infinity).slice(0, MAX_NUMBERS_COPIED).map(shortestFloat);
    if (!ArrayBuffer.isView(value)) return `<${parameter?.base ?? 'object'}>`;
    const length = lengthOf(call, index, values as number[]) ?? 0;
    if (!(length > 0 && length <= MAX_NUMBERS_COPIED)) return `0x${value.byteOffset.toString(16)}`;
    return Array.from((value as Float64Array).subarray(0, length), shortestFloat);
  });
}

const isSymbol = (text: string): boolean => /^(GLU?_[\w |]+|0x[\da-f]+|<\w+>|NaN|-?Infinity)$/.test(text);

/** As C would write it. An array is cut short after `most` numbers. */
export function argumentText(value: Argument, most = Infinity): string {
  if (value === null) return 'NULL';
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') return isSymbol(value) ? value : JSON.stringify(value);
  return `{${value.slice(0, most).join(', ')}${value.length > most ? ', …' : ''}}`;
}
