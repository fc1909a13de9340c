// A drag edits the scene at each step, so whatever else reads or replaces the scene must finish it first.
import { computed, signal } from '@preact/signals';

/** Set by the viewport for as long as a transform follows the pointer. */
export const activeDrag = signal<{ finish(): void } | undefined>(undefined);

export const isDragging = computed(() => activeDrag.value !== undefined);

export function finishDrag(): void {
  activeDrag.peek()?.finish();
}
