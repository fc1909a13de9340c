import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { dimensionOf } from '../../../core/geometry/kinds.ts';
import { memoize } from '../../../core/geometry/memoize.ts';
import { chunksOf, type ObjectChunk } from '../../../core/scene/bounds.ts';
import { hasScene, scene, selection } from '../document/state.ts';
import { meshingProgress, statusMessage, tasks } from '../document/tasks.ts';
import { selectedHandles } from '../features/modeling/handles.ts';
import { HELP, welcomeShown } from '../features/welcome/commands.ts';
import { operation } from '../viewport/operation.ts';
import { shortcutText } from '../widgets/key-names.ts';
import { FEATURES } from './features.ts';

const counted = (noun: string, count: number): string =>
  count ? `${count.toLocaleString('en')} ${noun}${count > 1 ? 's' : ''}` : '';

const countsIn = memoize(({ objects }: ObjectChunk) =>
  [0, 1, 2].map((n) => objects.filter(({ geometry }) => dimensionOf(geometry) === n).length),
);

const summary = computed(() => {
  const { objects, credit } = scene.value;
  const parts = chunksOf(objects).map(countsIn);
  const counts = [0, 1, 2].map((n) => parts.reduce((sum, part) => sum + part[n], 0));
  return [counted('surface', counts[2]), counted('curve', counts[1]), counted('other object', counts[0]), credit]
    .filter(Boolean)
    .join(' · ');
});

const hint = computed(() => {
  if (operation.value) return operation.value.hint();
  if (welcomeShown.value || !hasScene.value) return `${shortcutText(HELP.palette.shortcut)}: find any command`;
  return FEATURES.map((feature) => feature.statusHint?.()).findLast(Boolean);
});

const selected = computed(
  () => counted('point', selectedHandles.value.length) || counted('object', selection.value.objects.length),
);

export function StatusBar(): JSX.Element {
  return (
    <footer class="status-bar">
      <span class="spacer">{hint}</span>
      <span class="done" aria-live="polite">
        {statusMessage}
      </span>
      {meshingProgress.value < 1 && (
        <span class="task">
          Meshing <progress aria-label="Meshing" value={meshingProgress.value} />
        </span>
      )}
      {tasks.value.map(({ label, progress, cancel }, i) => (
        <span class="task" key={i}>
          {label}
          <progress aria-label={label} value={progress} />
          <button class="button" onClick={cancel}>
            Cancel
          </button>
        </span>
      ))}
      <span aria-live="polite">{selected.value && `${selected.value} selected`}</span>
      <span>{summary}</span>
    </footer>
  );
}
