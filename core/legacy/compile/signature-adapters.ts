// Native code may call a function that it declared wrongly, or not at all. In WebAssembly the types must agree, so the
// compiler or the linker sends such a call to a stub that traps. Here each stub becomes an adapter that makes the call.
import { encodeLeb128, ValueType, WasmModule, type Signature } from './wasm-binary.ts';

const { i32, i64, f32, f64 } = ValueType;

/** The linker's stubs, and the compiler's for calls that disagree within one unit. */
const STUB_NAME = /^signature_mismatch:(.+)$|^\.L(.+)_bitcast_invalid(?:\.\d+)?$/;

const NO_LOCALS = 0;
const END = 0x0b;
const CALL = 0x10;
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

function adapterBody(caller: Signature, callee: Signature, calleeIndex: number): number[] {
  const body = [NO_LOCALS];
  for (const [position, argument] of matchArguments(caller.parameters, callee.parameters).entries()) {
    const type = callee.parameters[position];
    if (argument === undefined) body.push(...PUSH_ZERO[type]);
    else body.push(LOCAL_GET, ...encodeLeb128(argument), ...CONVERT[caller.parameters[argument]][type]);
  }
  body.push(CALL, ...encodeLeb128(calleeIndex));
  const [returned] = callee.results;
  const [expected] = caller.results;
  if (returned && expected) body.push(...CONVERT[returned][expected]);
  else if (returned) body.push(DROP);
  else if (expected) body.push(...PUSH_ZERO[expected]);
  return [...body, END];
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
  const signatures = module.signatures();
  const exported = module.exportedFunctions();
  const adapters = new Map<number, number[]>();
  for (const [stub, symbol] of stubsOf(module)) {
    const callee = exported.get(symbol);
    if (callee !== undefined) adapters.set(stub, adapterBody(signatures[stub], signatures[callee], callee));
  }
  return module.withBodies(adapters);
}
