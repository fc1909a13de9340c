// C's types, read from the way that Clang prints them.
import type { Node } from '../parse/ast.ts';

export interface CType {
  /**
   * A `list` is a vector, a deque or the like. A `handle` is a pointer to one of GLU's objects, or a GLUT font.
   * A `library` type is the class of the same name in `evalmesh/c`.
   */
  readonly kind:
    | 'void'
    | 'bool'
    | 'integer'
    | 'float'
    | 'pointer'
    | 'reference'
    | 'array'
    | 'function'
    | 'record'
    | 'string'
    | 'list'
    | 'pair'
    | 'map'
    | 'set'
    | 'library'
    | 'stream'
    | 'handle'
    | 'unknown';
  /** The same for the same type, however it was spelled, and without `const`. */
  readonly name: string;
  readonly isConst?: boolean;
  /** Of a number. */
  readonly bits?: number;
  readonly isUnsigned?: boolean;
  /** What it points to, holds or returns. */
  readonly of?: CType;
  /** A function's parameters, or the types of a pair, a map or a set. */
  readonly parts?: readonly CType[];
  /** An array's. For one of variable length it is the text of an expression. */
  readonly length?: number | string;
  readonly isIterator?: boolean;
  /** The milliseconds in a tick of a `std::chrono` duration, which is a number of milliseconds here. */
  readonly period?: number;
  readonly record?: Node;
}

const integer = (name: string, bits: number): CType => ({
  kind: 'integer',
  name,
  bits,
  isUnsigned: name.startsWith('unsigned'),
});

export const INT = integer('int', 32);
const CHAR = integer('char', 8);
export const ENUM = integer('enum', 32);
const DOUBLE: CType = { kind: 'float', name: 'double', bits: 64 };

const library = (name: string): CType => ({ kind: 'library', name });

const BUILT_IN: readonly (readonly [RegExp, CType])[] = [
  [/^(?:void|GLvoid)$/, { kind: 'void', name: 'void' }],
  [/^(?:bool|_Bool|__bit_(?:const_)?reference)$/, { kind: 'bool', name: 'bool', bits: 8 }],
  [/^(?:char|GLchar)$/, CHAR],
  [/^(?:signed char|GLbyte|int8_t)$/, integer('signed char', 8)],
  [/^(?:unsigned char|GLubyte|GLboolean|uint8_t|u_char)$/, integer('unsigned char', 8)],
  [/^(?:short|GLshort|int16_t)$/, integer('short', 16)],
  [/^(?:unsigned short|GLushort|uint16_t|ushort)$/, integer('unsigned short', 16)],
  [/^(?:int|GLint|GLsizei|int32_t)$/, INT],
  [/^(?:long|GL(?:int|sizei)ptr|ptrdiff_t|ssize_t|difference_type)$/, integer('long', 32)],
  [/^(?:unsigned(?: int)?|GLuint|GLenum|GLbitfield|uint32_t|uint)$/, integer('unsigned int', 32)],
  [/^(?:unsigned long|size_t|size_type)$/, integer('unsigned long', 32)],
  [/^(?:long long|int64_t|time_t|clock_t|streamsize|streamoff|fpos)$/, integer('long long', 64)],
  [/^(?:unsigned long long|uint64_t)$/, integer('unsigned long long', 64)],
  [/^(?:float|GLfloat|GLclampf)$/, { kind: 'float', name: 'float', bits: 32 }],
  [/^(?:(?:long )?double|GLdouble|GLclampd)$/, DOUBLE],
  [/^tm$/, library('CalendarTime')],
  [/^time(?:val|spec)$/, library('TimeValue')],
  [/^(?:exception|\w+_error|invalid_argument|out_of_range|bad_alloc|failure)$/, library('Exception')],
  [/^random_device$/, library('RandomDevice')],
  [/^uniform_int_distribution$/, library('UniformInt')],
  [/^time_point$/, { ...DOUBLE, name: 'time_point', period: 1 }],
  [/^(?:basic_)?string$/, { kind: 'string', name: 'string' }],
  [
    /^(?:FILE|_IO_FILE|(?:basic_)?(?:ios|ios_base|(?:i|o|io)?(?:f|string)?stream))$/,
    { kind: 'stream', name: 'Stream' },
  ],
];
const GLU_OBJECT = /^GLU(nurbs|quadric|tesselator|triangulator)(?:Obj)?$/;
const LISTS = /^(?:vector|deque|list|stack|queue|initializer_list)$/;
/** The library's iterators, by whether their first argument is the element, or already a pointer to it. */
const ITERATORS = /^__(?:(?:list|tree)_(?:const_)?iterator|deque_iterator)$/;
const WRAPPING_ITERATORS = /^(?:__wrap_iter|__(?:map|hash|hash_map)_(?:const_)?iterator|reverse_iterator)$/;
const TOKEN = /\((?:unnamed|anonymous|lambda)[^)]*\)|\[[^\]]*\]|\.\.\.|&&|::|[\w$\u0080-\uffff]+|\S/g;
const IGNORED = /^(?:volatile|restrict|__restrict|struct|class|union|enum|typename|_Nonnull|_Nullable|__cdecl)$/;

