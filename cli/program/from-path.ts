// Builds or runs the program that a path on the command line names.
import { stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from '../../core/gl/state.ts';
import type { Recording } from '../../core/legacy/host/script.ts';
import {
  findingsOfError,
  isProgramSource,
  ProgramError,
  type Executable,
  type Program,
} from '../../core/legacy/program.ts';
import { readProgram } from '../../platform/read-program.ts';
import { invocationOf } from './invocation.ts';
import { buildProgram, runProgram, type RunOptions } from './run.ts';

const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

export const isProgram = async (path: string): Promise<boolean> => isProgramSource(path) || isFolder(path);

/** Findings name their files as the user would, from the working folder. */
async function withProgram<Result>(
  path: string,
  options: RunOptions,
  use: (program: Program, withUserPaths: (findings: readonly Diagnostic[]) => Diagnostic[]) => Promise<Result>,
): Promise<Result> {
  const entry = (await isFolder(path)) ? undefined : basename(path);
  const program = { files: await readProgram(path), entry, ...(await invocationOf(options)) };
  const withUserPaths = (findings: readonly Diagnostic[]): Diagnostic[] =>
    findings.map((finding) => ({
      ...finding,
      file: finding.file ? join(entry ? dirname(path) : path, finding.file) : path,
    }));
  return use(program, withUserPaths).catch((error) =>
    Promise.reject(new ProgramError(withUserPaths(findingsOfError(error)))),
  );
}

export const build = (path: string, options: RunOptions): Promise<Executable> =>
  withProgram(path, options, buildProgram);

export const record = (path: string, options: RunOptions): Promise<Recording> =>
  withProgram(path, options, async (program, withUserPaths) => {
    const recording = await runProgram(program, { ...options, onOutput: (text) => process.stderr.write(text) });
    return { ...recording, findings: withUserPaths(recording.findings) };
  });
