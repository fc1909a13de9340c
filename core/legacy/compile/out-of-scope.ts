// Applications whose toolkit cannot run are named before anything is compiled.
import { InputError } from '../../errors.ts';
import { RECORD_IT } from '../project/other-languages.ts';
import { codeOf, lineAt } from './c-text.ts';

const TOOLKITS: readonly (readonly [name: string, sign: RegExp])[] = [
  ['Qt programs', /#[ \t]*include[ \t]*<(?:Q[A-Zt]|q(?:gl|application|widget)\.h)|\bQApplication\s+\w+\s*\(/g],
  ['MFC programs', /\b(?:BEGIN_MESSAGE_MAP|DECLARE_MESSAGE_MAP)\b/g],
  ['GLUI’s controls', /\bGLUI_Master\s*\.\s*create_glui/g],
  ['GLFW 2 programs', /\bglfwOpenWindow\s*\(/g],
  ['wxWidgets programs', /\b(?:wx)?IMPLEMENT_APP\b/g],
  ['FLTK programs', /\bFl::run\b/g],
  ['X11 and Motif programs', /\b(?:XOpenDisplay|Xt(?:Va)?AppInitialize)\s*\(/g],
];
const WAYS_FORWARD = `${RECORD_IT} Or run the drawing code by itself, with an entry (--entry).`;

/** An include guard does not count. */
function isConditional(before: string): boolean {
  const open: boolean[] = [];
  for (const [, directive] of before.matchAll(/^[ \t]*#[ \t]*(ifndef|if\s*!|if|else|endif)/gm)) {
    if (!directive.startsWith('if')) open.pop();
    if (directive !== 'endif') open.push(directive === 'if' || directive === 'else');
  }
  return open.includes(true);
}

export function refuseOutOfScope(file: string, text: string): void {
  if (!TOOLKITS.some(([, sign]) => text.search(sign) >= 0)) return;
  const code = codeOf(text);
  for (const [name, sign] of TOOLKITS) {
    const use = [...code.matchAll(sign)].find(({ index }) => !isConditional(code.slice(0, index)));
    if (use) throw new InputError(`${name} cannot run here. ${WAYS_FORWARD}`, { file, line: lineAt(text, use.index) });
  }
}
