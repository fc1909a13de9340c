import { buffer } from 'node:stream/consumers';
import { InputError } from '../../core/errors.ts';
import { decodeText } from '../../core/formats/encoding.ts';
import type { Invocation } from '../../core/legacy/program.ts';
import { splitWords } from '../../core/legacy/project/words.ts';
import { readInput } from '../../platform/disk.ts';
import type { RunOptions } from './run.ts';

/** It can be read only once, and several programs may be run. */
let ownInput: Promise<Uint8Array> | undefined;

async function readConsoleInput(path: string): Promise<string> {
  const isOwn = path === '-' || path === '/dev/stdin';
  if (isOwn) ownInput ??= buffer(process.stdin);
  const bytes = await (isOwn ? ownInput : readInput(path));
  if (!bytes) throw new InputError('is a folder, and --stdin takes a file', { file: path });
  return decodeText(bytes).replaceAll('\r\n', '\n');
}

export const invocationOf = async ({ args = '', stdin }: RunOptions): Promise<Invocation> => ({
  arguments: splitWords(args),
  input: stdin === undefined ? undefined : await readConsoleInput(stdin),
});
