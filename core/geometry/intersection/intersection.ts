import { diagonalOf } from '../bounds.ts';
import type { Curve } from '../types.ts';
import type { Vec3 } from '../vector.ts';
import { type Arc, lengthOfArc } from './arc.ts';
import { branchesOf, curveAlongArc } from './branches.ts';
import { contactsOf } from './contacts.ts';
import type { Meeting } from './meeting.ts';
import type { Operand } from './operands.ts';
import type { Precision } from './precision.ts';
import { search } from './search.ts';
import { trace } from './trace.ts';
import { isKept, withinTrims } from './trimming.ts';

export interface Intersection {
  /** Where a curve passes through the other shape, and where the shapes touch in one place. */
  readonly points: Vec3[];
  /** One for each branch. A closed loop ends where it starts. */
  readonly curves: Curve[];
  /**
   * Absent if the shapes cross wherever they meet. They are `coincident` if a curve runs along the other shape, or if
   * surfaces share an area, which has no points or curves.
   */
  readonly contact?: 'tangent' | 'coincident';
  /** Every point of the result lies this near both shapes. */
  readonly tolerance: number;
}

export interface Crossings {
  /** Of two surfaces. */
  readonly arcs: readonly Arc[];
  /** Those that no arc was followed from. */
  readonly meetings: readonly Meeting[];
  readonly coincident: boolean;
}

/** What both shapes' trims keep of the places where they meet. */
export function crossingsOf(operands: readonly [Operand, Operand], precision: Precision): Crossings {
  const { tolerance } = precision;
  const keeps = (parameters: readonly number[]): boolean =>
    operands.every(
      ({ face }, side) =>
        !face?.trims.length || isKept(face, [parameters[2 * side], parameters[2 * side + 1]], tolerance),
    );
  const findings = search(operands[0].pieces, operands[1].pieces, precision, keeps);
  const areSurfaces = operands.every(({ face }) => face);
  const traced = areSurfaces ? trace(findings, precision) : { arcs: [], untraced: findings.meetings };
  let arcs: readonly Arc[] = traced.arcs;
  operands.forEach(({ face, bounds }, side) => {
    if (face) arcs = withinTrims(arcs, face, side, tolerance, tolerance / diagonalOf(bounds) / 4);
  });
  return {
    arcs: arcs.filter((arc) => lengthOfArc(arc) > tolerance),
    meetings: traced.untraced.filter(({ parameters }) => keeps(parameters)),
    coincident: findings.coincident,
  };
}

export function intersectionOf(operands: readonly [Operand, Operand], precision: Precision): Intersection {
  const { tolerance, grazing } = precision;
  const { arcs, meetings, coincident } = crossingsOf(operands, precision);
  const contacts = contactsOf(meetings, arcs, precision);
  const curves = [...branchesOf(arcs, tolerance), ...contacts.arcs].map((arc) => curveAlongArc(arc, tolerance));
  const found = { points: contacts.points, curves, tolerance };
  if (coincident || (contacts.arcs.length > 0 && operands.some(({ face }) => !face)))
    return { ...found, contact: 'coincident' };
  return meetings.some(({ sine }) => sine <= grazing) ? { ...found, contact: 'tangent' } : found;
}
