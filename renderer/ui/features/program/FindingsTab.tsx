import { CircleX, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { findings, phase } from './session.ts';
import { goTo } from './SourcePane.tsx';

export function FindingsTab(): JSX.Element {
  if (findings.value.length === 0) return <p class="empty">No errors or likely mistakes so far.</p>;
  const hasFailed = phase.value === 'failed';
  const Icon = hasFailed ? CircleX : TriangleAlert;
  return (
    <ul class="program-findings" data-failed={hasFailed}>
      {findings.value.map((finding, index) => (
        <li key={index}>
          <button aria-disabled={!finding.line} onClick={() => finding.line && goTo(finding)}>
            <Icon size={15} aria-hidden />
            {finding.file && <code>{[finding.file, finding.line].filter(Boolean).join(':')}</code>}
            <span>{finding.message}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
