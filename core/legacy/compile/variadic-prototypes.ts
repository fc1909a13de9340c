// In WebAssembly a variadic function takes its extra arguments in memory, so a call that has not seen its prototype
// passes them wrongly, and the linker cannot tell. Native C passes them alike either way.
import { codeOf, functionOf, topLevelItems } from './c-text.ts';

type Texts = Readonly<Record<string, string>>;

/** A type that is passed in the same way, and needs none of the program's declarations. */
function plainType(parameter: string): string {
  if (parameter.includes('...')) return '...';
  if (/[*[]/.test(parameter)) return 'const void *';
  return /(float|double|long long)\b/.exec(parameter)?.[1] ?? 'int';
}

/** The parameter lists of the variadic functions that `sources` define for other units, by name. */
export function variadicFunctions(sources: readonly string[]): Map<string, string> {
  const functions = new Map<string, string>();
  for (const item of sources.filter((text) => text.includes('...')).flatMap(topLevelItems)) {
    const definition = functionOf(item);
    if (!definition?.parameters.endsWith('...') || /^static\b/.test(item.code)) continue;
    functions.set(definition.name, definition.parameters.split(',').map(plainType).join(', '));
  }
  return functions;
}

/** Completes a unit's declarations such as `void say();`, and gives the prototypes that it lacks altogether. */
export function declareVariadics(
  original: Texts,
  functions: ReadonlyMap<string, string>,
): { texts: Texts; prototypes: string[] } {
  const texts = { ...original };
  const prototypes: string[] = [];
  for (const [name, parameters] of functions) {
    const code = Object.values(texts).map(codeOf).join('\n');
    const isCalled = new RegExp(`\\b${name}\\s*\\(`).test(code);
    // A declaration or definition with parameters stands, be it of this function or of a namesake.
    const afterType = `\\b(?!return\\b|else\\b|do\\b)\\w+[ \\t*]+${name}\\s*\\((?!\\s*\\)\\s*[;,])`;
    const beforeBody = `\\b${name}\\s*\\([^()]*(?:\\.\\.\\.\\s*\\)|\\)\\s*\\{)`;
    const isDeclared = new RegExp(`${afterType}|${beforeBody}`).test(code);
    if (!isCalled || isDeclared) continue;
    const withoutParameters = new RegExp(`\\b${name}[ \\t]*\\([ \\t]*\\)`, 'g');
    if (code.search(withoutParameters) < 0) prototypes.push(`int ${name}(${parameters});`);
    for (const [file, text] of Object.entries(texts)) {
      texts[file] = text.replace(withoutParameters, `${name}(${parameters})`);
    }
  }
  return { texts, prototypes };
}
