// glBegin to glEnd, the current values, and evaluation.
import type { Interval, Vec3, Vec4 } from '../geometry/vector.ts';
import { MOST_VERTICES } from '../mesh/limits.ts';
import { PRIMITIVE_MODES, type ListSampling, type VertexValues } from '../scene/sampling.ts';
import type { Frame } from './frame.ts';
import { INITIAL } from './initial.ts';
import type { Maps, Shape } from './maps.ts';
import type { State } from './state.ts';
import { check, family, nameOf, oneOf, take, TYPES, repeated, type Numbers, type Row } from './table.ts';

interface Vertex {
  readonly at: readonly number[];
  readonly color: readonly number[];
  readonly normal: readonly number[];
  readonly texCoord: readonly number[];
  readonly edge: boolean;
}

const GRID_DOMAINS = ['GL_MAP1_GRID_DOMAIN', 'GL_MAP2_GRID_DOMAIN'];
const GRID_STEPS = ['GL_MAP1_GRID_SEGMENTS', 'GL_MAP2_GRID_SEGMENTS'];
const DRAWS = { GL_POINT: 'points', GL_LINE: 'lines', GL_FILL: 'fill' } as const;
const padded = ([x, y = 0, z = 0, w = 1]: readonly number[]): number[] => [x, y, z, w];

export function currentRows(s: State): Row[] {
  const setCurrent = (key: string, value: number[]): void => s.runAnywhere(() => void (s.values[key] = value));
  return [
    ...family('glColor', [3, 4], 'b ub s us i ui f d', (values, unit) =>
      setCurrent('GL_CURRENT_COLOR', padded(values.map((value) => value / unit))),
    ),
    ...family('glNormal', [3], 'b s i f d', (values, unit) =>
      setCurrent(
        'GL_CURRENT_NORMAL',
        values.map((value) => value / unit),
      ),
    ),
    ...family('glTexCoord', [1, 2, 3, 4], 's i f d', (values) =>
      setCurrent('GL_CURRENT_TEXTURE_COORDS', padded(values)),
    ),
    ['void glEdgeFlag(GLboolean)', (flag: number) => setCurrent('GL_EDGE_FLAG', [Number(flag)])],
  ];
}

