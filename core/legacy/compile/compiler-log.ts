import type { Place } from '../../errors.ts';
import type { Diagnostic } from '../../gl/state.ts';
import type { CompileError } from './repairs/attempt.ts';
import { PROGRAM_FOLDER } from './flags.ts';

const LOCATION = new RegExp(`/${PROGRAM_FOLDER}/(.+?):(\\d+):(\\d+)?`);

function locationIn(text: string): Place | undefined {
  const [, file, line, column] = LOCATION.exec(text) ?? [];
  return file ? { file, line: Number(line), column: Number(column) || undefined } : undefined;
}

/** The errors that Clang or the linker printed. One within a header of ours is placed at the program's `#include`. */
export function parseErrors(log: string): CompileError[] {
  const errors: (Diagnostic & { notes: Diagnostic[] })[] = [];
  let includedFrom: Place = {};
  for (const text of log.split('\n')) {
    const location = locationIn(text);
    const message = /\berror: (?:\S+\.o: )?(.*)/.exec(text)?.[1].replaceAll('evalmesh_at_', '');
    const note = /\bnote: (.*)/.exec(text)?.[1];
    if (message) errors.push({ ...(location ?? includedFrom), message, notes: [] });
    else if (location && note) errors.at(-1)?.notes.push({ ...location, message: note });
    else if (location) includedFrom = location;
  }
  if (errors.at(-1)?.message.startsWith('too many errors')) errors.pop();
  return errors.length > 0 ? errors : [{ message: `The compiler failed: ${log.trim().split('\n')[0]}` }];
}
