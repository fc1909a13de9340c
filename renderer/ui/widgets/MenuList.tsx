import { useSignal } from '@preact/signals';
import { Check, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp, type Vec2 } from '../../../core/geometry/vector.ts';
import { type Command, type CommandMenu, disabledReasonOf, runCommand, titleOf } from './command.ts';
import { shortcutText } from './key-names.ts';

const MARGIN = 6;

interface Props {
  readonly menu: CommandMenu;
  /** Its upper left corner in the window. It moves as needed to stay in sight. */
  readonly at: Vec2;
  /** Closes this menu and those that it came from. */
  readonly onClose: () => void;
  /** Goes back to the menu that this one came from. */
  readonly onBack?: () => void;
}

function CommandItem({ command, onClose }: { command: Command; onClose: () => void }): JSX.Element {
  const { icon, shortcut } = command;
  const checked = command.checked?.();
  const reason = disabledReasonOf(command);
  const isCheckbox = checked !== undefined;
  const Icon = isCheckbox ? checked && Check : icon;
  const choose = (): void => {
    onClose();
    runCommand(command);
  };
  return (
    <button
      role={isCheckbox ? 'menuitemcheckbox' : 'menuitem'}
      tabIndex={-1}
      aria-checked={checked}
      aria-disabled={!!reason}
      title={reason || undefined}
      onClick={reason ? undefined : choose}
    >
      {Icon && <Icon size={14} aria-hidden />}
      <span>{titleOf(command)}</span>
      {shortcut && <kbd aria-hidden>{shortcutText(shortcut)}</kbd>}
    </button>
  );
}

/** An open menu, which takes the focus. */
export function MenuList({ menu, at, onClose, onBack }: Props): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const inner = useSignal<{ menu: CommandMenu; item: HTMLElement } | undefined>(undefined);

  useLayoutEffect(() => {
    const { style, offsetWidth, offsetHeight } = list.current!;
    style.left = `${clamp(at[0], 0, innerWidth - offsetWidth - MARGIN)}px`;
    style.top = `${clamp(at[1], 0, innerHeight - offsetHeight - MARGIN)}px`;
    list.current!.focus();
  }, [menu]);

  function onKeyDown(event: KeyboardEvent): void {
    const items = [...list.current!.querySelectorAll<HTMLElement>(':scope > button')];
    const index = items.indexOf(event.target as HTMLElement);
    const ahead = [...items.slice(index + 1), ...items];
    const { key } = event;
    if (key === 'ArrowDown') ahead[0].focus();
    else if (key === 'ArrowUp') items.at(Math.max(index, 0) - 1)!.focus();
    else if (key === 'Home' || key === 'End') items.at(key === 'Home' ? 0 : -1)!.focus();
    else if (key === 'ArrowRight' && items[index]?.ariaHasPopup) items[index].click();
    else if (key === 'ArrowLeft' && onBack) onBack();
    else if (key === 'Escape') (onBack ?? onClose)();
    else if (key === 'Tab') onClose();
    else if (/^\w$/.test(key)) ahead.find((item) => item.textContent.toLowerCase().startsWith(key))?.focus();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onPointerMove({ target }: PointerEvent): void {
    const item = (target as Element).closest('button');
    if (item?.parentElement !== list.current || item === inner.value?.item) return;
    inner.value = undefined;
    item.focus();
    if (item.ariaHasPopup) item.click();
  }

  function back(): void {
    inner.value?.item.focus();
    inner.value = undefined;
  }

  const box = inner.value?.item.getBoundingClientRect();
  return (
    <div
      ref={list}
      role="menu"
      aria-label={menu.label}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerMove={onPointerMove}
    >
      {menu.groups.map((group, i) => [
        i > 0 && <hr key={i} />,
        group.map((item) => {
          if (item === 'recent-files') return null;
          if (!('groups' in item)) return <CommandItem key={item.label} command={item} onClose={onClose} />;
          return (
            <button
              key={item.label}
              role="menuitem"
              tabIndex={-1}
              aria-haspopup="menu"
              aria-expanded={inner.value?.menu === item}
              onClick={({ currentTarget }) => (inner.value = { menu: item, item: currentTarget })}
            >
              {item.icon && <item.icon size={14} aria-hidden />}
              <span>{item.label}</span>
              <ChevronRight size={14} aria-hidden />
            </button>
          );
        }),
      ])}
      {inner.value && box && (
        <MenuList menu={inner.value.menu} at={[box.right + 2, box.top - 5]} onClose={onClose} onBack={back} />
      )}
    </div>
  );
}
