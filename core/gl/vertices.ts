// glBegin, glEnd and the vertices between them.
import { PRIMITIVE_MODES } from '../scene/sampling.ts';
import type { Frame } from './frame.ts';
import { onGrid } from './grids.ts';
import type { Maps } from './maps.ts';
import { Primitive } from './primitive.ts';
import type { State } from './state.ts';
import {
  check,
  typedVariants,
  GlError,
  GL,
  enumName,
  parameterList,
  readNumbers,
  TYPES,
  type Numbers,
  type GlFunction,
} from './table.ts';

/** Stands in for a w of 0, so that a point at infinity is one very far away. */
const LEAST_W = 1e-6;

export function checkPrimitiveMode(mode: number): void {
  if (!(mode in PRIMITIVE_MODES))
    throw new GlError(
      'GL_INVALID_ENUM',
      `${enumName(mode)} is not a primitive. Use one such as GL_LINES or GL_POINTS.`,
    );
}

export function vertexFunctions(state: State, frame: Frame, maps: Maps): GlFunction[] {
  let open: Primitive | undefined;
  function begin(mode: number): void {
    checkPrimitiveMode(mode);
    [open, state.begunAt] = [new Primitive(state, PRIMITIVE_MODES[mode]), state.location];
  }
  function end(): void {
    check(open, 'GL_INVALID_OPERATION', 'it has no matching glBegin.');
    const primitive = open;
    [open, state.begunAt] = [undefined, undefined];
    primitive.drawIn(frame);
  }
  function current(): Primitive {
    check(open, undefined, 'it draws nothing outside glBegin and glEnd. Put it between them.');
    return open;
  }
  function vertex([x, y, z = 0, w = 1]: number[]): void {
    const at = w === 1 ? [x, y, z] : [x, y, z].map((value) => value / (w || LEAST_W));
    state.executeAnywhere(() => current().emit(at));
  }
  function evaluate(values: number[]): void {
    const primitive = current();
    if (!primitive.shapes.has(values.length)) primitive.shapes.set(values.length, maps.shape(values.length));
    const shape = primitive.shapes.get(values.length);
    if (shape) primitive.emit(values.map((value, direction) => shape.parameter(direction, value)));
  }
  const point = (...steps: number[]): void =>
    state.executeAnywhere(() => evaluate(steps.map((step, direction) => onGrid(state, steps.length, direction, step))));
  const rectangle = state.compilable((left, bottom, right, top) => {
    begin(GL.GL_POLYGON);
    for (const [i, x] of [left, right, right, left].entries()) current().emit([x, i < 2 ? bottom : top, 0]);
    end();
  });

  return [
    ['void glBegin(GLenum mode)', state.compilable(begin)],
    ['void glEnd(void)', () => state.executeAnywhere(end)],
    ...typedVariants('glVertex', 'x y z w', [2, 3, 4], 's i f d', vertex),
    ...typedVariants('glEvalCoord', 'u v', [1, 2], 'f d', (values) => state.executeAnywhere(() => evaluate(values))),
    ['void glEvalPoint1(GLint i)', (i: number) => point(i)],
    ['void glEvalPoint2(GLint i, GLint j)', (i: number, j: number) => point(i, j)],
    ...['s', 'i', 'f', 'd'].flatMap((suffix): GlFunction[] => {
      const [type] = TYPES[suffix];
      return [
        [`void glRect${suffix}(${parameterList(type, 'left bottom right top')})`, rectangle],
        [
          `void glRect${suffix}v(const ${type} *corner, const ${type} *opposite)`,
          (a: Numbers, b: Numbers) => rectangle(...readNumbers(a, 2), ...readNumbers(b, 2)),
        ],
      ];
    }),
  ];
}
