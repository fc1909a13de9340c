// The keys of a US keyboard, as each toolkit names and numbers them.
import { GLUT_CONSTANTS as GLUT } from '../../glut/constants.ts';
import type { KeyEvent } from '../../glut/events.ts';

type Named = readonly [name: string, code: number];

interface Key {
  /** What it types without and with Shift. */
  readonly characters: string;
  /** GLUT's code, if it types nothing. */
  readonly special?: number;
  readonly isOnKeypad?: boolean;
  readonly glfw: Named;
  /** The codes are SDL 1.2's, which are small enough to index an array. */
  readonly sdl: Named;
  readonly scancode: Named;
  /** Windows has no names for letters and digits. */
  readonly virtual: Named;
}

/** What the key types or its GLUT code, then the name and code in GLFW, as an SDL key, as an SDL scancode, and in Windows. */
type Row = readonly [string | number | undefined, ...Named, ...Named, ...Named, ...Named];

const series = (count: number, row: (index: number) => Row): Row[] => Array.from({ length: count }, (_, i) => row(i));

// prettier-ignore
const MAIN_KEYS: readonly Row[] = [
  ...series(26, (i) => {
    const [upper, lower] = [String.fromCharCode(65 + i), String.fromCharCode(97 + i)];
    return [lower + upper, upper, 65 + i, lower, 97 + i, upper, 4 + i, '', 65 + i];
  }),
  ...series(10, (i) => [i + ')!@#$%^&*('[i], `${i}`, 48 + i, `${i}`, 48 + i, `${i}`, 30 + ((i + 9) % 10), '', 48 + i]),
  ...series(12, (i) => [GLUT.GLUT_KEY_F1 + i, `F${i + 1}`, 290 + i, `F${i + 1}`, 282 + i, `F${i + 1}`, 58 + i, `F${i + 1}`, 112 + i]),
  ['\r', 'ENTER', 257, 'RETURN', 13, 'RETURN', 40, 'RETURN', 13],
  ['\x1b', 'ESCAPE', 256, 'ESCAPE', 27, 'ESCAPE', 41, 'ESCAPE', 27],
  ['\b', 'BACKSPACE', 259, 'BACKSPACE', 8, 'BACKSPACE', 42, 'BACK', 8],
  ['\t', 'TAB', 258, 'TAB', 9, 'TAB', 43, 'TAB', 9],
  [' ', 'SPACE', 32, 'SPACE', 32, 'SPACE', 44, 'SPACE', 32],
  ['-_', 'MINUS', 45, 'MINUS', 45, 'MINUS', 45, 'OEM_MINUS', 189],
  ['=+', 'EQUAL', 61, 'EQUALS', 61, 'EQUALS', 46, 'OEM_PLUS', 187],
  ['[{', 'LEFT_BRACKET', 91, 'LEFTBRACKET', 91, 'LEFTBRACKET', 47, 'OEM_4', 219],
  [']}', 'RIGHT_BRACKET', 93, 'RIGHTBRACKET', 93, 'RIGHTBRACKET', 48, 'OEM_6', 221],
  ['\\|', 'BACKSLASH', 92, 'BACKSLASH', 92, 'BACKSLASH', 49, 'OEM_5', 220],
  [';:', 'SEMICOLON', 59, 'SEMICOLON', 59, 'SEMICOLON', 51, 'OEM_1', 186],
  ['\'"', 'APOSTROPHE', 39, 'QUOTE', 39, 'APOSTROPHE', 52, 'OEM_7', 222],
  ['`~', 'GRAVE_ACCENT', 96, 'BACKQUOTE', 96, 'GRAVE', 53, 'OEM_3', 192],
  [',<', 'COMMA', 44, 'COMMA', 44, 'COMMA', 54, 'OEM_COMMA', 188],
  ['.>', 'PERIOD', 46, 'PERIOD', 46, 'PERIOD', 55, 'OEM_PERIOD', 190],
  ['/?', 'SLASH', 47, 'SLASH', 47, 'SLASH', 56, 'OEM_2', 191],
  ['\x7f', 'DELETE', 261, 'DELETE', 127, 'DELETE', 76, 'DELETE', 46],
  [GLUT.GLUT_KEY_INSERT, 'INSERT', 260, 'INSERT', 277, 'INSERT', 73, 'INSERT', 45],
  [GLUT.GLUT_KEY_HOME, 'HOME', 268, 'HOME', 278, 'HOME', 74, 'HOME', 36],
  [GLUT.GLUT_KEY_END, 'END', 269, 'END', 279, 'END', 77, 'END', 35],
  [GLUT.GLUT_KEY_PAGE_UP, 'PAGE_UP', 266, 'PAGEUP', 280, 'PAGEUP', 75, 'PRIOR', 33],
  [GLUT.GLUT_KEY_PAGE_DOWN, 'PAGE_DOWN', 267, 'PAGEDOWN', 281, 'PAGEDOWN', 78, 'NEXT', 34],
  [GLUT.GLUT_KEY_RIGHT, 'RIGHT', 262, 'RIGHT', 275, 'RIGHT', 79, 'RIGHT', 39],
  [GLUT.GLUT_KEY_LEFT, 'LEFT', 263, 'LEFT', 276, 'LEFT', 80, 'LEFT', 37],
  [GLUT.GLUT_KEY_DOWN, 'DOWN', 264, 'DOWN', 274, 'DOWN', 81, 'DOWN', 40],
  [GLUT.GLUT_KEY_UP, 'UP', 265, 'UP', 273, 'UP', 82, 'UP', 38],
  [GLUT.GLUT_KEY_SHIFT_L, 'LEFT_SHIFT', 340, 'LSHIFT', 304, 'LSHIFT', 225, 'LSHIFT', 160],
  [GLUT.GLUT_KEY_SHIFT_R, 'RIGHT_SHIFT', 344, 'RSHIFT', 303, 'RSHIFT', 229, 'RSHIFT', 161],
  [GLUT.GLUT_KEY_CTRL_L, 'LEFT_CONTROL', 341, 'LCTRL', 306, 'LCTRL', 224, 'LCONTROL', 162],
  [GLUT.GLUT_KEY_CTRL_R, 'RIGHT_CONTROL', 345, 'RCTRL', 305, 'RCTRL', 228, 'RCONTROL', 163],
  [GLUT.GLUT_KEY_ALT_L, 'LEFT_ALT', 342, 'LALT', 308, 'LALT', 226, 'LMENU', 164],
  [GLUT.GLUT_KEY_ALT_R, 'RIGHT_ALT', 346, 'RALT', 307, 'RALT', 230, 'RMENU', 165],
  // The system keeps these to itself, but programs name them.
  [undefined, 'LEFT_SUPER', 343, 'LGUI', 311, 'LGUI', 227, 'LWIN', 91],
  [undefined, 'RIGHT_SUPER', 347, 'RGUI', 312, 'RGUI', 231, 'RWIN', 92],
  [undefined, 'MENU', 348, 'MENU', 319, 'MENU', 118, 'APPS', 93],
  [undefined, 'CAPS_LOCK', 280, 'CAPSLOCK', 301, 'CAPSLOCK', 57, 'CAPITAL', 20],
  [undefined, 'SCROLL_LOCK', 281, 'SCROLLLOCK', 302, 'SCROLLLOCK', 71, 'SCROLL', 145],
  [undefined, 'NUM_LOCK', 282, 'NUMLOCKCLEAR', 300, 'NUMLOCKCLEAR', 83, 'NUMLOCK', 144],
  [undefined, 'PRINT_SCREEN', 283, 'PRINTSCREEN', 316, 'PRINTSCREEN', 70, 'SNAPSHOT', 44],
  [undefined, 'PAUSE', 284, 'PAUSE', 19, 'PAUSE', 72, 'PAUSE', 19],
];

