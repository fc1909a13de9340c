import type { JSX } from 'preact';
import { clamp } from '../../../../core/geometry/vector.ts';
import { briefNumber, formatNumber, type NumberRules, parseNumber } from './numbers.ts';
import { TextField, type TextFieldProps } from './TextField.tsx';

interface Props extends NumberRules, Pick<TextFieldProps, 'label' | 'prefix' | 'disabled'> {
  /** Undefined where the selection's values differ. */
  readonly value: number | undefined;
  /** For the up and down keys. */
  readonly step?: number;
  /** To refuse the number, throw. */
  readonly onCommit: (value: number) => void;
}

export function NumberField({ label, prefix, disabled, value, step, onCommit, ...rules }: Props): JSX.Element {
  function stepped(text: string, steps: number): string {
    const next = parseNumber(text) + steps * (step ?? (rules.integer ? 1 : 0.1));
    return formatNumber(clamp(next, rules.min ?? -Infinity, rules.max ?? Infinity), 12);
  }
  return (
    <TextField
      {...{ label, prefix, disabled, stepped }}
      value={value === undefined ? '' : formatNumber(value)}
      brief={value === undefined || prefix === undefined ? undefined : briefNumber(value)}
      placeholder={value === undefined ? 'Mixed' : undefined}
      onCommit={(text) => onCommit(parseNumber(text, rules))}
    />
  );
}

interface VectorProps<Values> extends NumberRules {
  readonly label: string;
  readonly value: Values;
  readonly step?: number;
  /** A letter for each number. */
  readonly axes?: string;
  readonly onCommit: (value: Values, changedIndex: number) => void;
}

/** Several numbers in a row. Each is named by the label and its letter, as in "Position X". */
export function VectorField<Values extends readonly number[]>(props: VectorProps<Values>): JSX.Element {
  const { label, value, axes = 'XYZW', onCommit, ...rules } = props;
  return (
    <div class={value.length > 2 ? 'field stacked' : 'field'} role="group" aria-label={label}>
      <span>{label}</span>
      <div class="field-parts">
        {value.map((number, i) => (
          <NumberField
            {...rules}
            key={i}
            label={`${label} ${axes[i]}`}
            prefix={<b data-axis={axes[i]}>{axes[i]}</b>}
            value={number}
            onCommit={(typed) => onCommit(value.map((old, at) => (at === i ? typed : old)) as unknown as Values, i)}
          />
        ))}
      </div>
    </div>
  );
}