export function vertexRows(s: State, frame: Frame, maps: Maps): Row[] {
  let mode = 0;
  let vertices: Vertex[] = [];
  let shapes: Record<number, Shape | undefined> = {};

  function emit(at: readonly number[]): void {
    const { GL_CURRENT_COLOR: color, GL_CURRENT_NORMAL: normal, GL_CURRENT_TEXTURE_COORDS: texCoord } = s.values;
    if (s.insideBegin) vertices.push({ at, color, normal, texCoord, edge: s.on('GL_EDGE_FLAG') });
  }
  function begin(next: number): void {
    check(
      next in PRIMITIVE_MODES,
      'GL_INVALID_ENUM',
      `${nameOf(next)} is not a primitive. Use one such as GL_LINES or GL_POINTS.`,
    );
    [mode, vertices, shapes, s.insideBegin] = [next, [], {}, true];
  }
  function evaluate(parameters: number[]): void {
    check(s.insideBegin, undefined, 'it draws nothing outside glBegin and glEnd.');
    if (!(parameters.length in shapes)) shapes[parameters.length] = maps.shape(parameters.length);
    const shape = shapes[parameters.length];
    if (shape) emit(parameters.map((value, direction) => shape.parameter(direction, value)));
  }
  function end(): void {
    check(s.insideBegin, 'GL_INVALID_OPERATION', 'it has no matching glBegin.');
    s.insideBegin = false;
    const [first] = vertices;
    if (!first) return;
    check(!shapes[1] || !shapes[2], undefined, 'curve and surface coordinates in one primitive are not supported.');
    const varying = (name: 'color' | 'normal' | 'texCoord'): number[] | undefined =>
      vertices.some((vertex) => vertex[name] !== first[name]) ? vertices.flatMap((vertex) => vertex[name]) : undefined;
    const values: VertexValues = {
      colors: varying('color'),
      normals: varying('normal'),
      texCoords: varying('texCoord'),
      edgeFlags: vertices.every(({ edge }) => edge) ? undefined : vertices.map(({ edge }) => edge),
    };
    const shape = shapes[2] ?? shapes[1];
    const places = vertices.map(({ at }) => at);
    if (!shape) {
      const geometry = {
        kind: 'primitives',
        mode: PRIMITIVE_MODES[mode],
        positions: places.flat(),
        ...values,
      } as const;
      const attributes = { normal: first.normal as Vec3, texCoord: first.texCoord as Vec4 };
      return frame.add({ name: PRIMITIVE_MODES[mode], geometry, attributes }, false, first.color as Vec4);
    }
    // Plain vertices among evaluated ones need their own values beside the maps.
    const isMixed = places.some((at) => at.length === 3);
    const all = (name: 'color' | 'normal' | 'texCoord'): number[] => vertices.flatMap((vertex) => vertex[name]);
    const own = isMixed
      ? { ...values, colors: all('color'), normals: all('normal'), texCoords: all('texCoord') }
      : values;
    frame.add(
      {
        ...shape,
        sampling: {
          kind: 'list',
          mode: PRIMITIVE_MODES[mode],
          vertices: places as unknown as ListSampling['vertices'],
          ...own,
        },
      },
      false,
      first.color as Vec4,
    );
  }

  function onGrid(dimension: number, direction: number, step: number): number {
    const [from, to] = s.get(GRID_DOMAINS[dimension - 1]).slice(2 * direction);
    const steps = s.get(GRID_STEPS[dimension - 1])[direction];
    return step === steps ? to : from + (step * (to - from)) / steps;
  }
  function setGrid(...directions: number[][]): void {
    check(
      directions.every(([steps]) => steps >= 1),
      'GL_INVALID_VALUE',
      'a grid needs at least one step.',
    );
    s.values[`GL_MAP${directions.length}_GRID_SEGMENTS`] = directions.map(([steps]) => steps);
    s.values[`GL_MAP${directions.length}_GRID_DOMAIN`] = directions.flatMap(([, from, to]) => [from, to]);
  }
  function mesh(style: number, ...spans: number[][]): void {
    const dimension = spans.length;
    const draw = DRAWS[oneOf(style, (['GL_POINT', 'GL_LINE', 'GL_FILL'] as const).slice(0, dimension + 1))];
    const shape = maps.shape(dimension);
    const gridKey = GRID_STEPS[dimension - 1];
    if (!shape || spans.some(([from, to]) => to < from)) return;
    if (dimension === 2 && draw === 'fill') maps.checkNormals(shape.attributes);
    check(
      spans.reduce((count, [from, to]) => count * (to - from + 1), 1) <= MOST_VERTICES,
      'GL_OUT_OF_MEMORY',
      `the grid is past the limit of ${MOST_VERTICES} vertices.`,
    );
    if (s.get(gridKey) === INITIAL[gridKey])
      s.report(`${s.call} has no grid, so each step spans the whole domain. Call glMapGrid${dimension}f first.`);
    const range = spans.map(
      (span, direction) =>
        span.map((step) => shape.parameter(direction, onGrid(dimension, direction, step))) as unknown as Interval,
    );
    frame.add({
      name: shape.name,
      geometry: shape.geometry,
      attributes: shape.attributes,
      sampling: { kind: 'grid', steps: spans.map(([from, to]) => to - from), range, draw, clockwise: true },
    });
  }
  const rectangle = s.listed((left, bottom, right, top) => {
    begin(PRIMITIVE_MODES.indexOf('polygon'));
    for (const corner of [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ])
      emit([...corner, 0]);
    end();
  });

  return [
    ['void glBegin(GLenum)', s.listed(begin)],
    ['void glEnd(void)', () => s.runAnywhere(end)],
    ...family('glVertex', [2, 3, 4], 's i f d', ([x, y, z = 0, w = 1]) =>
      s.runAnywhere(() => emit([x / w, y / w, z / w])),
    ),
    ...family('glEvalCoord', [1, 2], 'f d', (values) => s.runAnywhere(() => evaluate(values))),
    ['void glEvalPoint1(GLint)', (i: number) => s.runAnywhere(() => evaluate([onGrid(1, 0, i)]))],
    [
      'void glEvalPoint2(GLint, GLint)',
      (i: number, j: number) => s.runAnywhere(() => evaluate([onGrid(2, 0, i), onGrid(2, 1, j)])),
    ],
    ['void glEvalMesh1(GLenum, GLint, GLint)', s.listed((style, from, to) => mesh(style, [from, to]))],
    [
      'void glEvalMesh2(GLenum, GLint, GLint, GLint, GLint)',
      s.listed((style, i1, i2, j1, j2) => mesh(style, [i1, i2], [j1, j2])),
    ],
    ...['f', 'd'].flatMap((suffix): Row[] => {
      const direction = `GLint, ${repeated(TYPES[suffix][0], 2)}`;
      return [
        [`void glMapGrid1${suffix}(${direction})`, s.listed((...values) => setGrid(values))],
        [
          `void glMapGrid2${suffix}(${direction}, ${direction})`,
          s.listed((...values) => setGrid(values.slice(0, 3), values.slice(3))),
        ],
      ];
    }),
    ...['s', 'i', 'f', 'd'].flatMap((suffix): Row[] => [
      [`void glRect${suffix}(${repeated(TYPES[suffix][0], 4)})`, rectangle],
      [
        `void glRect${suffix}v(${repeated(`const ${TYPES[suffix][0]} *`, 2)})`,
        (a: Numbers, b: Numbers) => rectangle(...take(a, 2), ...take(b, 2)),
      ],
    ]),
  ];
}
