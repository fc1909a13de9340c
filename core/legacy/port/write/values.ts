// Making and copying values of any type.
import { aliasesOf, fieldsOf } from '../model/fields.ts';
import { isNumber, isObject, isSorted, leafOf, type CType } from '../model/types.ts';
import { descendants, enclosing, isFunction, type Node } from '../parse/ast.ts';
import { constructorsOf, isClass, isCopyConstructor } from './constructors.ts';
import { callRuntime, refuse, type Context, type Slot } from './context.ts';
import { elementSlot, formOf, mayHoldNull, typeText } from './forms.ts';
import { defaultConstructorOf, instantiate, lacksDefaultConstructor } from './instances.ts';

/** The most dimensions that `zeros` takes. */
const MAX_ZEROS = 3;

/** An array's length, which Clang gives only as text. Undefined if it is more than names and simple arithmetic. */
function lengthFromText(context: Context, text: string, place: Node): string | undefined {
  const { declarations, macros } = context;
  const around = [...descendants(enclosing(place, isFunction) ?? place)].filter(
    ({ kind, position }) => /^(?:Parm)?VarDecl$/.test(kind) && position!.offset < place.position!.offset,
  );
  const tokens = (text.match(/\w+|\S/g) ?? []).map((token) => {
    if (/^(?:[1-9]\d*|[-+*()])$/.test(token)) return token;
    const [macro, other] = macros.named(token);
    if (macro)
      return !other &&
        (context.facts.macroValues.has(macro) ||
          /^\(?[1-9]\d*\)?$/.test(macro.body.map((each) => macros.textOf(each)).join('')))
        ? context.mention(macro)
        : undefined;
    const variable = [...declarations.topLevel, ...around].findLast(
      ({ kind, name }) => kind.endsWith('VarDecl') && name === token,
    );
    return variable && context.value({ kind: 'DeclRefExpr', id: '', inner: [], type: variable.type, target: variable });
  });
  return tokens.length > 0 && tokens.every(Boolean) ? tokens.join(' ') : undefined;
}

/** The lengths of nested arrays, by the names that their declaration has for them. */
function lengthsOf(context: Context, type: CType, slot: Slot): string[] {
  const place = typeof slot === 'string' ? undefined : slot;
  const { file = '', offset = 0, length = 0, spelling } = place?.position ?? {};
  const declarator = spelling
    ? ''
    : (context.texts.get(file)?.bytes.slice(offset + length, offset + length + 200) ?? '');
  const written = /^(?:\s*\[[^\]]*\])*/.exec(declarator)![0].match(/(?<=\[)[^\]]*/g) ?? [];
  const lengths: string[] = [];
  for (let level = type; level.kind === 'array'; level = level.of!) {
    const text = typeof level.length === 'string' ? level.length : written[lengths.length];
    const named = place && text ? lengthFromText(context, text, place) : undefined;
    if (!named && typeof level.length !== 'number') refuse('An array of this length');
    lengths.push(named ?? String(level.length));
  }
  return lengths;
}

/** So many elements, each as C leaves a static one. */
export function zeroElements(context: Context, element: CType, length: string, inner?: readonly string[]): string {
  if (length === '0') return '[]';
  const slot = elementSlot(element);
  const lengths = [length, ...(inner ?? lengthsOf(context, element, slot))];
  const holdsText = (type: CType): boolean =>
    type.kind === 'array' && (formOf(context, type, elementSlot(type)) === 'text' || holdsText(type.of!));
  if (isNumber(leafOf(element)) && lengths.length <= MAX_ZEROS && !holdsText(element))
    return callRuntime(context, 'zeros', ...lengths);
  const isNested = element.kind === 'array' && formOf(context, element, slot) === 'array';
  const zero = isNested
    ? zeroElements(context, element.of!, lengths[1], lengths.slice(2))
    : zeroOf(context, element, slot);
  if (!isObject(element)) return `Array<${typeText(context, element, slot)}>(${length}).fill(${zero})`;
  if (element.kind === 'list')
    return callRuntime(context, 'arrayOf', length, `(): ${typeText(context, element, slot)} => ${zero}`);
  return callRuntime(context, 'arrayOf', length, /^(\w+)\(\)$/.exec(zero)?.[1] ?? `() => (${zero})`);
}

/** A union is translated if it only gives several names to the same values. */
export function refuseMixedUnion(context: Context, record: Node): void {
  for (const { member, field, index } of aliasesOf(record)) {
    const held = index === undefined ? context.typeOf(field) : context.typeOf(field).of!;
    if (held.name !== context.typeOf(member).name) refuse('A union of different types');
  }
}

