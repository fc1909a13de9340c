// glBegin, glEnd, the vertices between them and their current values, as functions.
import { ATTRIBUTE_COMMANDS, type Command, commandIndexOf, PADDING, VERTEX_COMMANDS } from './commands.ts';
import type { ImmediateMode } from './immediate-mode.ts';
import type { State } from './state.ts';
import { GL, type GlFunction, type Numbers, parameterList, readNumbers, TYPES } from './table.ts';

const [BEGIN, VERTEX, END] = ['glBegin', 'glVertex2d', 'glEnd'].map((name) => commandIndexOf(name)!);

function commandFunction(immediate: ImmediateMode, { name, prototype, size, isVector, unit }: Command): GlFunction {
  const index = commandIndexOf(name)!;
  const call = (a: number, b: number, c: number, d: number): void =>
    immediate.call(
      index,
      size > 0 ? a / unit : PADDING[0],
      size > 1 ? b / unit : PADDING[1],
      size > 2 ? c / unit : PADDING[2],
      size > 3 ? d / unit : PADDING[3],
    );
  const callWithArray = (values: Numbers): void => {
    const [a, b, c, d] = readNumbers(values, size);
    call(a, b, c, d);
  };
  return [prototype, isVector ? callWithArray : call];
}

export function vertexFunctions(state: State, immediate: ImmediateMode): GlFunction[] {
  function rectangle(left: number, bottom: number, right: number, top: number): void {
    state.checkOutsideBegin();
    immediate.call(BEGIN, GL.GL_POLYGON);
    immediate.call(VERTEX, left, bottom);
    immediate.call(VERTEX, right, bottom);
    immediate.call(VERTEX, right, top);
    immediate.call(VERTEX, left, top);
    immediate.call(END);
  }
  function rectangleOfCorners(corner: Numbers, opposite: Numbers): void {
    const [[left, bottom], [right, top]] = [readNumbers(corner, 2), readNumbers(opposite, 2)];
    rectangle(left, bottom, right, top);
  }
  return [
    ...VERTEX_COMMANDS.map((command) => commandFunction(immediate, command)),
    ...['s', 'i', 'f', 'd'].flatMap((suffix): GlFunction[] => {
      const [type] = TYPES[suffix];
      return [
        [`void glRect${suffix}(${parameterList(type, 'left bottom right top')})`, rectangle],
        [`void glRect${suffix}v(const ${type} *corner, const ${type} *opposite)`, rectangleOfCorners],
      ];
    }),
  ];
}

export function currentValueFunctions(state: State, immediate: ImmediateMode): GlFunction[] {
  // In an RGBA window, the only kind there is, the index colours nothing.
  const setIndex = (index: number): void =>
    state.executeAnywhere(() => void (state.values.GL_CURRENT_INDEX = [Number.isFinite(index) ? index : 0]));
  return [
    ...ATTRIBUTE_COMMANDS.map((command) => commandFunction(immediate, command)),
    ...['ub', 's', 'i', 'f', 'd'].flatMap((suffix): GlFunction[] => [
      [`void glIndex${suffix}(${TYPES[suffix][0]} index)`, setIndex],
      [
        `void glIndex${suffix}v(const ${TYPES[suffix][0]} *index)`,
        (index: Numbers) => setIndex(readNumbers(index, 1)[0]),
      ],
    ]),
  ];
}
