/** The coefficients of one equation that are not zero, by column. */
export type Equation = Map<number, number>;

export function addTerm(equation: Equation, column: number, value: number): void {
  if (value !== 0) equation.set(column, (equation.get(column) ?? 0) + value);
}

/**
 * Solves in place for as many unknowns as equations, each a run of numbers in `values`. The time is linear for
 * banded and cyclic systems. Those of splines are totally positive or diagonally dominant, and need no pivoting.
 */
export function solve(equations: readonly Equation[], values: Float64Array): Float64Array {
  const width = values.length / equations.length;
  const subtractRow = (row: number, other: number, factor: number): void => {
    for (let k = 0; k < width; k++) values[row * width + k] -= factor * values[other * width + k];
  };
  equations.forEach((equation, row) => {
    for (let column = Math.min(...equation.keys()); column < row; column++) {
      const factor = equation.get(column) ?? 0;
      for (const [at, value] of equations[column]) addTerm(equation, at, -factor * value);
      subtractRow(row, column, factor);
      equation.delete(column);
    }
    const pivot = equation.get(row) ?? 0;
    equation.delete(row);
    for (const [at, value] of equation) equation.set(at, value / pivot);
    for (let k = 0; k < width; k++) values[row * width + k] /= pivot;
  });
  for (let row = equations.length - 1; row >= 0; row--) {
    for (const [column, value] of equations[row]) subtractRow(row, column, value);
  }
  return values;
}
