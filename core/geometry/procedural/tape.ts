// Forward-mode automatic differentiation on a tape (a Wengert list), with common subexpressions computed once.
import { memoize } from '../memoize.ts';
import { type Operation, OPERATORS } from './functions.ts';
import { type Expression, parseFormula } from './parse.ts';

/** A place on the tape. The variables come first. */
export type Slot = number;

interface Step {
  readonly slot: Slot;
  readonly operation: Operation;
  readonly operands: readonly Slot[];
}

/** Writes a value for each wanted slot. The array is reused by the next call. */
export type Evaluator = (variables: readonly number[]) => Float64Array;

const partialsOf = memoize(({ partials }: Operation) => partials.map((text) => parseFormula(text, ['a', 'b', 'c'])));

/** A term of the chain rule. What does not change adds nothing, even where the other factor is undefined. */
const CHAIN: Operation = { value: (a, b) => (a === 0 || b === 0 ? 0 : a * b), partials: ['b', 'a'] };

export class Tape {
  private readonly steps = new Map<Slot, Step>();
  private readonly constants = new Map<Slot, number>();
  private readonly slots = new Map<string, Slot>();
  private readonly operations: Operation[] = [];
  private size: number;

  constructor(private readonly variableCount: number) {
    this.size = variableCount;
  }

  record(expression: Expression, variables?: readonly Slot[]): Slot {
    if (expression.type === 'number') return this.constant(expression.value);
    if (expression.type === 'variable') return variables?.[expression.index] ?? expression.index;
    return this.apply(
      expression.operation,
      expression.operands.map((operand) => this.record(operand, variables)),
    );
  }

  /** Works forward through the steps: recursion would overflow the stack on a long formula. */
  derivative(slot: Slot, variable: Slot): Slot {
    const [zero, one] = [this.constant(0), this.constant(1)];
    const rates = new Map([[variable, one]]);
    for (const step of this.stepsFor([slot])) {
      const terms = step.operands.flatMap((operand, i) => {
        const inner = rates.get(operand) ?? zero;
        const outer = inner === zero ? zero : this.record(partialsOf(step.operation)[i], step.operands);
        if (outer === zero) return [];
        return inner === one ? outer : outer === one ? inner : this.apply(CHAIN, [outer, inner]);
      });
      if (terms.length > 0)
        rates.set(
          step.slot,
          terms.reduce((sum, term) => this.apply(OPERATORS['+'], [sum, term])),
        );
    }
    return rates.get(slot) ?? zero;
  }

  evaluator(wanted: readonly Slot[]): Evaluator {
    const steps = this.stepsFor(wanted).map(({ slot, operation, operands: [a, b = a, c = a] }) => ({
      slot,
      value: operation.value,
      a,
      b,
      c,
    }));
    const values = new Float64Array(this.size);
    for (const [slot, value] of this.constants) values[slot] = value;
    const results = new Float64Array(wanted.length);
    return (variables) => {
      for (let i = 0; i < this.variableCount; i++) values[i] = variables[i];
      for (const { slot, value, a, b, c } of steps) values[slot] = value(values[a], values[b], values[c]);
      for (let i = 0; i < wanted.length; i++) results[i] = values[wanted[i]];
      return results;
    };
  }

  private stepsFor(wanted: readonly Slot[]): Step[] {
    const needed = new Set(wanted);
    for (const slot of needed) this.steps.get(slot)?.operands.forEach((operand) => needed.add(operand));
    return [...this.steps.values()].filter(({ slot }) => needed.has(slot));
  }

  private constant(value: number): Slot {
    return this.once(`${value}`, () => {
      this.constants.set(this.size, value);
      return this.size++;
    });
  }

  private apply(operation: Operation, operands: readonly Slot[]): Slot {
    if (operands.every((operand) => this.constants.has(operand))) {
      const [a, b, c] = operands.map((operand) => this.constants.get(operand)!);
      return this.constant(operation.value(a, b, c));
    }
    const condition = operation === OPERATORS['?'] ? this.constants.get(operands[0]) : undefined;
    if (condition === 0 || condition === 1) return operands[condition ? 1 : 2];
    if (!this.operations.includes(operation)) this.operations.push(operation);
    return this.once(`${this.operations.indexOf(operation)}(${operands.join()})`, () => {
      this.steps.set(this.size, { slot: this.size, operation, operands });
      return this.size++;
    });
  }

  private once(key: string, make: () => Slot): Slot {
    if (!this.slots.has(key)) this.slots.set(key, make());
    return this.slots.get(key)!;
  }
}
