// The current normal, colour, texture coordinates and edge flag, which each vertex takes.
import { HAS_COLORS, HAS_EDGE_FLAGS, HAS_NORMALS, HAS_TEX_COORDS } from '../batch/records.ts';
import { INITIAL, type Values } from './state-tables.ts';
import { readNumbers } from './table.ts';

export interface Attribute {
  readonly key: string;
  /** Where it lies among the numbers. */
  readonly at: number;
  readonly size: number;
  /** Its bit in a primitive's flags. */
  readonly flag: number;
}

export const NORMAL: Attribute = { key: 'GL_CURRENT_NORMAL', at: 0, size: 3, flag: HAS_NORMALS };
export const COLOR: Attribute = { key: 'GL_CURRENT_COLOR', at: 3, size: 4, flag: HAS_COLORS };
export const TEX_COORD: Attribute = { key: 'GL_CURRENT_TEXTURE_COORDS', at: 7, size: 4, flag: HAS_TEX_COORDS };
export const EDGE_FLAG: Attribute = { key: 'GL_EDGE_FLAG', at: 11, size: 1, flag: HAS_EDGE_FLAGS };
const ATTRIBUTES = [NORMAL, COLOR, TEX_COORD, EDGE_FLAG];
const INITIAL_NUMBERS = ATTRIBUTES.flatMap(({ key }) => INITIAL[key]);

/** They change with every vertex, so they are written in place, and become lists only when read as state. */
export class CurrentValues {
  readonly numbers = new Float64Array(INITIAL_NUMBERS);
  /** The flags of those that have been set since a primitive last cleared this. */
  changed = 0;
  /** Rises whenever the normal or the texture coordinates are set, which evaluators take where they have no map. */
  version = 0;
  /** The flags of those whose list is out of date. */
  private stale = 0;
  private readonly lists = ATTRIBUTES.map(({ key }) => INITIAL[key]);

  /** Whether the program has given a normal. */
  get hasNormal(): boolean {
    return (this.stale & NORMAL.flag) !== 0 || this.lists[0] !== INITIAL.GL_CURRENT_NORMAL;
  }

  /** A value that is not finite counts as 0: a normal made from a zero vector must not cost the whole primitive. */
  write({ at, size, flag }: Attribute, values: Float64Array, from: number): void {
    for (let i = 0; i < size; i++) {
      const value = values[from + i];
      this.numbers[at + i] = Number.isFinite(value) ? value : 0;
    }
    this.changed |= flag;
    if (flag !== COLOR.flag) this.version++;
    this.stale |= flag;
  }

  /** Makes them readable and writable under their keys, as the rest of the state is. */
  exposeIn(values: Values): Values {
    ATTRIBUTES.forEach(({ key, at, size, flag }, index) => {
      const get = (): readonly number[] => {
        if (this.stale & flag) this.lists[index] = readNumbers(this.numbers, size, at);
        this.stale &= ~flag;
        return this.lists[index];
      };
      const set = (list: readonly number[]): void => {
        this.numbers.set(list, at);
        this.version++;
        this.lists[index] = list;
        this.stale &= ~flag;
      };
      Object.defineProperty(values, key, { get, set, enumerable: true });
    });
    return values;
  }
}
