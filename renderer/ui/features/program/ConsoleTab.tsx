import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { consoleOutput, isLive, phase, typeInput } from './session.ts';

function onKeyDown(event: KeyboardEvent): void {
  const field = event.target as HTMLInputElement;
  const endsInput = event.ctrlKey && event.key === 'd';
  if (!endsInput && (event.key !== 'Enter' || event.ctrlKey || event.metaKey || event.isComposing)) return;
  event.preventDefault();
  typeInput(endsInput ? field.value : `${field.value}\n`);
  field.value = '';
}

export function ConsoleTab(): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const isReading = phase.value === 'reading';
  useLayoutEffect(() => {
    if (isReading) field.current!.focus();
  }, [isReading]);
  return (
    <div class="console">
      <div role="log" aria-label="Console output" tabIndex={0}>
        <pre>{consoleOutput}</pre>
      </div>
      <input
        ref={field}
        aria-label="Console input"
        placeholder={`${isReading ? 'The program is waiting. ' : ''}Enter sends a line, and Ctrl+D ends the input.`}
        spellcheck={false}
        disabled={!isLive.value}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
