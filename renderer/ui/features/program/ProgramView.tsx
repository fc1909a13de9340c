import './program.css';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { attempt, program } from '../../document/state.ts';
import { CommandButton } from '../../widgets/CommandButton.tsx';
import { bottomPanel } from '../../widgets/panels.ts';
import { PROGRAM } from './commands.ts';
import { isPaused } from './inspection.ts';
import { compilerProgress, connectCanvas, fillsPane, type Phase, phase, shownWindow } from './session.ts';
import { SourcePane } from './SourcePane.tsx';

const blankText = (now: Phase): string =>
  `The program has drawn nothing.${now === 'ended' ? ' If it needs arguments, give them in the Project tab.' : ''}`;

const PHASE_LABELS: Readonly<Record<Phase, string>> = {
  compiling: 'Compiling',
  running: 'Running',
  reading: 'Waiting for console input',
  ended: 'Ended',
  stopped: 'Stopped',
  failed: 'Failed',
};

export interface WindowParts {
  /** They go under the picture. */
  readonly tools: ComponentChildren;
  /** These go over it. */
  readonly children: ComponentChildren;
}

function LivePane({ tools, children }: WindowParts): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    let disconnect: (() => void) | undefined;
    void attempt(() => (disconnect = connectCanvas(canvas.current!)));
    return disconnect;
  }, []);
  const window = shownWindow.value;
  const takesKeys = ['running', 'reading'].includes(phase.value) && window !== undefined && !isPaused.value;
  useLayoutEffect(() => {
    if (takesKeys && phase.peek() === 'running' && !document.activeElement?.closest('.source, dialog'))
      canvas.current!.focus();
  }, [takesKeys]);
  const isHeld = isPaused.value && phase.value === 'running';
  const status =
    (phase.value === 'compiling' && compilerProgress.value) || (isHeld && 'Paused') || PHASE_LABELS[phase.value];
  return (
    <section class="panel live" aria-label="Program" data-phase={isHeld ? 'paused' : phase.value}>
      <div class="panel-head">
        <span class="phase" role="status">
          {status}
        </span>
        <span class="caption">
          {window && [window.title, `${window.width} × ${window.height}`].filter(Boolean).join(' · ')}
        </span>
        <CommandButton command={PROGRAM.fill} />
        <CommandButton command={PROGRAM.capture} labelled />
      </div>
      <div class="window-area" data-fills={fillsPane.value} data-blank={!window}>
        <canvas ref={canvas} role="application" aria-label="The program's window" />
        {window && children}
        {phase.value === 'compiling' && <progress aria-label="Compiling" />}
        {!window && <p class="empty">{phase.value === 'compiling' ? `${status}…` : blankText(phase.value)}</p>}
      </div>
      {tools}
    </section>
  );
}

export function ProgramView(props: WindowParts): JSX.Element {
  // Were the console to open with the first output, the window would move under the pointer.
  useLayoutEffect(() => {
    const wasOpen = bottomPanel.open.peek();
    bottomPanel.open.value = true;
    return () => {
      bottomPanel.open.value = wasOpen;
    };
  }, []);
  return (
    <div class="program">
      {program.value && <SourcePane draft={program.value} />}
      <LivePane {...props} />
    </div>
  );
}
