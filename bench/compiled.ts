import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from 'devalue';
import type { Executable } from '../core/legacy/program.ts';

/** As the command compiles it into a web page, which it leaves at `page`. */
export function compiled(file: string, page: string): Executable {
  execFileSync(process.execPath, ['dist/cli/main.js', 'convert', file, '-o', page]);
  return parse(/id="content">(.*?)<\/script>/s.exec(readFileSync(page, 'utf8'))![1]);
}
