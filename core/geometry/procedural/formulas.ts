// The formulas in each form, and the functions they describe.
import { InputError } from '../../errors.ts';
import { memoize } from '../memoize.ts';
import type { GaussianSurface, Implicit, Procedural } from '../types.ts';
import { indices, type Interval, type Vec3, vec3At } from '../vector.ts';
import { type Expression, parseFormula } from './parse.ts';
import { type Evaluator, Tape } from './tape.ts';

export type Formulas = Exclude<Procedural, GaussianSurface>;

/** For each form, the fields that hold its variables' ranges, and those that hold formulas. */
const FORMULA_FIELDS = {
  'explicit-curve': { variables: ['x'], formulas: ['y'] },
  'parametric-curve': { variables: ['t'], formulas: ['x', 'y', 'z'] },
  'implicit-curve': { variables: ['x', 'y'], formulas: ['equation'] },
  'explicit-surface': { variables: ['x', 'y'], formulas: ['z'] },
  'parametric-surface': { variables: ['u', 'v'], formulas: ['x', 'y', 'z'] },
  'implicit-surface': { variables: ['x', 'y', 'z'], formulas: ['equation'] },
} as const satisfies Record<Formulas['kind'], unknown>;

const fieldOf = <T>(shape: Formulas, field: string): T => shape[field as keyof Formulas] as T;

export function rangesOf(shape: Procedural): Interval[] {
  if (shape.kind === 'gaussian-surface')
    return [
      [0, 1],
      [0, 1],
    ];
  return FORMULA_FIELDS[shape.kind].variables.map((variable) => fieldOf(shape, variable));
}

function expressionAt(shape: Formulas, field: string): Expression {
  try {
    return parseFormula(fieldOf(shape, field), FORMULA_FIELDS[shape.kind].variables, field === 'equation');
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in ${field}, ${error.reason}`, error.place) : error;
  }
}

const expressionsOf = memoize((shape: Formulas) =>
  FORMULA_FIELDS[shape.kind].formulas.map((field) => expressionAt(shape, field)),
);

/** The first mistake, if any. It is an error, to carry its column. */
export function formulaError(shape: Formulas): InputError | undefined {
  const empty = rangesOf(shape).findIndex(([from, to]) => !(from < to && Number.isFinite(to - from)));
  if (empty >= 0)
    return new InputError(
      `the range of ${FORMULA_FIELDS[shape.kind].variables[empty]} must run from a number to a larger one`,
    );
  try {
    expressionsOf(shape);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** `[k][l]` is taken k times by the first variable and l times by the second, if there is one. */
export type Derivatives = (at: readonly number[], highest: number) => Vec3[][];

export function formulaDerivatives(shape: Exclude<Formulas, Implicit>): Derivatives {
  const count = FORMULA_FIELDS[shape.kind].variables.length;
  const tape = new Tape(count);
  const given = expressionsOf(shape).map((expression) => tape.record(expression));
  const zero = tape.record({ type: 'number', value: 0 });
  const point = given.length === 3 ? given : [...indices(count), ...given, zero].slice(0, 3);
  const derived = (slot: number, variable: number, times: number): number =>
    indices(times).reduce((from) => tape.derivative(from, variable), slot);
  const plans: { rows: number[][]; evaluate: Evaluator }[] = [];
  const planFor = (highest: number): (typeof plans)[number] => {
    const rows = indices(highest + 1).map((k) => indices(count > 1 ? highest + 1 - k : 1));
    const slots = rows.flatMap((row, k) => row.flatMap((l) => point.map((slot) => derived(derived(slot, 0, k), 1, l))));
    return { rows, evaluate: tape.evaluator(slots) };
  };
  return (at, highest) => {
    plans[highest] ??= planFor(highest);
    const { rows, evaluate } = plans[highest];
    const values = evaluate(at);
    let next = 0;
    return rows.map((row) => row.map(() => vec3At(values, 3 * next++)));
  };
}

export interface Field {
  value(point: Vec3): number;
  gradient(point: Vec3): Vec3;
}

export const fieldOfEquation = memoize((shape: Implicit): Field => {
  const tape = new Tape(3);
  const slot = tape.record(expressionsOf(shape)[0]);
  const [value, gradient] = [[slot], indices(3).map((axis) => tape.derivative(slot, axis))].map((slots) =>
    tape.evaluator(slots),
  );
  return { value: (point) => value(point)[0], gradient: (point) => vec3At(gradient(point), 0) };
});
