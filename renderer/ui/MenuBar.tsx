import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { MenuItem } from '../host.ts';
import { menus, runCommand } from './commands.ts';

const CONTROL = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+';

function Item({ item }: { item: MenuItem }): JSX.Element | null {
  if (item === 'separator') return <hr />;
  if (item === 'recent-files' || 'items' in item) return null;
  return (
    <button
      role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked={item.checked}
      onClick={() => runCommand(item.id)}
    >
      {item.label}
      <kbd aria-hidden>{item.shortcut?.replace('CmdOrCtrl+', CONTROL)}</kbd>
    </button>
  );
}

/** Stands in for the native menus in a browser. */
export function MenuBar(): JSX.Element {
  const open = useSignal<string | undefined>(undefined);
  const close = (): void => void (open.value = undefined);
  return (
    <nav role="menubar" onKeyDown={(event) => event.key === 'Escape' && close()}>
      {open.value && <div class="backdrop" onClick={close} />}
      {menus.value.map(({ label, items }) => (
        <div class="menu" key={label}>
          <button
            role="menuitem"
            aria-haspopup="menu"
            aria-expanded={open.value === label}
            onClick={() => (open.value = open.value === label ? undefined : label)}
          >
            {label}
          </button>
          {open.value === label && (
            <div role="menu" aria-label={label} onClick={close}>
              {items.map((item, i) => (
                <Item key={i} item={item} />
              ))}
            </div>
          )}
        </div>
      ))}
    </nav>
  );
}
