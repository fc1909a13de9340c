import { host } from '../../document/state.ts';
import { type CommandMenu, radioCommand } from '../../widgets/command.ts';
import { persistentSignal } from '../../widgets/panels.ts';

const theme = persistentSignal<string>('theme', 'system');

export const THEME_MENU: CommandMenu = {
  label: 'Theme',
  groups: [
    ['System', 'Light', 'Dark'].map((name) =>
      radioCommand(theme, name.toLowerCase(), { label: `${name} Theme`, worksWithoutScene: true }),
    ),
  ],
};

/** Keeps the page's `data-theme`, and the host's menus, at the user's choice, or else the system's. */
export function applyTheme(): void {
  const prefersDark = matchMedia('(prefers-color-scheme: dark)');
  function show(): void {
    const isDark = theme.value === 'dark' || (theme.value !== 'light' && prefersDark.matches);
    document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  }
  prefersDark.addEventListener('change', show);
  theme.subscribe((chosen) => {
    show();
    void host.setTheme(chosen === 'light' || chosen === 'dark' ? chosen : 'system');
  });
}
