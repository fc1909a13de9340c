import type { PlatformPath } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The input among a process's arguments. Unpackaged, Electron's first operand is the app itself. */
export function inputFromArguments(
  argv: readonly string[],
  { packaged, folder, paths }: { packaged: boolean; folder: string; paths: PlatformPath },
): string | undefined {
  const operands = argv.filter((word, i) => i > 0 && !word.startsWith('-') && argv[i - 1] !== '-r');
  const input = operands[packaged ? 0 : 1];
  // A Linux desktop may give a file as its URL.
  if (input?.startsWith('file:///')) return fileURLToPath(input);
  return input && paths.resolve(folder, input);
}
