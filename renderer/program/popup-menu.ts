// GLUT's pop-up menus in plain DOM, since they also serve pages that have no framework or style sheet.
import type { Choice, PopUpItem } from '../../core/glut/menus.ts';

const STYLE = `
.glut-menus { inset: 0; width: 100%; height: 100%; max-width: none; max-height: none; padding: 0; border: 0; background: none }
.glut-menus::backdrop { background: none }
.glut-menus [role=menu] { position: fixed; display: grid; box-sizing: border-box; min-width: 140px; max-height: 100%; overflow: auto;
  padding: 4px; border: 1px solid #8886; border-radius: 6px; background: Canvas; box-shadow: 0 6px 20px #0005; outline: 0 }
.glut-menus [role=menuitem] { all: unset; display: flex; justify-content: space-between; gap: 24px; padding: 4px 10px;
  border-radius: 4px; font: 13px/1.4 system-ui; color: CanvasText; white-space: pre; cursor: default }
.glut-menus [aria-haspopup]::after { content: '›' / '' }
.glut-menus [aria-expanded=true] { background: #8884 }
.glut-menus [role=menuitem]:focus { background: #2563c9; color: #fff }`;
const PADDING = 5;

function element(tag: string, attributes: Readonly<Record<string, string>>, text = ''): HTMLElement {
  const made = Object.assign(document.createElement(tag), { textContent: text });
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

/** Beside the box, on whichever side has room. */
function place(menu: HTMLElement, { left, right, top }: DOMRect): void {
  const { width, height } = menu.getBoundingClientRect();
  menu.style.left = `${right + width > innerWidth ? Math.max(left - width, 0) : right}px`;
  menu.style.top = `${Math.max(Math.min(top, innerHeight - height), 0)}px`;
}

/** Gives nothing if the menu is dismissed. */
export function popUp(
  items: readonly PopUpItem[],
  x: number,
  y: number,
  signal: AbortSignal,
): Promise<Choice | undefined> {
  let settle: (choice?: Choice) => void;
  const chosen = new Promise<Choice | undefined>((resolve) => (settle = resolve));
  const dialog = element('dialog', { class: 'glut-menus', 'aria-label': "The program's menu" }) as HTMLDialogElement;
  const close = (): void => dialog.close();

  function closeSubmenus(menu: HTMLElement): void {
    while (menu.nextSibling) menu.nextSibling.remove();
    menu.querySelector('[aria-expanded=true]')?.setAttribute('aria-expanded', 'false');
  }

  function rowOf(item: PopUpItem, menu: HTMLElement): HTMLElement {
    const opens = 'items' in item;
    const row = element('button', { role: 'menuitem', ...(opens && { 'aria-haspopup': 'menu' }) }, item.label);
    function unfold(): HTMLElement | undefined {
      closeSubmenus(menu);
      if (!opens) return undefined;
      row.setAttribute('aria-expanded', 'true');
      const { x: left, y: top, width } = row.getBoundingClientRect();
      return show(item.items, new DOMRect(left, top - PADDING, width, 0), row);
    }
    row.onpointerenter = () => {
      row.focus();
      unfold();
    };
    // The button that opened the menu may be released on an entry, as in GLUT.
    row.onclick = row.onpointerup = () => {
      if (opens) return unfold()?.querySelector('button')?.focus();
      close();
      settle(item);
    };
    return row;
  }

  function show(level: readonly PopUpItem[], beside: DOMRect, opener?: HTMLElement): HTMLElement {
    const menu = element('div', { role: 'menu', tabindex: '-1' });
    const rows = level.map((item) => rowOf(item, menu));
    menu.append(...rows);
    menu.onkeydown = ({ key, target }) => {
      const at = rows.indexOf(target as HTMLElement);
      if (key === 'ArrowDown') rows[(at + 1) % rows.length]?.focus();
      else if (key === 'ArrowUp') rows.at(Math.max(at, 0) - 1)?.focus();
      else if (key === 'ArrowRight' && rows[at]?.hasAttribute('aria-haspopup')) rows[at].click();
      else if (key === 'ArrowLeft' && opener) {
        opener.focus();
        closeSubmenus(opener.parentElement!);
      }
    };
    dialog.append(menu);
    place(menu, beside);
    return menu;
  }

  dialog.onpointerdown = ({ target }) => void (target === dialog && close());
  dialog.oncontextmenu = (event) => event.preventDefault();
  dialog.onkeydown = (event) => event.stopPropagation();
  dialog.onclose = () => {
    dialog.remove();
    signal.removeEventListener('abort', close);
    settle();
  };
  signal.addEventListener('abort', close);
  dialog.append(element('style', {}, STYLE));
  document.body.append(dialog);
  dialog.showModal();
  // Clear of the pointer, so that a plain click chooses nothing.
  show(items, new DOMRect(x - 2, y, 4, 0)).focus();
  return chosen;
}
