// Makes a program of code that has no main: loose statements, or functions cut from a Qt or Win32 class.
import { blanked, functionOf, topLevelItems } from './c-text.ts';

const STATEMENT = /^(?:(?:for|while|if|else|do|switch)\b|\{|[\w.]+\s*(?:[([]|[-+*/]?=|\+\+|--))/;
/** What code from a Win32 or Qt window calls to show its picture. */
const WINDOW_CALL =
  /\b(?:[Ss]wapBuffers|wglMakeCurrent|makeCurrent|updateGL|initializeOpenGLFunctions)\([^()\n]*\)(?=\s*;)/g;
const SIZE_PARAMETERS = /^[^,]*\b(?:int|GLsizei|GLint)\b[^,]*,[^,]*\b(?:int|GLsizei|GLint)\b[^,]*$/;

/** Undoes what slides and word processors do to code: dashes, quotes, spaces, and dots for what is left out. */
const undoTypography = (text: string): string =>
  text
    .replace(/[\u2012-\u2014\u2212]/g, '-')
    .replace(/[\u201c\u201d]/g, '"')
    .replace(/[\u2018\u2019]/g, "'")
    .replaceAll('\u00a0', ' ')
    .replace(/^[ \t]*[.\u2026][. \t\u2026]*$/gm, '');

export function programOfFragment(source: string): string {
  const text = undoTypography(source)
    .replace(WINDOW_CALL, '0')
    .replace(/^([\w \t*]+[ \t*])\w+::(?=\w+\s*\()/gm, '$1');
  const items = topLevelItems(text);
  const functions = items.flatMap((item) => functionOf(item) ?? []);
  const firstStatement = items.findIndex((item) => !functionOf(item) && STATEMENT.test(item.code));
  // From the first statement on, variables are locals, so that they are set in the order written.
  const loose = items.filter(
    (item, index) =>
      firstStatement >= 0 &&
      index >= firstStatement &&
      !functionOf(item) &&
      !item.code.startsWith('#') &&
      (STATEMENT.test(item.code) || !items.slice(index).some(functionOf)),
  );
  /** The items inside the display function, or those outside it. The others are blanked, so that lines keep their numbers. */
  const part = (inside: boolean): string =>
    items
      .map((item) => {
        const itemText = text.slice(item.start, item.end);
        return loose.includes(item) === inside ? itemText : blanked(itemText);
      })
      .join('');

  const uncalled = functions.filter(({ name }) => text.split(new RegExp(`\\b${name}\\s*\\(`)).length === 2);
  const parameterless = uncalled.filter(({ parameters }) => !parameters).map(({ name }) => name);
  const isSetUp = (name: string): boolean => /init|setup/i.test(name);
  const drawFunctions = parameterless.filter((name) => !isSetUp(name) && /display|draw|paint|render|scene/i.test(name));
  const calls = (names: string[]): string => names.map((name) => `${name}();`).join(' ');
  const reshape = uncalled.find(({ name, parameters }) => /shape|size/i.test(name) && SIZE_PARAMETERS.test(parameters));

  return `${part(false)}${text.slice(items.at(-1)?.end ?? 0)}
static void evalmesh_display(void) { glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT); glPushMatrix(); {
#line 1
${part(true)}
${calls(drawFunctions.length > 0 ? drawFunctions : parameterless.filter((name) => !isSetUp(name)))} } glPopMatrix(); glFlush(); }
int main(void) {
  glutInitDisplayMode(GLUT_RGB | GLUT_DEPTH | GLUT_STENCIL);
  glutInitWindowSize(600, 600);
  glutCreateWindow("Fragment");
  ${calls(parameterless.filter(isSetUp))}
  ${reshape ? `glutReshapeFunc((void (*)(int, int))${reshape.name});` : ''}
  glutDisplayFunc(evalmesh_display);
  glutMainLoop();
}
`;
}
