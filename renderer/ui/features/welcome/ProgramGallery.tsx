import { ClipboardPaste, FileCode } from 'lucide-preact';
import type { JSX } from 'preact';
import { EXAMPLE_PROGRAMS } from '../../../../assets/programs/index.ts';
import { runCommand } from '../../widgets/command.ts';
import { OPEN_EXAMPLE_PROGRAM, PROGRAM } from '../program/commands.ts';

const CARDS = [
  ...OPEN_EXAMPLE_PROGRAM.map((command, index) => ({ command, Icon: FileCode, note: EXAMPLE_PROGRAMS[index].note })),
  { command: PROGRAM.new, Icon: ClipboardPaste, note: 'Paste a program, or a few gl calls' },
];

/** The welcome page's row of programs. */
export function ProgramGallery(): JSX.Element {
  return (
    <>
      <h3>Legacy programs</h3>
      <div class="starts">
        {CARDS.map(({ command, Icon, note }) => (
          <button key={command.label} class="card" onClick={() => runCommand(command)}>
            <Icon size={20} aria-hidden />
            <b>{command.label}</b>
            <span />
            <small>{note}</small>
          </button>
        ))}
      </div>
    </>
  );
}
