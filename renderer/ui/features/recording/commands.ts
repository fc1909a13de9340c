import { batch, computed, signal } from '@preact/signals';
import { Camera, Film, SkipBack, SkipForward, StepBack, StepForward } from 'lucide-preact';
import { sceneOfFrames } from '../../../../core/batch/scene-builder.ts';
import { captureFrame } from '../../../../core/legacy/capture.ts';
import type { FileRef } from '../../../host.ts';
import { documentStem, mayDiscardDocument, showRecording } from '../../document/files.ts';
import { documentNumber, recording, savedScene, showScene } from '../../document/state.ts';
import type { Command, CommandMenu } from '../../widgets/command.ts';
import { frameCount, goToFrame, shownFrame, startingFrame, wantedFrame } from './session.ts';

const lastCapture = signal<{ file: FileRef; frame: number; document: number } | undefined>(undefined);
/** Where the open scene was captured from, if from a recording. */
const origin = computed(() => (lastCapture.value?.document === documentNumber.value ? lastCapture.value : undefined));

const needsRecording = (): string | false => !shownFrame.value && 'Open a recording';

function capture(): void {
  const { frames, index } = shownFrame.value!;
  const scene = captureFrame(sceneOfFrames(frames));
  if (scene.objects.length === 0) throw new Error('The frame is empty, so there is nothing to capture.');
  const file = recording.value!;
  batch(() => {
    showScene(scene, { name: documentStem() });
    savedScene.value = undefined;
    lastCapture.value = { file, frame: index, document: documentNumber.value };
  });
}

async function returnToRecording(): Promise<void> {
  const { file, frame } = origin.value!;
  if (!(await mayDiscardDocument())) return;
  startingFrame.value = frame;
  showRecording(file);
}

const stepCommand = (label: string, icon: Command['icon'], target: () => number): Command => ({
  label,
  icon,
  worksWithoutScene: true,
  disabledReason: needsRecording,
  run: () => goToFrame(target()),
});

export const RECORDING = {
  first: stepCommand('First Frame', SkipBack, () => 0),
  previous: stepCommand('Previous Frame', StepBack, () => wantedFrame.value - 1),
  next: stepCommand('Next Frame', StepForward, () => wantedFrame.value + 1),
  last: stepCommand('Last Frame', SkipForward, () => frameCount.value - 1),
  capture: {
    label: 'Capture Recorded Frame',
    icon: Camera,
    worksWithoutScene: true,
    disabledReason: needsRecording,
    run: capture,
  },
  back: {
    label: 'Return to Recording',
    icon: Film,
    disabledReason: () => !origin.value && 'Capture a recorded frame first',
    run: returnToRecording,
  },
} satisfies Record<string, Command>;

export const RECORDING_MENU: CommandMenu = {
  label: 'Recording',
  groups: [
    [RECORDING.first, RECORDING.previous, RECORDING.next, RECORDING.last],
    [RECORDING.capture, RECORDING.back],
  ],
};
