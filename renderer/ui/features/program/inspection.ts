// What is known of the picture in the program's window, and of the source that drew it.
import { computed, signal } from '@preact/signals';
import { sceneOfFrames } from '../../../../core/batch/scene-builder.ts';
import type { RecordedFrame } from '../../../../core/batch/types.ts';
import type { Inspection } from '../../../../core/legacy/inspect/frame-log.ts';
import { InspectedFrame } from '../../../../core/legacy/inspect/objects.ts';
import type { SourceMap } from '../../../../core/legacy/inspect/source-map.ts';
import type { Executable } from '../../../../core/legacy/program.ts';
import type { Scene } from '../../../../core/scene/types.ts';
import { textOf } from '../../document/program-draft.ts';
import { program } from '../../document/state.ts';

export const isPaused = signal(false);
/** The program says what drew each frame, even as it runs. */
export const isWatched = signal(false);
/** The source as it was compiled. */
export const sourceMap = signal<SourceMap | undefined>(undefined);
/** Undefined once a later frame has been drawn. */
export const report = signal<{ frames: readonly RecordedFrame[]; inspection: Inspection } | undefined>(undefined);

/** What the window shows in place of its frames. */
export const substitute = signal<Scene | undefined>(undefined);

export const inspectedFrame = computed(() => {
  const [latest, source] = [report.value, sourceMap.value];
  if (!latest?.frames.length || !source) return undefined;
  return new InspectedFrame(sceneOfFrames(latest.frames), latest.inspection, source);
});

/** Files that have been edited since they ran, so that positions in them no longer hold. */
export const staleFiles = computed(() => {
  const draft = program.value;
  const texts = [...(sourceMap.value?.texts ?? [])];
  return texts.filter(([name, text]) => !draft || textOf(draft, name) !== text).map(([name]) => name);
});

/** The parser is loaded with the first program. */
export async function sourceMapOf(executable: Pick<Executable, 'files' | 'sources'>): Promise<SourceMap> {
  const { SourceMap } = await import('../../../../core/legacy/inspect/source-map.ts');
  return SourceMap.of(executable);
}
