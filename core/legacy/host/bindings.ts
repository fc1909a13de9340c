// Turns a program's calls, all numbers, into the context's.
import type { Windows } from '../../glut/windows.ts';
import { measuresArrays, PROTOTYPES } from '../api.ts';
import type { Parameter, Prototype } from '../../gl/prototype.ts';
import { gluCallbackAt } from './callbacks.ts';
import { beforeWindowMessage, type CommandBuffer } from './command-buffer.ts';
import type { WasmProcess } from './process.ts';

type Import = (...values: number[]) => number;

const ARRAYS = {
  GLbyte: Int8Array,
  GLshort: Int16Array,
  GLushort: Uint16Array,
  GLint: Int32Array,
  GLsizei: Int32Array,
  GLuint: Uint32Array,
  GLfloat: Float32Array,
  GLdouble: Float64Array,
};
const UNKNOWN_SIZE = -1;

/** Undefined where the number is the argument. */
function readerOf(
  process: WasmProcess,
  { name, base, kind, isConst }: Parameter,
): ((value: number, size?: number) => unknown) | undefined {
  if (kind === 'callback') return (pointer) => process.functionAt(pointer);
  if (base === 'GLUcallback') return (pointer) => gluCallbackAt(process, pointer);
  // The program's own pointer, which is only handed back to it.
  if (base === 'void' && !isConst && name === 'data') return undefined;
  if (kind === 'value')
    return /^(GLuint|GLenum|GLbitfield|unsigned int)$/.test(base) ? (value) => value >>> 0 : undefined;
  if (base.startsWith('GLU')) return (handle) => process.objectAt(handle);
  if (isConst && base.endsWith('char')) return (address) => process.text(address >>> 0);
  const Type = ARRAYS[base as keyof typeof ARRAYS] ?? Uint8Array;
  return (address, size = Infinity) =>
    address
      ? process.view(Type, address >>> 0, size === UNKNOWN_SIZE ? process.restOfVariable(address) : size)
      : undefined;
}

/** GLU's objects and arithmetic work without a context. */
const needsContext = (name: string): boolean =>
  /^gl[A-Z]|^glu(Perspective|LookAt|Ortho2D|PickMatrix|Build\dDMipmaps)$/.test(name);

/** The function's arguments start at `first`. */
function bind(
  process: WasmProcess,
  windows: Windows,
  { name, parameters }: Prototype,
): (values: number[], first: number) => number {
  const readers = parameters.map((parameter) => readerOf(process, parameter));
  let sizes = parameters.length;
  const sizeAt = parameters.map(({ kind }) => (kind === 'pointer' && measuresArrays(name) ? sizes++ : -1));
  const deletes = name.startsWith('gluDelete');
  const isGl = needsContext(name);
  return (values, first) => {
    const { gl, state } = windows.recorder;
    if (isGl && !windows.hasOpened) {
      state.report(beforeWindowMessage(name));
      return 0;
    }
    const given = Array<unknown>(readers.length);
    for (let i = 0; i < readers.length; i++) {
      const read = readers[i];
      given[i] = read
        ? read(values[first + i], sizeAt[i] < 0 ? undefined : values[first + sizeAt[i]])
        : values[first + i];
    }
    process.onCall?.(name, given, state.location, windows.recorder);
    const result = (gl[name as keyof typeof gl] as (...values: unknown[]) => unknown)(...given);
    if (result === undefined && !deletes) return 0;
    if (deletes) process.release(values[first]);
    if (typeof result === 'string') return process.addressOfText(result);
    return result && typeof result === 'object' ? process.handleOf(result) : Number(result ?? 0);
  };
}

/** Each function twice: plain, and with the caller's file and line in front. */
export function glImports(process: WasmProcess, windows: Windows, commands: CommandBuffer): Record<string, Import> {
  const imports: Record<string, Import> = {};
  for (const prototype of PROTOTYPES) {
    const call = bind(process, windows, prototype);
    imports[prototype.name] = (...values) => {
      commands.flush();
      return call(values, 0);
    };
    imports[`at_${prototype.name}`] = (...values) => {
      commands.flush();
      windows.recorder.state.location = commands.placeAt(values[0], values[1]);
      return call(values, 2);
    };
  }
  return imports;
}