/** For what the runtime's `compare` cannot put in order. */
export function refuseUnordered(context: Context, type: CType): void {
  const hasOperator = (record: Node): boolean =>
    context.declarations
      .membersOf(record)
      .some((member) => isFunction(member) && context.nameOf(member) === 'isLessThan');
  if (type.kind === 'pair' || type.kind === 'list')
    for (const part of type.parts ?? [type.of!]) refuseUnordered(context, part);
  else if (type.record ? !hasOperator(type.record) : !/^(?:integer|float|bool|string)$/.test(type.kind))
    refuse(`Ordering by ${type.record?.name ?? type.name}`);
}

export function zeroOf(context: Context, type: CType, slot: Slot): string {
  if (mayHoldNull(type)) {
    context.facts.nullable.add(slot);
    return 'null';
  }
  const zeroPart = (index: number): string => zeroOf(context, type.parts![index], elementSlot(type.parts![index]));
  switch (type.kind) {
    case 'integer':
    case 'float':
      return '0';
    case 'bool':
      return 'false';
    case 'string':
      return "''";
    case 'list':
      return type.length ? zeroElements(context, type.of!, String(type.length)) : '[]';
    case 'pair':
      return `({ first: ${zeroPart(0)}, second: ${zeroPart(1)} })`;
    case 'map':
    case 'set': {
      refuseUnordered(context, type.parts![0]);
      const { record } = type.parts![1] ?? {};
      const makes = type.kind === 'map' && !(record && lacksDefaultConstructor(context, record));
      return `new ${typeText(context, type, slot)}(${makes ? `() => ${zeroPart(1)}` : ''})`;
    }
    case 'stream':
    case 'library':
      return `new ${typeText(context, type, slot)}()`;
    case 'array': {
      if (formOf(context, type, slot) === 'text') return "''";
      const [length, ...inner] = lengthsOf(context, type, slot);
      return zeroElements(context, type.of!, length, inner);
    }
    case 'record': {
      const record = type.record!;
      refuseMixedUnion(context, record);
      if (isClass(context, record)) return instantiate(context, record, defaultConstructorOf(context, record), []);
      context.facts.made.add(record);
      return `${context.mention(record, 'new')}()`;
    }
    default:
      return refuse(`The type ${type.name}`);
  }
}

function allFieldsOf(context: Context, record: Node): Node[] {
  const base = context.declarations.baseOf(record);
  return [...(base ? allFieldsOf(context, base) : []), ...fieldsOf(record)];
}

export function needsCopy(context: Context, type: CType, slot: Slot): boolean {
  return isObject(type) && type.kind !== 'stream' && (type.kind !== 'array' || formOf(context, type, slot) === 'array');
}

/** The fields that a shallow copy would share. */
export const objectFieldsOf = (context: Context, record: Node): Node[] =>
  allFieldsOf(context, record).filter((field) => needsCopy(context, context.typeOf(field), field));

/** The function that copies a value of the type, if it has a name. */
function copierOf(context: Context, { record }: CType): string | undefined {
  if (!record || objectFieldsOf(context, record).length === 0) return undefined;
  if (constructorsOf(context, record).written.some((each) => isCopyConstructor(context, each))) return undefined;
  context.facts.copied.add(record);
  return context.mention(record, 'copy');
}

export function copyOf(context: Context, code: string, type: CType, slot: Slot = elementSlot(type)): string {
  if (!needsCopy(context, type, slot)) return code;
  const copier = copierOf(context, type);
  if (copier) return `${copier}(${code})`;
  const { record, of: element, parts } = type;
  if (record) {
    const constructor = constructorsOf(context, record).written.find((each) => isCopyConstructor(context, each));
    if (constructor) return instantiate(context, record, constructor, [code]);
    return isClass(context, record) ? callRuntime(context, 'clone', code) : `({ ...${code} })`;
  }
  if (type.kind === 'library' && type.name !== 'MersenneTwister') return callRuntime(context, 'clone', code);
  if (type.kind === 'pair') {
    if (!parts!.some(isObject)) return `({ ...${code} })`;
    const [first, second] = ['first', 'second'].map((name, index) => copyOf(context, `each.${name}`, parts![index]));
    const copy = `({ first: ${first}, second: ${second} })`;
    return code === 'each' ? copy : `((each) => ${copy})(${code})`;
  }
  if (!element) refuse(`A copy of a ${type.name}`);
  if (isSorted(type)) {
    const elements = copyOf(context, `${code}.elements`, { kind: 'list', name: '', of: element });
    return `${zeroOf(context, type, slot)}.add(...${elements})`;
  }
  if (!needsCopy(context, element, elementSlot(element))) return `[...${code}]`;
  return `${code}.map(${copierOf(context, element) ?? `(each) => ${copyOf(context, 'each', element)}`})`;
}
