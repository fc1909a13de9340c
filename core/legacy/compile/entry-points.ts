// The functions of a file that reach evaluator calls, each with an entry that a user can start from.
import type { Program } from '../program.ts';
import { lineAt } from './c-text.ts';
import { EVALUATOR_CALL, programsIn, targetsFor, type Programs } from './choose-program.ts';
import { CodeBase } from './code-base.ts';
import { flattened, type FunctionDefinition } from './outline.ts';
import { selectUnits } from './units.ts';

export interface EntryPoint {
  /** With its class. */
  readonly name: string;
  readonly line: number;
  readonly code: string;
}

interface Located extends FunctionDefinition {
  readonly file: string;
  readonly calls: ReadonlySet<string>;
  readonly bodyCode: string;
}

const DRAWS = /\b(?:glEval|gluNurbs(?:Surface|Curve)|glCallList)/;
const SETS_UP = /^(?:my|gl)?(?:init|setup|set_up)/i;
const RESIZES = /reshape|resize/i;

/** A value for each parameter that has no default. One that cannot be guessed is a variable to fill in. */
function argumentsFor(parameters: string, declarations: string[]): string {
  const required = flattened(parameters)
    .split(',')
    .filter((parameter) => /\w/.test(parameter) && !parameter.includes('='));
  const values = required.map((parameter) => {
    const [, type, name, sizes] = /^\s*(?:const\s+)?([^]*?)(\w*)\s*((?:\[[^]*)?)$/.exec(parameter)!;
    if (/\b(?:string|char)\b/.test(type)) return '""';
    if (type.includes('*')) return 'NULL';
    if (!sizes && /\bbool\b/.test(parameter)) return 'true';
    if (!sizes && /\bGLenum\b/.test(parameter)) return 'GL_FILL';
    if (!sizes && /\b(?:int|unsigned|long|size_t|GLu?int|GLsizei)\b/.test(parameter)) return '10';
    if (!sizes && /(?:float|double)\b/.test(parameter)) return '1';
    const spelled =
      new RegExp(`([\\w:]+\\s*<[^()]*>)[\\s&]*${name}\\b`).exec(parameters)?.[1] ?? type.replace('&', '').trim();
    declarations.push(`static ${spelled} ${name}${sizes.replace('[]', '[16]')};`);
    return name;
  });
  return values.join(', ');
}

function entryFor(base: CodeBase, target: Located, all: readonly Located[], files: readonly string[]): string {
  const owner = target.scopes.at(-1);
  const isMethod = files.some((file) => base.outline(file).classes.includes(owner!));
  const siblings = all.filter((each) => each.scopes.at(-1) === owner && (isMethod || each.file === target.file));
  const lines: string[] = [];
  const object = isMethod ? 'object.' : '';
  if (isMethod) {
    const declared = new RegExp(`(?<![\\w~:]|new )${owner}\\s*\\(([^;{]*?)\\)\\s*[;{:]`, 'g');
    const lists = files.flatMap((file) => Array.from(base.outline(file).code.matchAll(declared), ([, list]) => list));
    const [shortest = ''] = lists.filter((list) => !list.includes(owner!)).toSorted((a, b) => a.length - b.length);
    const values = argumentsFor(shortest.replace(/^void$/, ''), lines);
    lines.push(`static ${owner} object${values && `(${values})`};`);
  }
  const helpers = siblings.filter(
    (each) => each !== target && !siblings.some(({ calls, name }) => name !== 'main' && calls.has(each.name)),
  );
  for (const { name, parameters } of helpers) if (SETS_UP.test(name) && !parameters) lines.push(`${object}${name}();`);
  for (const { name, parameters } of helpers)
    if (RESIZES.test(name) && parameters.split(',').length === 2) lines.push(`${object}${name}(600, 600);`);
  if (target.name !== owner) {
    const values = argumentsFor(target.parameters, lines);
    lines.push(`${object}${target.name}(${values});`);
  }
  return lines.join('\n');
}

/** Those that draw come first. */
export function entryPointsIn(base: CodeBase, file: string): EntryPoint[] {
  const files = [...selectUnits(base, file, undefined).reached];
  const all = files.flatMap((each) => {
    const { code, functions } = base.outline(each);
    return functions.map((definition): Located => {
      const bodyCode = code.slice(definition.body, definition.end);
      return { ...definition, file: each, bodyCode, calls: new Set(bodyCode.match(/\w+(?=\s*\()/g)) };
    });
  });
  function reaching(pattern: RegExp): Set<Located> {
    const found = new Set(all.filter(({ bodyCode }) => pattern.test(bodyCode)));
    for (const { name } of found) for (const caller of all.filter(({ calls }) => calls.has(name))) found.add(caller);
    return found;
  }
  const drawing = reaching(DRAWS);
  return [...reaching(EVALUATOR_CALL)]
    .filter((each) => each.file === file && !/main$/i.test(each.name))
    .toSorted((a, b) => Number(drawing.has(b)) - Number(drawing.has(a)) || a.parameters.length - b.parameters.length)
    .map((each) => ({
      name: [...each.scopes.slice(-1), each.name].join('::'),
      line: lineAt(base.tree.textOf(file), each.start),
      code: entryFor(base, each, all, files),
    }));
}

export function programsOf(program: Program): Programs {
  const base = new CodeBase(program.files);
  return programsIn(base, program, targetsFor(base, program));
}

export const entryPointsOf = ({ files }: Program, file: string): EntryPoint[] =>
  entryPointsIn(new CodeBase(files), file);
