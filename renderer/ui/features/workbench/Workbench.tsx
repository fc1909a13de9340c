// The views of a program and of a recording, with the workbench's tools, tied to the picture and the source.
import './workbench.css';
import { batch, computed, effect, untracked } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { spanOver } from '../../../../core/legacy/inspect/objects.ts';
import { elementsOf } from '../../../../core/legacy/inspect/write-back.ts';
import { attempt } from '../../document/state.ts';
import type { Command } from '../../widgets/command.ts';
import { CommandButton } from '../../widgets/CommandButton.tsx';
import { report, sourceMap, sourceMapOf, staleFiles, substitute } from '../program/inspection.ts';
import { ProgramView } from '../program/ProgramView.tsx';
import { caret, type SourceMark, sourceMarks } from '../program/source-state.ts';
import { RecordingView } from '../recording/RecordingView.tsx';
import { shownFrame } from '../recording/session.ts';
import { WORKBENCH } from './commands.ts';
import { discardTrial, isChecking } from './editing.ts';
import { Overlay } from './Overlay.tsx';
import { picture } from './picture.ts';
import { PlaceButton, Refusal } from './Refusal.tsx';
import {
  callLog,
  chooseObjects,
  chosenCall,
  chosenHandle,
  chosenObjects,
  frame,
  freeCamera,
  isStill,
  mainObject,
} from './state.ts';

/** Those of the main object and its chosen point. */
const marks = computed((): SourceMark[] => {
  const [inspected, object, handle] = [frame.value, mainObject.value, chosenHandle.value];
  if (!inspected || object === undefined) return [];
  const { draw, map, array } = inspected.sourceOf(object);
  const point = handle && elementsOf(inspected, handle);
  const kinds = { draw: [draw], map: [map], array, point: [point && spanOver(point)] };
  return Object.entries(kinds).flatMap(([kind, spans]) =>
    spans.flatMap((span) => (span && !staleFiles.value.includes(span.file) ? [{ ...span, kind } as SourceMark] : [])),
  );
});

function followCaret(): void {
  const at = caret.value;
  untracked(() => {
    if (at && frame.value && !staleFiles.value.includes(at.file))
      chooseObjects(frame.value.objectsAt(at.file, at.position));
  });
}

/** Indices mean nothing in a frame with other objects. */
function forgetStaleChoices(): () => void {
  let shapes = '';
  return effect(() => {
    const objects = frame.value?.scene.objects ?? [];
    const before = shapes;
    shapes = objects.map(({ geometry }) => ('points' in geometry ? geometry.points.flat().length : 0)).join();
    if (shapes !== before) chooseObjects([]);
  });
}

function connect(): () => void {
  const stops = [
    forgetStaleChoices(),
    effect(() => void (substitute.value = picture.value)),
    effect(() => void (sourceMarks.value = marks.value)),
    effect(followCaret),
    callLog.subscribe(() => (chosenCall.value = undefined)),
    sourceMap.subscribe(discardTrial),
    isStill.subscribe((still) => {
      if (still) return;
      batch(() => {
        discardTrial();
        chooseObjects([]);
        freeCamera.value = undefined;
      });
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    substitute.value = undefined;
    freeCamera.value = undefined;
  };
}

function Summary(): JSX.Element {
  const [inspected, object] = [frame.value, mainObject.value];
  if (isChecking.value) return <span class="summary">Checking the change with a rerun…</span>;
  if (!inspected || object === undefined)
    return (
      <span class="summary">{isStill.value ? 'Click a surface. Drag to orbit.' : 'Pause to point at a surface.'}</span>
    );
  const others = chosenObjects.value.length - 1;
  const links = (['draw', 'map', 'array'] as const).flatMap(
    (kind) => marks.value.find((mark) => mark.kind === kind) ?? [],
  );
  return (
    <span class="summary">
      <b>{inspected.nameOf(object)}</b>
      {others > 0 && `and ${others} more`}
      {links.map(({ kind, file, from }) => (
        <PlaceButton key={kind} label={kind} place={{ file, line: inspected.source.file(file)!.lineAt(from) }} />
      ))}
    </span>
  );
}

function Tools({ commands }: { commands: readonly Command[] }): JSX.Element {
  return (
    <div class="workbench-tools" role="group" aria-label="Workbench">
      {commands.map((command) => (
        <CommandButton key={command.label} command={command} />
      ))}
      <Summary />
    </div>
  );
}

export function Workbench(): JSX.Element {
  useLayoutEffect(connect, []);
  return (
    <ProgramView tools={<Tools commands={Object.values(WORKBENCH)} />}>
      <Overlay />
      <Refusal />
    </ProgramView>
  );
}

/** Each frame of a recording comes with its calls, and with no source. */
function connectRecording(): () => void {
  void attempt(async () => (sourceMap.value = await sourceMapOf({ files: [] })));
  const stop = shownFrame.subscribe((shown) => {
    discardTrial();
    report.value = shown;
  });
  return () => {
    stop();
    report.value = undefined;
  };
}

export function RecordingWorkbench(): JSX.Element {
  useLayoutEffect(connect, []);
  useLayoutEffect(connectRecording, []);
  const { previousDraw, nextDraw, nets, ownCamera } = WORKBENCH;
  return (
    <RecordingView tools={<Tools commands={[previousDraw, nextDraw, nets, ownCamera]} />}>
      <Overlay />
      <Refusal />
    </RecordingView>
  );
}
