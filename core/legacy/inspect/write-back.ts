// From a changed control point, weight or knot to the literals that it came from.
import type { Place } from '../../errors.ts';
import { transformPoint } from '../../geometry/matrix.ts';
import type { Scene } from '../../scene/types.ts';
import { literalLike, numberIn } from './literals.ts';
import { areClose, type GlNet, glNetOf, isClose, isSameNet, positionOf, withGlNet } from './nets.ts';
import type { InspectedFrame } from './objects.ts';
import type { Placement } from './source-map.ts';
import type { Element, Span } from './syntax.ts';
import type { TextEdit } from './text-edits.ts';

/** A control point, or a knot of the given direction. */
export interface Handle {
  readonly object: number;
  readonly index: number;
  readonly knots?: number;
}

export interface NetChange extends Handle {
  /** The point's numbers as GL takes them, or the one of a knot. */
  readonly values: readonly number[];
  /** Other nets that have a point in the same place keep theirs, unless it is the very same literal. */
  readonly isAlone?: boolean;
}

/** Why the source cannot take a change, and where the cause is. */
export interface Refusal {
  readonly reason: string;
  readonly place?: Place;
}

/** Each costs a build and a run. */
const MAX_ATTEMPTS = 3;
const NO_NET: GlNet = { columns: 0, points: [], knots: [] };

const netOf = ({ objects }: Scene, object: number): GlNet | undefined => glNetOf(objects[object].geometry);

export function valuesOf(scene: Scene, { object, index, knots }: Handle): readonly number[] {
  const net = netOf(scene, object)!;
  return knots === undefined ? net.points[index] : [net.knots[knots][index]];
}

function placementsOf(frame: InspectedFrame, { object, knots }: Handle): Placement[] {
  if (knots === undefined) return frame.placementsOf(object);
  const call = frame.inspection.netCalls[object];
  return call ? frame.source.knotPlacementsOf(call, netOf(frame.scene, object)!, knots) : [];
}

export const elementsOf = (frame: InspectedFrame, handle: Handle): readonly Element[] | undefined =>
  placementsOf(frame, handle)[0]?.elements[handle.index];

/** The handle, and all that move with it: those from the same literals, and points in the same place, so that seams hold. */
export function sharersOf(frame: InspectedFrame, handle: Handle, isAlone = false): Handle[] {
  const { scene } = frame;
  const values = valuesOf(scene, handle);
  const alike: Handle[] = [];
  frame.inspection.netCalls.forEach((call, object) => {
    const net = call && netOf(scene, object);
    const rows =
      handle.knots === undefined ? [net?.points ?? []] : (net?.knots ?? []).map((knots) => knots.map((knot) => [knot]));
    rows.forEach((row, direction) => {
      const knots = handle.knots === undefined ? undefined : direction;
      row.forEach((each, index) => areClose(each, values) && alike.push({ object, index, knots }));
    });
  });
  const inWorld = ({ object }: Handle): readonly number[] =>
    transformPoint(scene.objects[object].transform, positionOf(values));
  const isItself = (each: Handle): boolean =>
    each.object === handle.object && each.index === handle.index && each.knots === handle.knots;
  const joins = (each: Handle): boolean =>
    !isAlone && handle.knots === undefined && areClose(inWorld(each), inWorld(handle));
  const moved = alike.filter((each) => isItself(each) || joins(each));
  const literals = new Set(moved.map((each) => elementsOf(frame, each)?.[0]));
  literals.delete(undefined);
  return [
    handle,
    ...alike.filter((each) => !isItself(each) && (moved.includes(each) || literals.has(elementsOf(frame, each)?.[0]))),
  ];
}

export function sceneWith(scene: Scene, handles: readonly Handle[], values: readonly number[]): Scene {
  const objects = [...scene.objects];
  for (const { object, index, knots: direction } of handles) {
    const { geometry } = objects[object];
    const net = glNetOf(geometry)!;
    const points = net.points.map((point, at) => (direction === undefined && at === index ? values : point));
    const knots = net.knots.map((each, along) =>
      each.map((knot, at) => (along === direction && at === index ? values[0] : knot)),
    );
    objects[object] = { ...objects[object], geometry: withGlNet(geometry, { ...net, points, knots }) };
  }
  return { ...scene, objects };
}

function placeOf({ source }: InspectedFrame, span?: Span): Place | undefined {
  return span && { file: span.file, line: source.file(span.file)!.lineAt(span.from) };
}