// prettier-ignore
const KEYPAD_KEYS: readonly Row[] = [
  ...series(10, (i) => [`${i}`, `KP_${i}`, 320 + i, `KP_${i}`, 256 + i, `KP_${i}`, 89 + ((i + 9) % 10), `NUMPAD${i}`, 96 + i]),
  ['.', 'KP_DECIMAL', 330, 'KP_PERIOD', 266, 'KP_PERIOD', 99, 'DECIMAL', 110],
  ['/', 'KP_DIVIDE', 331, 'KP_DIVIDE', 267, 'KP_DIVIDE', 84, 'DIVIDE', 111],
  ['*', 'KP_MULTIPLY', 332, 'KP_MULTIPLY', 268, 'KP_MULTIPLY', 85, 'MULTIPLY', 106],
  ['-', 'KP_SUBTRACT', 333, 'KP_MINUS', 269, 'KP_MINUS', 86, 'SUBTRACT', 109],
  ['+', 'KP_ADD', 334, 'KP_PLUS', 270, 'KP_PLUS', 87, 'ADD', 107],
  ['\r', 'KP_ENTER', 335, 'KP_ENTER', 271, 'KP_ENTER', 88, '', 13],
  ['=', 'KP_EQUAL', 336, 'KP_EQUALS', 272, 'KP_EQUALS', 103, '', 187],
];

const keyOfRow = (row: Row): Key => ({
  characters: typeof row[0] === 'string' ? row[0] : '',
  special: typeof row[0] === 'number' ? row[0] : undefined,
  glfw: [row[1], row[2]],
  sdl: [row[3], row[4]],
  scancode: [row[5], row[6]],
  virtual: [row[7], row[8]],
});

const KEYS: readonly Key[] = [
  ...MAIN_KEYS.map(keyOfRow),
  ...KEYPAD_KEYS.map((row) => ({ ...keyOfRow(row), isOnKeypad: true })),
];

const CONTROL_TO_LETTER = 96;
const LETTERS = 26;

/** Undefined for a letter that a US keyboard lacks. */
export function keyOf({ type, code, modifiers = 0, isOnKeypad }: KeyEvent): Key | undefined {
  if (type === 'special') return KEYS.find(({ special }) => special === code);
  const isControlLetter = modifiers & GLUT.GLUT_ACTIVE_CTRL && code <= LETTERS;
  const character = String.fromCharCode(isControlLetter ? code + CONTROL_TO_LETTER : code);
  const types = ({ characters }: Key): boolean => characters.includes(character);
  return isOnKeypad ? KEYS.findLast(types) : KEYS.find(types);
}

/** One toolkit's constants, as C. */
export const keyDefinitions = (prefix: string, column: 'glfw' | 'sdl' | 'scancode' | 'virtual'): string =>
  KEYS.map((key) => key[column])
    .filter(([name]) => name)
    .map(([name, code]) => `#define ${prefix}${name} ${code}\n`)
    .join('');
