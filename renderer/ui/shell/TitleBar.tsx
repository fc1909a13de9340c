import { Search } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { HELP } from '../features/welcome/commands.ts';
import { runCommand } from '../widgets/command.ts';
import { shortcutText } from '../widgets/key-names.ts';
import { closeMenu, openMenu, popupMenu } from '../widgets/PopupMenu.tsx';
import { MENUS } from './menus.ts';

function MenuBar(): JSX.Element {
  const bar = useRef<HTMLDivElement>(null);
  const buttonAt = (index: number): HTMLElement => bar.current!.children[index] as HTMLElement;
  const beside = (index: number, by: number): number => (index + by + MENUS.length) % MENUS.length;
  const open = (index: number): void => openMenu(MENUS[index], buttonAt(index), (by) => open(beside(index, by)));
  const shown = MENUS.findIndex((menu) => menu === popupMenu.value?.menu);

  function onKeyDown(event: KeyboardEvent, index: number): void {
    if (event.key === 'ArrowDown') open(index);
    else if (/^Arrow(Left|Right)/.test(event.key)) buttonAt(beside(index, event.key === 'ArrowLeft' ? -1 : 1)).focus();
    else return;
    event.preventDefault();
  }

  return (
    <div ref={bar} role="menubar" aria-label="Menus" class={shown < 0 ? '' : 'open'}>
      {MENUS.map(({ label }, index) => (
        <button
          key={label}
          role="menuitem"
          tabIndex={index === 0 ? 0 : -1}
          aria-haspopup="menu"
          aria-expanded={shown === index}
          onPointerDown={(event) => {
            event.preventDefault();
            if (shown === index) closeMenu();
            else open(index);
          }}
          // A click with no count comes from the keyboard or a screen reader.
          onClick={({ detail }) => detail === 0 && open(index)}
          onPointerEnter={() => shown >= 0 && open(index)}
          onKeyDown={(event) => onKeyDown(event, index)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

/** Stands in for the native menus in a browser. */
export function TitleBar(): JSX.Element {
  return (
    <div class="title-bar">
      <img src="icon.svg" alt="" />
      <MenuBar />
      <button class="button find" onClick={() => runCommand(HELP.palette)}>
        <Search size={13} aria-hidden />
        Find a command
        <kbd>{shortcutText(HELP.palette.shortcut)}</kbd>
      </button>
    </div>
  );
}
