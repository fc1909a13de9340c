// C gives all constants their values before anything runs, and a macro may use one that follows it. JavaScript runs
// each module from the top down, so what a declaration needs as it loads may have to move before it.
import type { Item } from '../model/items.ts';
import { contains, enclosing, isCall, isConstruction, isFunction, isRecord, type Node } from '../parse/ast.ts';
import type { Macro } from '../parse/source-text.ts';
import { constructorsOf, isClass } from './constructors.ts';
import type { Context } from './context.ts';

type Declared = Node | Macro;

const runsCode = (node: Node): boolean => contains(node, (each) => isCall(each) || isConstruction(each));

/** The declaration at the top of a module that holds this one. */
export function holderOf({ declarations }: Context, declared: Declared): Declared {
  if ('body' in declared) return declared;
  const isInner = declared.kind === 'VarDecl' || declared.kind === 'EnumConstantDecl';
  const around = isInner ? enclosing(declared, (each) => isFunction(each) || each.kind === 'EnumDecl') : undefined;
  const holder = around ? declarations.definitionOf(around) : declared;
  return declarations.owners.get(holder) ?? holder;
}

/** Whether it has no value before its turn, and can take its turn sooner with the same result. */
function isMovable(context: Context, declared: Declared): boolean {
  if ('body' in declared || declared.kind.startsWith('Enum')) return true;
  const { made, copied } = context.facts;
  if (isRecord(declared)) return isClass(context, declared) || made.has(declared) || copied.has(declared);
  return declared.kind === 'VarDecl' && (!runsCode(declared) || context.typeOf(declared).isConst === true);
}

/** The declarations that must have loaded before this one does. */
function neededBy(context: Context, item: Declared): Set<Declared> {
  const { declarations, facts } = context;
  const usedBy = (user: Declared): Declared[] => [...(facts.mentions.get(user) ?? [])];
  const variables = [...facts.mentions.keys()].filter(
    (each): each is Node => 'kind' in each && each.kind === 'VarDecl' && holderOf(context, each) === item,
  );
  const reached = new Set(variables.filter(runsCode).flatMap(usedBy));
  for (const each of reached) {
    const constructors = 'kind' in each && isRecord(each) ? constructorsOf(context, each).written : [];
    for (const next of [...usedBy(each), ...constructors]) reached.add(next);
  }
  const isConstant = 'body' in item ? !item.parameters : item.kind === 'EnumDecl';
  const direct = [...variables, ...(isConstant ? [item] : [])].flatMap(usedBy);
  const called = direct.filter((each) => 'body' in each || isRecord(each)).flatMap(usedBy);
  const bases = 'kind' in item ? declarations.basesOf(item) : [];
  const needed = [...reached, ...direct, ...called, ...bases].filter((each) => isMovable(context, each));
  return new Set(needed.map((each) => holderOf(context, each)));
}

/** A module's items in the order of the text, but for those that an earlier one needs. */
export function inLoadOrder(context: Context, items: readonly Item[]): Item[] {
  const [seen, ordered] = [new Set<Item>(), [] as Item[]];
  function place(item: Item): void {
    if (seen.has(item)) return;
    seen.add(item);
    const needed = neededBy(context, item.declaration);
    if (needed.size > 0) items.filter(({ declaration }) => needed.has(declaration)).forEach(place);
    ordered.push(item);
  }
  items.forEach(place);
  return ordered;
}

/** Where modules import each other, one loads first. What it needs of the other gets a module of its own. */
export function findEarlyDeclarations(
  context: Context,
  items: ReadonlyMap<string, readonly Item[]>,
  imports: ReadonlyMap<string, readonly string[]>,
  entry: string,
): void {
  const [started, loaded] = [new Set<string>(), new Set<Declared>()];
  function load(module: string): void {
    if (started.has(module)) return;
    started.add(module);
    imports.get(module)?.forEach(load);
    const own = items.get(module) ?? [];
    for (const { declaration } of own) loaded.add(declaration);
    for (const { declaration } of own)
      for (const needed of neededBy(context, declaration)) if (!loaded.has(needed)) context.facts.early.add(needed);
  }
  load(entry);
}
