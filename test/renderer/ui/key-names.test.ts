import { expect, test } from 'vitest';
import { shortcutOf } from '../../../renderer/ui/widgets/key-names.ts';

test.each([
  ['French', { key: ',', code: 'KeyM' }, ','],
  ['French', { key: '&', code: 'Digit1' }, '1'],
  ['Dvorak', { key: '.', code: 'KeyE' }, '.'],
  ['Russian', { key: 'ы', code: 'KeyS', ctrlKey: true }, 'CmdOrCtrl+S'],
  ['Mac', { key: '˙', code: 'KeyH', altKey: true }, 'Alt+H'],
])('on a %s keyboard, %j is %s', (_, event, shortcut) => expect(shortcutOf(event)).toBe(shortcut));
