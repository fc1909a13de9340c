// Everything that a formula can name. Derivatives are formulas too, in the arguments a, b and c.

export interface Operation {
  /** NaN where it is undefined. */
  readonly value: (a: number, b: number, c: number) => number;
  /** By each argument in turn, so there are as many as it takes. */
  readonly partials: readonly string[];
}

const operation = (value: Operation['value'], ...partials: string[]): Operation => ({ value, partials });

/** 1 or 0, and undefined where either side is. */
const condition = (holds: (a: number, b: number) => boolean): Operation =>
  operation((a, b) => (Number.isNaN(a) || Number.isNaN(b) ? NaN : Number(holds(a, b))), '0', '0');

/** A negative number has real odd roots: x^(1/3) and x^(2/3) are what a student means by them. */
function power(a: number, b: number): number {
  if (b === 2) return a * a;
  if (a >= 0 || Number.isInteger(b)) return a ** b;
  const root = [3, 5, 7, 9].find((n) => Math.abs(b * n - Math.round(b * n)) < 1e-12);
  return root ? (-a) ** b * (-1) ** Math.round(b * root) : NaN;
}

const raise = operation(power, 'b == 0 ? 0 : b * a^(b - 1)', 'a^b * ln(a)');
const modulo = operation((a, b) => a - b * Math.floor(a / b), '1', '-floor(a / b)');
const logarithm = operation(Math.log, '1 / a');

export const OPERATORS = {
  '+': operation((a, b) => a + b, '1', '1'),
  '-': operation((a, b) => a - b, '1', '-1'),
  '*': operation((a, b) => a * b, 'b', 'a'),
  '/': operation((a, b) => a / b, '1 / b', '-a / b / b'),
  '%': modulo,
  '^': raise,
  '<': condition((a, b) => a < b),
  '<=': condition((a, b) => a <= b),
  '>': condition((a, b) => a > b),
  '>=': condition((a, b) => a >= b),
  '==': condition((a, b) => a === b),
  '!=': condition((a, b) => a !== b),
  '&&': condition((a, b) => a !== 0 && b !== 0),
  '||': condition((a, b) => a !== 0 || b !== 0),
  '?': operation((a, b, c) => (Number.isNaN(a) ? NaN : a ? b : c), '0', 'a ? 1 : 0', 'a ? 0 : 1'),
} as const;

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({
    sin: operation(Math.sin, 'cos(a)'),
    cos: operation(Math.cos, '-sin(a)'),
    tan: operation(Math.tan, '1 + tan(a)^2'),
    cot: operation((a) => 1 / Math.tan(a), '-1 - cot(a)^2'),
    sec: operation((a) => 1 / Math.cos(a), 'sec(a) * tan(a)'),
    csc: operation((a) => 1 / Math.sin(a), '-csc(a) * cot(a)'),
    asin: operation(Math.asin, '1 / sqrt(1 - a^2)'),
    acos: operation(Math.acos, '-1 / sqrt(1 - a^2)'),
    atan: operation(Math.atan, '1 / (1 + a^2)'),
    atan2: operation(Math.atan2, 'b / (a^2 + b^2)', '-a / (a^2 + b^2)'),
    sinh: operation(Math.sinh, 'cosh(a)'),
    cosh: operation(Math.cosh, 'sinh(a)'),
    tanh: operation(Math.tanh, '1 - tanh(a)^2'),
    asinh: operation(Math.asinh, '1 / sqrt(a^2 + 1)'),
    acosh: operation(Math.acosh, '1 / sqrt(a^2 - 1)'),
    atanh: operation(Math.atanh, '1 / (1 - a^2)'),
    exp: operation(Math.exp, 'exp(a)'),
    ln: logarithm,
    log: logarithm,
    log2: operation(Math.log2, '1 / (a * ln(2))'),
    log10: operation(Math.log10, '1 / (a * ln(10))'),
    sqrt: operation(Math.sqrt, '0.5 / sqrt(a)'),
    cbrt: operation(Math.cbrt, '1 / (3 * cbrt(a)^2)'),
    pow: raise,
    hypot: operation((a, b) => Math.hypot(a, b), 'a / hypot(a, b)', 'b / hypot(a, b)'),
    abs: operation(Math.abs, 'sign(a)'),
    sign: operation(Math.sign, '0'),
    floor: operation(Math.floor, '0'),
    ceil: operation(Math.ceil, '0'),
    round: operation(Math.round, '0'),
    mod: modulo,
    min: operation((a, b) => Math.min(a, b), 'a <= b', 'a > b'),
    max: operation((a, b) => Math.max(a, b), 'a >= b', 'a < b'),
  }),
);

/** These take two arguments or more. */
export const FOLDS = ['min', 'max', 'hypot'];

export const CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ pi: Math.PI, π: Math.PI, tau: 2 * Math.PI, e: Math.E }),
);
