import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Vec2 } from '../../../core/geometry/vector.ts';
import type { CommandMenu } from './command.ts';
import { MenuList } from './MenuList.tsx';

interface OpenMenu {
  readonly menu: CommandMenu;
  readonly at: Vec2;
  /** Gets the focus back. */
  readonly opener: Element | null;
  /** The menus beside it in a bar, which the arrow keys reach. */
  readonly step?: (by: number) => void;
}

export const popupMenu = signal<OpenMenu | undefined>(undefined);

/** Opens a menu at a point of the window, or below an element. */
export function openMenu(menu: CommandMenu, anchor: Vec2 | Element, step?: OpenMenu['step']): void {
  const box = anchor instanceof Element && anchor.getBoundingClientRect();
  const at: Vec2 = box ? [box.left, box.bottom + 3] : (anchor as Vec2);
  popupMenu.value = { menu, at, step, opener: popupMenu.value?.opener ?? document.activeElement };
}

export function closeMenu(): void {
  (popupMenu.value?.opener as HTMLElement | null)?.focus();
  popupMenu.value = undefined;
}

export function PopupMenu(): JSX.Element | null {
  if (!popupMenu.value) return null;
  const { menu, at, step } = popupMenu.value;
  return (
    <div
      class="popup"
      onPointerDown={({ target, currentTarget }) => target === currentTarget && closeMenu()}
      onContextMenu={(event) => event.preventDefault()}
      onKeyDown={({ key }) => /^Arrow(Left|Right)/.test(key) && step?.(key === 'ArrowLeft' ? -1 : 1)}
    >
      <MenuList key={menu.label} menu={menu} at={at} onClose={closeMenu} />
    </div>
  );
}
