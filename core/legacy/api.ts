export { isInContext } from '../context.ts';
import { GL } from '../gl/table.ts';
import { GLUT_CONSTANTS } from '../glut/constants.ts';
import { createGlut } from '../glut/glut.ts';
import { parsePrototype } from '../gl/prototype.ts';

export const CONSTANTS = { ...GL, ...GLUT_CONSTANTS };
const unused = (): number => 0;
export const PROTOTYPES = createGlut({ show: unused, now: unused, run: unused }).windows.recorder.prototypes.map(
  parsePrototype,
);
