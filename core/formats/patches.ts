// The three classic layouts of Bézier patches. Each starts with the number of patches.
import { InputError } from '../errors.ts';
import { HIGHEST_ORDER } from '../geometry/basis.ts';
import type { Grid } from '../geometry/types.ts';
import type { Vec3 } from '../geometry/vector.ts';
import { createObject, createScene } from '../scene/create.ts';
import type { Scene } from '../scene/types.ts';

interface Word {
  readonly text: string;
  readonly line: number;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?$/i;
const times = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make);

class Numbers {
  private readonly words: Word[];
  private next = 0;

  constructor(
    text: string,
    private readonly file: string,
  ) {
    this.words = text
      .split('\n')
      .flatMap((line, i) =>
        (line.replace(/(#|\/\/).*/, '').match(/[^\s,;]+/g) ?? []).map((word) => ({ text: word, line: i + 1 })),
      );
  }

  get left(): number {
    return this.words.length - this.next;
  }

  /** The words on the line of the next number. */
  upcomingLine(): string[] {
    return this.words
      .slice(this.next, this.next + 17)
      .filter(({ line }) => line === this.words[this.next].line)
      .map(({ text }) => text);
  }

  fail(reason: string): never {
    throw new InputError(reason, {
      file: this.file,
      line: this.words[Math.max(0, Math.min(this.next, this.words.length) - 1)]?.line,
    });
  }

  read(what: string): number {
    const word = this.words[this.next++] ?? this.fail(`the file ends where ${what} should be`);
    const value = NUMBER.test(word.text) ? Number(word.text.replace(/d/i, 'e')) : NaN;
    return Number.isFinite(value) ? value : this.fail(`"${word.text.slice(0, 20)}" stands where ${what} should be`);
  }

  whole(what: string, least: number, most: number): number {
    const value = this.read(what);
    return Number.isInteger(value) && value >= least && value <= most
      ? value
      : this.fail(`${what} is ${value}, and here must be a whole number from ${least} to ${most}`);
  }

  end(patches: number): void {
    const { left } = this;
    this.next++;
    if (left > 0) this.fail(`${left} more numbers follow the ${patches} patches that the first line counts`);
  }

  point(): Vec3 {
    return [this.read('an x'), this.read('a y'), this.read('a z')];
  }

  net(rows: number, columns: number): Grid<Vec3> {
    return times(rows, () => times(columns, () => this.point()));
  }
}

function readNewell(numbers: Numbers, count: number): Grid<Vec3>[] {
  const most = Math.floor(numbers.left / 3);
  const patches = times(count, () => times(4, () => times(4, () => numbers.whole('a vertex index', 1, most))));
  const highest = patches.flat(2).reduce((a, b) => Math.max(a, b));
  const vertices = times(numbers.whole('the vertex count', highest, most), () => numbers.point());
  return patches.map((patch) => patch.map((row) => row.map((index) => vertices[index - 1])));
}

function readNets(numbers: Numbers): Grid<Vec3>[] {
  const count = numbers.whole('the patch count', 1, Math.max(1, numbers.left));
  const order = (): number => numbers.whole('a degree', 0, HIGHEST_ORDER - 1) + 1;
  const width = numbers.upcomingLine().length;
  if (width === 16) return readNewell(numbers, count);
  return times(count, () => (width === 2 ? numbers.net(order(), order()) : numbers.net(4, 4)));
}

/** Along a row of the file is u, as in `glMap2` with a u stride of 3. That makes the teapot's normals point outward. */
function patchScene(nets: readonly Grid<Vec3>[]): Scene {
  const objects = nets.map((rows, i) => {
    const points = rows[0].map((_, column) => rows.map((row) => row[column]));
    return createObject({ kind: 'bezier-surface', points }, { id: `patch-${i + 1}`, name: `Patch ${i + 1}` });
  });
  return createScene(objects, { up: 'z' });
}

/** Tells Newell's layout, .bpt and .bez apart by the length of the second line. */
export function readPatches(text: string, file: string): Scene {
  const numbers = new Numbers(text, file);
  const nets = readNets(numbers);
  numbers.end(nets.length);
  return patchScene(nets);
}
