// What a program imports of GL, GLU and GLUT.
import type { Windows } from '../../glut/windows.ts';
import { PROTOTYPES } from '../api.ts';
import { Binding, type Import, NO_FILE } from './binding.ts';
import type { CommandBuffer } from './command-buffer.ts';
import { DISPATCH } from './dispatch.generated.ts';
import { isLetter, STRING_FUNCTIONS } from './letter-run.ts';
import type { WasmProcess } from './process.ts';

const releasing =
  (process: WasmProcess, deleteObject: Import): Import =>
  (file, line, handle) => {
    deleteObject(file, line, handle);
    process.release(handle);
    return 0;
  };

const gatheringLetters =
  (process: WasmProcess, commands: CommandBuffer, name: string, drawAlone: Import): Import =>
  (file, line, font, code) => {
    // A listener sees the state that each call finds.
    if (file === NO_FILE || process.onCall || !isLetter(code)) return drawAlone(file, line, font, code);
    commands.addLetter(name, commands.placeAt(file, line), font, code);
    return 0;
  };

/** Each function twice: plain, and with the caller's file and line in front. */
export function glImports(process: WasmProcess, windows: Windows, commands: CommandBuffer): Record<string, Import> {
  const imports: Record<string, Import> = {};
  for (const prototype of PROTOTYPES) {
    const { name } = prototype;
    let call = DISPATCH[name](new Binding(prototype, process, windows, commands));
    if (name.startsWith('gluDelete')) call = releasing(process, call);
    if (name in STRING_FUNCTIONS) call = gatheringLetters(process, commands, name, call);
    imports[name] = (...values) => call(NO_FILE, 0, ...values);
    imports[`at_${name}`] = call;
  }
  return imports;
}
