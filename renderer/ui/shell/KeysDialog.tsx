import type { JSX } from 'preact';
import { Dialog, DialogTitle } from '../widgets/Dialog.tsx';
import { shortcutText } from '../widgets/key-names.ts';
import { COMMAND_ENTRIES, MENUS } from './menus.ts';

type Rows = readonly (readonly [action: string, how: string])[];

const GESTURES: Readonly<Record<string, Rows>> = {
  Mouse: [
    ['Select', 'Click, Shift-click'],
    ['Select a box', 'Drag'],
    ['Orbit', 'Right, middle or Alt-drag'],
    ['Pan', 'The same with Shift'],
    ['Zoom', 'Wheel'],
  ],
  Trackpad: [
    ['Orbit', 'Two fingers'],
    ['Pan', 'Two fingers with Shift'],
    ['Zoom', 'Pinch'],
  ],
  Arrows: [
    ['Nudge', 'Arrows, PageUp, PageDown'],
    ['Step a grid cell', 'The same with Shift'],
    ['Orbit', shortcutText('Alt+Arrows')],
    ['Pan', shortcutText('Alt+Shift+Arrows')],
  ],
  'While moving': [
    ['Lock to an axis', 'X, Y, Z'],
    ['Lock to a plane', 'Shift+X, Y, Z'],
    ['Snap', 'Hold Ctrl'],
    ['Exact amount', 'Type it, then Enter'],
    ['Cancel', 'Escape'],
  ],
};

/** These have the few rows above, in place of one each. */
const ARROW = /(Left|Right|Up|Down)$/;

function shortcutsIn(menu: string): Rows {
  return COMMAND_ENTRIES.flatMap(({ command: { label, shortcut }, path }) =>
    path[0] === menu && shortcut && !ARROW.test(shortcut)
      ? [[label.replace('…', ''), shortcutText(shortcut)] as const]
      : [],
  );
}

export function KeysDialog(): JSX.Element {
  const groups = [...Object.entries(GESTURES), ...MENUS.map(({ label }) => [label, shortcutsIn(label)] as const)];
  return (
    <Dialog label="Mouse and keys" class="keys">
      <DialogTitle>Mouse and keys</DialogTitle>
      <div class="scroller" tabIndex={0} role="group" aria-label="Shortcuts">
        <div class="columns">
          {groups.map(
            ([title, rows]) =>
              rows.length > 0 && (
                <section key={title}>
                  <h3>{title}</h3>
                  {rows.map(([action, how]) => (
                    <p key={action}>
                      {action} <kbd>{how}</kbd>
                    </p>
                  ))}
                </section>
              ),
          )}
        </div>
      </div>
    </Dialog>
  );
}
