// A whole GLUT program, for real OpenGL. It is C89, and C++ as well.
import { GL } from '../../gl/enums.ts';
import { pictureSize } from '../../scene/display.ts';
import type { Scene } from '../../scene/types.ts';
import { withDisplayApplied } from '../displayed.ts';
import { float32Text, oneLine, stemOf } from '../meshes/words.ts';
import type { WriteJob } from '../types.ts';
import { listingOf } from './listing.ts';
import { type Language, Printer } from './printer.ts';
import { commentText } from './text.ts';

const C: Language = {
  indent: '    ',
  brackets: ['{', '}'],
  counter: '',
  number: (value) =>
    Number.isInteger(value) && Math.abs(value) < 2 ** 24
      ? String(value)
      : float32Text(value).replace(/^-?\d+$/, '$&.0'),
  identifier: (words) => words.join('_'),
  comment: (text) => `/* ${text} */`,
  // GLU's prototypes have no const.
  declare: (name, type, sizes) => `static ${type} ${name}${sizes.map((size) => `[${size}]`).join('')}`,
  pass: (array, dimensions) => (dimensions > 1 ? `&${array}${'[0]'.repeat(dimensions)}` : array),
};

/** Windows still ships the headers of OpenGL 1.1 and GLU 1.2. */
const NEWER_ENUMS =
  /\b(GL_(CLAMP_TO_\w+|MIRRORED_REPEAT|\w+_WRAP|\w+_MAP|\w+_COLOR_CONTROL|(SINGLE|SEPARATE_SPECULAR)_COLOR)|GLU_OBJECT_\w+)\b/g;

/** Octal escapes for all but plain ASCII, and for `?`, which could start a trigraph. */
function stringLiteral(text: string): string {
  const characters = Array.from(new TextEncoder().encode(oneLine(text)), (byte) =>
    /[^ -~]|["\\?]/.test(String.fromCharCode(byte))
      ? `\\${byte.toString(8).padStart(3, '0')}`
      : String.fromCharCode(byte),
  );
  return `"${characters.join('')}"`;
}

export function writeC(scene: Scene, { file, report, size = pictureSize(scene) }: WriteJob): string {
  const listing = listingOf(withDisplayApplied(scene), size, report);
  const printer = new Printer(C);
  const [setup, frame] = [listing.setup, listing.frame].map((statements) => printer.print(statements).join('\n'));
  const code = `${setup}\n${frame}`.replace(/^ *\/\*.*/gm, '');
  const where = (pattern: RegExp, text: string): string => (pattern.test(code) ? text : '');
  const newer = [...new Set(code.match(NEWER_ENUMS))].filter((name) => name !== 'GL_SPHERE_MAP');
  const fallbacks = newer.map(
    (name) => `#ifndef ${name}\n#define ${name} 0x${GL[name as keyof typeof GL].toString(16)}\n#endif\n`,
  );
  // A document is drawn antialiased, and a program's frame as OpenGL drew it.
  const modes = `GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH${where(/STENCIL/, ' | GLUT_STENCIL')}${where(/DST_ALPHA/, ' | GLUT_ALPHA')}${scene.window ? '' : ' | GLUT_MULTISAMPLE'}`;
  const locals =
    where(/\baspect\b/, '    double aspect = (double)width / height;\n') + where(/\bfor \(/, '    int i;\n');
  return `/* Written by EvalMesh.${scene.credit ? ` Model: ${commentText(scene.credit)}.` : ''} Link with -lglut -lGLU -lGL. */
#ifdef __APPLE__
#include <GLUT/glut.h>
#else
#include <GL/glut.h>
#endif
${fallbacks.join('')}
${printer.declarations.join('\n').trim()}

static int width = ${size.width}, height = ${size.height};
${where(/\(nurbs\b/, 'static GLUnurbsObj *nurbs;\n')}${setup && `\nstatic void load_textures(void)\n{\n${setup}\n}\n`}
static void draw(void)
{
${locals && `${locals}\n`}${frame}
}

static void display(void)
{
    /* draw() starts from OpenGL's initial state. */
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    draw();
    glPopAttrib();
    glutSwapBuffers();
}

static void reshape(int new_width, int new_height)
{
    width = new_width;
    height = new_height > 0 ? new_height : 1;
    glViewport(0, 0, width, height);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(${modes});
    glutInitWindowSize(width, height);
    glutCreateWindow(${stringLiteral(scene.window?.title ?? stemOf(file))});
${where(/\(nurbs\b/, '    nurbs = gluNewNurbsRenderer();\n')}${setup && '    load_textures();\n'}    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMainLoop();
    return 0;
}
`;
}
