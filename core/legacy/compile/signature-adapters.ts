// Native code may call a function that it declared wrongly, or not at all, or through a pointer of another type. In
// WebAssembly the types must agree, and such a call traps. Here it is sent to an adapter that makes the call.
import { encodeLeb128, Reader, ValueType, WasmModule, type NewFunction, type Signature } from './wasm-binary.ts';

const { i32, i64, f32, f64 } = ValueType;

/** The linker's stubs, and the compiler's for calls that disagree within one unit. */
const STUB_NAME = /^signature_mismatch:(.+)$|^\.L(.+)_bitcast_invalid(?:\.\d+)?$/;

/** These call only through pointers of the right type. */
const LIBRARY_FUNCTION = /^(?:__(?!main|original_main)|_ZNK?(?:St|10__cxxabiv1)|_ZSt)/;
/** The linker pads a call's type and table to five bytes each, so that no other instructions look like it. */
const PADDED_TABLE = [0x80, 0x80, 0x80, 0x80, 0];
const INDIRECT_CALL_BYTES = 11;

const NO_LOCALS = 0;
const NOP = 0x01;
const BLOCK = [0x02, 0x40];
const END = 0x0b;
const BR_TABLE = 0x0e;
const RETURN = 0x0f;
const CALL = 0x10;
const CALL_INDIRECT = 0x11;
const DROP = 0x1a;
const LOCAL_GET = 0x20;

const PUSH_ZERO: Readonly<Record<number, number[]>> = {
  [i32]: [0x41, 0],
  [i64]: [0x42, 0],
  [f32]: [0x43, 0, 0, 0, 0],
  [f64]: [0x44, 0, 0, 0, 0, 0, 0, 0, 0],
};

/** The instruction for C's cast, by the type converted from and then to. None of them traps. */
const CONVERT: Readonly<Record<number, Record<number, number[]>>> = {
  [i32]: { [i32]: [], [i64]: [0xac], [f32]: [0xb2], [f64]: [0xb7] },
  [i64]: { [i32]: [0xa7], [i64]: [], [f32]: [0xb4], [f64]: [0xb9] },
  [f32]: { [i32]: [0xfc, 0], [i64]: [0xfc, 4], [f32]: [], [f64]: [0xbb] },
  [f64]: { [i32]: [0xfc, 2], [i64]: [0xfc, 6], [f32]: [0xb6], [f64]: [] },
};

const isFloat = (type: number): boolean => type === f32 || type === f64;

/**
 * For each parameter, the index of its argument. Integers and floats are matched apart, each in order, as registers
 * are on x86-64. A parameter that is left over takes an argument of the other sort that is left over, if there is one.
 */
function matchArguments(given: readonly number[], wanted: readonly number[]): (number | undefined)[] {
  const unused = new Set(given.keys());
  function take(accepts: (type: number) => boolean): number | undefined {
    const index = [...unused].find((candidate) => accepts(given[candidate]));
    if (index !== undefined) unused.delete(index);
    return index;
  }
  const matched = wanted.map((parameter) => take((type) => isFloat(type) === isFloat(parameter)));
  return matched.map((index) => index ?? take(() => true));
}

/** The instructions that pass on the caller's arguments, make the call, and leave the result that the caller expects. */
function adaptedCall(caller: Signature, callee: Signature, call: readonly number[]): number[] {
  const body: number[] = [];
  for (const [position, argument] of matchArguments(caller.parameters, callee.parameters).entries()) {
    const type = callee.parameters[position];
    if (argument === undefined) body.push(...PUSH_ZERO[type]);
    else body.push(LOCAL_GET, ...encodeLeb128(argument), ...CONVERT[caller.parameters[argument]][type]);
  }
  body.push(...call);
  const [returned] = callee.results;
  const [expected] = caller.results;
  if (returned && expected) body.push(...CONVERT[returned][expected]);
  else if (returned) body.push(DROP);
  else if (expected) body.push(...PUSH_ZERO[expected]);
  return body;
}

