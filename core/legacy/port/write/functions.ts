// Functions, methods and constructors: their parameters, result and body.
import { isObject } from '../model/types.ts';
import {
  argumentsOf,
  bodyOf,
  childrenOf,
  contains,
  enclosing,
  isCall,
  initializerOf,
  isConstruction,
  libraryCallee,
  parametersOf,
  type Node,
} from '../parse/ast.ts';
import { argumentTexts, constructorFor } from './calls.ts';
import { constructorsOf, hasInitMethods } from './constructors.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { typeText } from './forms.ts';
import { blockContents, resultOf } from './statements.ts';
import { copyOf, zeroOf } from './values.ts';

function endsInReturn(node?: Node): boolean {
  if (node?.kind === 'CompoundStmt') return endsInReturn(node.inner.findLast(({ kind }) => kind !== 'NullStmt'));
  if (node?.kind === 'IfStmt') return endsInReturn(node.inner[1]) && endsInReturn(node.inner[2]);
  return node?.kind === 'ReturnStmt';
}

/** The statements that call the base's constructor and give the fields their values. */
function memberInitializers(context: Context, constructor: Node): string[] {
  const owner = context.declarations.owners.get(constructor)!;
  const isMethod = hasInitMethods(context, owner);
  return childrenOf(constructor, 'CXXCtorInitializer').map((initializer) =>
    context.orGap(initializer.inner[0], () => {
      const {
        target: field,
        inner: [value],
      } = initializer;
      if (field) {
        const isImplied =
          value.kind === 'CXXDefaultInitExpr' || (isConstruction(value) && argumentsOf(value).length === 0);
        return isImplied
          ? ''
          : `this.${context.nameOf(field)} = ${context.store(value, context.typeOf(field), field)};`;
      }
      const base =
        context.declarations.typeNamed(initializer.baseInit ?? initializer.delegatingInit).record ??
        refuse('This base class');
      if (!isConstruction(value))
        return `${isMethod ? '' : 'super();'} Object.assign(this, ${context.store(value, context.typeOf(value), base)});`;
      const called = constructorFor(context, value, base);
      const values = called ? argumentTexts(context, called, argumentsOf(value)) : [];
      if (!isMethod) return `super(${values});`;
      return called ? `this.${context.nameOf(called)}(${values});` : '';
    }),
  );
}

export function functionText(context: Context, definition: Node, isArrow = false): string {
  const { facts, declarations } = context;
  const owner = definition.kind === 'CXXConstructorDecl' ? declarations.owners.get(definition) : undefined;
  const defaults = owner && constructorsOf(context, owner).defaults;
  const first: string[] = [];
  const all = parametersOf(definition);
  // A caller may pass more than a function takes, as GLUT does to its callbacks.
  const isOnlyPointedTo = (declarations.uses.get(definition) ?? []).every(
    (use) => use.parent!.inner[0] !== use || !use.parent!.kind.endsWith('CallExpr'),
  );
  const isCallback = isArrow
    ? enclosing(definition, isCall)?.inner[0].referencedDecl?.name?.startsWith('glut')
    : definition.kind === 'FunctionDecl' && isOnlyPointedTo && declarations.uses.has(definition);
  const mayDrop = isCallback || (definition.name === 'main' && !declarations.uses.has(definition));
  const isUsed = (parameter: Node): boolean =>
    (declarations.uses.get(parameter) ?? []).some(
      (use) =>
        ![use.parent, use.parent?.parent].some(
          (each) => each && (libraryCallee(each) === 'glutInit' || each.castKind === 'ToVoid'),
        ),
    );
  const parameters = all.slice(0, mayDrop ? all.findLastIndex(isUsed) + 1 : all.length).map((parameter, index) => {
    const [name, type] = [context.nameOf(parameter), context.typeOf(parameter)];
    const initializer = defaults ? defaults[index] : initializerOf(parameter);
    const fallback = initializer ? ` = ${context.store(initializer, type, parameter)}` : defaults ? ' = 0' : '';
    const isBoxed = facts.boxed.has(parameter);
    if (isBoxed) first.push(`const ${name} = ${callRuntime(context, 'ref', `${name}$`)};`);
    else if (isObject(type) && facts.mutated.has(parameter)) first.push(`${name} = ${copyOf(context, name, type)};`);
    const text = typeText(context, type, parameter);
    return `${name}${isBoxed ? '$' : ''}${/^ = [\d.]+$/.test(fallback) ? '' : `: ${text}`}${fallback}`;
  });
  if (definition.variadic) parameters.push('...rest: (number | string)[]');

  const result = resultOf(context, definition);
  const isInit = owner && hasInitMethods(context, owner);
  const resultText = owner ? (isInit ? ': this' : '') : `: ${result ? typeText(context, result, definition) : 'void'}`;
  const block = bodyOf(definition);
  if (!block) return `(${parameters})${resultText};`;
  if (contains(block, ({ kind }) => kind === 'CXXThisExpr')) facts.mutated.add(definition);
  if (owner) first.push(...memberInitializers(context, definition));
  const contents = block.kind === 'CompoundStmt' ? blockContents(context, block) : context.statement(block);
  let last = isInit ? 'return this;' : '';
  // C lets a function end without its result.
  if (result && !endsInReturn(block)) {
    const isPlain = !isObject(result) && result.kind !== 'reference';
    last = isPlain
      ? `return ${zeroOf(context, result, definition)};`
      : `throw new Error('The function has no result.');`;
  }
  const expression = isArrow && first.length === 0 ? /^return ([^\n]*);\n$/.exec(contents)?.[1] : undefined;
  if (expression) return `(${parameters})${resultText} => ${expression}`;
  return `(${parameters})${resultText}${isArrow ? ' =>' : ''} {\n${first
    .filter(Boolean)
    .map((code) => `${code}\n`)
    .join('')}${contents}${last}}`;
}
