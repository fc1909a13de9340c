// Runs the TypeScript that was written, with no page: its context records, and its console, clock and files are the host's.
import type { ParserOptions } from 'prettier';
import { parsers } from 'prettier/plugins/babel';
import { transform } from 'sucrase';
import { messageOf, type Place } from '../../../errors.ts';
import { GLUT_FONTS } from '../../../glut-shapes/font-names.ts';
import { GLUT_CONSTANTS } from '../../../glut/constants.ts';
import { createGlut } from '../../../glut/glut.ts';
import type { EventLoop } from '../../../glut/loop.ts';
import type { Environment } from '../../host/start.ts';
import { ProgramError, type ProgramFile } from '../../program.ts';
import { resetGenerators } from '../runtime/generators.ts';
import * as runtime from '../runtime/index.ts';
import { Exit, exitHandlers } from '../runtime/process.ts';
import { system } from '../runtime/system.ts';
import { floatIndicesOf } from './calls.ts';
import { MemoryLimit } from './memory-limit.ts';

export interface Sources {
  /** TypeScript, by its path in the project. */
  readonly texts: ReadonlyMap<string, string>;
  readonly entry: string;
}

export interface TranslationHost extends Pick<Environment, 'present' | 'write' | 'read' | 'now'> {
  readonly files: readonly ProgramFile[];
  /** `locate` is slow. */
  onCall(name: string, values: readonly unknown[], locate: () => Place): void;
}

type Module = (require: (path: string) => unknown, exports: object) => Promise<void>;

const URL_PREFIX = 'ported:';

function placeIn({ stack = '' }: Error): Place {
  const [, file, line] = /ported:(src\/[^:\s]+):(\d+)/.exec(stack) ?? [];
  return file ? { file: decodeURI(file), line: Number(line) } : {};
}

const locate = (): Place => placeIn(new Error());

/** Whatever the program makes of its types, no string can then name a property such as `constructor`. */
function withNumericIndices(text: string): string {
  const insertions: [number, string][] = [];
  function visit(node: Record<string, unknown>): void {
    if (node.computed) {
      const { start, end } = node.property as { start: number; end: number };
      insertions.push([start, '+('], [end, ')']);
    }
    for (const child of Object.values(node)) if (typeof child === 'object' && child) visit(child as typeof node);
  }
  visit(parsers['babel-ts'].parse(text, {} as ParserOptions).program);
  insertions.sort(([a], [b]) => a - b);
  const parts = insertions.map(([at, inserted], index) => text.slice(insertions[index - 1]?.[0] ?? 0, at) + inserted);
  return parts.join('') + text.slice(insertions.at(-1)?.[0] ?? 0);
}

/** Its lines keep their numbers. Only the entry awaits, so the others have run when they return. */
function compile(path: string, text: string): Module {
  const { code } = transform(withNumericIndices(text), {
    transforms: ['typescript', 'imports'],
    disableESTransforms: true,
  });
  // oxlint-disable-next-line no-eval -- The text is the translator's, which lets no name or string of the program become code.
  return (0, eval)(`(async (require, exports) => {${code}\n})\n//# sourceURL=${URL_PREFIX}${encodeURI(path)}`);
}

/** Runs `main`, and the first display. */
export async function startTranslation({ texts, entry }: Sources, host: TranslationHost): Promise<EventLoop> {
  const loop = createGlut({ show: host.present, now: host.now, run: (started) => started.send([]) });
  const { windows } = loop;
  const members = Object.entries(windows.recorder.gl).map(([name, member]) => {
    const floats = floatIndicesOf(name);
    function forward(...values: unknown[]): unknown {
      host.onCall(name, values, locate);
      // As C's prototype does. The last bit of an angle can move an edge by a pixel.
      for (const index of floats) values[index] = Math.fround(values[index] as number);
      return (windows.recorder.gl as unknown as Record<string, typeof forward>)[name](...values);
    }
    return [name, typeof member === 'function' ? forward : member];
  });
  const gl = { ...Object.fromEntries(members), ...GLUT_CONSTANTS, ...GLUT_FONTS };

  const files = new Map(host.files.map(({ name, bytes }) => [name, bytes]));
  Object.assign(system, {
    write: host.write,
    read: host.read,
    now: host.now,
    startTime: host.now(),
    isUtc: true,
    files,
  });
  exitHandlers.length = 0;
  resetGenerators();
  for (const stream of [runtime.stdin, runtime.stdout, runtime.stderr])
    Object.assign(stream, new runtime.Stream(), { device: stream.device });

  function stop(error: unknown): void {
    loop.hasLeft = true;
    if (error instanceof Exit) return windows.present();
    throw new ProgramError([{ ...(error instanceof Error ? placeIn(error) : {}), message: messageOf(error) }]);
  }
  const memory = new MemoryLimit();
  const loaded = new Map<string, object>([
    ['evalmesh/c', { ...runtime, ...memory.allocators, loadFiles: () => undefined }],
    ['./gl.ts', { gl }],
  ]);
  const evaluations: Promise<void>[] = [];
  function load(specifier: string): object {
    if (!loaded.has(specifier)) {
      const path = specifier.replace('./', 'src/');
      loaded.set(specifier, {});
      evaluations.push(compile(path, texts.get(path)!)(load, loaded.get(specifier)!));
    }
    return loaded.get(specifier)!;
  }
  load(entry.replace('src/', './'));
  await Promise.all(evaluations).catch(stop);
  windows.present();

  return {
    send(events) {
      memory.startCallback();
      try {
        if (!loop.closed) loop.send(events);
      } catch (error) {
        stop(error);
      }
    },
    get status() {
      return loop.status;
    },
  };
}
