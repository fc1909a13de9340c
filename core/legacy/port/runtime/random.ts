// <random>, with the sequences of libc++, which is the C++ library that EvalMesh compiles with.
import { generators, type RandomEngine } from './generators.ts';

export type { RandomEngine };

/** `std::random_device` */
export class RandomDevice implements RandomEngine {
  readonly min = 0;
  readonly range = 2 ** 32;

  next(): number {
    return new DataView(crypto.getRandomValues(new Uint8Array(4)).buffer).getUint32(0, true);
  }
}

const TWISTER_WORDS = 624;
const TWISTER_SHIFT = 397;

/** `std::mt19937` */
export class MersenneTwister implements RandomEngine {
  readonly min = 0;
  readonly range = 2 ** 32;
  private words = new Uint32Array(TWISTER_WORDS);
  private index = 0;

  constructor(seed = 5489) {
    this.seed(seed);
  }

  seed(seed: number): void {
    const { words } = this;
    words[0] = seed;
    for (let index = 1; index < TWISTER_WORDS; index++)
      words[index] = Math.imul(1812433253, words[index - 1] ^ (words[index - 1] >>> 30)) + index;
    this.index = 0;
  }

  next(): number {
    const { words, index } = this;
    this.index = (index + 1) % TWISTER_WORDS;
    const joined = (words[index] & 0x80000000) | (words[this.index] & 0x7fffffff);
    words[index] = words[(index + TWISTER_SHIFT) % TWISTER_WORDS] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    let value = words[index] ^ (words[index] >>> 11);
    value ^= (value << 7) & 0x9d2c5680;
    value ^= (value << 15) & 0xefc60000;
    return (value ^ (value >>> 18)) >>> 0;
  }
}

const MODULUS = 2 ** 31 - 1;

/** `std::minstd_rand`, which is also `std::default_random_engine`. */
export class MinimalStandard implements RandomEngine {
  readonly min = 1;
  readonly range = MODULUS - 1;
  private state = 1;

  constructor(seed = 1) {
    this.seed(seed);
  }

  seed(seed: number): void {
    this.state = (seed >>> 0) % MODULUS || 1;
  }

  next(): number {
    this.state = (this.state * 48271) % MODULUS;
    return this.state;
  }
}

/** So many random bits. Draws that would favour some values are thrown away. */
function bitsFrom(engine: RandomEngine, count: number): number {
  const fairRange = engine.range - (engine.range % 2 ** count);
  if (fairRange < engine.range / 2 + 1 && count > 1) {
    const high = count >> 1;
    return bitsFrom(engine, high) * 2 ** (count - high) + bitsFrom(engine, count - high);
  }
  for (;;) {
    const value = engine.next() - engine.min;
    if (value < fairRange) return value % 2 ** count;
  }
}

/** `std::uniform_int_distribution` */
export class UniformInt {
  constructor(
    readonly min = 0,
    readonly max = MODULUS,
  ) {}

  next(engine: RandomEngine): number {
    const range = this.max - this.min + 1;
    if (range === 1) return this.min;
    for (;;) {
      const value = bitsFrom(engine, Math.ceil(Math.log2(range)));
      if (value < range) return this.min + value;
    }
  }
}

/** `std::uniform_real_distribution<float>` */
export class UniformFloat {
  constructor(
    readonly min = 0,
    readonly max = 1,
  ) {}

  next(engine: RandomEngine): number {
    return this.min + (this.max - this.min) * this.fraction(engine);
  }

  protected fraction(engine: RandomEngine): number {
    return (engine.next() - engine.min) / engine.range;
  }
}

/** `std::uniform_real_distribution<double>`, which takes two draws. */
export class UniformDouble extends UniformFloat {
  protected override fraction(engine: RandomEngine): number {
    return super.fraction(engine) / engine.range + super.fraction(engine);
  }
}

/** Without an engine, it is `random_shuffle`. */
export function shuffle(
  array: unknown[],
  engine: RandomEngine = (generators.shuffler ??= new MersenneTwister()),
): void {
  for (let index = 0; index < array.length - 1; index++) {
    const other = new UniformInt(index, array.length - 1).next(engine);
    [array[index], array[other]] = [array[other], array[index]];
  }
}
