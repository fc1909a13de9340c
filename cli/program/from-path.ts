// Builds or runs the program that a path on the command line names.
import { stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { InputError, type Place } from '../../core/errors.ts';
import {
  ENTRY_FILE,
  findingsOfError,
  isBuildFile,
  isCode,
  isProjectFile,
  ProgramError,
  type Executable,
  type Program,
} from '../../core/legacy/program.ts';
import { otherLanguageMessage } from '../../core/legacy/project/other-languages.ts';
import { readProgram } from '../../platform/read-program.ts';
import { invocationOf } from './invocation.ts';
import { buildProgram, runProgram, type Run, type RunOptions } from './run.ts';

const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

export const isProgram = async (path: string): Promise<boolean> =>
  isProjectFile(path) || otherLanguageMessage(path) !== undefined || isFolder(path);

type WithUserPaths = <Item extends Place>(items: readonly Item[]) => Item[];

/** Findings and calls name their files as the user would, from the working folder. */
export async function withProgram<Result>(
  path: string,
  options: RunOptions,
  use: (program: Program, withUserPaths: WithUserPaths) => Promise<Result>,
): Promise<Result> {
  const isFile = !(await isFolder(path));
  const refusal = isFile && otherLanguageMessage(path);
  if (refusal) throw new InputError(refusal, { file: path });
  const isSource = isFile && !isBuildFile(path);
  if (options.entry !== undefined && !(isFile && isCode(path)))
    throw new InputError('--entry takes the source or header whose declarations it uses', { file: path });
  const { root, opened, files, notice } = await readProgram(path);
  if (notice) console.error(notice);
  const shownRoot = isAbsolute(path) ? root : relative('.', root) || '.';
  if (root !== resolve(isFile ? dirname(path) : path)) console.error(`The project's root is ${root}.`);
  const program = {
    files,
    ...(isSource ? { entry: opened } : { opened }),
    entryCode: options.entry,
    ...(await invocationOf(options)),
  };
  const userPath = (file: string): string => (file === ENTRY_FILE ? file : join(shownRoot, file));
  const withUserPaths: WithUserPaths = (items) =>
    items.map((item) => ({ ...item, file: item.file ? userPath(item.file) : path }));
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
