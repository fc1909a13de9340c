// A variable that no source defines is given an address beyond the memory, so that only a use of it stops the program.
import { MAX_PROGRAM_MEMORY_BYTES } from '../limits.ts';
import { encodeLeb128, withLength } from './wasm-binary.ts';

// The format of object files is that of WebAssembly's tool conventions, in Linking.md.
const MAGIC_AND_VERSION = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const CUSTOM_SECTION = 0;
const LINKING_VERSION = 2;
const SYMBOL_TABLE = 8;
const DATA_SYMBOL = 1;
const ABSOLUTE = 0x200;

const encodeName = (name: string): number[] => withLength([...new TextEncoder().encode(name)]);

/** An object file that defines the symbols. */
export function unreachableVariables(symbols: readonly string[]): Uint8Array {
  const [segment, address, size] = [0, 2 * MAX_PROGRAM_MEMORY_BYTES, 0];
  const entries = symbols.flatMap((symbol) => [
    ...[DATA_SYMBOL, ABSOLUTE].flatMap(encodeLeb128),
    ...encodeName(symbol),
    ...[segment, address, size].flatMap(encodeLeb128),
  ]);
  const table = withLength([...encodeLeb128(symbols.length), ...entries]);
  const linking = [...encodeName('linking'), LINKING_VERSION, SYMBOL_TABLE, ...table];
  return Uint8Array.from([...MAGIC_AND_VERSION, CUSTOM_SECTION, ...withLength(linking)]);
}
