import { useSignal } from '@preact/signals';
import { Check, Search } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { EXAMPLE_MENU } from '../features/files/commands.ts';
import { disabledReasonOf, runCommand, titleOf } from '../widgets/command.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { shortcutText } from '../widgets/key-names.ts';
import { dialog } from '../widgets/panels.ts';
import { COMMAND_ENTRIES, type CommandEntry } from './menus.ts';

/** So that "bezier" finds Bézier, and "c1" finds C¹. */
const normalized = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** What counts against an entry, the weightiest first. An example often has the name of the command that builds it. */
function penaltiesOf({ command, path }: CommandEntry, query: string): boolean[] {
  const label = normalized(command.label).replace('…', '');
  const isExample = path.includes(EXAMPLE_MENU.label);
  return [
    !label.includes(query),
    isExample,
    label !== query,
    Boolean(disabledReasonOf(command)),
    !label.startsWith(query),
  ];
}

function search(typed: string): CommandEntry[] {
  const query = normalized(typed).trim();
  const rank = (entry: CommandEntry): number =>
    penaltiesOf(entry, query).reduce((sum, applies) => 2 * sum + Number(applies), 0);
  const matches = ({ command, path }: CommandEntry): boolean =>
    query.split(/\s+/).every((word) => normalized([...path, command.label, command.keywords].join(' ')).includes(word));
  return COMMAND_ENTRIES.filter(matches).sort((a, b) => rank(a) - rank(b));
}

export function Palette(): JSX.Element {
  const query = useSignal('');
  const current = useSignal(0);
  const found = search(query.value);
  const optionId = `command-${current.value}`;
  useLayoutEffect(
    () => void document.getElementById(optionId)?.scrollIntoView({ block: 'nearest' }),
    [optionId, query.value],
  );

  function choose({ command }: CommandEntry): void {
    // Closing it at once gives the focus back before the command may take it.
    document.querySelector<HTMLDialogElement>('.palette')!.close();
    dialog.value = undefined;
    runCommand(command);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: found.length - 1, Enter: 0 }[event.key];
    if (by === undefined || found.length === 0) return;
    event.preventDefault();
    if (event.key === 'Enter') choose(found[current.value]);
    else current.value = (current.value + by) % found.length;
  }

  return (
    <Dialog label="Command palette" class="palette">
      <label class="search">
        <Search size={16} aria-hidden />
        <input
          role="combobox"
          aria-label="Command"
          aria-expanded={found.length > 0}
          aria-controls="commands"
          aria-activedescendant={found.length > 0 ? optionId : undefined}
          placeholder="Type a command"
          spellcheck={false}
          onInput={({ currentTarget }) => {
            query.value = currentTarget.value;
            current.value = 0;
          }}
          onKeyDown={onKeyDown}
        />
      </label>
      {found.length === 0 && <p class="empty">No command matches.</p>}
      <div id="commands" role="listbox" aria-label="Commands" hidden={found.length === 0}>
        {found.map((entry, i) => {
          const { command, path } = entry;
          const reason = disabledReasonOf(command);
          const Icon = command.checked?.() ? Check : command.icon;
          return (
            <div
              key={[...path, command.label].join()}
              id={`command-${i}`}
              role="option"
              aria-selected={i === current.value}
              aria-disabled={!!reason}
              onPointerMove={() => (current.value = i)}
              onClick={() => choose(entry)}
            >
              {Icon && <Icon size={15} aria-hidden />}
              <span>{titleOf(command)}</span>
              <small>{reason || path.join(' › ')}</small>
              {command.shortcut && <kbd>{shortcutText(command.shortcut)}</kbd>}
            </div>
          );
        })}
      </div>
    </Dialog>
  );
}
