// Calls of GL, GLU and GLUT, which take nested arrays where C passes the address of their first number.
import type { Parameter } from '../../../gl/prototype.ts';
import { PROTOTYPES } from '../../api.ts';
import { isNumber, isPointerLike, leafOf, type CType } from '../model/types.ts';
import { argumentsOf, enclosing, isCast, isFunction, isUnary, withoutCasts, type Node } from '../parse/ast.ts';
import { argumentsIn } from './code.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { textOf } from './conversions.ts';
import { mayBeTriple, slotOf, touch } from './forms.ts';
import { constantOf, isNull, libraryConstant } from './literals.ts';
import { nonNull } from './nulls.ts';
import { dereferenced, keyText, subscriptOf } from './operations.ts';
import { addressIn, demandArray, flatAddress, naturalForm, pointee, pointerAt, refOf } from './pointers.ts';

export const GL_FUNCTIONS = new Map(PROTOTYPES.map((prototype) => [prototype.name, prototype]));

/** These take one vector, and never go on into the next row of an array. */
const TAKES_ONE_VECTOR =
  /^gl(?:Vertex|Normal|Color|TexCoord|RasterPos|EvalCoord|Material|Light|Fog|Tex[EGP]|Rect)\w*v$|^gl(?:ClipPlane|uTessVertex)$/;
/** These keep the array, and read it later. */
const KEEPS_ARRAY = /Pointer$|Buffer$|^glInterleavedArrays$/;

const TAKES_COLOR = /^gl(?:Material|Light|LightModel)fv$/;
const IS_COLOR = /(?:AMBIENT|DIFFUSE|SPECULAR|EMISSION)$/;

const holdsRecords = (type: CType): boolean => leafOf(type).kind === 'record';

/** `&net[0][0][0]` is `net`, and `&net[1][0][0]` is all from `net[1]` on. */
function elementsFrom(context: Context, element: Node, name: string, isRead: boolean): string {
  const steps: [Node, Node][] = [];
  for (
    let step = subscriptOf(context, element);
    step;
    step = context.typeOf(step[0]).kind === 'array' ? subscriptOf(context, step[0]) : undefined
  ) {
    steps.push(step);
    if (TAKES_ONE_VECTOR.test(name)) break;
  }
  const moved = steps.findIndex(([, index]) => constantOf(index) !== 0);
  const [array, index] = steps.at(moved)!;
  const type = context.typeOf(array).of!;
  demandArray(context, steps[0][0]);
  const isWithinRow = moved >= 0 && moved < steps.length - 1;
  if (isWithinRow && !(isNumber(type) && /Matrix/.test(name)))
    return pointerAt(
      context,
      flatAddress(context, element, (whole) => whole.kind !== 'MemberExpr'),
    );
  const address = addressIn(context, array);
  let rest = pointerAt(context, address);
  if (moved >= 0) {
    const start = keyText(context, index);
    const isWhole = type.kind === 'array' && (type.of!.kind === 'array' || /Matrix/.test(name));
    if (isWhole) rest = `${rest}[${start}]`;
    else
      rest =
        isRead && !KEEPS_ARRAY.test(name) && !TAKES_ONE_VECTOR.test(name)
          ? `${rest}.slice(${start})`
          : callRuntime(context, 'offset', rest, start);
  }
  return holdsRecords(type) || (!isRead && type.kind === 'array') ? callRuntime(context, 'flat', rest) : rest;
}

