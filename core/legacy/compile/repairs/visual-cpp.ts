// What Visual C++ accepts, and the standard does not.
import { blanked, codeOf } from '../c-text.ts';
import { closingOf } from '../outline.ts';
import { editAll, editAt, textAround, type Attempt, type Repair } from './attempt.ts';
import { endFrom } from './spans.ts';

const REFUSES_TEMPORARY = /^non-const lvalue reference .* cannot bind to a temporary/;
const NEEDS_LVALUE = /expects an lvalue for (\d+)\w\w argument/;
const REFERENCE = /^(\s*)(?!const\b)(\w[\w:<>\s]*?)\s*&\s*(\w*)(\s*)$/;

/** The parameter becomes const wherever the function is declared, and its body gets it back as it was. */
function withConstParameter(text: string, name: string, index: number): string {
  const escaped = name.replace(/[^\w\s]/g, '\\s*\\$&').replace(/\s+/g, '');
  const declarations = new RegExp(`(\\b${escaped}\\s*\\()([^()]*)(\\)(?:\\s*(?:const\\s*)?\\{)?)`, 'g');
  return text.replace(declarations, (whole, start: string, list: string, end: string) => {
    const parameters = list.split(',');
    const [, before, type, own, after] = REFERENCE.exec(parameters[index] ?? '') ?? [];
    if (!type) return whole;
    const hasBody = own && end.endsWith('{');
    parameters[index] = `${before}const ${type} &${own}${hasBody ? '_given' : ''}${after}`;
    return start + parameters.join() + end + (hasBody ? ` ${type} &${own} = const_cast<${type} &>(${own}_given);` : '');
  });
}

/** A reference that is not const takes a temporary, as in `a + b + c` with `operator+(V &, V &)`. */
export const acceptTemporary: Repair = (_, { message, notes = [] }, attempt) => {
  for (const note of notes) {
    if (REFUSES_TEMPORARY.test(message)) {
      // The note points at the parameter.
      const [, called, earlier] = /(\w+)\s*\(([^()]*)$/.exec(textAround(note, attempt)[0].slice(-500)) ?? [];
      if (called) editAll(attempt, (text) => withConstParameter(text, called, earlier.split(',').length - 1));
    }
    // Of overloads, it points at the function.
    const ordinal = NEEDS_LVALUE.exec(note.message)?.[1];
    const name = /^[^(]+?(?=\s*\()/.exec(textAround(note, attempt)[1])?.[0];
    if (ordinal && name) editAll(attempt, (text) => withConstParameter(text, name, Number(ordinal) - 1));
  }
};

/** A member template's parameter has the name of its class's. */
export const renameTemplateParameter: Repair = (name, error, attempt) =>
  editAt(error, attempt, (rest) => {
    const end = endFrom(codeOf(rest), 0);
    return rest.slice(0, end).replace(new RegExp(`\\b${name}\\b`, 'g'), `${name}_`) + rest.slice(end);
  });

/** In `void draw(float width = width);` the default is a static member. */
export const unnameParameter: Repair = (name, error, attempt) => {
  const [before, rest] = textAround(error, attempt);
  if (!/^[^{;]*;/.test(rest)) return;
  attempt.texts[error.file!] = before.replace(new RegExp(`\\b${name}(?=\\s*=\\s*$)`), blanked) + rest;
};

/** A function that is declared only as a friend is known outside its class. Gives whether the name was one. */
export function declareFriend(name: string, { texts }: Attempt): boolean {
  const friend = new RegExp(`\\bfriend\\s+([\\w\\s*&]+\\b${name}\\s*\\([^;{]*;)`);
  const file = Object.keys(texts).find((each) => texts[each].includes('friend') && friend.test(codeOf(texts[each])));
  if (!file) return false;
  const code = codeOf(texts[file]);
  const { index, 1: declaration } = friend.exec(code)!;
  const afterClass = code.indexOf(';', index + closingOf(`{${code.slice(index)}`, 0)) + 1;
  const addition = ` ${declaration.replace(/\s+/g, ' ')}`;
  if (!code.startsWith(addition, afterClass))
    texts[file] = texts[file].slice(0, afterClass) + addition + texts[file].slice(afterClass);
  return true;
}
