import { InputError, withPlace } from '../core/errors.ts';
import { callText, groupCalls, MAX_LOGGED_CALLS } from '../core/legacy/inspect/calls.ts';
import { isRecording } from '../core/trace/file.ts';
import { isProgram, record } from './program/from-path.ts';
import type { RunOptions } from './program/run.ts';
import { reportWarnings } from './report.ts';

/** JSON has every number of an array. */
const NUMBERS_SHOWN = 16;

export async function calls(path: string, options: RunOptions & { readonly json?: boolean }): Promise<void> {
  if (!isRecording(path) && !(await isProgram(path)))
    throw new InputError('is not a program, so it makes no calls', { file: path });
  const run = isRecording(path) ? (await import('./recording.ts')).replay : record;
  const { calls: list = [] } = await run(path, { ...options, listsCalls: true });
  if (list.length >= MAX_LOGGED_CALLS)
    reportWarnings({ file: path }, [`The list stops at its limit of ${MAX_LOGGED_CALLS} calls.`]);
  if (options.json) {
    const rows = list.map(({ file = null, line = null, ...call }) => JSON.stringify({ ...call, file, line }));
    return console.log(`[\n${rows.join(',\n')}\n]`);
  }
  const { depths } = groupCalls(list);
  const places = list.map((call) => withPlace('', call));
  const width = places.reduce((widest, { length }) => Math.max(widest, length), 0);
  const lines = list.map(
    (call, at) => places[at].padEnd(width) + '  '.repeat(depths[at]) + callText(call, NUMBERS_SHOWN),
  );
  console.log(lines.join('\n'));
}
