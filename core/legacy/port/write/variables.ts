// Declarations of variables. One that C declares at the top of its function moves to where it first gets a value.
import { isLocal } from '../model/declarations.ts';
import { isNumber, isObject, leafOf } from '../model/types.ts';
import { contains, enclosing, initializerOf, isFunction, isOperator, withoutCasts, type Node } from '../parse/ast.ts';
import { isClass } from './constructors.ts';
import { callRuntime, type Context } from './context.ts';
import { formOf, mayHoldNull, typeText } from './forms.ts';
import { isNull } from './literals.ts';
import { mayBeNull } from './nulls.ts';
import { zeroOf } from './values.ts';

const isWithin = (node: Node, around: Node): boolean => enclosing(node, (each) => each === around) !== undefined;

/** The assignments that declare a variable in place of its declaration: one statement, or the start of each of its loops. */
function declaringAssignments(context: Context, variable: Node): Node[] {
  const uses = context.declarations.uses.get(variable) ?? [];
  const type = context.typeOf(variable);
  if (
    !isLocal(variable) ||
    variable.kind !== 'VarDecl' ||
    initializerOf(variable) ||
    isObject(type) ||
    context.facts.boxed.has(variable)
  )
    return [];
  if (
    variable.parent!.parent!.kind !== 'CompoundStmt' ||
    contains(enclosing(variable, isFunction)!, ({ kind }) => kind === 'GotoStmt')
  )
    return [];
  const assignments: Node[] = [];
  for (const use of uses) {
    if (assignments.some((assignment) => isWithin(use, assignment.parent!))) continue;
    const assignment = use.parent!;
    const scope = assignment.parent!;
    const isFirst =
      isOperator(assignment, '=') &&
      assignment.inner[0] === use &&
      !contains(assignment.inner[1], ({ target }) => target === variable);
    const isScope =
      scope.kind === 'ForStmt'
        ? scope.inner[0] === assignment
        : scope.kind === 'CompoundStmt' && scope.parent!.kind !== 'SwitchStmt';
    // An earlier block's value could reach a later use only if this one did not assign first.
    if (!isFirst || !isScope || assignments.some((earlier) => isWithin(earlier, scope))) return [];
    assignments.push(assignment);
  }
  return assignments;
}

/** `name: Type = value`, with the type only where TypeScript would infer another. */
export function binding(context: Context, variable: Node, initializer = initializerOf(variable)): string {
  const { facts } = context;
  const type = context.typeOf(variable);
  const name = context.nameOf(variable);
  const isBoxed = facts.boxed.has(variable);
  // A pointer that is never tested is set before it is used. The null of a static one may still be handed on.
  const isSetLater =
    type.kind === 'handle'
      ? !initializer || isNull(initializer)
      : !initializer && (isLocal(variable) || variable.kind === 'FieldDecl' || isNumber(type.of ?? type));
  if (mayHoldNull(type) && isSetLater && !facts.nullable.has(variable) && !isBoxed) {
    facts.reassigned.add(variable);
    return `${name}!: ${typeText(context, type, variable)}`;
  }
  const value = initializer ? context.store(initializer, type, variable) : zeroOf(context, type, variable);
  const text = typeText(context, type, variable);
  const bare = initializer && withoutCasts(initializer);
  const isLiteralType =
    (isNumber(type) || facts.fonts.has(variable)) &&
    facts.reassigned.has(variable) &&
    /^\(*gl\.GL|\? .*gl\.GL/.test(value);
  const isLiteral = /^\(?[[{]|^null$|^\w+\(?\[\]/.test(value) && (value.includes('[]') || !isNumber(leafOf(type)));
  const isDerived = bare && context.typeOf(bare).of?.record && context.typeOf(bare).name !== type.name;
  const isWider =
    mayHoldNull(type) &&
    ((facts.nullable.has(variable) && !(initializer && mayBeNull(context, initializer))) ||
      text === 'unknown' ||
      (isDerived && facts.reassigned.has(variable)));
  const isAnnotated =
    (isLiteralType || isLiteral || isWider || (type.kind === 'list' && value.startsWith('['))) &&
    bare?.kind !== 'LambdaExpr';
  if (isBoxed) return `${name} = ${context.runtime('ref')}${isAnnotated ? `<${text}>` : ''}(${value})`;
  return `${name}${isAnnotated ? `: ${text}` : ''} = ${value}`;
}

export function keywordOf(context: Context, variable: Node): string {
  const { boxed, reassigned } = context.facts;
  const type = context.typeOf(variable);
  const isFixed = type.kind === 'reference' || (type.kind === 'array' && formOf(context, type, variable) === 'array');
  return reassigned.has(variable) && !boxed.has(variable) && !isFixed ? 'let' : 'const';
}

export const declaration = (context: Context, variable: Node): string =>
  `${keywordOf(context, variable)} ${binding(context, variable)};`;

/** Keeps the name declared, so that the rest can still be written. */
export const gapDeclaration = (context: Context, variable: Node, call: string): string =>
  `let ${context.nameOf(variable)} = ${call.replace('(', '<any>(')};`;

/** A static variable goes before its function. One whose first value is found at run time gets it on the first call. */
function staticVariable(context: Context, variable: Node): string {
  const initializer = initializerOf(variable);
  const { record } = leafOf(context.typeOf(variable));
  const isClassObject = record !== undefined && isClass(context, record);
  const isLate =
    initializer &&
    contains(
      initializer,
      ({ kind, target }) =>
        kind.endsWith('CallExpr') ||
        (kind.startsWith('CXX') && isClassObject) ||
        (target?.kind.endsWith('VarDecl') && (isLocal(target) || context.facts.reassigned.has(target))),
    );
  if (!isLate) {
    context.hoist(context.writing(variable, () => declaration(context, variable)));
    return '';
  }
  const [name, type] = [context.nameOf(variable), context.typeOf(variable)];
  const [text, value] = [typeText(context, type, variable), context.store(initializer, type, variable)];
  const isBoxed = context.facts.boxed.has(variable);
  context.hoist(`let ${name}!: ${isBoxed ? `${context.runtime('Ref')}<${text}>` : text};`);
  return `${name} ??= ${isBoxed ? callRuntime(context, 'ref', value) : value};`;
}

export function localDeclarations(context: Context, statement: Node): string {
  const { declarations } = context;
  const variables = statement.inner.filter(({ kind, storageClass }) => kind === 'VarDecl' && storageClass !== 'extern');
  const codes = variables.map((variable) =>
    context.orGap(
      variable,
      () => {
        if (!isLocal(variable)) return staticVariable(context, variable);
        const isUnused = !declarations.uses.has(variable) && !initializerOf(variable);
        if (isUnused || /va_list/.test(variable.type!.qualType) || declaringAssignments(context, variable).length > 0)
          return '';
        return declaration(context, variable);
      },
      (call) => gapDeclaration(context, variable, call),
    ),
  );
  return codes.filter(Boolean).join('\n');
}

/** An assignment, as the declaration that it stands for. Undefined if it is just an assignment. */
export function declarationAt(context: Context, assignment: Node): string | undefined {
  const variable =
    isOperator(assignment, '=') && assignment.inner[0].kind === 'DeclRefExpr' ? assignment.inner[0].target : undefined;
  if (!variable || !declaringAssignments(context, variable).includes(assignment)) return undefined;
  const write = (): string => `${keywordOf(context, variable)} ${binding(context, variable, assignment.inner[1])};`;
  return context.orGap(assignment, write, (call) => gapDeclaration(context, variable, call));
}
