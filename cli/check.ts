import { withPlace } from '../core/errors.ts';
import { findingsOfError } from '../core/legacy/program.ts';
import { isRecording } from '../core/trace/file.ts';
import { readInput } from '../platform/disk.ts';
import { isProgram, record } from './program/from-path.ts';
import type { RunOptions } from './program/run.ts';

/** Undefined if the path is no model file. Source code may have any extension. */
async function findingsOfModel(path: string): Promise<{ file: string; line?: number; message: string }[] | undefined> {
  const bytes = isRecording(path) || (await isProgram(path)) ? undefined : await readInput(path);
  if (!bytes) return undefined;
  const { looksLikeModel, readWithReport } = await import('../core/formats/read.ts');
  if (!looksLikeModel(bytes)) return undefined;
  return readWithReport(bytes, path).report.mistakes.map((mistake) => ({ ...mistake, file: path }));
}

export async function check(path: string, options: RunOptions): Promise<void> {
  const run = isRecording(path) ? (await import('./recording.ts')).replay : record;
  const findings =
    (await findingsOfModel(path)) ??
    (await run(path, options).then((recording) => recording.findings, findingsOfError));
  for (const { file, line, message } of findings) console.log(withPlace(message, { file, line }));
  if (findings.length > 0) process.exitCode = 1;
}
