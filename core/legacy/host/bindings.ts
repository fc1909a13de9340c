// Turns a program's calls, all numbers, into the context's.
import type { Recorder } from '../../context/context.ts';
import type { GlFunction } from '../../gl/table.ts';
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

type Read = (value: number, size?: number) => unknown;

const isUnsigned = ({ kind, base }: Parameter): boolean =>
  kind === 'value' && /^(GLuint|GLenum|GLbitfield|unsigned int)$/.test(base);

/** Undefined where the argument is a number. */
function readerOf(process: WasmProcess, { name, base, kind, isConst }: Parameter): Read | undefined {
  if (kind === 'callback') return (pointer) => process.functionAt(pointer);
  if (base === 'GLUcallback') return (pointer) => gluCallbackAt(process, pointer);
  // The program's own pointer, which is only handed back to it.
  if (base === 'void' && !isConst && name === 'data') return undefined;
  if (kind === 'value') return undefined;
  if (base.startsWith('GLU')) return (handle) => process.objectAt(handle);
  if (isConst && base.endsWith('char')) return (address) => process.text(address >>> 0);
  const Type = ARRAYS[base as keyof typeof ARRAYS] ?? Uint8Array;
  // A loop mostly passes the same array again.
  let latest: { readonly address: number; readonly size: number; readonly view: unknown } | undefined;
  return (address, size = Infinity) => {
    if (!address) return undefined;
    if (latest?.address === address && latest.size === size) return latest.view;
    const bytes = size === UNKNOWN_SIZE ? process.restOfVariable(address) : size;
    const view = process.view(Type, address >>> 0, bytes);
    // A misaligned array is a copy.
    if (address % Type.BYTES_PER_ELEMENT === 0) latest = { address, size, view };
    return view;
  };
}

/** GLU's objects and arithmetic work without a context. */
const needsContext = (name: string): boolean =>
  /^gl[A-Z]|^glu(Perspective|LookAt|Ortho2D|PickMatrix|Build\dDMipmaps)$/.test(name);

/** The function turns its list of numbers into the arguments, in place. After them may come the sizes of the arrays. */
function bind(process: WasmProcess, windows: Windows, { name, parameters }: Prototype): (values: unknown[]) => number {
  const unsigned = parameters.flatMap((parameter, at) => (isUnsigned(parameter) ? at : []));
  const pointers = parameters.flatMap((parameter, at) => {
    const read = readerOf(process, parameter);
    return read ? { at, read, isMeasured: parameter.kind === 'pointer' && measuresArrays(name) } : [];
  });
  // The sizes are popped, so the last array comes first.
  pointers.reverse();
  const deletes = name.startsWith('gluDelete');
  const isGl = needsContext(name);
  let bound: { readonly recorder: Recorder; readonly implementation: GlFunction[1] } | undefined;
  return (values) => {
    const { recorder } = windows;
    const { state } = recorder;
    if (isGl && !windows.hasOpened) {
      state.report(beforeWindowMessage(name));
      return 0;
    }
    if (bound?.recorder !== recorder) bound = { recorder, implementation: recorder.implementationOf(name) };
    const handle = deletes ? (values[0] as number) : 0;
    for (const at of unsigned) values[at] = (values[at] as number) >>> 0;
    for (const { at, read, isMeasured } of pointers) {
      const size = isMeasured && values.length > parameters.length ? values.pop() : undefined;
      values[at] = read(values[at] as number, size as number | undefined);
    }
    process.onCall?.(name, values, state.location, recorder);
    const result = state.invoke(name, bound.implementation, values);
    if (result === undefined && !deletes) return 0;
    if (deletes) process.release(handle);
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
      return call(values);
    };
    imports[`at_${prototype.name}`] = (file, line, ...values) => {
      commands.flush();
      windows.recorder.state.location = commands.placeAt(file, line);
      return call(values);
    };
  }
  return imports;
}
