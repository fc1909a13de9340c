import { computed, effect, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { codeNames, type ProgramDraft, textOf } from '../../document/program-draft.ts';
import { shownFile } from '../../document/program-files.ts';
import { attempt, documentNumber, program } from '../../document/state.ts';
import { runCommand } from '../../widgets/command.ts';
import { CommandButton } from '../../widgets/CommandButton.tsx';
import { type Panel, persistentSignal } from '../../widgets/panels.ts';
import { Splitter } from '../../widgets/Splitter.tsx';
import { PROGRAM } from './commands.ts';
import { Conflict } from './Conflict.tsx';
import { findings, phase } from './session.ts';
import { caret, setText, sourceMarks, wantedLocation } from './source-state.ts';

const panel: Panel = { open: signal(true), size: persistentSignal<number>('source', 570) };
const shownText = computed(() => (program.value ? textOf(program.value, shownFile.value) : ''));
const hasFailed = computed(() => phase.value === 'failed');

async function connect(parent: HTMLElement, removed: AbortSignal): Promise<void> {
  const { SourceEditor } = await import('./code-mirror.ts');
  if (removed.aborted) return;
  const editor = new SourceEditor(parent, {
    onEdit: setText,
    onCaret: (file, position) => (caret.value = { file, position }),
    onRun: () => runCommand(PROGRAM.run),
  });
  const stops = [
    effect(() => editor.show(shownFile.value, shownText.value)),
    effect(() => {
      editor.show(shownFile.value, shownText.peek());
      editor.mark(findings.value, hasFailed.value ? 'error' : 'warning');
    }),
    effect(() => {
      editor.show(shownFile.value, shownText.peek());
      editor.highlight(sourceMarks.value);
    }),
    effect(() => {
      if (wantedLocation.value) editor.goTo(wantedLocation.value, wantedLocation.value.takesFocus);
      wantedLocation.value = undefined;
    }),
    () => editor.dispose(),
  ];
  removed.addEventListener('abort', () => stops.forEach((stop) => stop()));
}

function Code(): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const removal = new AbortController();
    void attempt(() => connect(parent.current!, removal.signal));
    return () => removal.abort();
  }, []);
  return <div class="code" ref={parent} />;
}

export function SourcePane({ draft }: { draft: ProgramDraft }): JSX.Element {
  return (
    <section class="panel source" aria-label="Source" style={{ width: `${panel.size.value}px` }}>
      <Splitter label="Source width" panel={panel} edge="right" />
      <div class="panel-head">
        <select
          aria-label="Source file"
          value={shownFile.value}
          onChange={({ currentTarget }) => (shownFile.value = currentTarget.value)}
        >
          {codeNames(draft).map((name) => (
            <option key={name} value={name}>
              {draft.edits.has(name) ? `${name} •` : name}
            </option>
          ))}
        </select>
        <span class="spacer" />
        <CommandButton command={PROGRAM.run} labelled />
        <CommandButton command={PROGRAM.stop} />
      </div>
      {draft.conflicts.map((name) => (
        <Conflict key={name} draft={draft} name={name} />
      ))}
      <Code key={documentNumber.value} />
    </section>
  );
}