function refusalFor(frame: InspectedFrame, handle: Handle): Refusal {
  const { source, inspection } = frame;
  const call = inspection.netCalls[handle.object];
  if (!call?.location.file) return { reason: 'There is no source for these numbers.' };
  const variables = source.variablesOf(call, handle.knots);
  const [write] = source.writesTo(variables);
  const name = write?.variable ?? variables[0];
  const subject = name ? `The numbers in ${name}` : 'These numbers';
  const place = placeOf(frame, write) ?? call.location;
  if (write?.isInput) return { reason: `${subject} are read from a file or the console.`, place };
  const hasInitializer = source.files.some(({ initializers }) => initializers.some((each) => each.name === name));
  return { reason: `${subject} are ${hasInitializer ? 'changed after their initialiser' : 'computed'}.`, place };
}

/** Undefined if an initialiser holds the handle's numbers. */
export const refusalOf = (frame: InspectedFrame, handle: Handle): Refusal | undefined =>
  elementsOf(frame, handle) ? undefined : refusalFor(frame, handle);

function editsOf(
  frame: InspectedFrame,
  elements: readonly Element[],
  before: readonly number[],
  after: readonly number[],
): TextEdit[] | Refusal {
  const edits: TextEdit[] = [];
  const last = after.findLastIndex((value, at) => !isClose(value, before[at]));
  for (let at = 0; at <= last; at++) {
    const element = elements[at];
    const textOf = ({ file, from, to }: Span): string => frame.source.texts.get(file)!.slice(from, to);
    if (element?.isImplicit) edits.push({ ...element, insert: `, ${literalLike('0', after[at])}` });
    else if (isClose(after[at], before[at])) continue;
    else if (!element?.literal) {
      const reason =
        element?.to > element?.from
          ? `${textOf(element)} is an expression, not a literal.`
          : `The initialiser has no ${'xyzw'[at]} for this point.`;
      return { reason, place: placeOf(frame, element ?? elements[0]) };
    } else {
      const old = textOf(element.literal);
      const isFactor = element.value === undefined;
      const value = isFactor ? (numberIn(old)! * after[at]) / before[at] : after[at];
      if (!Number.isFinite(value))
        return { reason: `${textOf(element)} is 0, whatever its factor.`, place: placeOf(frame, element) };
      edits.push({ ...element.literal, insert: literalLike(old, value, isFactor) });
    }
  }
  return edits;
}

/**
 * Gives the edits that make the change, once `rerun` has shown that they do: it runs the edited program, and gives its
 * scene, or nothing if that fails. The last run is the one with the edits that are given.
 */
export async function writeBack(
  frame: InspectedFrame,
  change: NetChange,
  rerun: (edits: readonly TextEdit[]) => Promise<Scene | undefined>,
): Promise<readonly TextEdit[] | Refusal> {
  const before = valuesOf(frame.scene, change);
  const sharers = sharersOf(frame, change, change.isAlone);
  const wanted = netOf(sceneWith(frame.scene, sharers, change.values), change.object)!;
  const candidates = placementsOf(frame, change).filter(({ elements }) => elements[change.index]);
  const likeliest = elementsOf(frame, change)?.[0];
  for (const placement of candidates.slice(0, MAX_ATTEMPTS)) {
    const points = new Map<Element, readonly Element[]>();
    for (const sharer of sharers) {
      const isOwn = sharer.object === change.object && sharer.knots === change.knots;
      const elements = isOwn ? placement.elements[sharer.index] : elementsOf(frame, sharer);
      if (elements && (isOwn || elements[0] !== likeliest)) points.set(elements[0], elements);
    }
    const outcomes = [...points.values()].map((elements) => editsOf(frame, elements, before, change.values));
    const refusal = outcomes.find((outcome) => 'reason' in outcome);
    if (refusal) return refusal;
    const edits = (outcomes as TextEdit[][]).flat();
    const scene = await rerun(edits);
    if (scene?.objects.some((_, object) => isSameNet(netOf(scene, object) ?? NO_NET, wanted))) return edits;
  }
  const refusal = refusalFor(frame, change);
  if (candidates.length === 0) return refusal;
  const tried = `${candidates[0].initializer.name || 'An initialiser'} has these numbers`;
  return { ...refusal, reason: `${tried}, but with them changed the program does not draw the dragged net.` };
}
