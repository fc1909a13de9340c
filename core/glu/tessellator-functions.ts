import type { State } from '../gl/state.ts';
import { GL, writeNumbers, readNumbers, type Numbers, type Output, type GlFunction } from '../gl/table.ts';
import { GluError } from './errors.ts';
import { choiceOf, methodsOf, type GluCallback } from './object.ts';
import { Tessellator } from './tessellator.ts';

const PROPERTIES = ['GLU_TESS_WINDING_RULE', 'GLU_TESS_BOUNDARY_ONLY', 'GLU_TESS_TOLERANCE'] as const;
const RULES = (['ODD', 'NONZERO', 'POSITIVE', 'NEGATIVE', 'ABS_GEQ_TWO'] as const).map(
  (rule) => `GLU_TESS_WINDING_${rule}` as const,
);

const method = methodsOf(Tessellator, 'gluNewTess');

function setProperty({ properties }: Tessellator, which: number, value: number): void {
  const name = choiceOf(which, PROPERTIES, GL.GLU_INVALID_ENUM);
  if (name === 'GLU_TESS_WINDING_RULE') choiceOf(value, RULES, GL.GLU_INVALID_VALUE);
  if (name === 'GLU_TESS_TOLERANCE' && !(value >= 0 && value <= 1))
    throw new GluError(GL.GLU_INVALID_VALUE, `the tolerance is ${value}, and must be 0 to 1.`);
  properties[name] = name === 'GLU_TESS_BOUNDARY_ONLY' ? Number(Boolean(value)) : value;
}

const row = <Values extends unknown[]>(
  name: string,
  parameters: readonly string[],
  call: (tess: Tessellator, ...values: Values) => void,
): GlFunction => [`void glu${name}(${['GLUtesselator *tess', ...parameters].join(', ')})`, method(call)];

/** GLU 1.1's, where a polygon begins and ends with a contour. */
const OLD_ROWS: GlFunction[] = [
  row('BeginPolygon', [], (tess) => {
    tess.beginPolygon(null);
    tess.beginContour();
  }),
  row('NextContour', ['GLenum type'], (tess) => {
    tess.endContour();
    tess.beginContour();
  }),
  row('EndPolygon', [], (tess) => {
    tess.endContour();
    tess.endPolygon();
  }),
];

export const tessellatorFunctions = (state: State): GlFunction[] => [
  ['GLUtesselator *gluNewTess(void)', () => new Tessellator(state)],
  row('DeleteTess', [], (tess) => tess.delete()),
  row('TessCallback', ['GLenum which', 'GLUcallback callback'], (tess, which: number, callback?: GluCallback) =>
    tess.setCallback(which, callback),
  ),
  row('TessProperty', ['GLenum property', 'GLdouble value'], setProperty),
  row('GetTessProperty', ['GLenum property', 'GLdouble *value'], ({ properties }, which: number, out: Output) => {
    writeNumbers(out, [properties[choiceOf(which, PROPERTIES, GL.GLU_INVALID_ENUM)]]);
  }),
  row('TessNormal', ['GLdouble x', 'GLdouble y', 'GLdouble z'], (tess, ...normal: [number, number, number]) => {
    tess.normal = normal;
  }),
  row('TessBeginPolygon', ['void *data'], (tess, data: unknown) => tess.beginPolygon(data)),
  row('TessBeginContour', [], (tess) => tess.beginContour()),
  row('TessVertex', ['const GLdouble *position', 'void *data'], (tess, position: Numbers, data: unknown) =>
    tess.addVertex(readNumbers(position, 3), data),
  ),
  row('TessEndContour', [], (tess) => tess.endContour()),
  row('TessEndPolygon', [], (tess) => tess.endPolygon()),
  ...OLD_ROWS,
];