export function pointerTo(of: CType): CType {
  if (of.kind === 'unknown' && GLU_OBJECT.test(of.name)) {
    const object = GLU_OBJECT.exec(of.name)![1].replace('triangulator', 'tesselator');
    return { kind: 'handle', name: `GLU${object}` };
  }
  return { kind: 'pointer', name: `${of.name}*`, of };
}

const arrayOf = (of: CType, length?: number | string): CType => ({
  kind: 'array',
  name: `${of.name}[${length}]`,
  of,
  length,
});

const pairOf = ([first, second]: readonly CType[]): CType => ({
  kind: 'pair',
  name: `pair<${first.name},${second.name}>`,
  parts: [first, second],
});

function randomType(name: string, [first, second]: readonly CType[]): CType | undefined {
  if (name === 'uniform_real_distribution') return library(first?.bits === 32 ? 'UniformFloat' : 'UniformDouble');
  if (name === 'mersenne_twister_engine' && first.bits === 32) return library('MersenneTwister');
  return name === 'linear_congruential_engine' && second.name.startsWith('48271')
    ? library('MinimalStandard')
    : undefined;
}

function durationOf([count, ratio]: readonly CType[]): CType {
  const [numerator = 1, denominator = 1] = ratio?.name.match(/\d+/g)?.map(Number) ?? [];
  return { ...DOUBLE, name: 'duration', of: count, period: (1000 * numerator) / denominator };
}

function templateType(name: string, parts: readonly CType[]): CType | undefined {
  const [of, second] = parts;
  if (LISTS.test(name)) return { kind: 'list', name: `${name}<${of.name}>`, of };
  if (name === 'array') return { kind: 'list', name: `array<${of.name}>`, of, length: Number.parseInt(second.name) };
  if (ITERATORS.test(name)) return { ...pointerTo(of), isIterator: true };
  if (WRAPPING_ITERATORS.test(name)) return { ...of, isIterator: true };
  if (name === '__hash_node') return of;
  if (name === 'function') return pointerTo(of);
  if (name === 'duration') return durationOf(parts);
  if (/^(?:unique|shared)_ptr$/.test(name)) return pointerTo(of.kind === 'array' ? of.of! : of);
  if (/^(?:pair|__(?:hash_)?value_type)$/.test(name)) return pairOf(parts);
  // A further argument is an order of the program's own.
  if (/^(?:unordered_)?set$/.test(name) && !second) return { kind: 'set', name: `set<${of.name}>`, of, parts };
  if (/^(?:unordered_)?map$/.test(name) && parts.length === 2)
    return { kind: 'map', name: `map<${of.name},${second.name}>`, of: pairOf(parts), parts };
  return undefined;
}

