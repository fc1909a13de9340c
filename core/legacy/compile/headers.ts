// The headers that programs find. GL's, GLU's and GLUT's are written from the tables that implement them.
import { commandIndexOf } from '../../gl/commands.ts';
import { EXTENSIONS } from '../../gl/queries.ts';
import { GLUT_FONTS } from '../../glut-shapes/font-names.ts';
import { CONSTANTS, measuredArraysOf, PROTOTYPES } from '../api.ts';
import type { Prototype } from '../../gl/prototype.ts';
import { toolkitHeaderFor, toolkitHeaders } from '../toolkits/files.ts';
import glaux from './include/glaux.h?raw';
import prelude from './include/prelude.h?raw';
import setjmp from './include/setjmp.h?raw';
import standard from './include/standard.h?raw';
import types from './include/types.h?raw';
import windows from './include/windows.h?raw';

const GL_HEADERS =
  /^(gl|glu|glut|glee|glew|wglew|glext|wglext|glx|opengl|(open|gtk)glut|freeglut(_std|_ext)?|glos)\.h$/;
const WINDOWS_HEADERS = /^(windef|winbase|tchar|conio|io|direct|process|sdkddkver|mmsystem|crtdbg)\.h$/;
/** Their names are defined as they are met. */
const OPENAL_HEADERS = /^(al|alc|alut)\.h$/;
const PRECOMPILED_HEADERS = /^(stdafx|pch|targetver|framework)\.h$/;
const PRE_STANDARD_HEADERS = /^(iostream|fstream|iomanip)\.h$/;
const C_HEADERS = /^(stdio|stdlib|math|string|time|ctype|assert|malloc|memory|float|limits)\.h$/;

/** Which of our headers answers an #include, however it is spelled. A copy of GLUT's beside the program is passed over. */
export function standInFor(path: string, existsLocally: boolean): string | undefined {
  const leaf = path.replace(/^.*[\\/]/, '').toLowerCase();
  const toolkit = toolkitHeaderFor(path, existsLocally);
  if (toolkit) return toolkit;
  if (GL_HEADERS.test(leaf) || OPENAL_HEADERS.test(leaf)) return 'evalmesh/gl.h';
  if (leaf === 'glaux.h') return leaf;
  if (existsLocally) return undefined;
  if (WINDOWS_HEADERS.test(leaf) || PRECOMPILED_HEADERS.test(leaf)) return 'windows.h';
  if (PRE_STANDARD_HEADERS.test(leaf)) return 'evalmesh/pre-standard.h';
  if (path === 'setjmp.h' || path === 'csetjmp') return 'evalmesh/setjmp.h';
  if (leaf === 'stdc++.h') return 'evalmesh/standard.h';
  return C_HEADERS.test(path.toLowerCase()) ? leaf : undefined;
}

/** A call goes through a macro that adds its file and line. The plain function is there for taking its address. */
function declaration(prototype: Prototype): string {
  const { name, returns, parameters } = prototype;
  const list = parameters.map(({ text }) => text);
  const measured = measuredArraysOf(prototype);
  const placed = ['const char *', 'int', ...list, ...measured.map(() => 'size_t')];
  // The last argument takes the rest, for the commas of a compound literal or a template.
  const names = parameters.map((_, index) => (index < parameters.length - 1 ? `a${index}` : '__VA_ARGS__'));
  const sizes = measured.map((index) => `__builtin_object_size(${names[index]}, 0)`);
  const formal = sizes.length > 0 ? [...names.slice(0, -1), '...'].join(', ') : '...';
  const actual = sizes.length > 0 ? [...names, ...sizes].join(', ') : '##__VA_ARGS__';
  // Commands are in the support library, which buffers them.
  const linkage = commandIndexOf(name) === undefined ? `EVALMESH_GL(at_${name}) ` : '';
  return `EVALMESH_GL(${name}) ${returns} ${name}(${list.join(', ') || 'void'});
${linkage}${returns} evalmesh_at_${name}(${placed.join(', ')});
#define ${name}(${formal}) evalmesh_at_${name}(__FILE__, __LINE__, ${actual})`;
}

function glHeader(): string {
  return [
    '#pragma once',
    types,
    ...Object.entries(CONSTANTS).map(([name, value]) => `#define ${name} 0x${(value >>> 0).toString(16)}`),
    ...EXTENSIONS.map((name) => `#define ${name} 1`),
    ...Object.entries(GLUT_FONTS).map(([name, value]) => `#define ${name} ((void *)${value})`),
    '#define EVALMESH_GL(name) __attribute__((import_module("gl"), import_name(#name)))',
    '#ifdef __cplusplus\nextern "C" {\n#endif',
    ...PROTOTYPES.map(declaration),
    'void glutMainLoopEvent(void);',
    '#ifdef __cplusplus\n}\n#endif\n',
  ].join('\n');
}

let files: Record<string, string> | undefined;

export function headerFiles(): Readonly<Record<string, string>> {
  return (files ??= {
    'evalmesh/gl.h': glHeader(),
    'evalmesh/prelude.h': prelude,
    'evalmesh/setjmp.h': setjmp,
    'evalmesh/standard.h': standard,
    'evalmesh/pre-standard.h': '#include <fstream>\n#include <iomanip>\n#include <iostream>\nusing namespace std;\n',
    'windows.h': windows,
    'glaux.h': glaux,
    ...toolkitHeaders(),
  });
}
