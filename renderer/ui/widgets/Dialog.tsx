import { X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { attempt } from '../document/state.ts';
import { dialog } from './panels.ts';

const close = (): void => {
  dialog.value = undefined;
};

interface Props {
  readonly label: string;
  readonly class: string;
  readonly children: ComponentChildren;
}

/** Modal for as long as it is rendered. Escape closes it, and so does a click outside. */
export function Dialog({ label, children, ...rest }: Props): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const shown = element.current!;
    shown.showModal();
    return () => shown.close();
  }, []);
  return (
    <dialog
      {...rest}
      ref={element}
      aria-label={label}
      onCancel={close}
      onPointerDown={({ target }) => target === element.current && close()}
    >
      <div>{children}</div>
    </dialog>
  );
}

export function DialogTitle({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="dialog-title">
      <h2>{children}</h2>
      <button type="button" class="icon-button" aria-label="Close" onClick={close}>
        <X size={16} aria-hidden />
      </button>
    </div>
  );
}

/** A form's submit handler. It closes the dialog and acts, unless a field holds text that was refused. */
export function submitting(action: () => unknown): (event: SubmitEvent) => void {
  return (event) => {
    event.preventDefault();
    const refused = (event.target as Element).querySelector<HTMLElement>('[aria-invalid=true]');
    if (refused) return refused.focus();
    close();
    void attempt(action);
  };
}
