import { CircleX, TriangleAlert, Wrench } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Diagnostic } from '../../../../core/gl/state.ts';
import { fixOf } from '../../../../core/legacy/inspect/fixes.ts';
import { applyEdits } from '../../../../core/legacy/inspect/text-edits.ts';
import { sourceMap, staleFiles } from './inspection.ts';
import { findings, phase, runProgram } from './session.ts';
import { goTo, setTexts } from './source-state.ts';

/** Makes the edit as one step of undo, and runs the program again. */
function FixButton({ finding }: { finding: Diagnostic }): JSX.Element | null {
  const source = sourceMap.value;
  const fix = source && fixOf(source, finding);
  if (!fix || fix.edits.some(({ file }) => staleFiles.value.includes(file))) return null;
  const [{ file, from }] = fix.edits;
  const apply = (): void => {
    setTexts(applyEdits(source.texts, fix.edits));
    goTo({ file, line: source.file(file)!.lineAt(from) });
    void runProgram();
  };
  return (
    <button class="button" title={fix.label} onClick={apply}>
      <Wrench size={14} aria-hidden />
      {fix.label}
    </button>
  );
}

export function FindingsTab(): JSX.Element {
  if (findings.value.length === 0) return <p class="empty">No errors or likely mistakes so far.</p>;
  const hasFailed = phase.value === 'failed';
  const Icon = hasFailed ? CircleX : TriangleAlert;
  return (
    <ul class="program-findings" data-failed={hasFailed}>
      {findings.value.map((finding, index) => (
        <li key={index}>
          <button class="finding" aria-disabled={!finding.line} onClick={() => finding.line && goTo(finding)}>
            <Icon size={15} aria-hidden />
            {finding.file && <code>{[finding.file, finding.line].filter(Boolean).join(':')}</code>}
            <span>{finding.message}</span>
          </button>
          <FixButton finding={finding} />
        </li>
      ))}
    </ul>
  );
}
