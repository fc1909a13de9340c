import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect } from 'preact/hooks';
import { messageOf } from '../../../core/errors.ts';

export interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  /** Called on Enter and on leaving the field. To refuse the text, throw: the reason shows under the field. */
  readonly onCommit: (text: string) => void;
  /** Shown inside the box, in place of the label beside it. */
  readonly prefix?: ComponentChildren;
  readonly placeholder?: string;
  readonly disabled?: boolean;
  /** Gives the text that the up or down key leads to. */
  readonly stepped?: (text: string, steps: number) => string;
}

export function TextField({ label, value, onCommit, prefix, stepped, ...rest }: TextFieldProps): JSX.Element {
  const id = useId();
  const draft = useSignal<string | undefined>(undefined);
  const fault = useSignal<string | undefined>(undefined);
  const revert = (): void => (draft.value = fault.value = undefined);
  useLayoutEffect(revert, [value]);

  function commit(text: () => string): void {
    try {
      onCommit(text());
      revert();
    } catch (error) {
      fault.value = messageOf(error);
    }
  }

  function commitDraft(): void {
    const text = draft.value;
    if (text !== undefined) commit(() => text);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (key === 'Enter') commitDraft();
    else if (key === 'Escape' && draft.value !== undefined) {
      revert();
      event.preventDefault();
    } else if (stepped && (key === 'ArrowUp' || key === 'ArrowDown')) {
      commit(() => stepped(draft.value ?? value, (key === 'ArrowUp' ? 1 : -1) * (shiftKey ? 10 : 1)));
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
          aria-invalid={fault.value !== undefined}
          aria-describedby={fault.value && `${id}-fault`}
          value={draft.value ?? value}
          onInput={({ currentTarget }) => (draft.value = currentTarget.value)}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onBlur={commitDraft}
          onKeyDown={onKeyDown}
        />
      </div>
      {fault.value && (
        <p id={`${id}-fault`} class="fault" role="alert">
          {fault.value}
        </p>
      )}
    </div>
  );
}
