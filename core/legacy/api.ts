// All that a program's headers declare.
import { TABLE } from '../context/context.ts';
import { type Parameter, parsePrototype, type Prototype } from '../gl/prototype.ts';
import { GL } from '../gl/table.ts';
import { GLUT_CONSTANTS } from '../glut/constants.ts';
import { createGlut } from '../glut/glut.ts';

const unused = (): number => 0;
const { recorder } = createGlut({ show: unused, now: unused, run: unused }).windows;

export const CONSTANTS = { ...GL, ...GLUT_CONSTANTS };
export const CONTEXT_PROTOTYPES: readonly Prototype[] = TABLE.flatMap(({ entries }) => entries);
export const WINDOW_PROTOTYPES = recorder.added.map(parsePrototype);
export const PROTOTYPES = [...CONTEXT_PROTOTYPES, ...WINDOW_PROTOTYPES];

/** These read as far as their orders, strides and counts say, so they are also told how long each array really is. */
export const measuresArrays = (name: string): boolean =>
  /^(glMap[12][fd]|gluNurbs(Curve|Surface)|gluPwlCurve)$/.test(name);

export const measuredArraysOf = ({ name, parameters }: Prototype): number[] =>
  parameters.flatMap(({ kind }, at) => (kind === 'pointer' && measuresArrays(name) ? at : []));

/** Whether it is a number, or the program's own pointer, which is only handed back to it. */
export const isPassedAsNumber = ({ name, base, kind, isConst }: Parameter): boolean =>
  (kind === 'value' && base !== 'GLUcallback') || (base === 'void' && !isConst && name === 'data');

/** The size of a program's command buffer. It stays within a processor's cache. */
export const BUFFERED_COMMANDS = 1024;
/** A call's site is one number: the address of its file's name times this, plus its line. */
export const LINES_IN_A_FILE = 2 ** 22;
