// Fields whose every value is valid. Those that are dragged pass a `gesture` for `edit`, so that a drag is one step.
import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { clamp } from '../../../../core/geometry/vector.ts';
import type { Color } from '../../../../core/scene/appearance.ts';
import { attempt } from '../../document/state.ts';
import { formatNumber } from './numbers.ts';

interface Props<T> {
  readonly label: string;
  readonly value: T;
  readonly onCommit: (value: T, gesture: unknown) => void;
}

/** Input events belong to one gesture until a change event ends it. */
function useGesture(
  commit: (input: HTMLInputElement, gesture: unknown) => void,
): Record<'onInput' | 'onChange', (event: Event) => void> {
  const gesture = useRef({});
  return {
    onInput: ({ target }) => void attempt(() => commit(target as HTMLInputElement, gesture.current)),
    onChange: () => (gesture.current = {}),
  };
}

export function CheckField({ label, value, onCommit }: Props<boolean>): JSX.Element {
  const events = useGesture((input, gesture) => onCommit(input.checked, gesture));
  return (
    <label class="check-field">
      <input type="checkbox" checked={value} {...events} />
      {label}
    </label>
  );
}

export function SelectField<T extends string>(
  props: Props<T> & { readonly options: Readonly<Partial<Record<T, string>>> },
): JSX.Element {
  const { label, value, options, onCommit } = props;
  const id = useId();
  const events = useGesture((input, gesture) => onCommit(input.value as T, gesture));
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} {...events}>
        {(Object.keys(options) as T[]).map((option) => (
          <option key={option} value={option}>
            {options[option]}
          </option>
        ))}
      </select>
    </div>
  );
}

export function SliderField(props: Props<number> & { min: number; max: number; step?: number }): JSX.Element {
  const { label, value, min, max, step = (max - min) / 200, onCommit } = props;
  const id = useId();
  const events = useGesture((input, gesture) => onCommit(input.valueAsNumber, gesture));
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="slider">
        <input id={id} type="range" {...{ min, max, step, value }} {...events} />
        <span>{formatNumber(value, 3)}</span>
      </div>
    </div>
  );
}

function hexOf([r, g, b]: Color): string {
  const byte = (level: number): number => Math.round(255 * clamp(level, 0, 1));
  return `#${[r, g, b].map((level) => byte(level).toString(16).padStart(2, '0')).join('')}`;
}

/** Keeps the colour's alpha. */
export function ColorField({ label, value, onCommit }: Props<Color>): JSX.Element {
  const id = useId();
  const events = useGesture((input, gesture) => {
    const level = (at: number): number => parseInt(input.value.slice(at, at + 2), 16) / 255;
    onCommit([level(1), level(3), level(5), value[3]], gesture);
  });
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input id={id} type="color" value={hexOf(value)} {...events} />
    </div>
  );
}
