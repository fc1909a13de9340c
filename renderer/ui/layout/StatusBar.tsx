import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { isCurve, isSurface } from '../../../core/geometry/kinds.ts';
import { scene } from '../state.ts';
import { tasks } from '../tasks.ts';

const counted = (noun: string, count: number): string => (count ? `${count} ${noun}${count > 1 ? 's' : ''}` : '');

const summary = computed(() => {
  const { objects, credit } = scene.value;
  const shapes = objects.map(({ geometry }) => geometry);
  return [counted('surface', shapes.filter(isSurface).length), counted('curve', shapes.filter(isCurve).length), credit]
    .filter(Boolean)
    .join(' · ');
});

export function StatusBar(): JSX.Element {
  return (
    <footer class="status-bar">
      <span class="spacer" />
      {tasks.value.map(({ label, share, cancel }, i) => (
        <span class="task" key={i}>
          {label}
          <progress aria-label={label} value={share} />
          <button class="button" onClick={cancel}>
            Cancel
          </button>
        </span>
      ))}
      <span>{summary}</span>
    </footer>
  );
}
