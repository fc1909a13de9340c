// GL code with no language yet. The library keeps C's names, so one list of calls prints as C or as TypeScript.

export type Numbers = readonly number[] | readonly Numbers[];

/** An array that is declared ahead of the calls. Equal ones are declared once. */
export interface Table {
  /** Words for its name, which is numbered if it is taken. */
  readonly name: string;
  readonly type: 'GLfloat' | 'GLdouble' | 'GLubyte' | 'GLuint';
  readonly values: Numbers;
}

/** A string is code that both languages share: an enum, or an expression. It never holds the user's text. */
export type Argument = number | string | Table;

export interface Call {
  readonly name: string;
  readonly args: readonly Argument[];
}

/** An array in its body gives one row to each turn. */
export interface Loop {
  readonly times: number;
  readonly body: readonly Call[];
}

/** Starts a paragraph. */
export interface Heading {
  readonly heading: string;
}

export type Statement = Call | Loop | Heading;

export const call = (name: string, ...args: Argument[]): Call => ({ name, args });

export const floats = (name: string, values: Numbers): Table => ({ name, type: 'GLfloat', values });

const ENUMS: Readonly<Record<string, string>> = {
  both: 'GL_FRONT_AND_BACK',
  increment: 'GL_INCR',
  decrement: 'GL_DECR',
  'increment-wrap': 'GL_INCR_WRAP',
  'decrement-wrap': 'GL_DECR_WRAP',
  subtract: 'GL_FUNC_SUBTRACT',
  'reverse-subtract': 'GL_FUNC_REVERSE_SUBTRACT',
};

/** The enum for one of the scene's words: `line-strip` gives GL_LINE_STRIP. */
export const enumOf = (word: string): string => ENUMS[word] ?? `GL_${word.toUpperCase().replace(/\W/g, '_')}`;

export const POLYGON_MODES = { fill: 'GL_FILL', lines: 'GL_LINE', points: 'GL_POINT' } as const;

export const flagOf = (on: boolean | undefined): string => (on ? 'GL_TRUE' : 'GL_FALSE');
