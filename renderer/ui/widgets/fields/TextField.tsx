import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect } from 'preact/hooks';
import { messageOf } from '../../../../core/errors.ts';

export interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  /** Shown in place of the value until the field has the focus. */
  readonly brief?: string;
  /** Called on Enter and on leaving the field. To refuse the text, throw: the reason shows under the field. */
  readonly onCommit: (text: string) => void;
  /** Shown inside the box, in place of the label beside it. */
  readonly prefix?: ComponentChildren;
  readonly placeholder?: string;
  readonly disabled?: boolean;
  /** Gives the text that the up or down key leads to. */
  readonly stepped?: (text: string, steps: number) => string;
}

export function TextField({
  label,
  value,
  brief = value,
  onCommit,
  prefix,
  stepped,
  ...rest
}: TextFieldProps): JSX.Element {
  const id = useId();
  const typedText = useSignal<string | undefined>(undefined);
  const errorText = useSignal<string | undefined>(undefined);
  const focused = useSignal(false);
  function revert(): void {
    typedText.value = undefined;
    errorText.value = undefined;
  }
  useLayoutEffect(revert, [value]);

  function commit(text: () => string): void {
    try {
      onCommit(text());
      revert();
    } catch (error) {
      errorText.value = messageOf(error);
    }
  }

  function commitTypedText(): void {
    const text = typedText.value;
    if (text !== undefined) commit(() => text);
  }

  function onFocus({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    focused.value = true;
    // At once, since a later change of the text would undo its selection.
    input.value = typedText.value ?? value;
    input.select();
  }

  function onBlur(): void {
    focused.value = false;
    commitTypedText();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (key === 'Enter') commitTypedText();
    else if (key === 'Escape' && typedText.value !== undefined) {
      revert();
      event.preventDefault();
    } else if (stepped && (key === 'ArrowUp' || key === 'ArrowDown')) {
      commit(() => stepped(typedText.value ?? value, (key === 'ArrowUp' ? 1 : -1) * (shiftKey ? 10 : 1)));
      event.preventDefault();
    }
  }

  return (
    <div class={prefix === undefined ? 'field' : 'field-part'}>
      {prefix === undefined && <label for={id}>{label}</label>}
      <div class="input-box">
        {prefix && <span aria-hidden>{prefix}</span>}
        <input
          {...rest}
          id={id}
          type="text"
          autocomplete="off"
          spellcheck={false}
          aria-label={label}
          aria-invalid={errorText.value !== undefined}
          aria-describedby={errorText.value && `${id}-error`}
          value={typedText.value ?? (focused.value ? value : brief)}
          onInput={({ currentTarget }) => (typedText.value = currentTarget.value)}
          {...{ onFocus, onBlur, onKeyDown }}
        />
      </div>
      {errorText.value && (
        <p id={`${id}-error`} class="field-error" role="alert">
          {errorText.value}
        </p>
      )}
    </div>
  );
}
