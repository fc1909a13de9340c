import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { dimensionOf } from '../../../core/geometry/kinds.ts';
import { scene } from '../state.ts';
import { tasks } from '../tasks.ts';

const counted = (noun: string, count: number): string => (count ? `${count} ${noun}${count > 1 ? 's' : ''}` : '');

const summary = computed(() => {
  const { objects, credit } = scene.value;
  const count = (dimension: number): number =>
    objects.filter(({ geometry }) => dimensionOf(geometry) === dimension).length;
  return [counted('surface', count(2)), counted('curve', count(1)), credit].filter(Boolean).join(' · ');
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
