import type { JSX } from 'preact';
import { clamp } from '../../../core/geometry/vector.ts';
import type { Panel } from './panels.ts';

const MIN_SIZE = 140;
const KEY_STEP = 16;

interface Props {
  readonly label: string;
  readonly panel: Panel;
  /** The edge of the panel that it lies on. */
  readonly edge: 'left' | 'right' | 'top';
}

/** Resizes the panel that it is in. */
export function Splitter({ label, panel: { size }, edge }: Props): JSX.Element {
  const maxSize = Math.round(edge === 'top' ? innerHeight * 0.75 : innerWidth * 0.4);
  const resize = (wanted: number): void => {
    size.value = Math.round(clamp(wanted, MIN_SIZE, maxSize));
  };

  function onPointerMove({ target, pointerId, clientX, clientY }: PointerEvent): void {
    const bar = target as HTMLElement;
    if (!bar.hasPointerCapture(pointerId)) return;
    const box = bar.parentElement!.getBoundingClientRect();
    resize({ left: box.right - clientX, right: clientX - box.left, top: box.bottom - clientY }[edge]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const forward = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (!forward) return;
    event.preventDefault();
    resize(size.value + forward * KEY_STEP * (edge === 'right' ? 1 : -1));
  }

  return (
    <div
      class={`splitter ${edge}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={edge === 'top' ? 'horizontal' : 'vertical'}
      aria-valuenow={size.value}
      aria-valuemin={MIN_SIZE}
      aria-valuemax={maxSize}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
