// A question that must be answered before a command goes on.
import { effect, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Dialog, DialogTitle } from './Dialog.tsx';
import { dialog } from './panels.ts';

interface Question {
  readonly title: string;
  readonly text: string;
  /** The label of the button that agrees. */
  readonly action: string;
}

const pending = signal<(Question & { answer(agreed: boolean): void }) | undefined>(undefined);

// However the dialog closes, the question is over.
effect(() => {
  if (dialog.value !== 'confirmation') pending.peek()?.answer(false);
});

export function confirm(question: Question): Promise<boolean> {
  return new Promise((answer) => {
    pending.peek()?.answer(false);
    pending.value = { ...question, answer };
    dialog.value = 'confirmation';
  });
}

export function answerQuestion(agreed: boolean): void {
  pending.value?.answer(agreed);
  dialog.value = undefined;
}

export function Confirmation(): JSX.Element {
  const { title, text, action } = pending.value!;
  return (
    <Dialog label={title} class="confirmation">
      <DialogTitle>{title}</DialogTitle>
      <p>{text}</p>
      <div class="answers">
        <button class="button" onClick={() => answerQuestion(false)}>
          Cancel
        </button>
        <button class="button primary" autofocus onClick={() => answerQuestion(true)}>
          {action}
        </button>
      </div>
    </Dialog>
  );
}
