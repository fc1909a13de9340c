// Names that the author's compiler knew, and ours does not.
import { CONSTANTS, PROTOTYPES } from '../../api.ts';
import { isWin32Name } from '../../toolkits/files.ts';
import { SHADER_FUNCTION, SHADERS_MESSAGE, SOUND_FUNCTION } from '../../build-notes.ts';
import { blanked, codeOf } from '../c-text.ts';
import windowsHeader from '../include/windows.h?raw';
import { mentions, USES_WIN32, wordAt, type Attempt, type CompileError, type Repair } from './attempt.ts';
import { declareFriend } from './visual-cpp.ts';

const GL_CONSTANT = /^GL(?:U|UT|EW|EE)?_[A-Z\d]/;
const SHADER_CONSTANT = /^GL_(?:\w+_SHADER|(?:OBJECT_)?(?:\w+_STATUS|INFO_LOG_LENGTH))(?:_ARB|_EXT)?$/;
const LATER_TYPES: Readonly<Record<string, string>> = {
  GLhandleARB: 'GLuint',
  GLcharARB: 'char',
  GLint64: 'long long',
  GLuint64: 'unsigned long long',
};
/** Microsoft's functions that have a counterpart here. windows.h has the commonest. */
const MICROSOFT_FUNCTIONS: Readonly<Record<string, string>> = {
  localtime_s: '(to, time) (!localtime_r(time, to))',
  gmtime_s: '(to, time) (!gmtime_r(time, to))',
  ctime_s: '(to, room, time) (!ctime_r(time, to))',
  asctime_s: '(to, room, time) (!asctime_r(time, to))',
  fread_s: '(to, room, ...) fread(to, __VA_ARGS__)',
  strtok_s: ' strtok_r',
  strnicmp: ' strncasecmp',
  _strnicmp: ' strncasecmp',
  _vsnprintf: ' vsnprintf',
};
const GL_CALL = /^(?:q?gl|glu|glut|glew|wgl|aux)[A-Z]/;
const WINDOWS_CALL =
  /^(?:(?:Message)?Beep|(?:snd)?PlaySound|mciSendString|(?:Free|Alloc)Console|GetStdHandle|SetConsole\w+|OutputDebugString)[AW]?$/;
/** These change only how a window, its menus or its controls look, or how the process is scheduled. */
const COSMETIC_CALL =
  /^(?:Set|Enable|Check|Draw|Init|Destroy|Delete|Remove|Insert|Modify|Track|Send|Bring|Drag)(?:Window|Menu|Dlg|Radio|CommonControls|Icon|Scroll|Class|Thread|Priority|Process|Bk|TextColor|MouseEvent|PopupMenu|AcceptFiles)/;
const CONTROL_FLAG =
  /^(?:BS|CBS|ES|SS|LBS|TBS|WS|CS|DS|LR|RDW|MF|MB|SWP|TPM|ICC|BST|FW|FF)_[A-Z\d_]+$|^[A-Z\d_]+_(?:CHARSET|PRECIS|QUALITY)$/;
const CONTROL_MESSAGE = /^(?:WM|BM|BN|CB|CBN|LB|LBN|EM|EN|TBM|TB|SB|SC|STM)_[A-Z\d_]+$/;
const OPENAL_TYPE = /^ALC?(u?(?:int|short|byte)|float|double|enum|sizei|boolean|void|char)$/;
const STANDARD_NAME =
  /^(?:time|clock|clock_t|assert|FLT_\w+|DBL_\w+|INT_M\w+|to(?:upp|low)er|is[a-z]+|u?int\d+_t|std|cout|cin|endl|vector|string|sort|swap|reverse|setw|setprecision|numeric_limits)$/;
/** Above every enum of OpenGL 1.1, so that GL refuses it. */
const FIRST_SPARE_ENUM = 0x10000;

const unsupported = (name: string): string => `evalmesh_unsupported(__FILE__, __LINE__, "${name}")`;

const isWindowsName = (name: string): boolean => name.length > 2 && new RegExp(`\\b${name}\\b`).test(windowsHeader);

/** Whether the name was a loop's variable, and is now declared. */
function declareLoopVariable(
  name: string,
  { file = '', line }: CompileError,
  { unit, texts, preamble, shared, fragment }: Attempt,
): boolean {
  const text = texts[file] ?? '';
  const before = text.split('\n').slice(0, line).join('\n');
  const loop = [...codeOf(before).matchAll(new RegExp(`(\\bfor\\s*\\(\\s*)((?:\\w+\\s+)+)${name}\\s*=`, 'g'))].at(-1);
  if (loop) {
    // In Visual C++ 6 a loop's variable outlives the loop.
    const at = loop.index + loop[1].length;
    texts[file] = text.slice(0, at) + blanked(loop[2]) + text.slice(at + loop[2].length);
    if (file === unit) preamble.add(`static ${loop[2]}${name};`);
    else shared.set(`static ${loop[2]}${name};`, name);
    return true;
  }
  const counted = fragment && new RegExp(`\\bfor\\s*\\(\\s*${name}\\s*=[^;]*;[^;]*;.*?(?=\\))`).exec(codeOf(text));
  if (counted) preamble.add(`static ${/\d\.|\.\d/.test(counted[0]) ? 'double' : 'int'} ${name};`);
  return Boolean(counted);
}

