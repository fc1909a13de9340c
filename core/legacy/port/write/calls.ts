// Calls of the program's own functions, methods and constructors, and the way to those of the libraries.
import { isLocal } from '../model/declarations.ts';
import { isObject } from '../model/types.ts';
import {
  argumentsOf,
  bodyOf,
  calleeName,
  contains,
  enclosing,
  isFunction,
  parametersOf,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import { cLibraryCall } from './c-library.ts';
import { constructorsOf, isClass } from './constructors.ts';
import { refuse, type Context } from './context.ts';
import { textOf } from './conversions.ts';
import { constructLibraryType, cppLibraryCall, libraryMethod } from './cpp-library.ts';
import { elementSlot, isRefSlot, lambdaMethod, rootOf, slotOf, touch } from './forms.ts';
import { GL_FUNCTIONS, glCall } from './gl-calls.ts';
import { defaultConstructorOf, instantiate } from './instances.ts';
import { nonNull } from './nulls.ts';
import { receiverOf } from './pointers.ts';
import { copyOf, zeroOf } from './values.ts';

export function argumentTexts(context: Context, callee: Node, values: readonly Node[]): string[] {
  const parameters = parametersOf(callee);
  const isShort = callee.kind === 'FunctionDecl' && values.length < parameters.filter(({ init }) => !init).length;
  if (isShort) refuse('A call with too few arguments');
  return values.flatMap((node, index) => {
    const parameter = parameters[index];
    if (!parameter)
      return !callee.variadic ? [] : context.typeOf(node).of ? textOf(context, node) : context.value(node);
    const type = context.typeOf(parameter);
    const isUnprototyped = type.kind === 'integer' && context.typeOf(node).kind === 'float';
    if (isUnprototyped) refuse('Passing a float to an integer without a prototype');
    const code = context.convert(node, type, parameter);
    // A callee copies what it changes. It may also change the original, under its own name.
    const root = isObject(type) ? rootOf(context, node) : undefined;
    const isAliased =
      root && !isLocal(root) && context.facts.mutated.has(root) && contains(callee, ({ target }) => target === root);
    return isAliased ? copyOf(context, code, type) : code;
  });
}

/** `Base::method()` names the base's own. */
function isCallOfBase(context: Context, member: Node): boolean {
  const { owners } = context.declarations;
  const { begin, end } = member.span!;
  const isQualified = context.texts.get(begin.file)?.bytes.slice(begin.offset, end.offset).includes('::');
  return (
    member.inner[0].kind === 'CXXThisExpr' &&
    Boolean(isQualified) &&
    owners.get(member.target!) !== owners.get(enclosing(member, isFunction)!)
  );
}

function ownCall(context: Context, call: Node, callee: Node): string {
  const { declarations } = context;
  const [named] = call.inner;
  const values = argumentsOf(call);
  const isMethod = declarations.owners.has(callee) && !declarations.isStatic(callee);
  if (!bodyOf(callee) && !declarations.redeclarations.get(callee)!.some(({ pure }) => pure))
    refuse(`${callee.name}, which has no definition,`);
  let code = isMethod ? '' : context.mention(callee);
  if (isMethod) {
    const object = call.kind === 'CXXOperatorCallExpr' ? values.shift()! : named.inner[0];
    if (!context.typeOf(callee).isConst && (context.facts.mutated.has(callee) || !bodyOf(callee))) {
      touch(context, object);
    }
    let receiver = call.kind === 'CXXOperatorCallExpr' ? context.value(object) : receiverOf(context, named);
    if (call.kind === 'CXXMemberCallExpr' && isCallOfBase(context, named)) receiver = 'super';
    code = `${receiver}.${context.nameOf(callee)}`;
  }
  if (context.roundsFloats) context.facts.rounded.add(callee);
  return `${code}(${argumentTexts(context, callee, values)})${isRefSlot(context, callee) ? '.value' : ''}`;
}

/** Through a pointer, a lambda or a `std::function`. */
function indirectCall(context: Context, callee: Node, values: readonly Node[]): string {
  const lambda = callee.target?.inner.find(({ kind }) => kind === 'LambdaExpr') ?? callee;
  if (lambda.kind === 'LambdaExpr')
    return `${context.value(callee)}(${argumentTexts(context, lambdaMethod(lambda), values)})`;
  const type = context.typeOf(callee);
  const { parts } = type.kind === 'function' ? type : (type.of ?? type);
  if (parts?.length !== values.length) refuse('A call through this pointer');
  return `${nonNull(context, callee)}(${values.map((node, index) => context.convert(node, parts[index], elementSlot(parts[index])))})`;
}

export function call(context: Context, node: Node): string {
  const callee = withoutCasts(node.inner[0]);
  const name = calleeName(node) ?? '';
  if (
    callee.target &&
    isFunction(callee.target) &&
    (name !== 'operator()' || context.declarations.owners.has(callee.target)) &&
    callee.target.parent?.parent?.kind !== 'LambdaExpr'
  ) {
    return ownCall(context, node, callee.target);
  }
  const values = argumentsOf(node);
  if (name === 'operator()' && context.typeOf(values[0]).kind === 'library')
    return `${context.value(values[0])}.next(${values.slice(1).map((value) => context.value(value))})`;
  if (name === 'operator()') return indirectCall(context, values[0], values.slice(1));
  const isNamed = node.kind === 'CXXMemberCallExpr' || /Function|Method/.test(callee.referencedDecl?.kind ?? '');
  if (!isNamed) return indirectCall(context, callee, values);
  if (GL_FUNCTIONS.has(name)) return glCall(context, node, name);
  const code =
    node.kind === 'CXXMemberCallExpr'
      ? libraryMethod(context, node, name)
      : (cppLibraryCall(context, node, name) ?? cLibraryCall(context, node, name));
  return code ?? refuse(`This call of ${name}`);
}

/** The program's own constructor that a construction calls, if it is written. */
export function constructorFor(context: Context, node: Node, record: Node): Node | undefined {
  const signature = context.declarations.typeNamed(node.ctorType).name;
  const found = constructorsOf(context, record).written.find((each) => context.typeOf(each).name === signature);
  const base = context.declarations.baseOf(record);
  // `using Base::Base`
  if (!found && base && argumentsOf(node).length > 0 && constructorsOf(context, record).written.length === 0)
    return constructorFor(context, node, base);
  if (found || argumentsOf(node).length === 0) return found ?? defaultConstructorOf(context, record);
  return refuse('This constructor');
}

export function construction(context: Context, node: Node): string {
  const type = context.typeOf(node);
  const { record } = type;
  if (type.kind === 'array')
    return zeroOf(context, type, node.parent?.kind.endsWith('Decl') ? node.parent : slotOf(context, node));
  if (!record) return constructLibraryType(context, node);
  const values = argumentsOf(node);
  const { parts } = context.declarations.typeNamed(node.ctorType);
  if (values.length === 1 && parts![0].kind === 'reference' && parts![0].of!.record === record)
    return context.store(values[0], type, elementSlot(type));
  if (!isClass(context, record)) return zeroOf(context, type, elementSlot(type));
  const constructor = constructorFor(context, node, record);
  return instantiate(context, record, constructor, constructor ? argumentTexts(context, constructor, values) : []);
}
