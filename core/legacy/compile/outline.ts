// What a file defines, found without the preprocessor.
import { blanked, codeOf } from './c-text.ts';

export interface FunctionDefinition {
  readonly name: string;
  /** The namespaces and the class that it belongs to, from the outside in. */
  readonly scopes: readonly string[];
  readonly parameters: string;
  /** Other units cannot link to it. */
  readonly isStatic: boolean;
  readonly start: number;
  /** The offset of its opening brace. */
  readonly body: number;
  readonly end: number;
}

export interface VariableDefinition {
  readonly name: string;
  readonly hasInitializer: boolean;
}

export interface Outline {
  /** The text without its comments, literals and directives. Offsets still hold. */
  readonly code: string;
  readonly functions: FunctionDefinition[];
  /** Those that other units can link to. */
  readonly variables: VariableDefinition[];
  readonly classes: string[];
  readonly namespaces: string[];
}

const DIRECTIVE = /^[ \t]*#(?:.*\\\n)*.*/gm;
const NAMESPACE = /\bnamespace\s*([\w:]*)\s*$|\bextern\s*$/;
const CLASS = /\b(?:class|struct|union)\s+(?:[A-Z_]+\s+)?(\w+)\s*(?:final\s*)?(?::[^(){}]*)?$/;
const CALL_LIKE = /((?:\w+(?:<[^<>()]*>)?\s*::\s*)*)(operator\s*(?:\(\s*\)|[^\s(][^(]*)|~?\w+)\s*\(/g;
const DECLARATOR = /(\w+)\s*(?:\[[^\]]*\]\s*)*(=[^]*|\(\)\s*|\{\}\s*)?$/;
const OPENING: Readonly<Record<string, string>> = { '(': ')', '{': '}' };

/** The offset of the bracket that closes the one at `open`. */
export function closingOf(code: string, open: number): number {
  const [opening, closing] = [code[open], OPENING[code[open]]];
  let depth = 0;
  for (let at = open; at < code.length; at++) {
    if (code[at] === opening) depth++;
    else if (code[at] === closing && --depth === 0) return at;
  }
  return code.length;
}

/** Empties brackets, and drops a template's arguments, so that the commas that remain are the list's own. */
export function flattened(text: string): string {
  let result = '';
  for (let at = 0; at < text.length; at++) {
    result += text[at];
    if (!(text[at] in OPENING)) continue;
    result += OPENING[text[at]];
    at = closingOf(text, at);
  }
  return result.replace(/<[\w\s:,*&<>]*>/g, ' ');
}

function signatureIn(head: string): Pick<FunctionDefinition, 'name' | 'scopes' | 'parameters'> | undefined {
  for (const match of head.matchAll(CALL_LIKE)) {
    const open = match.index + match[0].length - 1;
    const close = closingOf(head, open);
    // A macro or an attribute may stand before the function.
    if (/^([A-Z_\d]+|__\w+)$/.test(match[2]) && /^\s*\w[^]*\(/.test(head.slice(close + 1))) continue;
    if (/=/.test(head.slice(0, match.index).replace(/<[^]*>/, ''))) return undefined;
    const scopes = match[1].replace(/<[^>]*>/g, '').match(/\w+/g) ?? [];
    const parameters = head.slice(open + 1, close).trim();
    return { name: match[2].replace(/\s/g, ''), scopes, parameters: parameters === 'void' ? '' : parameters };
  }
  return undefined;
}

function variablesIn(declaration: string): VariableDefinition[] {
  if (/\b(?:typedef|using|static|template)\b|^\s*(?:class|struct|enum|union)\s+\w+\s*$/.test(declaration)) return [];
  const isExtern = /\bextern\b/.test(declaration);
  return flattened(declaration)
    .split(',')
    .flatMap((declarator) => {
      const [, name, initializer = ''] = DECLARATOR.exec(declarator) ?? [];
      // `Camera camera(0, 0, 5);` defines a variable, where `void draw(int);` does not.
      const isPrototype = initializer.startsWith('(') && !/\(\s*[-\d"]/.test(declaration);
      return !name || isPrototype || (isExtern && !initializer) ? [] : [{ name, hasInitializer: initializer !== '' }];
    });
}

export function outlineOf(text: string): Outline {
  const code = codeOf(text).replace(DIRECTIVE, blanked);
  const outline: Outline = { code, functions: [], variables: [], classes: [], namespaces: [] };
  const enclosing: { names: string[]; isClass: boolean }[] = [];
  let start = 0;
  for (let at = 0; at < code.length; at++) {
    const character = code[at];
    if (character === '(') at = closingOf(code, at);
    if (!'{};'.includes(character)) continue;
    const head = code.slice(start, at).trim();
    const inClass = enclosing.at(-1)?.isClass ?? false;
    const namespace = character === '{' ? NAMESPACE.exec(head) : null;
    const className = character === '{' && !/\benum\b/.test(head) ? CLASS.exec(head)?.[1] : undefined;
    if (character === '}') enclosing.pop();
    else if (namespace) {
      const names = namespace[1]?.match(/\w+/g) ?? [];
      enclosing.push({ names, isClass: false });
      if (names.length > 0) outline.namespaces.push(enclosing.flatMap((scope) => scope.names).join('::'));
    } else if (className) {
      enclosing.push({ names: [className], isClass: true });
      outline.classes.push(className);
    } else if (character === ';') {
      // K&R C declares the parameters between the head and the body.
      if (/\w\s*\([\w\s,]+\)\s*(?:register|int|char|float|double|unsigned|long|short|struct|GL\w+)\b[^(]*$/.test(head))
        continue;
      if (!inClass) outline.variables.push(...variablesIn(head));
    } else {
      const body = at;
      const signature = signatureIn(head);
      at = closingOf(code, at);
      // An initializer, be it a variable's or a member's.
      if (!signature || (/\)\s*:[^]*\w$/.test(head) && /^\s*[,{]/.test(code.slice(at + 1, at + 80)))) continue;
      const scopes = [...enclosing.flatMap(({ names }) => names), ...signature.scopes];
      const isStatic = !inClass && /\bstatic\b/.test(head.split('(')[0]);
      const first = start + code.slice(start, body).search(/\S/);
      outline.functions.push({ ...signature, scopes, isStatic, start: first, body, end: at + 1 });
    }
    start = at + 1;
  }
  return outline;
}
