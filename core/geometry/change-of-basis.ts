// One spline in another basis. Every operation here works on weighted coefficients of any dimension.
import { type Basis, breaksOf, countOf, domainOf, findSpan, multiplicityOf, repeated } from './basis.ts';
import { coefficientAt, type CurveSpline } from './coefficients.ts';
import { checkDerivedPoints } from './limits.ts';
import type { Interval } from './vector.ts';

/**
 * Adds to `shares` what each coefficient that acts in a span gives to the span's blossom (the Oslo algorithm).
 * Taking the arguments outward from the span keeps every step a convex combination, so order 30 is as exact as 3.
 */
function addBlossomShares({ knots }: Basis, span: number, ascending: readonly number[], shares: Float64Array): void {
  const outward = [...ascending.filter((x) => x <= knots[span]).reverse(), ...ascending.filter((x) => x > knots[span])];
  const row = [1];
  outward.forEach((x, last) => {
    let carried = 0;
    for (let i = 0; i <= last; i++) {
      const from = knots[span - last + i];
      const to = knots[span + 1 + i];
      const share = row[i];
      row[i] = carried + share * ((to - x) / (to - from));
      carried = share * ((x - from) / (to - from));
    }
    row.push(carried);
  });
  for (let i = 0; i < row.length; i++) shares[i] += row[i];
}

/** The target must hold the spline: it has the spline's knots in its domain, once more if its order is one higher. */
function inBasis(spline: CurveSpline, target: Basis): CurveSpline {
  const { basis, dimension } = spline;
  const coefficients = new Float64Array(countOf(target) * dimension);
  for (let i = 0; i < countOf(target); i++) {
    const span = findSpan(basis, target.knots[i]);
    const knots = target.knots.slice(i + 1, i + target.order);
    // A raised blossom is the mean of the old one over each way to leave an argument out.
    const choices = target.order === basis.order ? [knots] : knots.map((_, out) => knots.filter((_, k) => k !== out));
    const shares = new Float64Array(basis.order);
    for (const choice of choices) addBlossomShares(basis, span, choice, shares);
    shares.forEach((share, k) => {
      const source = (span - basis.order + 1 + k) * dimension;
      for (let axis = 0; share !== 0 && axis < dimension; axis++) {
        coefficients[i * dimension + axis] += (share / choices.length) * spline.coefficients[source + axis];
      }
    });
  }
  return { ...spline, basis: target, coefficients };
}

const ascending = (a: number, b: number): number => a - b;

/** With more knots, all in the domain. */
export function refined(spline: CurveSpline, added: readonly number[]): CurveSpline {
  const { order, knots } = spline.basis;
  return added.length > 0 ? inBasis(spline, { order, knots: [...knots, ...added].sort(ascending) }) : spline;
}

/** The part over an interval of the domain, with full knots at both ends. */
export function clamped(spline: CurveSpline, [from, to]: Interval = domainOf(spline.basis)): CurveSpline {
  const { order, knots } = spline.basis;
  const inner = knots.filter((knot, i) => knot > from && knot < to && knot !== knots[i - order]);
  return inBasis(spline, { order, knots: [...repeated(from, order), ...inner, ...repeated(to, order)] });
}

/** Clamped, and of the given order, which is at least its own. */
export function elevated(spline: CurveSpline, order: number): CurveSpline {
  let result = clamped(spline);
  while (result.basis.order < order) {
    const { basis } = result;
    result = inBasis(result, { order: basis.order + 1, knots: [...basis.knots, ...breaksOf(basis)].sort(ascending) });
  }
  return result;
}

/** One clamped spline for each span, on the span's own interval. */
export function spansOf(spline: CurveSpline): CurveSpline[] {
  const { order } = spline.basis;
  const breaks = breaksOf(spline.basis);
  return breaks
    .slice(1)
    .map((to, i) => inBasis(spline, { order, knots: [...repeated(breaks[i], order), ...repeated(to, order)] }));
}

/** The same domain, run the other way. */
export function reversed(spline: CurveSpline): CurveSpline {
  const { basis, dimension } = spline;
  const [from, to] = domainOf(basis);
  const count = countOf(basis);
  const coefficients = new Float64Array(count * dimension);
  for (let i = 0; i < count; i++) coefficients.set(coefficientAt(spline, count - 1 - i), i * dimension);
  const knots = basis.knots.map((knot) => (knot === from ? to : from + (to - knot))).reverse();
  return { ...spline, basis: { order: basis.order, knots }, coefficients };
}

/**
 * With an inner knot once less. That is the same shape only if the knot was not needed, which the caller checks.
 * It undoes `old[i] = share · new[i] + (1 - share) · new[i - 1]`, from each end for as long as that is stable.
 */
export function coarsened(spline: CurveSpline, knot: number): CurveSpline {
  const { basis, dimension } = spline;
  const last = basis.knots.lastIndexOf(knot);
  const knots = basis.knots.filter((_, i) => i !== last);
  const shareAt = (i: number): number => (knot - knots[i]) / (knots[i + basis.order - 1] - knots[i]);
  const rows = Array.from({ length: countOf(basis) }, (_, i) => coefficientAt(spline, i));
  const solve = (i: number, neighbour: number, share: number): void => {
    rows[i] = rows[i].map((value, axis) => (value - (1 - share) * rows[neighbour][axis]) / share);
  };
  let [left, right] = [last - basis.order + 1, last - multiplicityOf(basis, knot)];
  for (; left < right && shareAt(left) >= 0.5; left++) solve(left, left - 1, shareAt(left));
  for (; right > left; right--) solve(right, right + 1, 1 - shareAt(right));
  rows.splice(left, 1);
  const coefficients = new Float64Array(rows.length * dimension);
  rows.forEach((row, i) => coefficients.set(row, i * dimension));
  return { ...spline, basis: { order: basis.order, knots }, coefficients };
}

/** Knots closer than this share of the domain are one knot that rounding has split. */
const SAME_KNOT = 1e-12;

/** The same shapes in one basis on 0..1, so that their coefficients can be blended. */
export function compatible(splines: readonly CurveSpline[]): CurveSpline[] {
  const order = Math.max(...splines.map(({ basis }) => basis.order));
  const raised = splines.map((spline) => {
    const { basis, ...rest } = elevated(spline, order);
    const [from, to] = domainOf(basis);
    return { ...rest, knots: basis.knots.map((knot) => (knot - from) / (to - from)) };
  });
  const snapped = new Map<number, number>();
  let leader = -Infinity;
  for (const knot of raised.flatMap(({ knots }) => knots).sort(ascending)) {
    if (knot - leader > SAME_KNOT) leader = knot;
    snapped.set(knot, leader);
  }
  checkDerivedPoints(splines.length * new Set(snapped.values()).size);
  const aligned = raised.map(({ knots, ...rest }) => ({
    ...rest,
    basis: { order, knots: knots.map((knot) => snapped.get(knot)!) },
  }));
  const knots = [...new Set(snapped.values())].flatMap((knot) =>
    repeated(knot, Math.min(order, Math.max(...aligned.map(({ basis }) => multiplicityOf(basis, knot))))),
  );
  return aligned.map((spline) => inBasis(spline, { order, knots }));
}
