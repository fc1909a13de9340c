// One constructor for all of a class's, which tells by its arguments which of them is meant.
import { argumentsOf, enclosing, parametersOf, type Node } from '../parse/ast.ts';
import { argumentTexts, constructorFor } from './calls.ts';
import { refuse, type Context } from './context.ts';
import { elementSlot, typeText } from './forms.ts';
import { contentsOf, parameterOf } from './functions.ts';
import { baseCallOf, overloadsOf, passesAllOn, type Overload } from './overload-tests.ts';

const argumentsName = (context: Context): string => context.freeName('args');

function tupleOf(context: Context, constructor: Node): string {
  const parameters = parametersOf(constructor).map((each) => parameterOf(context, each));
  return `[${parameters.map(({ name, type, fallback }) => `${name}${fallback ? '?' : ''}: ${type}`)}]`;
}

/** What one of the constructors does, but for calling its base's. */
export function overloadBranch(context: Context, constructor: Node, record: Node): string {
  const declared = parametersOf(constructor);
  const parameters = declared.map((each) => parameterOf(context, each));
  const contents = contentsOf(context, constructor, parameters, false).trimEnd();
  const isUsed = (parameter: Node): boolean =>
    (context.declarations.uses.get(parameter) ?? []).some((use) => !enclosing(use, ({ baseInit }) => baseInit));
  if (!declared.some(isUsed) && !parameters.some(({ preparation }) => preparation)) return contents;
  const isAssigned = declared.some(
    (each, index) => context.facts.reassigned.has(each) || parameters[index].preparation,
  );
  const names = parameters.map(({ name, fallback }) => (fallback ? `${name} = ${fallback}` : name));
  // TypeScript narrows a tuple by its length, and not by the type of an element.
  const cast = overloadsOf(context, record)!.some(({ telling }) => telling)
    ? ` as ${tupleOf(context, constructor)}`
    : '';
  return `${isAssigned ? 'let' : 'const'} [${names}] = ${argumentsName(context)}${cast};\n${contents}`;
}

function testOf(context: Context, { definition, telling }: Overload): string {
  const args = argumentsName(context);
  const count = `${args}.length === ${parametersOf(definition).length}`;
  if (!telling) return count;
  const [value, type] = [`${args}[${telling.index}]`, typeText(context, telling.type, elementSlot(telling.type))];
  return `${count} && ${telling.type.record ? `${value} instanceof ${type}` : `typeof ${value} === '${type}'`}`;
}

function baseArguments(context: Context, record: Node, overloads: readonly Overload[]): string {
  const args = argumentsName(context);
  const calls = overloads.map(({ definition }) => baseCallOf(context, definition)!);
  if (calls.every((call) => argumentsOf(call).length === 0)) return '';
  if (overloads.every(({ definition }) => passesAllOn(context, definition))) return `...${args}`;
  const called = constructorFor(context, calls[0], context.declarations.baseOf(record) ?? refuse('This base class'))!;
  const lists = calls.map((call, index) => {
    const own = parametersOf(overloads[index].definition);
    const texts = argumentTexts(context, called, argumentsOf(call));
    return argumentsOf(call).map(({ target }, at) =>
      own.includes(target!) ? `${args}[${own.indexOf(target!)}]` : texts[at],
    );
  });
  const choices = lists[0].map((_, at) =>
    lists
      .map((list) => list[at])
      .reduceRight((rest, code, index) =>
        code === rest ? code : `${testOf(context, overloads[index])} ? ${code} : ${rest}`,
      ),
  );
  return choices.join();
}

/** `branches` has what `overloadBranch` gave for each, with its comments. */
export function overloadedConstructor(context: Context, record: Node, branches: ReadonlyMap<Node, string>): string {
  const overloads = overloadsOf(context, record)!;
  const codes = overloads.map(({ definition }) => branches.get(definition)!.trim());
  const tests = overloads.slice(0, -1).map((overload) => `if (${testOf(context, overload)}) `);
  let choice = codes.map((code, index) => `${tests[index] ?? ''}{\n${code}\n}`).join(' else ');
  if (codes.length === 2 && !codes[0]) choice = `${tests[0]}return;\n${codes[1]}\n`;
  if (!codes.some(Boolean)) choice = '';
  const tuples = overloads.map(({ definition }) => tupleOf(context, definition)).join(' | ');
  const base = record.bases ? `super(${baseArguments(context, record, overloads)});\n` : '';
  return `constructor(...${argumentsName(context)}: ${tuples}) {\n${base}${choice}}`;
}
