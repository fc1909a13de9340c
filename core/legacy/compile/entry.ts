// An entry is a few statements that run as the display function, in place of the project's main.
import { ENTRY_FILE } from '../program.ts';
import { PROGRAM_FOLDER } from './flags.ts';
import type { Outline } from './outline.ts';

/** The linker drops it, and keeps what else its file defines. */
export const withoutMain = (text: string): string => text.replace(/(?<![.>])\bmain(?=\s*\()/g, 'unused_main');

/** Goes after the opened file, where all that it declares is in scope. */
export function entryMain({ namespaces }: Outline): string {
  const using = [...new Set(namespaces)].map((name) => `using namespace ${name};`).join(' ');
  return `
static void evalmesh_display(void) { ${using} {
#include "/${PROGRAM_FOLDER}/${ENTRY_FILE}"
; } }
static void evalmesh_frame(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  evalmesh_display();
  glFlush();
}
#undef main
int main(void) {
  glutInitDisplayMode(GLUT_RGB | GLUT_DEPTH | GLUT_STENCIL);
  glutInitWindowSize(600, 600);
  glutCreateWindow("Entry");
  glutDisplayFunc(evalmesh_frame);
  glutMainLoop();
}
`;
}
