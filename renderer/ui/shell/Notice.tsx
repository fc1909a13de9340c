import { useSignal } from '@preact/signals';
import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { clearError, notice, noticeIsError } from '../document/state.ts';

const ERROR_LIFETIME_MS = 12_000;

function Message({ text }: { text: string }): JSX.Element {
  const isHovered = useSignal(false);
  const expires = noticeIsError.value && !isHovered.value;
  useLayoutEffect(() => {
    const timer = expires ? setTimeout(clearError, ERROR_LIFETIME_MS) : undefined;
    return () => clearTimeout(timer);
  }, [expires]);
  return (
    <div
      class="notice"
      role="alert"
      onPointerEnter={() => (isHovered.value = true)}
      onPointerLeave={() => (isHovered.value = false)}
    >
      <p>{text}</p>
      <button class="icon-button" aria-label="Dismiss" onClick={() => (notice.value = undefined)}>
        <X size={16} aria-hidden />
      </button>
    </div>
  );
}

export function Notice(): JSX.Element | null {
  return notice.value ? <Message key={notice.value} text={notice.value} /> : null;
}
