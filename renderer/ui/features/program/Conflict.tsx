import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type ProgramDraft, textOf, withText } from '../../document/program-draft.ts';
import { attempt, program } from '../../document/state.ts';
import { runProgram } from './session.ts';
import { setText } from './source-state.ts';

function Difference({ theirs, mine }: { theirs: string; mine: string }): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const removal = new AbortController();
    void attempt(async () =>
      (await import('./code-mirror.ts')).showDifference(parent.current!, theirs, mine, removal.signal),
    );
    return () => removal.abort();
  }, [theirs, mine]);
  return <div class="difference" ref={parent} />;
}

export function Conflict({ draft, name }: { draft: ProgramDraft; name: string }): JSX.Element {
  function takeTheirs(): void {
    setText(name);
    void runProgram();
  }
  const keepMine = (): void => {
    program.value = { ...draft, conflicts: draft.conflicts.filter((each) => each !== name) };
  };
  return (
    <>
      <div class="conflict" role="alert">
        <p>
          Another program has changed {name}. Saving would replace <del>its lines</del> with <ins>yours</ins>.
        </p>
        <button class="button" onClick={takeTheirs}>
          Use Its Version
        </button>
        <button class="button" onClick={keepMine}>
          Keep Mine
        </button>
      </div>
      <Difference theirs={textOf(withText(draft, name), name)} mine={textOf(draft, name)} />
    </>
  );
}
