// From a program's files to a TypeScript project that is shown to draw the same.
import { messageOf } from '../../errors.ts';
import { parseEvents } from '../../glut/events.ts';
import type { CompileHost } from '../compile/clang.ts';
import { compileProgram } from '../compile/compile.ts';
import { filesNamedBy } from '../data-files.ts';
import { findingsOfError, isCode, type Program, type ProgramFile } from '../program.ts';
import { framingOf } from './camera.ts';
import { parseProgram, type ParsedProgram } from './parse/parser.ts';
import { PROGRAM_PREFIX } from './parse/source-text.ts';
import { formatted, projectFiles } from './project.ts';
import { compare } from './proof/compare.ts';
import { ownKeys } from './proof/own-events.ts';
import {
  notCompared,
  type Arithmetic,
  type Port,
  type PortedModule,
  type PortOptions,
  type Progress,
} from './result.ts';
import { translate, type WriteOptions } from './write/modules.ts';
import { moduleOfFile } from './write/names.ts';

async function write(parsed: ParsedProgram, data: readonly ProgramFile[], options: WriteOptions): Promise<Port> {
  const { modules: written, entry, gaps: found } = translate(parsed, options);
  const gaps = [...new Map(found.map((gap) => [JSON.stringify(gap), gap])).values()];
  const sources = [...parsed.texts.keys()].filter((path) => path.startsWith(PROGRAM_PREFIX));
  const modules: PortedModule[] = [];
  for (const name of new Set([entry, ...written.keys()])) {
    const path = `src/${name}.ts`;
    const text = await formatted(written.get(name)!).catch((error: unknown) => {
      gaps.push({ file: path, message: `The translation is not valid TypeScript: ${messageOf(error).split('\n')[0]}` });
      return written.get(name)!;
    });
    modules.push({
      path,
      text,
      originals: sources.filter((file) => moduleOfFile(file) === name).map((file) => file.slice(PROGRAM_PREFIX.length)),
    });
  }
  const texts = [...Object.entries(projectFiles(entry)), ...modules.map(({ path, text }) => [path, text])];
  const files = [
    ...texts.map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) })),
    ...data.map(({ name, bytes }) => ({ name: `public/${name}`, bytes })),
  ];
  return { modules, files, gaps, arithmetic: options.arithmetic, comparison: { events: [], frames: 0 } };
}

export async function portProgram(
  program: Program,
  host: CompileHost,
  options: PortOptions = {},
  report?: (progress: Progress) => void,
): Promise<Port> {
  const { arguments: args = [], input = '' } = program;
  const { exact = false } = options;
  const events = options.events?.match(/\S+/g) ?? undefined;
  parseEvents(options.events ?? '');
  report?.({ stage: 'translating' });
  const executable = await compileProgram(program, host);
  const parsed = await parseProgram(program, executable, host);
  const keys = ownKeys(parsed);
  const others = program.files.filter(({ name }) => !isCode(name));
  const data = filesNamedBy(executable.wasm, others, program);

  async function attempt(arithmetic: Arithmetic, isShown: boolean): Promise<Port> {
    report?.({ stage: 'translating' });
    const start = { args, input, dataFiles: data.map(({ name }) => name) };
    const draft = await write(parsed, data, { arithmetic, ...start });
    if (isShown) report?.({ stage: 'written', draft });
    let framing: string | undefined;
    const comparison = await compare({
      executable,
      data,
      sources: { texts: new Map(draft.modules.map(({ path, text }) => [path, text])), entry: draft.modules[0].path },
      events,
      keys,
      onTurn: (isOriginal) => report?.({ stage: isOriginal ? 'original' : 'translation' }),
      onFrame(frame) {
        if (executable.fragment) framing ??= framingOf(frame);
      },
    }).catch((error: unknown) => notCompared(findingsOfError(error)[0], 'original'));
    return { ...(framing ? await write(parsed, data, { arithmetic, ...start, framing }) : draft), comparison };
  }

  const readable = await attempt(exact ? 'exact' : 'plain', true);
  if (exact || readable.gaps.length > 0 || !readable.comparison.difference) return readable;
  report?.({ stage: 'written', draft: readable });
  // Rounding may be what shows. Exact arithmetic reads worse, so it is kept only if it helps.
  for (const arithmetic of ['floats', 'exact'] as const) {
    const stricter = await attempt(arithmetic, false);
    if (!stricter.comparison.difference && stricter.gaps.length === 0) return stricter;
  }
  return readable;
}
