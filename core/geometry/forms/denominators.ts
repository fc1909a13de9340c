// Rational curves can be added only once they share a denominator.
import { breaksOf, piecewiseBasis } from '../basis.ts';
import { compatible, spansOf } from '../change-of-basis.ts';
import { coefficientAt, type CurveSpline, withWeights } from '../coefficients.ts';
import { binomial } from '../evaluate.ts';

const weightsOf = ({ coefficients }: CurveSpline): Float64Array => coefficients.filter((_, at) => at % 4 === 3);

function sameWeights(a: CurveSpline, b: CurveSpline): boolean {
  const others = weightsOf(b);
  return weightsOf(a).every((weight, i) => Math.abs(weight - others[i]) <= 1e-14 * Math.abs(weight));
}

/** Above and below the line, so the shape stays. The two have the same breaks. */
function timesDenominator(spline: CurveSpline, other: CurveSpline): CurveSpline {
  const [p, q] = [spline.basis.order - 1, other.basis.order - 1];
  const [spans, factors] = [spansOf(spline), spansOf(other).map(weightsOf)];
  const coefficients = new Float64Array(4 * (spans.length * (p + q) + 1));
  spans.forEach((span, at) => {
    const segment = coefficients.subarray(4 * at * (p + q)).fill(0, 0, 4);
    for (let i = 0; i <= p; i++) {
      factors[at].forEach((weight, j) => {
        const share = (weight * binomial(p, i) * binomial(q, j)) / binomial(p + q, i + j);
        coefficientAt(span, i).forEach((value, axis) => (segment[4 * (i + j) + axis] += share * value));
      });
    }
  });
  return { ...spline, coefficients, basis: piecewiseBasis(p + q + 1, breaksOf(spline.basis)) };
}

/** The same curves, point for point, with one basis on 0..1 and one set of weights. */
export function overOneDenominator(splines: readonly CurveSpline[]): CurveSpline[] {
  const alike = compatible(splines);
  const denominators = alike
    .filter(({ rational }) => rational)
    .filter((spline, i, all) => all.findIndex((other) => sameWeights(spline, other)) === i);
  if (denominators.length === 0) return alike;
  return compatible(
    alike
      .map(withWeights)
      .map((spline) => denominators.filter((other) => !sameWeights(spline, other)).reduce(timesDenominator, spline)),
  );
}