/** `lookUp` knows the program's own names. */
export function parseType(text: string, lookUp: (name: string) => CType | undefined): CType {
  const cleaned = text.replace(/ ?(?:noexcept|throw\(\)|__attribute__).*$|\(anonymous namespace\)::/g, '');
  const tokens = (cleaned.match(TOKEN) ?? []).filter((token) => !IGNORED.test(token));
  let at = 0;
  function accept(token: string): boolean {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  }

  function listUntil(closing: string): CType[] {
    const types: CType[] = [];
    while (at < tokens.length && !accept(closing)) {
      const start = at;
      if (!accept(',') && !accept('...')) types.push(type());
      if (at === start) at++;
    }
    return types;
  }

  function specifier(): CType {
    let isConst = false;
    let words: string[] = [];
    let parts: CType[] = [];
    let scope = '';
    while (at < tokens.length) {
      if (accept('const')) isConst = true;
      else if (accept('<')) parts = listUntil('>');
      else if (accept('::')) {
        scope = words.join(' ');
        words = [];
      } else if (/^(?:[\w$\u0080-\uffff]|\(\w)/.test(tokens[at])) words.push(tokens[at++]);
      else break;
    }
    const name = words.join(' ').replace(/^\(.*?(\d+:\d+)\)$/, '$1');
    const full = parts.length > 0 ? `${name}<${parts.map((part) => part.name).join(',')}>` : name;
    const own = scope === 'std' ? undefined : (lookUp(`${scope}::${full}`) ?? lookUp(full));
    const found =
      own ??
      BUILT_IN.find(([pattern]) => pattern.test(name))?.[1] ??
      randomType(name, parts) ??
      (parts[0] && templateType(name, parts));
    const named: CType = found ?? { kind: 'unknown', name: full };
    return isConst ? { ...named, isConst } : named;
  }

  /** Gives what the declarator does to the type before it. */
  function declarator(): (base: CType) => CType {
    if (accept('*')) {
      const isConst = accept('const');
      const rest = declarator();
      return (base) => rest({ ...pointerTo(base), isConst });
    }
    if (accept('&') || accept('&&')) {
      const rest = declarator();
      return (of) => rest({ kind: 'reference', name: `${of.name}&`, of });
    }
    let nested = (base: CType): CType => base;
    if (tokens[at] === '(' && /^[*&]/.test(tokens[at + 1])) {
      at++;
      nested = declarator();
      accept(')');
    }
    const suffixes: ((base: CType) => CType)[] = [];
    while (/^(?:\[|\($)/.test(tokens[at] ?? '')) {
      const size = tokens[at++].slice(1, -1);
      if (tokens[at - 1] === '(') {
        const parts = listUntil(')').filter(({ kind }) => kind !== 'void');
        const isConst = accept('const');
        suffixes.push((of) => ({ kind: 'function', name: `(${parts.map(({ name }) => name)})`, of, parts, isConst }));
      } else suffixes.push((of) => arrayOf(of, /^\d+$/.test(size) ? Number(size) : size || undefined));
    }
    return (base) => nested(suffixes.reduceRight((inner, suffix) => suffix(inner), base));
  }

  function type(): CType {
    const base = specifier();
    const declared = declarator()(base);
    if (!accept('-') || !accept('>')) return declared;
    return { ...declared, of: type() };
  }
  return type();
}

export const isNumber = ({ kind }: CType): boolean => kind === 'integer' || kind === 'float';
export const isFloat32 = ({ kind, bits }: CType): boolean => kind === 'float' && bits === 32;
export const isCharacter = ({ kind, bits }: CType): boolean => kind === 'integer' && bits === 8;
export const isPointerLike = ({ kind }: CType): boolean => kind === 'pointer' || kind === 'array';
/** JavaScript holds it by reference, where C holds it by value. */
export const isObject = ({ kind }: CType): boolean =>
  ['record', 'array', 'list', 'pair', 'map', 'set', 'stream', 'library'].includes(kind);
export const isSorted = ({ kind }: CType): boolean => kind === 'map' || kind === 'set';
export const withoutReference = (type: CType): CType => (type.kind === 'reference' ? type.of! : type);
/** What nested arrays hold in the end. */
export const leafOf = (type: CType): CType => (type.kind === 'array' ? leafOf(type.of!) : type);
