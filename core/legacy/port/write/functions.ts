// Functions, methods and constructors: their parameters, result and body.
import { isObject } from '../model/types.ts';
import {
  argumentsOf,
  bodyOf,
  childrenOf,
  contains,
  enclosing,
  initializerOf,
  isCall,
  isConstruction,
  libraryCallee,
  parametersOf,
  type Node,
} from '../parse/ast.ts';
import { blockContents } from './blocks.ts';
import { argumentTexts, constructorFor } from './calls.ts';
import { constructorsOf } from './constructors.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { textOf } from './conversions.ts';
import { resultOf, typeText } from './forms.ts';
import { hasInitMethods } from './instances.ts';
import { copyOf, zeroOf } from './values.ts';

const VARIADIC = '(number | string)[]';

export interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly fallback?: string;
  /** The statement that makes it the function's own. */
  readonly preparation: string;
}

function endsInReturn(node?: Node): boolean {
  if (node?.kind === 'CompoundStmt') return endsInReturn(node.inner.findLast(({ kind }) => kind !== 'NullStmt'));
  if (node?.kind === 'IfStmt') return endsInReturn(node.inner[1]) && endsInReturn(node.inner[2]);
  return node?.kind === 'ReturnStmt' || node?.kind === 'CXXThrowExpr';
}

function fieldInitializer(context: Context, field: Node, value: Node): string {
  const isImplied = value.kind === 'CXXDefaultInitExpr' || (isConstruction(value) && argumentsOf(value).length === 0);
  return isImplied ? '' : `this.${context.nameOf(field)} = ${context.store(value, context.typeOf(field), field)};\n`;
}

/** The call of the base's constructor, or of another of the class's own. */
function constructorCall(context: Context, owner: Node, { baseInit, delegatingInit, inner: [value] }: Node): string {
  const isMethod = hasInitMethods(context, owner);
  const type = context.declarations.typeNamed(baseInit ?? delegatingInit);
  if (type.name === 'Exception') return `super(${argumentsOf(value).map((node) => textOf(context, node))});\n`;
  const base = type.record ?? refuse('This base class');
  if (baseInit && base !== context.declarations.baseOf(owner)) return '';
  if (!isConstruction(value))
    return `${isMethod ? '' : 'super();'} Object.assign(this, ${context.store(value, context.typeOf(value), base)});\n`;
  const called = constructorFor(context, value, base);
  const values = called ? argumentTexts(context, called, argumentsOf(value)) : [];
  if (!isMethod) return `super(${values});\n`;
  return called ? `this.${context.nameOf(called)}(${values});\n` : '';
}

function initializers(context: Context, constructor: Node, callsBase: boolean): string {
  const owner = context.declarations.owners.get(constructor)!;
  const codes = childrenOf(constructor, 'CXXCtorInitializer').map((initializer) => {
    const [field, value] = [initializer.target, initializer.inner[0]];
    const code = context.orGap(value, () =>
      field ? fieldInitializer(context, field, value) : constructorCall(context, owner, initializer),
    );
    return field || callsBase ? code : '';
  });
  return codes.join('');
}

export function parameterOf(context: Context, parameter: Node, initializer = initializerOf(parameter)): Parameter {
  const { boxed, mutated } = context.facts;
  const [name, type] = [context.nameOf(parameter), context.typeOf(parameter)];
  const fallback = initializer && context.store(initializer, type, parameter);
  const text = parameter.type!.qualType.includes('va_list') ? VARIADIC : typeText(context, type, parameter);
  const written = { name, fallback, type: text, preparation: '' };
  if (boxed.has(parameter))
    return {
      ...written,
      name: `${name}$`,
      preparation: `const ${name} = ${callRuntime(context, 'ref', `${name}$`)};\n`,
    };
  const isChanged = isObject(type) && mutated.has(parameter);
  return isChanged ? { ...written, preparation: `${name} = ${copyOf(context, name, type)};\n` } : written;
}

/** A caller may pass more than a function takes, as GLUT does to its callbacks. */
export function neededParameters(context: Context, definition: Node, isArrow: boolean): Node[] {
  const { uses } = context.declarations;
  const isCalled = (use: Node): boolean => isCall(use.parent!) && use.parent!.inner[0] === use;
  const isCallback = isArrow
    ? enclosing(definition, (each) => libraryCallee(each)?.startsWith('glut')) !== undefined
    : definition.kind === 'FunctionDecl' &&
      (uses.get(definition)?.every((use) => !isCalled(use)) ?? definition.name === 'main');
  const isIgnored = (user?: Node): boolean =>
    user !== undefined && (libraryCallee(user) === 'glutInit' || user.castKind === 'ToVoid');
  const isUsed = (parameter: Node): boolean =>
    (uses.get(parameter) ?? []).some(({ parent }) => !isIgnored(parent) && !isIgnored(parent!.parent));
  const all = parametersOf(definition);
  return isCallback ? all.slice(0, all.findLastIndex(isUsed) + 1) : all;
}

/** What stands between the braces. */
export function contentsOf(
  context: Context,
  definition: Node,
  parameters: readonly Parameter[],
  callsBase = true,
): string {
  const block = bodyOf(definition)!;
  if (contains(block, ({ kind }) => kind === 'CXXThisExpr')) context.facts.mutated.add(definition);
  return [
    ...parameters.map(({ preparation }) => preparation),
    definition.kind === 'CXXConstructorDecl' ? initializers(context, definition, callsBase) : '',
    block.kind === 'CompoundStmt' ? blockContents(context, block) : context.statement(block),
  ].join('');
}

export function functionText(context: Context, definition: Node, isArrow = false): string {
  const owner = definition.kind === 'CXXConstructorDecl' ? context.declarations.owners.get(definition) : undefined;
  const defaults = owner && constructorsOf(context, owner).defaults;
  const parameters = neededParameters(context, definition, isArrow).map((each, index) =>
    parameterOf(context, each, defaults?.[index]),
  );
  const list = parameters.map(({ name, type, fallback = defaults && '0' }) => {
    if (!fallback) return `${name}: ${type}`;
    return /^[\d.]+$/.test(fallback) ? `${name} = ${fallback}` : `${name}: ${type} = ${fallback}`;
  });
  if (definition.variadic) list.push(`...${context.freeName('rest')}: ${VARIADIC}`);

  if (owner) {
    const contents = contentsOf(context, definition, parameters);
    return hasInitMethods(context, owner) ? `(${list}): this {\n${contents}return this;}` : `(${list}) {\n${contents}}`;
  }
  const result = resultOf(context, definition);
  const head = `(${list}): ${result ? typeText(context, result, definition) : 'void'}`;
  if (!bodyOf(definition)) return `${head};`;
  let contents = contentsOf(context, definition, parameters);
  // C lets a function end without its result.
  if (result && !endsInReturn(bodyOf(definition))) {
    const isPlain = !isObject(result) && result.kind !== 'reference';
    contents += isPlain
      ? `return ${zeroOf(context, result, definition)};`
      : `throw new Error('The function has no result.');`;
  }
  if (!isArrow) return `${head} {\n${contents}}`;
  return `${head} => ${/^return ([^\n]*);\n$/.exec(contents)?.[1] ?? `{\n${contents}}`}`;
}
