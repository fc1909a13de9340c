// The calls that come with every vertex. Each is a row of numbers, which a program appends to a buffer in its own memory
// and a display list keeps as it is: the command's index here, where it was called, and four arguments.
import type { Place } from '../errors.ts';
import { parameterList, TYPES } from './table.ts';

export const COMMAND_LENGTH = 6;
/** Where the arguments start. Those that a function lacks are 0, but the fourth is 1. */
export const ARGUMENTS = 2;
export const PADDING = [0, 0, 0, 1];

/** Gives the place in the source that a command's second number stands for. */
export type Locate = (site: number) => Place;

// What a command does.
export const BEGIN = 0;
export const END = 1;
export const VERTEX = 2;
export const NORMAL = 3;
export const COLOR = 4;
export const TEX_COORD = 5;
export const EDGE_FLAG = 6;
export const EVAL_COORD = 7;
export const EVAL_POINT = 8;

export interface Command {
  readonly name: string;
  readonly prototype: string;
  readonly kind: number;
  /** How many numbers it takes. */
  readonly size: number;
  /** They come in an array. */
  readonly isVector: boolean;
  /** The value that stands for 1. */
  readonly unit: number;
}

function command(name: string, list: string, kind: number, size: number, isVector = false, unit = 1): Command {
  return { name, prototype: `void ${name}(${list})`, kind, size, isVector, unit };
}

/** `glVertex3f`, `glVertex3fv` and all their kin. `list` names the parameters of the largest size. */
function variants(stem: string, kind: number, list: string, sizes: readonly number[], suffixes: string): Command[] {
  return sizes.flatMap((size) =>
    suffixes.split(' ').flatMap((suffix) => {
      const [type, largest] = TYPES[suffix];
      const unit = kind === COLOR || kind === NORMAL ? largest : 1;
      const name = `${stem}${size}${suffix}`;
      return [
        command(name, parameterList(type, list.split(' ', size).join(' ')), kind, size, false, unit),
        command(`${name}v`, `const ${type} *values`, kind, size, true, unit),
      ];
    }),
  );
}

export const VERTEX_COMMANDS = [
  command('glBegin', 'GLenum mode', BEGIN, 1),
  command('glEnd', 'void', END, 0),
  ...variants('glVertex', VERTEX, 'x y z w', [2, 3, 4], 's i f d'),
  ...variants('glEvalCoord', EVAL_COORD, 'u v', [1, 2], 'f d'),
  command('glEvalPoint1', 'GLint i', EVAL_POINT, 1),
  command('glEvalPoint2', 'GLint i, GLint j', EVAL_POINT, 2),
];

export const ATTRIBUTE_COMMANDS = [
  ...variants('glColor', COLOR, 'red green blue alpha', [3, 4], 'b ub s us i ui f d'),
  ...variants('glNormal', NORMAL, 'x y z', [3], 'b s i f d'),
  ...variants('glTexCoord', TEX_COORD, 's t r q', [1, 2, 3, 4], 's i f d'),
  command('glEdgeFlag', 'GLboolean flag', EDGE_FLAG, 1),
  command('glEdgeFlagv', 'const GLboolean *flag', EDGE_FLAG, 1, true),
];

export const COMMANDS: readonly Command[] = [...VERTEX_COMMANDS, ...ATTRIBUTE_COMMANDS];

const INDICES = new Map(COMMANDS.map(({ name }, index) => [name, index]));
export const commandIndexOf = (name: string): number | undefined => INDICES.get(name);
