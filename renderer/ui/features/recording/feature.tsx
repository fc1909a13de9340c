// Stepping through an apitrace recording.
import { Info, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { recording } from '../../document/state.ts';
import type { Feature } from '../feature.ts';
import { shownFrame } from './session.ts';

function FindingsTab(): JSX.Element {
  const { findings = [], notes = [] } = shownFrame.value ?? {};
  if (findings.length + notes.length === 0) return <p class="empty">No errors or likely mistakes up to this frame.</p>;
  return (
    <ul class="recording-findings">
      {notes.map((note) => (
        <li key={note}>
          <Info size={15} aria-hidden />
          <span>{note}</span>
        </li>
      ))}
      {findings.map(({ line, message }) => (
        <li key={message} class="warning">
          <TriangleAlert size={15} aria-hidden />
          {line !== undefined && <code>call {line}</code>}
          <span>{message}</span>
        </li>
      ))}
    </ul>
  );
}

export const RECORDING_FEATURE: Feature = {
  bottomTabs: [
    {
      title: 'Findings',
      order: 50,
      Content: FindingsTab,
      shown: () => recording.value !== undefined,
      count: () => shownFrame.value?.findings.length ?? 0,
    },
  ],
};