/** Nothing sends it, so it need only differ from the others in a switch. */
const spareMessage = (name: string): number =>
  FIRST_SPARE_ENUM + [...name].reduce((hash, letter) => (31 * hash + letter.charCodeAt(0)) % 1_000_003, 0);

/** What Windows has for controls, which exist here unseen. */
function controlDefinitionOf(name: string): string | undefined {
  if (COSMETIC_CALL.test(name)) return `#define ${name}(...) ${unsupported(name)}`;
  if (CONTROL_FLAG.test(name)) return `#define ${name} 0`;
  if (CONTROL_MESSAGE.test(name)) return `#define ${name} ${spareMessage(name)}`;
  return /^WC_[A-Z]+$|^[A-Z]+_?CLASS(?:NAME)?$/.test(name) ? `#define ${name} "${name}"` : undefined;
}

function soundDefinitionOf(name: string): string | undefined {
  if (/^ALC(?:device|context)$/.test(name)) return `typedef void ${name};`;
  if (/^alc(?:OpenDevice|CreateContext)$/.test(name)) return `#define ${name}(...) ((void *)1)`;
  if (/^al(?:c|ut)?Get\w*String$/.test(name)) return `#define ${name}(...) ""`;
  if (SOUND_FUNCTION.test(name)) return `#define ${name}(...) ${unsupported(name)}`;
  if (OPENAL_TYPE.test(name)) return `typedef ${name.replace(OPENAL_TYPE, 'GL$1')} ${name};`;
  return /^AL(?:C|UT)?_[A-Z]/.test(name) ? `#define ${name} ${Number(name === 'AL_TRUE')}` : undefined;
}

function definitionOf(name: string, message: string): string | undefined {
  const promoted = name.replace(/_?(?:EXT|ARB|SGIS?)$/, '');
  if (promoted !== name && (promoted in CONSTANTS || PROTOTYPES.some((each) => each.name === promoted)))
    return `#define ${name} ${promoted}`;
  if (SHADER_FUNCTION.test(name)) return `#define ${name}(...) evalmesh_stop(__FILE__, __LINE__, "${SHADERS_MESSAGE}")`;
  if (SHADER_CONSTANT.test(name)) return `#define ${name} 0`;
  if (Object.hasOwn(LATER_TYPES, name)) return `typedef ${LATER_TYPES[name]} ${name};`;
  if (Object.hasOwn(MICROSOFT_FUNCTIONS, name)) return `#define ${name}${MICROSOFT_FUNCTIONS[name]}`;
  // One that is nearly a known name is a typo, and stays an error.
  if (GL_CONSTANT.test(name))
    return message.includes('did you mean') ? undefined : `#define ${name} ${unsupported(name)}`;
  // Programs hold an extension's functions in such pointers, and find them null.
  if (/^PFNW?GL\w+PROC$/.test(name))
    return `#ifdef __cplusplus\ntypedef int (*${name})(...);\n#else\ntypedef int (*${name})();\n#endif`;
  if (name.startsWith('GLAD_GL_')) return `#define ${name} ${Number(/_VERSION_1_[01]$/.test(name))}`;
  if (isWin32Name(name) && !isWindowsName(name)) return '#include <evalmesh/win32.h>';
  if (GL_CALL.test(name) || WINDOWS_CALL.test(name)) return `#define ${name}(...) ${unsupported(name)}`;
  if (name === 'min' || name === 'max') return `#include <windows.h>\n#define ${name} __${name}`;
  if (isWindowsName(name)) return '#include <windows.h>';
  if (/^(?:bool|true|false)$/.test(name)) return '#include <stdbool.h>';
  return STANDARD_NAME.test(name) ? '#include <evalmesh/standard.h>' : undefined;
}

export const defineMissingName: Repair = (name, error, attempt) => {
  if (declareLoopVariable(name, error, attempt) || declareFriend(name, attempt)) return;
  const definition =
    definitionOf(name, error.message) ??
    soundDefinitionOf(name) ??
    (mentions(attempt, USES_WIN32) ? controlDefinitionOf(name) : undefined);
  if (definition) attempt.preamble.add(definition);
};

/** Another library's headers included each other more than ours do. */
export const includeStandard: Repair = (_, __, { preamble }) => void preamble.add('#include <evalmesh/standard.h>');

/** In a table or a case label, an unsupported constant cannot report itself, and needs a number of its own. */
export const numberConstant: Repair = (_, error, attempt) => {
  const name = wordAt(error, attempt);
  const { preamble } = attempt;
  if (!preamble.delete(`#define ${name} ${unsupported(name)}`)) return;
  const numbered = [...preamble].filter((line) => / \d+$/.test(line));
  preamble.add(`#define ${name} ${FIRST_SPARE_ENUM + numbered.length}`);
};
