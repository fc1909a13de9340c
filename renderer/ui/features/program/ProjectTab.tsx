// The project's root, and how its program is started: which one, with what, or by an entry in its place.
import './project.css';
import { computed, effect, signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { EntryPoint } from '../../../../core/legacy/compile/entry-points.ts';
import { editedFiles, type ProgramDraft, startsProgram } from '../../document/program-draft.ts';
import { runRequests, shownFile } from '../../document/program-files.ts';
import { attempt, program } from '../../document/state.ts';
import { SelectField } from '../../widgets/fields/controls.tsx';
import { TextField } from '../../widgets/fields/TextField.tsx';
import { showBottomTab } from '../../widgets/panels.ts';
import { findings, phase } from './session.ts';

const entryPoints = signal<readonly EntryPoint[]>([]);
const savedFiles = computed(() => program.value?.files);

async function findEntryPoints(draft: ProgramDraft, file: string): Promise<readonly EntryPoint[]> {
  const { entryPointsOf } = await import('../../../../core/legacy/compile/entry-points.ts');
  return entryPointsOf({ files: editedFiles(draft) }, file);
}

// A class's file that cannot run as it stands leads here, to its functions.
effect(() => {
  const draft = program.peek();
  if (phase.value !== 'failed' || !draft || draft.entryCode !== undefined || startsProgram(draft, draft.entry)) return;
  void attempt(async () => {
    const points = await findEntryPoints(draft, draft.entry);
    if (points.some(({ name }) => name.includes('::')) && program.peek() === draft) showBottomTab('Project');
  });
});

// Of several programs one is run, so the others must be seen.
const choices = computed(() => program.value?.programs);
effect(() => {
  if (choices.value && choices.value.length > 1) showBottomTab('Project');
});

function change(settings: Partial<ProgramDraft>): void {
  program.value = { ...program.value!, ...settings };
}

function runWith(settings: Partial<ProgramDraft>): void {
  change(settings);
  runRequests.value++;
}

function Start({ draft }: { draft: ProgramDraft }): JSX.Element {
  const { root, notice, programs = [], main, argumentLine = '', input = '' } = draft;
  return (
    <div>
      <p class="root" title="The program sees the files in this folder, and no others">
        Root <output aria-label="Project root">{root ?? 'none, until the program is saved'}</output>
      </p>
      {notice && <p role="note">{notice}</p>}
      {programs.length > 1 && (
        <SelectField
          label="Program"
          value={main ?? programs[0]}
          options={Object.fromEntries(programs.map((name) => [name, name]))}
          onCommit={(name) => {
            shownFile.value = name;
            runWith({ main: name, entryCode: undefined });
          }}
        />
      )}
      <TextField label="Arguments" value={argumentLine} onCommit={(line) => runWith({ argumentLine: line })} />
      <textarea
        aria-label="Answers for the console"
        placeholder="Answers for the console, given at each run"
        spellcheck={false}
        value={input}
        onInput={({ currentTarget }) => change({ input: currentTarget.value })}
      />
    </div>
  );
}

function Entry({ draft }: { draft: ProgramDraft }): JSX.Element {
  const file = shownFile.value;
  const typed = useSignal<string | undefined>(undefined);
  useLayoutEffect(() => {
    let isCurrent = true;
    typed.value = undefined;
    entryPoints.value = [];
    void attempt(async () => {
      const points = await findEntryPoints(draft, file);
      if (isCurrent) entryPoints.value = points;
    });
    return () => {
      isCurrent = false;
    };
  }, [file, savedFiles.value]);
  const running = draft.entryFile === file ? draft.entryCode : undefined;
  const code = typed.value ?? running ?? entryPoints.value[0]?.code ?? '';
  const run = (): void => runWith({ entryCode: code, entryFile: file });
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  }
  return (
    <>
      <div role="group" aria-label="Functions that reach evaluator calls" class="functions">
        {entryPoints.value.map((point) => (
          <button key={point.line} aria-pressed={point.code === code} onClick={() => (typed.value = point.code)}>
            {point.name} <span>line {point.line}</span>
          </button>
        ))}
        {entryPoints.value.length === 0 && <p>No function of {file} reaches an evaluator call.</p>}
      </div>
      <div>
        <textarea
          aria-label="Entry"
          placeholder="Statements to run as the display function, in place of main"
          spellcheck={false}
          value={code}
          onInput={({ currentTarget }) => (typed.value = currentTarget.value)}
          onKeyDown={onKeyDown}
        />
        <div class="actions">
          <button class="button primary" disabled={!code.trim()} onClick={run}>
            Run Entry
          </button>
          <button
            class="button"
            disabled={draft.entryCode === undefined}
            onClick={() => runWith({ entryCode: undefined })}
          >
            Run Without It
          </button>
          {phase.value === 'failed' && <p title={findings.value[0]?.message}>{findings.value[0]?.message}</p>}
        </div>
      </div>
    </>
  );
}

export function ProjectTab(): JSX.Element {
  const draft = program.value;
  return (
    <div class="project">
      {draft && <Start draft={draft} />}
      {draft && <Entry draft={draft} />}
    </div>
  );
}
