// The events that a program answers to, for a comparison that is given none.
import { GLUT_CONSTANTS } from '../../../glut/constants.ts';
import type { AttachedMenus, PopUpItem } from '../../../glut/menus.ts';
import { Declarations } from '../model/declarations.ts';
import { calleeName, descendants, isFunction, isOperator, withoutCasts, type Node } from '../parse/ast.ts';
import type { ParsedProgram } from '../parse/parser.ts';

const MAX_KEYS = 60;
const MAX_MENU_CHOICES = 40;
const SPECIAL_KEYS = Object.entries(GLUT_CONSTANTS).flatMap(([name, code]) =>
  name.startsWith('GLUT_KEY_') && !name.includes('REPEAT') ? [code as number] : [],
);

/** The constants that a callback, or a function that it calls, compares something with. */
function codesTestedBy(nodes: readonly Node[], registration: string): number[] {
  const registrations = nodes.filter((node) => calleeName(node) === registration);
  const reached = new Set(registrations.map(({ inner }) => inner[1]));
  const codes = new Set<number>();
  for (const holder of reached) {
    for (const node of descendants(holder)) {
      if (node.target && isFunction(node.target)) reached.add(node.target);
      const operands =
        node.kind === 'CaseStmt'
          ? [node.inner[0]]
          : isOperator(node, '==', '>=', '<=') || node.kind === 'ArraySubscriptExpr'
            ? node.inner
            : [];
      for (const { kind, value, constant } of operands.flatMap((each) => [each, withoutCasts(each)])) {
        if (constant !== undefined || /^(?:Character|Integer)Literal$/.test(kind)) codes.add(Number(constant ?? value));
      }
    }
  }
  return [...codes];
}

/** Each key that the program tests for, as `--events` names it. */
export function ownKeys({ units }: ParsedProgram): string[] {
  const { topLevel, owners } = new Declarations(units);
  const nodes = [...topLevel, ...owners.keys()].flatMap((node) => [...descendants(node)]);
  const keys = codesTestedBy(nodes, 'glutKeyboardFunc').filter((code) => code >= 8 && code < 128);
  const specials = codesTestedBy(nodes, 'glutSpecialFunc').filter((code) => SPECIAL_KEYS.includes(code));
  const words = [
    ...specials.map((code) => `special:${code}`),
    ...keys.map((code) => `key:${code > 32 && code < 127 ? String.fromCharCode(code) : `#${code}`}`),
  ];
  return words.slice(0, MAX_KEYS);
}

/** Some ticks, clicks and a drag, then each key and each choice of a menu, with a tick after it. */
export function ownEvents(
  keys: readonly string[],
  menus: AttachedMenus,
  { width, height }: { width: number; height: number },
): string[] {
  const choicesOf = (item: PopUpItem): string[] =>
    'items' in item ? item.items.flatMap(choicesOf) : [`menu:${item.menu},${item.value}`];
  const choices = new Set(Object.values(menus).flatMap((items = []) => items.flatMap(choicesOf)));
  const at = (x: number, y: number): string => `${Math.round(x * width)},${Math.round(y * height)}`;
  const clicks = [at(0.2, 0.7), at(0.35, 0.25), at(0.7, 0.3), at(0.5, 0.5)].map((point) => `click:${point}`);
  const answers = [...keys, ...[...choices].slice(0, MAX_MENU_CHOICES)].flatMap((word) => [word, 'tick']);
  return ['tick', 'tick', ...clicks, `drag:${at(0.5, 0.5)},${at(0.62, 0.43)}`, 'tick', ...answers];
}
