// What the pointer and the keys are busy with, from a drag to a curve being drawn.
import { type Signal, signal } from '@preact/signals';
import type { Vec2 } from '../../../core/geometry/vector.ts';
import { activeDrag } from '../document/drag.ts';
import { documentNumber, history } from '../document/state.ts';
import type { Pane } from './pane.ts';

export interface PointerState {
  readonly pane: Pane;
  readonly at: Vec2;
  readonly shift: boolean;
  /** Ctrl, or ⌘. */
  readonly control: boolean;
}

export interface Operation {
  /** The index of the pane that it follows the pointer in. If absent, whichever the pointer is over. */
  readonly pane?: number;
  /** For the status bar. It may read signals. */
  hint(): string;
  move(pointer: PointerState): void;
  /** If absent, a click finishes it. */
  click?(pointer: PointerState): void;
  /** Says whether it used the key. If not, Enter finishes it and Escape cancels it. */
  key?(event: KeyboardEvent): boolean;
  finish?(): void;
  cancel?(): void;
}

export const operation = signal<Operation | undefined>(undefined);

/** Adds a key to a number that is being typed. False if it is no part of one. */
export function typedNumber(text: Signal<string>, { key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return false;
  if (key === 'Backspace') text.value = text.value.slice(0, -1);
  else if (/^[\d.,/-]$/.test(key)) text.value += key;
  else return false;
  return true;
}

export function endOperation(how: 'finish' | 'cancel'): void {
  const ended = operation.peek();
  operation.value = undefined;
  ended?.[how]?.();
}

operation.subscribe((current) => {
  activeDrag.value = current && !current.click ? { finish: () => endOperation('finish') } : undefined;
});

// An operation that spans clicks was begun on a scene and a selection that are now no more.
history.subscribe(() => operation.peek()?.click && endOperation('cancel'));
documentNumber.subscribe(() => (operation.value = undefined));

export function startOperation(next: Operation): void {
  endOperation('cancel');
  operation.value = next;
}
