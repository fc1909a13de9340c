import type { JSX } from 'preact';
import { type Command, disabledReasonOf, runCommand, titleOf } from './command.ts';
import { shortcutText } from './key-names.ts';

/** Shows the command's icon, and its label if `labelled` or if it has no icon. */
export function CommandButton({ command, labelled }: { command: Command; labelled?: boolean }): JSX.Element {
  const { label, icon: Icon, shortcut } = command;
  const reason = disabledReasonOf(command);
  const tip = `${titleOf(command)}${shortcut ? ` (${shortcutText(shortcut)})` : ''}${reason ? `\n${reason}` : ''}`;
  const worded = labelled || !Icon;
  return (
    <button
      type="button"
      class={worded ? 'button' : 'icon-button'}
      aria-label={label}
      title={tip}
      aria-pressed={command.checked?.()}
      aria-disabled={!!reason}
      onClick={() => runCommand(command)}
    >
      {Icon && <Icon size={16} aria-hidden />}
      {worded && label}
    </button>
  );
}
