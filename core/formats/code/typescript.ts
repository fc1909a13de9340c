// A module that draws the scene again with the library's context.
import { pictureSize } from '../../scene/display.ts';
import type { Scene } from '../../scene/types.ts';
import { float32Text } from '../text-output.ts';
import type { WriteJob } from '../types.ts';
import { listingOf } from './listing.ts';
import { type Language, Printer } from './printer.ts';
import { commentText, filledLines } from './text.ts';

const TYPESCRIPT: Language = {
  indent: '  ',
  brackets: ['[', ']'],
  loop: (times, array) => ({
    head: array ? `for (const item of ${array})` : `for (let i = 0; i < ${times}; i++)`,
    row: 'item',
  }),
  // A number that came from C is a float32, and 0.1 reads better than 0.10000000149011612.
  number: (value) =>
    Math.fround(value) === value && !Number.isInteger(value)
      ? float32Text(value)
      : String(Number(value.toPrecision(12))),
  identifier: (words) => words.map((word, i) => (i > 0 ? word[0].toUpperCase() + word.slice(1) : word)).join(''),
  comment: (text) => `// ${text}`,
  declare: (name) => `const ${name}`,
  pass: (array) => array,
};

export function writeTypeScript(scene: Scene, { report, size = pictureSize(scene) }: WriteJob): string {
  const { setup, frame } = listingOf(scene, size, report);
  const printer = new Printer(TYPESCRIPT);
  const body = printer.print([...setup, ...frame]).join('\n');
  const code = body.replace(/^ *\/\/.*/gm, '');
  const where = (pattern: RegExp, text: string): string => (pattern.test(code) ? text : '');
  const [usesNurbs, usesQuadric, usesSize] = [/\(nurbs\b/, /\(quadric\b/, /\b(aspect|width)\b/];
  const functions = [
    ...new Set(
      `${code} ${where(usesNurbs, 'gluNewNurbsRenderer( gluDeleteNurbsRenderer(')} ${where(usesQuadric, 'gluNewQuadric( gluDeleteQuadric(')}`.match(
        /\bgl(?:ut?)?[A-Z]\w+(?=\()/g,
      ),
    ),
  ].sort();
  const enums = [...new Set(code.match(/\bGLU?_\w+/g))].sort();
  const { display, unit, credit } = scene;
  const rest = Object.entries({ window: scene.window && { ...scene.window, ...size }, display, unit, credit })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `, ${name}: ${JSON.stringify(value)}`);
  return `// Written by EvalMesh.${credit ? ` Model: ${commentText(credit)}.` : ''}
import { type Context, createContext, type Scene } from 'evalmesh';

${printer.declarations.join('\n').trim()}

/** Starts from OpenGL's initial state. */
export function draw(gl: Context${where(usesSize, `, width = ${size.width}, height = ${size.height}`)}): void {
  const {
${[...filledLines(functions, '    '), ...filledLines(enums, '    ')].join('\n')}
  } = gl;
${where(/\baspect\b/, '  const aspect = width / height;\n')}${where(usesNurbs, '  const nurbs = gluNewNurbsRenderer();\n')}${where(usesQuadric, '  const quadric = gluNewQuadric();\n')}
${body}
${where(usesNurbs, '\n  gluDeleteNurbsRenderer(nurbs);\n')}${where(usesQuadric, '  gluDeleteQuadric(quadric);\n')}}

const context = createContext();
draw(context);

export const scene: Scene = ${rest.length > 0 ? `{ ...context.scene()${rest.join('')} }` : 'context.scene()'};
`;
}
