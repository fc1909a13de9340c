import './recording.css';
import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { GLUT_CONSTANTS as GLUT } from '../../../../core/glut/constants.ts';
import type { GlutEvent } from '../../../../core/glut/events.ts';
import { CanvasWindow } from '../../../program/canvas-window.ts';
import { attempt } from '../../document/state.ts';
import { type Command, runCommand } from '../../widgets/command.ts';
import { CommandButton } from '../../widgets/CommandButton.tsx';
import { bottomPanel, showBottomTab } from '../../widgets/panels.ts';
import { RECORDING } from './commands.ts';
import { failure, frameCount, goToFrame, shownFrame, wantedFrame } from './session.ts';

const KEYS: Readonly<Record<number, Command>> = {
  [GLUT.GLUT_KEY_HOME]: RECORDING.first,
  [GLUT.GLUT_KEY_LEFT]: RECORDING.previous,
  [GLUT.GLUT_KEY_RIGHT]: RECORDING.next,
  [GLUT.GLUT_KEY_END]: RECORDING.last,
};

function onInput(event: GlutEvent): void {
  if (event.type === 'special' && event.down && event.code in KEYS) runCommand(KEYS[event.code]);
}

/** Returns the function that lets the canvas go. */
function showFramesIn(canvas: HTMLCanvasElement): () => void {
  const screen = new CanvasWindow(canvas, onInput);
  const stopShowing = effect(() => {
    screen.erase();
    for (const frame of shownFrame.value?.frames ?? []) screen.show(frame);
  });
  return () => {
    stopShowing();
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

export function RecordingView(): JSX.Element {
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
  useLayoutEffect(() => canvas.current!.focus(), [window === undefined]);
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
        <div class="window-area" data-blank={!window}>
          <canvas ref={canvas} role="application" aria-label="The recorded window" />
          {!window && <p class="empty">{failure.value ?? `${statusText()}…`}</p>}
        </div>
      </section>
    </div>
  );
}