function numbers(context: Context, argument: Node, name: string, isRead: boolean): string {
  const node = withoutCasts(argument);
  const type = context.typeOf(node);
  if (isNumber(type)) return context.value(node);
  const rows = type.kind === 'array' && !TAKES_ONE_VECTOR.test(name) ? dereferenced(context, node) : undefined;
  if (rows) return numbers(context, rows, name, isRead);
  const target = isUnary(node, '&') ? node.inner[0] : undefined;
  if (!isRead) touch(context, target ?? node);
  if (target && subscriptOf(context, target) && !(TAKES_ONE_VECTOR.test(name) && !isNumber(type.of!)))
    return elementsFrom(context, target, name, isRead);
  if (
    !target &&
    type.kind === 'array' &&
    subscriptOf(context, node) &&
    !TAKES_ONE_VECTOR.test(name) &&
    !name.startsWith('glGet')
  ) {
    demandArray(context, node);
    if (context.typeOf(subscriptOf(context, node)![0]).kind === 'array')
      return elementsFrom(context, node, name, isRead);
  }
  if (target && isNumber(type.of!)) {
    const isOneNumber = target.kind !== 'MemberExpr' || /^glu(?:Un)?Project$|^gl(?:Gen|Delete)/.test(name);
    if (isOneNumber) return isRead ? `[${context.value(target)}]` : refOf(context, target);
    return pointerAt(
      context,
      flatAddress(context, target, () => !TAKES_ONE_VECTOR.test(name)),
    );
  }
  if (!isPointerLike(type)) refuse('This argument');
  const form = naturalForm(context, node);
  if (form === 'opaque') return `(${context.value(node)} as number[])`;
  if (form === 'text' && node.kind === 'StringLiteral') return callRuntime(context, 'codesOf', context.value(node));
  if (form === 'text' && name === 'glCallLists') return callRuntime(context, 'codesOf', nonNull(context, node));
  const isOneObject = target !== undefined || (form === 'object' && TAKES_ONE_VECTOR.test(name));
  if (!isOneObject) demandArray(context, node);
  const code = isOneObject ? pointee(context, node) : pointerAt(context, addressIn(context, node));
  const element = isOneObject && type.of!.kind === 'array' ? type.of!.of! : type.of!;
  return holdsRecords(element) || (!isRead && element.kind === 'array') ? callRuntime(context, 'flat', code) : code;
}

/** Rounding a float is GL's own business. */
function unrounded(code: string): string {
  if (code.startsWith('(-Math.fround(') && argumentsIn(code.slice(2, -1), 'Math.fround'))
    return code.replace('Math.fround', '');
  return argumentsIn(code, 'Math.fround')?.[0] ?? code;
}

/** The context makes an integer of what it is given, as a C prototype does. */
function scalar(context: Context, node: Node, { base }: Parameter): string {
  if (base === 'GLUTfont') {
    const font = withoutCasts(node);
    const isKnown = isNumber(context.typeOf(font)) || context.facts.fonts.has(slotOf(context, font));
    return libraryConstant(context, font) ?? (isKnown ? nonNull(context, font) : `(${context.value(font)} as number)`);
  }
  const isImplied =
    node.kind === 'ImplicitCastExpr' && isNumber(context.typeOf(node.inner[0])) && context.typeOf(node).bits! >= 32;
  if (isImplied) return context.value(node.inner[0]);
  return base === 'GLboolean' && context.typeOf(withoutCasts(node)).kind === 'bool'
    ? context.value(withoutCasts(node))
    : context.value(node);
}

function argument(context: Context, node: Node, parameter: Parameter, name: string): string {
  const { kind, base, isConst } = parameter;
  if (kind === 'value' && base === 'GLfloat') return unrounded(scalar(context, node, parameter));
  if (kind === 'value' && base !== 'GLUcallback') return scalar(context, node, parameter);
  if (isNull(node)) return parameter.name === 'pointer' ? '0' : 'null';
  if (kind === 'callback' || base === 'GLUcallback') {
    let callback = node;
    while (isCast(callback) || callback.ctorType || isUnary(callback, '&')) callback = callback.inner[0];
    return constantOf(callback) === 0 || isNull(callback) ? 'null' : context.value(callback);
  }
  if (base.startsWith('GLU')) return nonNull(context, node);
  if (isConst && base.endsWith('char')) return textOf(context, node);
  if (base === 'void' && !isConst && parameter.name === 'data')
    return context.convert(node, context.typeOf(node), 'void*');
  return numbers(context, node, name, isConst);
}

export function glCall(context: Context, call: Node, name: string): string {
  if (name === 'glutInit') return `${context.gl(name)}()`;
  const { parameters } = GL_FUNCTIONS.get(name)!;
  const values = argumentsOf(call);
  const codes = values.map((node, index) => argument(context, node, parameters[index], name));
  // C reads the alpha of a colour of three from whatever follows it.
  if (TAKES_COLOR.test(name) && IS_COLOR.test(codes.at(-2)!) && mayBeTriple(context, values.at(-1)!))
    codes.push(`[...${codes.pop()}, 1]`);
  const code = `${context.gl(name)}(${codes})`;
  if (name !== 'glutMainLoop') return code;
  const caller = enclosing(call, isFunction);
  const following = call.parent!.inner.slice(call.parent!.inner.indexOf(call) + 1);
  const isLast =
    caller?.name === 'main' &&
    call.parent!.parent === caller &&
    following.every(({ kind }) => /^(?:Return|Null)Stmt$/.test(kind));
  return isLast ? code : `(${code}, ${callRuntime(context, 'leaveMain')})`;
}