/** The symbol that each stub stands for, by the stub's index. */
function stubsOf(module: WasmModule): Map<number, string> {
  const stubs = new Map<number, string>();
  for (const [index, name] of module.functionNames()) {
    const match = STUB_NAME.exec(name);
    if (match) stubs.set(index, match[1] ?? match[2]);
  }
  return stubs;
}

/** The symbols of the functions that are called with a type other than their own. */
export const mismatchedFunctions = (wasm: Uint8Array): string[] => [...new Set(stubsOf(new WasmModule(wasm)).values())];

/** `wasm` must export its `mismatchedFunctions`. */
export function adaptMismatchedCalls(wasm: Uint8Array): Uint8Array {
  const module = new WasmModule(wasm);
  const types = module.types();
  const signatures = module.functionTypes().map((type) => types[type]);
  const exported = module.exportedFunctions();
  const adapters = new Map<number, number[]>();
  for (const [stub, symbol] of stubsOf(module)) {
    const callee = exported.get(symbol);
    if (callee === undefined) continue;
    const call = adaptedCall(signatures[stub], signatures[callee], [CALL, ...encodeLeb128(callee)]);
    adapters.set(stub, [NO_LOCALS, ...call, END]);
  }
  return module.withBodies(adapters);
}

/** Stands for `call_indirect` of one type: it branches on the pointer to a call of the type that its function has. */
function dispatcher(type: number, types: readonly Signature[], typesInTable: readonly number[]): NewFunction {
  const caller = types[type];
  const pointer = [LOCAL_GET, ...encodeLeb128(caller.parameters.length)];
  // A null or stray pointer takes the first case, and traps as it would have.
  const cases = [...new Set([type, ...typesInTable])];
  const targets = [type, ...typesInTable].map((each) => cases.indexOf(each));
  const branch = [...pointer, BR_TABLE, ...[targets.length, ...targets, 0].flatMap(encodeLeb128)];
  const calls = cases.flatMap((each) => {
    const call = [...pointer, CALL_INDIRECT, ...encodeLeb128(each), 0];
    return [END, ...adaptedCall(caller, types[each], call), RETURN];
  });
  return {
    signature: { parameters: [...caller.parameters, i32], results: caller.results },
    body: [NO_LOCALS, ...cases.flatMap(() => BLOCK), ...branch, ...calls, END],
  };
}

function* indirectCallsIn(body: Uint8Array): Generator<{ offset: number; type: number }> {
  for (let offset = body.indexOf(CALL_INDIRECT); offset >= 0; offset = body.indexOf(CALL_INDIRECT, offset + 1)) {
    const reader = new Reader(body.subarray(offset + 1, offset + INDIRECT_CALL_BYTES));
    const type = reader.number();
    const table = offset + 1 + PADDED_TABLE.length;
    if (reader.offset === PADDED_TABLE.length && PADDED_TABLE.every((byte, index) => body[table + index] === byte))
      yield { offset, type };
  }
}

export function adaptIndirectCalls(wasm: Uint8Array): Uint8Array {
  const module = new WasmModule(wasm);
  const names = module.functionNames();
  const functionTypes = module.functionTypes();
  const calledTypes: number[] = [];
  const callers = new Map<number, Uint8Array>();
  for (const [index, body] of module.bodies()) {
    if (LIBRARY_FUNCTION.test(names.get(index) ?? '')) continue;
    for (const { offset, type } of indirectCallsIn(body)) {
      if (!calledTypes.includes(type)) calledTypes.push(type);
      if (!callers.has(index)) callers.set(index, Uint8Array.from(body));
      const call = [CALL, ...encodeLeb128(functionTypes.length + calledTypes.indexOf(type))];
      callers
        .get(index)!
        .fill(NOP, offset, offset + INDIRECT_CALL_BYTES)
        .set(call, offset);
    }
  }
  const types = module.types();
  const typesInTable = module.table().map((index) => functionTypes[index]);
  return module.withBodies(
    callers,
    calledTypes.map((type) => dispatcher(type, types, typesInTable)),
  );
}
