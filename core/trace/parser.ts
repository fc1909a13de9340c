// The grammar of apitrace's docs/FORMAT.markdown, versions 0 to 6, over the bytes that have arrived so far.
import { TraceFault } from './file.ts';
import { MAX_CALL_BYTES, MAX_CALL_VALUES, MAX_OPEN_CALLS, MAX_SIGNATURE_BYTES, MAX_VALUE_DEPTH } from './limits.ts';

/** Booleans, enums, bitmasks and pointers are numbers, and a struct is the array of its members. */
export type Value = number | string | undefined | Uint8Array | readonly Value[];

export interface Call {
  /** From 0, as apitrace numbers them. */
  readonly number: number;
  readonly thread: number;
  readonly name: string;
  readonly values: readonly Value[];
  readonly result: Value;
  /** Its length in the trace. */
  readonly bytes: number;
}

type OpenCall = { -readonly [Key in keyof Call]: Call[Key] } & { values: Value[] };

const LATEST_VERSION = 6;
const MAX_ARGUMENTS = 256;
const MAX_UINT_BYTES = 10;
const [ENTER, LEAVE] = [0, 1];
const DETAIL = { end: 0, argument: 1, result: 2, thread: 3, backtrace: 4, flags: 5 };
// prettier-ignore
const TYPE = {
  null: 0, false: 1, true: 2, negative: 3, positive: 4, float: 5, double: 6, string: 7, blob: 8, enum: 9, bitmask: 10,
  array: 11, struct: 12, pointer: 13, representation: 14, wideString: 15,
};
/** Of a stack frame's details, the last that is a string and the last that is a number. */
const [LAST_TEXT_DETAIL, LAST_NUMBER_DETAIL] = [3, 5];

/** Thrown where an event runs past the bytes at hand. It is parsed again from its start once there are more. */
const STARVED = new Error('starved');
const decoder = new TextDecoder();

export class TraceParser {
  /** How many bytes the event that could not be finished is known to need. */
  wanted = 1;
  callCount = 0;
  version?: number;
  private bytes: Uint8Array = new Uint8Array();
  private view = new DataView(this.bytes.buffer);
  private at = 0;
  private eventStart = 0;
  private valueCount = 0;
  private signatureBytes = 0;
  private readonly open = new Map<number, OpenCall>();
  /** Each is spelled out once, and is then known by its number. */
  private readonly functions = new Map<number, string>();
  private readonly enums = new Map<number, Value>();
  private readonly bitmasks = new Map<number, void>();
  private readonly structs = new Map<number, number>();
  private readonly stackFrames = new Map<number, void>();
  /** Forgets what the unfinished event defined. */
  private readonly undo: (() => void)[] = [];

  get unread(): number {
    return this.bytes.length - this.at;
  }

  /** Whether the bytes so far end between calls. */
  get isAtRest(): boolean {
    return this.unread === 0 && this.open.size === 0;
  }

  append(chunks: readonly Uint8Array[]): void {
    const pieces = [this.bytes.subarray(this.at), ...chunks];
    this.bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
    this.view = new DataView(this.bytes.buffer);
    this.at = 0;
    let end = 0;
    for (const piece of pieces) {
      this.bytes.set(piece, end);
      end += piece.length;
    }
  }

  /** The next call to return, or undefined if that takes more bytes. */
  next(): Call | undefined {
    try {
      for (;;) {
        this.eventStart = this.at;
        this.valueCount = 0;
        if (this.undo.length > 0) this.undo.length = 0;
        const call = this.version === undefined ? this.header() : this.event();
        if (call) return call;
      }
    } catch (error) {
      if (error !== STARVED) throw error;
      for (const forget of this.undo.splice(0)) forget();
      this.at = this.eventStart;
      return undefined;
    }
  }

  /** Steps over so many bytes, and gives where they start. */
  private take(count: number): number {
    const start = this.at;
    if (start + count > this.bytes.length) {
      this.wanted = start + count - this.eventStart;
      if (this.wanted <= MAX_CALL_BYTES) throw STARVED;
      throw new TraceFault(`a call is over the limit of ${MAX_CALL_BYTES / 2 ** 20} MiB`);
    }
    this.at += count;
    return start;
  }

  private byte(): number {
    return this.bytes[this.take(1)];
  }

