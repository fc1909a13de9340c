// As much of WebAssembly's binary format as it takes to replace and add functions.

export const ValueType = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c } as const;

export interface Signature {
  readonly parameters: readonly number[];
  readonly results: readonly number[];
}

const SectionId = { custom: 0, type: 1, import: 2, function: 3, export: 7, element: 9, code: 10 } as const;
const HEADER_BYTES = 8;
const FUNCTION_KIND = 0;
const FUNCTION_NAMES = 1;
const FUNCTION_TYPE = 0x60;

export function encodeLeb128(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...encodeLeb128(value >>> 7)];
}

export const withLength = (items: readonly number[]): number[] => [...encodeLeb128(items.length), ...items];

export interface NewFunction {
  readonly signature: Signature;
  readonly body: readonly number[];
}

export class Reader {
  offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get isAtEnd(): boolean {
    return this.offset >= this.bytes.length;
  }

  /** Unsigned LEB128. Section ids, kinds and value types are below 128, so this reads them too. */
  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 0x80) {
      const byte = this.bytes[this.offset++];
      value += (byte & 0x7f) * scale;
      if (!(byte & 0x80)) return value;
    }
  }

  /** Bytes that follow their length. */
  block(): Uint8Array {
    const length = this.number();
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  name(): string {
    return new TextDecoder().decode(this.block());
  }

  vector<Item>(readItem: (reader: Reader) => Item): Item[] {
    return Array.from({ length: this.number() }, () => readItem(this));
  }
}

interface Section {
  readonly id: number;
  readonly content: Uint8Array;
}

function readSections(reader: Reader): Section[] {
  const sections: Section[] = [];
  while (!reader.isAtEnd) sections.push({ id: reader.number(), content: reader.block() });
  return sections;
}

/** A `Blob` would take seconds over many small parts. */
export function concatenate(parts: readonly ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** A module as wasm-ld writes a program: all its imports are functions. Functions are known by their index. */
export class WasmModule {
  private readonly sections: Section[];

  constructor(private readonly bytes: Uint8Array) {
    this.sections = readSections(new Reader(bytes.subarray(HEADER_BYTES)));
  }

  functionNames(): Map<number, string> {
    for (const { id, content } of this.sections) {
      const reader = new Reader(content);
      if (id !== SectionId.custom || reader.name() !== 'name') continue;
      const names = readSections(reader).find((subsection) => subsection.id === FUNCTION_NAMES);
      if (names) return new Map(new Reader(names.content).vector((entry) => [entry.number(), entry.name()]));
    }
    return new Map();
  }

  exportedFunctions(): Map<string, number> {
    const exports = this.entries(SectionId.export, (r) => ({ name: r.name(), kind: r.number(), index: r.number() }));
    return new Map(exports.filter(({ kind }) => kind === FUNCTION_KIND).map(({ name, index }) => [name, index]));
  }

  types(): Signature[] {
    return this.entries(SectionId.type, (r) => ({
      form: r.number(),
      parameters: [...r.block()],
      results: [...r.block()],
    }));
  }

  /** The index of each function's type. */
  functionTypes(): number[] {
    return [...this.importedTypes(), ...this.entries(SectionId.function, (r) => r.number())];
  }

  bodies(): Map<number, Uint8Array> {
    const firstDefined = this.importedTypes().length;
    return new Map(this.entries(SectionId.code, (r) => r.block()).map((body, index) => [firstDefined + index, body]));
  }

  /** The functions that pointers stand for, from pointer 1 on. */
  table(): number[] {
    return this.entries(SectionId.element, (r) => {
      // The segment's flags, and the three bytes of its offset.
      r.offset += 4;
      return r.vector(() => r.number());
    }).flat();
  }

  /** The added functions take the next indices. */
  withBodies(replacements: ReadonlyMap<number, ArrayLike<number>>, added: readonly NewFunction[] = []): Uint8Array {
    const types = this.types();
    const bodies = [...this.bodies()].map(([index, body]) => replacements.get(index) ?? body);
    const ownTypes = this.functionTypes().slice(-bodies.length);
    const entries: Record<number, ArrayLike<number>[]> = {
      [SectionId.type]: [...types, ...added.map(({ signature }) => signature)].map(({ parameters, results }) => [
        FUNCTION_TYPE,
        ...withLength(parameters),
        ...withLength(results),
      ]),
      [SectionId.function]: [...ownTypes, ...added.map((_, index) => types.length + index)].map(encodeLeb128),
      [SectionId.code]: [...bodies, ...added.map(({ body }) => body)].map((body) =>
        concatenate([encodeLeb128(body.length), body]),
      ),
    };
    const sections = this.sections.flatMap(({ id, content }) => {
      const written = entries[id] ? concatenate([encodeLeb128(entries[id].length), ...entries[id]]) : content;
      return [[id], encodeLeb128(written.length), written];
    });
    return concatenate([this.bytes.subarray(0, HEADER_BYTES), ...sections]);
  }

  private importedTypes(): number[] {
    const readImport = (r: Reader): { module: string; name: string; kind: number; type: number } => ({
      module: r.name(),
      name: r.name(),
      kind: r.number(),
      type: r.number(),
    });
    return this.entries(SectionId.import, readImport).map(({ type }) => type);
  }

  private entries<Entry>(sectionId: number, readEntry: (reader: Reader) => Entry): Entry[] {
    const section = this.sections.find(({ id }) => id === sectionId);
    return section ? new Reader(section.content).vector(readEntry) : [];
  }
}
