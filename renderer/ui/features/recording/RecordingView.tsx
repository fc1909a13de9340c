import './recording.css';
import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { CanvasWindow } from '../../../program/canvas-window.ts';
import { attempt } from '../../document/state.ts';
import { type Command, runCommand } from '../../widgets/command.ts';
import { CommandButton } from '../../widgets/CommandButton.tsx';
import { bottomPanel, showBottomTab } from '../../widgets/panels.ts';
import { substitute } from '../program/inspection.ts';
import type { WindowParts } from '../program/ProgramView.tsx';
import { RECORDING } from './commands.ts';
import { failure, frameCount, goToFrame, shownFrame, wantedFrame } from './session.ts';

const KEYS: Readonly<Record<string, Command>> = {
  Home: RECORDING.first,
  ArrowLeft: RECORDING.previous,
  ArrowRight: RECORDING.next,
  End: RECORDING.last,
};

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.key in KEYS)) return;
  event.preventDefault();
  runCommand(KEYS[event.key]);
}

/** Returns the function that lets the canvas go. */
function showFramesIn(canvas: HTMLCanvasElement): () => void {
  const screen = new CanvasWindow(canvas, () => undefined);
  const stopShowing = effect(() => {
    screen.erase();
    for (const frame of shownFrame.value?.frames ?? []) screen.show(frame);
  });
  const stopSubstituting = substitute.subscribe((scene) => screen.showInstead(scene));
  return () => {
    stopShowing();
    stopSubstituting();
    screen.dispose();
  };
}

function statusText(): string {
  const shown = shownFrame.value;
  if (failure.value) return 'Failed';
  if (frameCount.value === 0) return 'Reading';
  if (shown?.index !== wantedFrame.value) return `Replaying to frame ${wantedFrame.value}`;
  return `Frame ${shown.index} of 0–${frameCount.value - 1}`;
}

export function RecordingView({ tools, children }: WindowParts): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const wasOpen = bottomPanel.open.peek();
    let disconnect: (() => void) | undefined;
    void attempt(() => (disconnect = showFramesIn(canvas.current!)));
    showBottomTab('Findings');
    return () => {
      disconnect?.();
      bottomPanel.open.value = wasOpen;
    };
  }, []);
  const shown = failure.value ? undefined : shownFrame.value;
  const window = shown?.frames.at(-1)?.window;
  return (
    <div class="program">
      <section class="panel live recording" aria-label="Recording">
        <div class="panel-head">
          <CommandButton command={RECORDING.first} />
          <CommandButton command={RECORDING.previous} />
          <CommandButton command={RECORDING.next} />
          <CommandButton command={RECORDING.last} />
          <input
            type="range"
            aria-label="Frame"
            max={Math.max(frameCount.value - 1, 0)}
            value={wantedFrame.value}
            disabled={frameCount.value < 2}
            onInput={({ currentTarget }) => goToFrame(currentTarget.valueAsNumber)}
          />
          <span role="status">{statusText()}</span>
          <span class="caption">{window && `${window.width} × ${window.height} · ends at call ${shown.lastCall}`}</span>
          <CommandButton command={RECORDING.capture} labelled />
        </div>
        <div class="window-area" data-blank={!window} onKeyDownCapture={onKeyDown}>
          <canvas ref={canvas} role="application" aria-label="The recorded window" />
          {window && children}
          {!window && <p class="empty">{failure.value ?? `${statusText()}…`}</p>}
        </div>
        {tools}
      </section>
    </div>
  );
}