  /** Exact up to 2^53, which holds every address. */
  private uint(): number {
    let value = 0;
    for (let count = 0, scale = 1; count < MAX_UINT_BYTES; count++, scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw new TraceFault('a number is too long');
  }

  private blob(): Uint8Array {
    const start = this.take(this.uint());
    return this.bytes.slice(start, this.at);
  }

  private string(): string {
    return decoder.decode(this.blob());
  }

  private repeat<Item>(count: number, read: () => Item): Item[] {
    this.valueCount += count;
    if (this.valueCount > MAX_CALL_VALUES)
      throw new TraceFault(`a call is over the limit of ${MAX_CALL_VALUES} values`);
    const items: Item[] = [];
    for (let i = 0; i < count; i++) items.push(read());
    return items;
  }

  private signature<Signature>(known: Map<number, Signature>, read: () => Signature): Signature {
    const id = this.uint();
    if (known.has(id)) return known.get(id)!;
    const start = this.at;
    const signature = read();
    // An entry of a map costs memory, however short it is in the file.
    const cost = this.at - start + 64;
    known.set(id, signature);
    this.signatureBytes += cost;
    this.undo.push(() => {
      known.delete(id);
      this.signatureBytes -= cost;
    });
    if (this.signatureBytes <= MAX_SIGNATURE_BYTES) return signature;
    throw new TraceFault(`its signatures are over the limit of ${MAX_SIGNATURE_BYTES / 2 ** 20} MiB`);
  }

  private header(): undefined {
    const version = this.uint();
    if (version > LATEST_VERSION)
      throw new TraceFault(`its format version is ${version}, and the latest known is ${LATEST_VERSION}`);
    if (version >= 6) {
      this.uint();
      while (this.string() !== '') this.string();
    }
    this.version = version;
    return undefined;
  }

  private event(): Call | undefined {
    const kind = this.byte();
    if (kind === ENTER) return this.enter();
    if (kind !== LEAVE) throw new TraceFault(`an event has the unknown type ${kind}`);
    const number = this.uint();
    // Like apitrace, this passes over the end of a call that was trimmed away.
    const call = this.open.get(number);
    this.details(call ?? this.newCall(0, ''));
    this.open.delete(number);
    return call;
  }

  private newCall(thread: number, name: string): OpenCall {
    return { number: this.callCount, thread, name, values: [], result: undefined, bytes: 0 };
  }

  private enter(): undefined {
    const thread = this.version! >= 4 ? this.uint() : 0;
    const call = this.newCall(thread, this.signature(this.functions, this.functionSignature));
    this.details(call);
    this.open.set(this.callCount++, call);
    if (this.open.size > MAX_OPEN_CALLS) throw new TraceFault(`over ${MAX_OPEN_CALLS} calls have not returned`);
    return undefined;
  }

  private details(call: OpenCall): void {
    for (let detail = this.byte(); detail !== DETAIL.end; detail = this.byte()) {
      if (detail === DETAIL.argument) {
        const index = this.uint();
        if (index >= MAX_ARGUMENTS) throw new TraceFault(`a call has an argument number ${index}`);
        call.values[index] = this.value(0);
      } else if (detail === DETAIL.result) call.result = this.value(0);
      else if (detail === DETAIL.thread) call.thread = this.uint();
      else if (detail === DETAIL.flags) this.uint();
      else if (detail === DETAIL.backtrace)
        this.repeat(this.uint(), () => this.signature(this.stackFrames, this.stackFrame));
      else throw new TraceFault(`a call has the unknown detail ${detail}`);
    }
    call.bytes += this.at - this.eventStart;
  }

  private readonly functionSignature = (): string => {
    const name = this.string();
    this.repeat(this.uint(), () => this.string());
    return name;
  };

  private readonly structSignature = (): number => {
    this.string();
    return this.repeat(this.uint(), () => this.string()).length;
  };

  private readonly bitmaskSignature = (): void => void this.repeat(this.uint(), () => [this.string(), this.uint()]);

  private readonly stackFrame = (): void => {
    for (let detail = this.byte(); detail !== DETAIL.end; detail = this.byte()) {
      if (detail <= LAST_TEXT_DETAIL) this.string();
      else if (detail <= LAST_NUMBER_DETAIL) this.uint();
      else throw new TraceFault(`a stack frame has the unknown detail ${detail}`);
    }
  };

  private enumValue(depth: number): Value {
    const named = (): Value => {
      this.string();
      return this.value(depth);
    };
    if (this.version! < 3) return this.signature(this.enums, named);
    this.signature(this.enums, () => void this.repeat(this.uint(), named));
    return this.value(depth);
  }

  private value(depth: number): Value {
    if (depth > MAX_VALUE_DEPTH) throw new TraceFault(`values are nested over ${MAX_VALUE_DEPTH} deep`);
    const type = this.byte();
    switch (type) {
      case TYPE.null:
        return undefined;
      case TYPE.false:
        return 0;
      case TYPE.true:
        return 1;
      case TYPE.negative:
        return -this.uint();
      case TYPE.positive:
      case TYPE.pointer:
        return this.uint();
      case TYPE.float:
        return this.view.getFloat32(this.take(4), true);
      case TYPE.double:
        return this.view.getFloat64(this.take(8), true);
      case TYPE.string:
        return this.string();
      case TYPE.blob:
        return this.blob();
      case TYPE.enum:
        return this.enumValue(depth + 1);
      case TYPE.bitmask:
        this.signature(this.bitmasks, this.bitmaskSignature);
        return this.uint();
      case TYPE.array:
        return this.repeat(this.uint(), () => this.value(depth + 1));
      case TYPE.struct:
        return this.repeat(this.signature(this.structs, this.structSignature), () => this.value(depth + 1));
      case TYPE.representation:
        // The first is for people.
        this.value(depth + 1);
        return this.value(depth + 1);
      case TYPE.wideString:
        return this.repeat(this.uint(), () => this.uint());
      default:
        throw new TraceFault(`a value has the unknown type ${type}`);
    }
  }
}
