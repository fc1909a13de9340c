// A whole GLUT program, for real OpenGL. It is C89, and C++ as well.
import { GL } from '../../gl/enums.ts';
import { pictureSize } from '../../scene/display.ts';
import type { Scene } from '../../scene/types.ts';
import { withDisplayApplied } from '../displayed.ts';
import { float32Text, oneLine, stemOf } from '../text-output.ts';
import type { WriteJob } from '../types.ts';
import { listingOf } from './listing.ts';
import { type Language, Printer } from './printer.ts';
import { commentText } from './text.ts';

const C: Language = {
  indent: '    ',
  brackets: ['{', '}'],
  loop: (times, array) => ({ head: `for (i = 0; i < ${times}; i++)`, row: `${array}[i]` }),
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
  /\b(GL_(CLAMP_TO_\w+|MIRRORED_REPEAT|MULTISAMPLE|\w+_WRAP|\w+_MAP|\w+_COLOR_CONTROL|(SINGLE|SEPARATE_SPECULAR)_COLOR)|GLU_OBJECT_\w+)\b/g;

const RESUME_MULTISAMPLING = `
/* Software Mesa loses the first change of state after smooth points, unless a polygon comes between. */
#ifdef __linux__
#define RESUME_MULTISAMPLING() (glRectf(0, 0, 0, 0), glEnable(GL_MULTISAMPLE))
#else
#define RESUME_MULTISAMPLING() glEnable(GL_MULTISAMPLE)
#endif
`;

const DRAW_SMOOTHLY = `
/* Software Mesa gives jagged pixels back from a multisampled window, so on Linux this draws off screen and copies. */
#if defined(__linux__) && defined(GL_VERSION_3_0)
#define WINDOW_SAMPLES 0
static void draw_smoothly(void)
{
    GLuint frame, buffers[2];
    if (!glutExtensionSupported("GL_ARB_framebuffer_object")) {
        draw();
        return;
    }
    glGenFramebuffers(1, &frame);
    glGenRenderbuffers(2, buffers);
    glBindFramebuffer(GL_FRAMEBUFFER, frame);
    glBindRenderbuffer(GL_RENDERBUFFER, buffers[0]);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, buffers[0]);
    glBindRenderbuffer(GL_RENDERBUFFER, buffers[1]);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_DEPTH24_STENCIL8, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, buffers[1]);
    draw();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glDeleteFramebuffers(1, &frame);
    glDeleteRenderbuffers(2, buffers);
}
#else
#define WINDOW_SAMPLES GLUT_MULTISAMPLE
#define draw_smoothly draw
#endif
`;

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
  // A document is drawn antialiased, and a program's frame as OpenGL drew it.
  const smooth = !scene.window;
  const listing = listingOf(withDisplayApplied(scene), size, report, smooth);
  const printer = new Printer(C);
  const [setup, frame] = [listing.setup, listing.frame].map((statements) => printer.print(statements).join('\n'));
  const code = `${setup}\n${frame}`.replace(/^ *\/\*.*/gm, '');
  const where = (pattern: RegExp, text: string): string => (pattern.test(code) ? text : '');
  const newer = [...new Set(code.match(NEWER_ENUMS))].filter((name) => name !== 'GL_SPHERE_MAP');
  const fallbacks = newer.map(
    (name) => `#ifndef ${name}\n#define ${name} 0x${GL[name as keyof typeof GL].toString(16)}\n#endif\n`,
  );
  const modes = `GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH${where(/STENCIL/, ' | GLUT_STENCIL')}${where(/DST_ALPHA/, ' | GLUT_ALPHA')}${smooth ? ' | WINDOW_SAMPLES' : ''}`;
  const locals =
    where(/\baspect\b/, '    double aspect = (double)width / height;\n') +
    where(/\bfor \(/, '    int i;\n') +
    where(/\(quadric\b/, '    GLUquadricObj *quadric = gluNewQuadric();\n');
  return `/* Written by EvalMesh.${scene.credit ? ` Model: ${commentText(scene.credit)}.` : ''} Link with -lglut -lGLU -lGL. */
#ifdef __APPLE__
#include <GLUT/glut.h>
#else
${smooth ? '#define GL_GLEXT_PROTOTYPES\n' : ''}#include <GL/${where(/glut\w+(?:Cylinder|Rhombic|Sierpinski)/, 'free')}glut.h>
#endif
${fallbacks.join('')}${where(/RESUME_MULTISAMPLING/, RESUME_MULTISAMPLING)}
${printer.declarations.join('\n').trim()}

static int width = ${size.width}, height = ${size.height};
${where(/\(nurbs\b/, 'static GLUnurbsObj *nurbs;\n')}${setup && `\nstatic void load_textures(void)\n{\n${setup}\n}\n`}
static void draw(void)
{
${locals && `${locals}\n`}    /* Each frame starts from OpenGL's initial state. */
    glPushAttrib(GL_ALL_ATTRIB_BITS);

${frame}

    glPopAttrib();
${where(/\(quadric\b/, '    gluDeleteQuadric(quadric);\n')}}
${smooth ? DRAW_SMOOTHLY : ''}
static void display(void)
{
    ${smooth ? 'draw_smoothly' : 'draw'}();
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
