// The calls that say how images are stored and changed on their way in or out.
import { INITIAL, PIXEL_MAPS, PIXEL_STORE } from '../state-tables.ts';
import { MAX_PIXEL_MAP_SIZE } from '../limits.ts';
import type { State } from '../state.ts';
import {
  check,
  expectEnum,
  writeNumbers,
  readNumbers,
  TYPES,
  type Numbers,
  type Output,
  type GlFunction,
} from '../table.ts';
import { validated } from '../validation.ts';

const STORE_KEYS = Object.keys(PIXEL_STORE);
const TRANSFER_KEYS = Object.keys(INITIAL).filter((key) =>
  /_(SCALE|BIAS)$|^GL_MAP_|^GL_INDEX_(SHIFT|OFFSET)/.test(key),
);

function mapFunctions(state: State, suffix: string): GlFunction[] {
  const [type, fullScale] = TYPES[suffix];
  const unitOf = (name: string): number => (/TO_[IS]$/.test(name) ? 1 : fullScale);
  function define(map: number, size: number, values: Numbers): void {
    const name = expectEnum(map, PIXEL_MAPS);
    check(
      size >= 1 && size <= MAX_PIXEL_MAP_SIZE && (/[RGBA]_TO/.test(name) || (size & (size - 1)) === 0),
      'GL_INVALID_VALUE',
      `the size must be 1 to ${MAX_PIXEL_MAP_SIZE}, and a power of two for a map of indices.`,
    );
    const table = readNumbers(values, size).map((value) => value / unitOf(name));
    state.execute(() => Object.assign(state.values, { [`${name}.table`]: table, [`${name}_SIZE`]: [size] }));
  }
  function read(map: number, out: Output): void {
    const name = expectEnum(map, PIXEL_MAPS);
    const values = state.get(`${name}.table`).map((value) => value * unitOf(name));
    writeNumbers(out, suffix === 'f' ? values : values.map(Math.round));
  }
  return [
    [`void glPixelMap${suffix}v(GLenum map, GLsizei size, const ${type} *values)`, define],
    [`void glGetPixelMap${suffix}v(GLenum map, ${type} *values)`, state.notCompiled(read)],
  ];
}

export function pixelModeFunctions(state: State): GlFunction[] {
  const setter = (keys: readonly string[]) => (name: number, value: number) => {
    const key = expectEnum(name, keys);
    state.values[key] = validated(key, [Number(value)]);
  };
  return [
    ...['i', 'f'].flatMap((suffix): GlFunction[] => [
      [`void glPixelStore${suffix}(GLenum name, ${TYPES[suffix][0]} value)`, state.notCompiled(setter(STORE_KEYS))],
      [
        `void glPixelTransfer${suffix}(GLenum name, ${TYPES[suffix][0]} value)`,
        state.compilable(setter(TRANSFER_KEYS)),
      ],
    ]),
    ...['f', 'ui', 'us'].flatMap((suffix) => mapFunctions(state, suffix)),
  ];
}
