// GL calls as both sides can be compared and shown.
import type { Place } from '../../../errors.ts';
import { enumName, flatten, type Numbers } from '../../../gl/table.ts';
import { measuresArrays, PROTOTYPES } from '../../api.ts';
import { areClose } from './closeness.ts';

type Argument = number | string | number[] | undefined;

export interface Call {
  readonly name: string;
  /** Undefined for what cannot be compared, such as a callback or an array that the call fills. */
  readonly values: readonly Argument[];
  readonly place: Place;
}

const PARAMETERS = new Map(PROTOTYPES.map(({ name, parameters }) => [name, parameters]));
const MAX_NUMBERS_COMPARED = 4096;
const MAX_NUMBERS_SHOWN = 6;

const TAKES_FOUR = /(?:DIFFUSE|POSITION|COLOR|PLANE)$/;
/** Nothing uses their alpha. */
const TAKES_THREE = /(?:AMBIENT|SPECULAR|EMISSION)$/;

/** C's arrays have no known end, so only as much is kept as the function is sure to read. */
function numbersRead(name: string, given: readonly unknown[]): number {
  if (measuresArrays(name)) return MAX_NUMBERS_COMPARED;
  if (/Matrix[fd]$/.test(name)) return 16;
  const size = /(\d)\w+v$/.exec(name)?.[1];
  if (size) return Number(size);
  const property = given.at(-2);
  const word = typeof property === 'number' ? enumName(property) : '';
  if (TAKES_THREE.test(word)) return 3;
  return TAKES_FOUR.test(word) ? 4 : 1;
}

export function callOf(name: string, given: readonly unknown[], place: Place): Call {
  const values = (PARAMETERS.get(name) ?? []).map(({ kind, base, isConst }, index): Argument => {
    const value = given[index];
    if (typeof value === 'string') return value;
    if (kind === 'value' && base !== 'GLUcallback')
      return /float|double|clamp/.test(base) ? Number(value) : (Number(value) * (1 + 1e-12)) | 0;
    if (kind !== 'pointer' || !isConst || base === 'void' || typeof value !== 'object' || !value) return undefined;
    const numbers = flatten(value as Numbers);
    const count = numbersRead(name, given);
    return Array.from({ length: Math.min(numbers.length, count) }, (_, at) => numbers[at]);
  });
  return { name, values, place };
}

/** Where a function takes floats. */
export const floatIndicesOf = (name: string): number[] =>
  (PARAMETERS.get(name) ?? []).flatMap(({ kind, base }, index) =>
    kind === 'value' && base === 'GLfloat' ? [index] : [],
  );

export function areSameCall(original: Call, translated: Call): boolean {
  const isSame = (value: Argument, index: number): boolean => {
    const other = translated.values[index];
    // The array of a map may go on past what is read, on either side.
    if (Array.isArray(value) && Array.isArray(other) && measuresArrays(original.name))
      return areClose(value.slice(0, other.length), other.slice(0, value.length));
    return Number.isInteger(value) && Number.isInteger(other) ? value === other : areClose(value, other);
  };
  return original.name === translated.name && (original.name === 'glutInit' || original.values.every(isSame));
}

export function describeCall({ name, values }: Call): string {
  const short = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(7)));
  const texts = values.map((value, index) => {
    if (Array.isArray(value))
      return `[${value.slice(0, MAX_NUMBERS_SHOWN).map(short).join(', ')}${value.length > MAX_NUMBERS_SHOWN ? ', …' : ''}]`;
    if (typeof value !== 'number') return value === undefined ? '…' : JSON.stringify(value);
    return PARAMETERS.get(name)![index].base === 'GLenum' ? enumName(value) : short(value);
  });
  return `${name}(${texts.join(', ')})`;
}
