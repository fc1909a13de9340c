// GLFW, SDL and Win32 are written in C, where their structs and callbacks live, over the few imports of window.h.
import glfwSource from './glfw.c?raw';
import glfw from './glfw.h?raw';
import imagesSource from './images.c?raw';
import { keyDefinitions } from './keys.ts';
import loaders from './loaders.h?raw';
import sdlSource from './sdl.c?raw';
import sdl from './sdl.h?raw';
import sdlExtras from './sdl-extras.h?raw';
import sdlSurfacesSource from './sdl-surfaces.c?raw';
import soil from './soil.h?raw';
import wglSource from './wgl.c?raw';
import win32Source from './win32.c?raw';
import win32 from './win32.h?raw';
import window from './window.h?raw';

const STAND_INS: readonly (readonly [path: RegExp, header: string])[] = [
  [/(^|\/)(glad\.h|glad\/gl\.h|gl3w\.h)$/, 'evalmesh/loaders.h'],
  [/(^|\/)glfw3\.h$/, 'evalmesh/glfw.h'],
  [/(^|\/)soil2?\.h$/, 'evalmesh/soil.h'],
  [/(^|\/)sdl_(image|mixer|ttf)\.h$/, 'evalmesh/sdl-extras.h'],
  [/(^|\/)sdl\/sdl\.h$/, 'evalmesh/sdl1.h'],
  [
    /(^|\/)sdl(_(opengl|main|video|events|keyboard|keycode|keysym|scancode|mouse|timer|stdinc|types|surface|error|version|log))?\.h$/,
    'evalmesh/sdl.h',
  ],
];
const WIN32_HEADERS = /^(windows|windowsx|winuser|wingdi)\.h$/i;

/** Each also has a narrow and a wide spelling. */
const TEXT_FUNCTIONS =
  `RegisterClass RegisterClassEx UnregisterClass CreateWindow CreateWindowEx SetWindowText DefWindowProc
  GetMessage PeekMessage DispatchMessage SendMessage PostMessage MessageBox OutputDebugString GetModuleHandle LoadIcon
  LoadCursor LoadImage LoadString LoadAccelerators CreateFont wglUseFontBitmaps wglUseFontOutlines GetWindowLongPtr
  SetWindowLongPtr`.split(/\s+/);
const SPELLINGS = TEXT_FUNCTIONS.map((name) => `#define ${name}A ${name}\n#define ${name}W ${name}\n`).join('');

const aliases = (macro: string, prefix: string, names: string): string =>
  names
    .split(/\s+/)
    .map((name) => `#define ${prefix}${name} ${macro}\n`)
    .join('');
const SILENT = aliases(
  'EVALMESH_SILENCE',
  'Mix_',
  `Quit CloseAudio AllocateChannels FreeMusic FreeChunk PlayMusic PlayChannel FadeInMusic
  FadeOutMusic PauseMusic ResumeMusic RewindMusic HaltMusic HaltChannel Pause Resume Playing PlayingMusic PausedMusic Volume VolumeMusic VolumeChunk`,
);
const TEXTLESS = aliases(
  'EVALMESH_NO_TEXT',
  'TTF_Render',
  'Text_Solid Text_Shaded Text_Blended UTF8_Solid UTF8_Shaded UTF8_Blended',
);

/** The header that answers an #include of a toolkit's. A copy of GLFW or SDL beside the program is passed over. */
export function toolkitHeaderFor(path: string, existsLocally: boolean): string | undefined {
  if (WIN32_HEADERS.test(path) && !existsLocally) return 'evalmesh/win32.h';
  return STAND_INS.find(([pattern]) => pattern.test(path.replaceAll('\\', '/').toLowerCase()))?.[1];
}

export const toolkitHeaders = (): Record<string, string> => ({
  'evalmesh/loaders.h': loaders,
  'evalmesh/glfw.h': glfw + keyDefinitions('GLFW_KEY_', 'glfw'),
  'evalmesh/sdl.h': sdl + keyDefinitions('SDLK_', 'sdl') + keyDefinitions('SDL_SCANCODE_', 'scancode'),
  'evalmesh/sdl1.h': '#include <evalmesh/sdl.h>\n#undef SDL_MAJOR_VERSION\n#define SDL_MAJOR_VERSION 1\n',
  'evalmesh/sdl-extras.h': sdlExtras + SILENT + TEXTLESS,
  'evalmesh/soil.h': soil,
  'evalmesh/win32.h': win32 + SPELLINGS + keyDefinitions('VK_', 'virtual'),
});

/** Whether Win32's header declares the name, for a program whose own precompiled header is missing. */
export const isWin32Name = (name: string): boolean =>
  /^[A-Z]\w\w|^wgl/.test(name) && new RegExp(`\\b${name}\\b`).test(toolkitHeaders()['evalmesh/win32.h']);

/** Part of the support library. The linker drops what a program does not call. */
export const TOOLKIT_SOURCE = [
  window,
  glfwSource,
  sdlSource,
  sdlSurfacesSource,
  imagesSource,
  win32Source,
  wglSource,
].join('\n');
