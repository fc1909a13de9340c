// Builds or runs the program that a path on the command line names.
import { stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Place } from '../../core/errors.ts';
import {
  findingsOfError,
  isProgramSource,
  ProgramError,
  type Executable,
  type Program,
} from '../../core/legacy/program.ts';
import { readProgram } from '../../platform/read-program.ts';
import { invocationOf } from './invocation.ts';
import { buildProgram, runProgram, type Run, type RunOptions } from './run.ts';

const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

export const isProgram = async (path: string): Promise<boolean> => isProgramSource(path) || isFolder(path);

type WithUserPaths = <Item extends Place>(items: readonly Item[]) => Item[];

/** Findings and calls name their files as the user would, from the working folder. */
export async function withProgram<Result>(
  path: string,
  options: RunOptions,
  use: (program: Program, withUserPaths: WithUserPaths) => Promise<Result>,
): Promise<Result> {
  const entry = (await isFolder(path)) ? undefined : basename(path);
  const program = { files: await readProgram(path), entry, ...(await invocationOf(options)) };
  const withUserPaths: WithUserPaths = (items) =>
    items.map((item) => ({ ...item, file: item.file ? join(entry ? dirname(path) : path, item.file) : path }));
  return use(program, withUserPaths).catch((error) =>
    Promise.reject(new ProgramError(withUserPaths(findingsOfError(error)))),
  );
}

export const build = (path: string, options: RunOptions): Promise<Executable> =>
  withProgram(path, options, buildProgram);

export const record = (path: string, options: RunOptions): Promise<Run> =>
  withProgram(path, options, async (program, withUserPaths) => {
    const recording = await runProgram(program, { ...options, onOutput: (text) => process.stderr.write(text) });
    const { findings, calls } = recording;
    return { ...recording, findings: withUserPaths(findings), calls: calls && withUserPaths(calls) };
  });
