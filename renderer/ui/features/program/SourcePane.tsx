import { computed, effect, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Place } from '../../../../core/errors.ts';
import { preloadCompiler } from '../../../program/compiler.ts';
import { codeNames, type ProgramDraft, textOf, withText } from '../../document/program-draft.ts';
import { shownFile } from '../../document/program-files.ts';
import { attempt, documentNumber, program } from '../../document/state.ts';
import { runCommand } from '../../widgets/command.ts';
import { CommandButton } from '../../widgets/CommandButton.tsx';
import { type Panel, persistentSignal } from '../../widgets/panels.ts';
import { Splitter } from '../../widgets/Splitter.tsx';
import { PROGRAM } from './commands.ts';
import { findings, phase, runProgram } from './session.ts';

const panel: Panel = { open: signal(true), size: persistentSignal<number>('source', 570) };
const shownText = computed(() => (program.value ? textOf(program.value, shownFile.value) : ''));
const hasFailed = computed(() => phase.value === 'failed');
const wantedLocation = signal<Place | undefined>(undefined);

export function goTo(location: Place): void {
  if (location.file && codeNames(program.value!).includes(location.file)) shownFile.value = location.file;
  wantedLocation.value = location;
}

function setText(name: string, text?: string): void {
  const draft = program.peek();
  if (!draft || text === textOf(draft, name)) return;
  if (draft.edits.size === 0) preloadCompiler();
  program.value = withText(draft, name, text);
}

async function connect(parent: HTMLElement, removed: AbortSignal): Promise<void> {
  const { SourceEditor } = await import('./code-mirror.ts');
  if (removed.aborted) return;
  const editor = new SourceEditor(parent, setText, () => runCommand(PROGRAM.run));
  const stops = [
    effect(() => editor.show(shownFile.value, shownText.value)),
    effect(() => {
      editor.show(shownFile.value, shownText.peek());
      editor.mark(findings.value, hasFailed.value ? 'error' : 'warning');
    }),
    effect(() => {
      if (wantedLocation.value) editor.goTo(wantedLocation.value);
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

function Conflict({ draft, name }: { draft: ProgramDraft; name: string }): JSX.Element {
  function takeTheirs(): void {
    setText(name);
    void runProgram();
  }
  const keepMine = (): void => {
    program.value = { ...draft, conflicts: draft.conflicts.filter((each) => each !== name) };
  };
  return (
    <div class="conflict" role="alert">
      <p>Another program has changed {name}. Saving would replace its changes with yours.</p>
      <button class="button" onClick={takeTheirs}>
        Use Its Version
      </button>
      <button class="button" onClick={keepMine}>
        Keep Mine
      </button>
    </div>
  );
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
