// A Win32 program's menu bar, read from its resource script, as a pop-up menu.
import { decodeText } from '../../formats/encoding.ts';
import type { Menus } from '../../glut/menus.ts';
import type { ProgramFile } from '../program.ts';

const MENU = /^[ \t]*\w+[ \t]+MENU(?:EX)?\b/m;
const TOKEN = /"(?:""|[^"\n])*"|\/\/.*|[{}]|\w+/g;
const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+(0x[\da-f]+|\d+)\b/gim;
const MAX_DEPTH = 8;

/** Without the mark of its access key, or its accelerator. */
const labelOf = (literal: string): string =>
  literal
    .slice(1, -1)
    .replaceAll('""', '"')
    .replace(/(\\t|\t).*/, '')
    .replace(/&(.)/g, '$1');

/** Adds the first menu of the program's scripts, and gives its number. An item's value is its command's. */
export function addResourceMenu(files: readonly ProgramFile[], menus: Menus): number | undefined {
  const textsOf = (names: RegExp): string[] =>
    files.filter(({ name }) => names.test(name)).map(({ bytes }) => decodeText(bytes));
  const script = textsOf(/\.rc$/i).find((text) => MENU.test(text));
  if (!script) return undefined;
  const definitions = [...textsOf(/(^|\/)[^/]*res[^/]*\.h$/i), script].flatMap((text) => [
    ...text.matchAll(DEFINITION),
  ]);
  const commands = new Map(definitions.map(([, name, value]) => [name, Number(value)]));
  const tokens = script.slice(script.search(MENU)).matchAll(TOKEN);
  const next = (): string | undefined => tokens.next().value?.[0];

  function readMenu(depth: number): number {
    const menu = menus.create();
    const { entries } = menus;
    for (let token = next(); token && token !== 'END' && token !== '}'; token = next()) {
      const text = token === 'POPUP' || token === 'MENUITEM' ? next() : undefined;
      if (!text?.startsWith('"')) continue;
      const label = labelOf(text);
      if (token === 'POPUP') {
        if (depth < MAX_DEPTH) entries.push({ label, value: readMenu(depth + 1), opens: true });
        continue;
      }
      const command = next() ?? '';
      const value = commands.get(command) ?? Number(command);
      if (!Number.isNaN(value)) entries.push({ label, value, opens: false });
    }
    return menu;
  }
  return readMenu(0);
}
