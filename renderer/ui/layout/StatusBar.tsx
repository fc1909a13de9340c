import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { dimensionOf } from '../../../core/geometry/kinds.ts';
import { memoize } from '../../../core/geometry/memoize.ts';
import { type ObjectChunk, chunksOf } from '../../../core/scene/bounds.ts';
import { HELP } from '../commands/help.ts';
import { shortcutText } from '../commands/key-names.ts';
import { selectedHandles } from '../editing/handles.ts';
import { hasProgram, scene, selection } from '../state.ts';
import { done, drawnShare, tasks } from '../tasks.ts';
import { trimHandles } from '../trims/handles.ts';
import { operation } from '../viewport/operation.ts';
import { welcoming } from './panels.ts';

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
  if (welcoming.value || hasProgram.value) return `${shortcutText(HELP.palette.shortcut)}: find any command`;
  if (trimHandles.value.length > 0) return 'Drag a trim point · Leave the Trims tab to edit the surface’s own points';
  if (selectedHandles.value.length > 0)
    return 'Drag to move · G, R, S: move, rotate, scale · U, V: select the row · Arrows: nudge';
  if (selection.value.objects.length > 0)
    return 'Drag a point or the gizmo · G, R, S: move, rotate, scale · Right-click: more';
  return 'Click or drag: select · Right-drag: orbit · Shift-right-drag: pan · Scroll: zoom · D: draw';
});

const selected = computed(
  () => counted('point', selectedHandles.value.length) || counted('object', selection.value.objects.length),
);

export function StatusBar(): JSX.Element {
  return (
    <footer class="status-bar">
      <span class="spacer">{hint}</span>
      <span class="done" aria-live="polite">
        {done}
      </span>
      {drawnShare.value < 1 && (
        <span class="task">
          Meshing <progress aria-label="Meshing" value={drawnShare.value} />
        </span>
      )}
      {tasks.value.map(({ label, share, cancel }, i) => (
        <span class="task" key={i}>
          {label}
          <progress aria-label={label} value={share} />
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
