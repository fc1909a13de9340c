import type { JSX } from 'preact';
import type { Command } from '../commands/command.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { EDIT } from '../commands/edit.ts';
import { VIEW_BUTTONS } from './slots.ts';

function Groups({ groups }: { groups: readonly (readonly Command[])[] }): JSX.Element[] {
  return groups.map((group, i) => (
    <div class="button-group" key={i}>
      {group.map((command) => (
        <CommandButton key={command.label} command={command} />
      ))}
    </div>
  ));
}

export function Toolbar(): JSX.Element {
  return (
    <div class="toolbar" role="group" aria-label="Tools">
      <Groups groups={[[EDIT.undo, EDIT.redo]]} />
      <span class="spacer" />
      <Groups groups={VIEW_BUTTONS} />
    </div>
  );
}
