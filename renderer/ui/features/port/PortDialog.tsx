import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { messageOf, type Place, withPlace } from '../../../../core/errors.ts';
import type { Diagnostic } from '../../../../core/gl/state.ts';
import { type Port, verdictOf } from '../../../../core/legacy/port/result.ts';
import { textOf } from '../../document/program-draft.ts';
import { Dialog, DialogTitle } from '../../widgets/Dialog.tsx';
import { review, saveProject } from './commands.ts';
import './port.css';

function Listing({ name, text, line }: { name: string; text: string; line?: number }): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const shown = import('./listing.ts').then(
      ({ showListing }) => parent.current && showListing(parent.current, name, text, line),
    );
    return () => void shown.then((remove) => remove?.());
  }, [name, text, line]);
  return (
    <section>
      <h3>{name}</h3>
      <div ref={parent} />
    </section>
  );
}

/** The original's place, and the same in the translation where that is known. */
type Places = readonly [Place, Place?];

function findingsOf({ gaps, comparison, modules }: Port): { finding: Diagnostic; places: Places }[] {
  const { original, translation } = comparison.difference ?? {};
  function markOf({ file, line }: Place): Place | undefined {
    const module = modules.find(({ originals }) => originals.includes(file ?? ''));
    const index = module?.text.split('\n').findIndex((text) => text.includes(`'${file}:${line}'`));
    return module && { file: module.path, line: index! + 1 };
  }
  const both: Places = [original ?? {}, translation];
  return [
    ...gaps.map((finding) => ({ finding, places: [finding, markOf(finding)] as const })),
    ...[original, translation].flatMap((finding) => (finding ? [{ finding, places: both }] : [])),
  ];
}

export function PortDialog(): JSX.Element {
  const { draft, port } = review.value!;
  const findings = findingsOf(port);
  const originals = port.modules.flatMap((module) => module.originals);
  const places = useSignal<Places>(findings[0]?.places ?? [{}]);
  const error = useSignal('');
  const [before, after] = places.value;
  const file = originals.includes(before.file ?? '') ? before.file! : draft.entry;
  const module =
    port.modules.find(({ path }) => path === after?.file) ??
    port.modules.find((each) => each.originals.includes(file)) ??
    port.modules[0];

  return (
    <Dialog label="Port to TypeScript" class="port">
      <DialogTitle>Port to TypeScript</DialogTitle>
      <div class="port-listings">
        <Listing name={file} text={textOf(draft, file)} line={before.line} />
        <Listing name={module.path} text={module.text} line={after?.line} />
      </div>
      <div class="port-verdict">
        <div>
          <p class={port.gaps.length > 0 || port.comparison.difference ? 'differs' : 'agrees'}>{verdictOf(port)}</p>
          <ul>
            {findings.map(({ finding, places: found }) => (
              <li>
                <button onClick={() => (places.value = found)}>
                  {withPlace(finding.message, { file: finding.file, line: finding.line })}
                </button>
              </li>
            ))}
          </ul>
          {error.value && (
            <p class="differs" role="alert">
              {error.value}
            </p>
          )}
        </div>
        {originals.length > 1 && (
          <select
            aria-label="File"
            value={file}
            onChange={({ currentTarget }) => (places.value = [{ file: currentTarget.value }])}
          >
            {originals.map((name) => (
              <option>{name}</option>
            ))}
          </select>
        )}
        <button
          class="button primary"
          autofocus
          onClick={() => saveProject(port).catch((failure) => (error.value = messageOf(failure)))}
        >
          Save Project…
        </button>
      </div>
    </Dialog>
  );
}
