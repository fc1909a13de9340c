// Numbers as people type and read them.
import { InputError } from '../../../../core/errors.ts';

export interface NumberRules {
  readonly min?: number;
  readonly max?: number;
  /** A bound that is itself refused. */
  readonly above?: number;
  readonly integer?: boolean;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Takes a decimal point or comma, and fractions such as 1/3. */
export function parseNumber(text: string, { min, max, above, integer }: NumberRules = {}): number {
  const parts = text.split('/').map((part) => part.trim().replace(',', '.').replace('−', '-'));
  if (parts.length > 2 || !parts.every((part) => DECIMAL.test(part))) {
    throw new InputError(text.trim() ? `“${text.trim()}” is not a number.` : 'Enter a number.');
  }
  const value = Number(parts[0]) / Number(parts[1] ?? 1);
  if (!Number.isFinite(value)) throw new InputError('Enter a finite number.');
  if (integer && !Number.isInteger(value)) throw new InputError('Enter a whole number.');
  if (above !== undefined && value <= above) throw new InputError(`Must be more than ${formatNumber(above)}.`);
  if (min !== undefined && value < min) throw new InputError(`Must be at least ${formatNumber(min)}.`);
  if (max !== undefined && value > max) throw new InputError(`Must be at most ${formatNumber(max)}.`);
  return value;
}

/** Short enough for a field, with rounding noise shown as 0. */
export function formatNumber(value: number, digits = 6): string {
  return String(Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(digits)));
}

/** For a third of a row: four digits, unless that would round the whole part. */
export const briefNumber = (value: number): string => formatNumber(value, Math.abs(value) < 1e4 ? 4 : 6);

/** Spaces or semicolons part the numbers. Commas do too, unless they can only be decimal commas. */
export function parseNumbers(text: string): number[] {
  const list = text.replace(/[[\]{}()]/g, '').trim();
  return list.split(/[\s;]/.test(list) ? /,?[\s;]+/ : ',').map((word) => parseNumber(word));
}
