// GLU's NURBS. The scene keeps the knots and weights.
import { multiply } from '../geometry/matrix.ts';
import type { Basis } from '../geometry/basis.ts';
import type { NurbsCurve } from '../geometry/types.ts';
import type { Vec3 } from '../geometry/vector.ts';
import type { Drawn, Frame } from '../gl/frame.ts';
import { mapTargets } from '../gl/initial.ts';
import { controlNetOf, initialValueOf, polygonOf, readNet, type Net } from '../gl/maps.ts';
import { toClip, toWindow } from '../gl/matrices.ts';
import type { State } from '../gl/state.ts';
import { check, Fault, GL, nameOf, oneOf, take, type Numbers, type Output, type Row } from '../gl/table.ts';
import type { AttributeMap } from '../scene/sampling.ts';

interface Spline {
  readonly target: string;
  readonly bases: readonly Basis[];
  readonly net: Net;
}

interface Renderer {
  readonly properties: Record<number, number>;
  onError?: (code: number) => void;
  block?: { splines: Spline[]; trims: NurbsCurve[][]; failed?: boolean };
}

const MAX_ORDER = 24;
const KNOT_TOLERANCE = 1e-5;
const MAX_STEPS_PER_SPAN = 100;
const DEFAULTS = {
  [GL.GLU_SAMPLING_METHOD]: GL.GLU_PATH_LENGTH,
  [GL.GLU_SAMPLING_TOLERANCE]: 50,
  [GL.GLU_PARAMETRIC_TOLERANCE]: 0.5,
  [GL.GLU_U_STEP]: 100,
  [GL.GLU_V_STEP]: 100,
  [GL.GLU_DISPLAY_MODE]: GL.GLU_FILL,
  [GL.GLU_CULLING]: 0,
  [GL.GLU_AUTO_LOAD_MATRIX]: 1,
};
const KNOT_ERRORS = [
  `the order must be 1 to ${MAX_ORDER}`,
  'there are too few knots: their count is the number of points plus the order, and at least twice the order',
  'the knots leave an empty domain',
  'the knots decrease',
  'a knot repeats more often than the order',
];

function basisOf(renderer: Renderer, count: number, values: Numbers, order: number): Basis {
  const knots = take(values, count);
  const faults = [
    order < 1 || order > MAX_ORDER,
    count < 2 * order,
    Math.abs(knots[count - order] - knots[order - 1]) < KNOT_TOLERANCE,
    knots.some((knot, i) => knot < knots[i - 1]),
    knots.some((knot, i) => knot - knots[i - order] < KNOT_TOLERANCE),
  ];
  const fault = faults.indexOf(true);
  if (fault < 0) return { order, knots };
  if (renderer.block) renderer.block.failed = true;
  renderer.onError?.(GL.GLU_NURBS_ERROR1 + fault);
  throw new Fault(undefined, `${KNOT_ERRORS[fault]} (order ${order}, ${count} knots).`);
}

const countOf = ({ order, knots }: Basis): number => knots.length - order;

/** For each knot span, enough steps to meet the sampling tolerance along the control net. */
function stepsOf(s: State, { properties }: Renderer, { order, knots }: Basis, lines: Net, direction: number): number[] {
  const method = properties[GL.GLU_SAMPLING_METHOD];
  const inObject = method === GL.GLU_OBJECT_PATH_LENGTH || method === GL.GLU_OBJECT_PARAMETRIC_ERROR;
  const matrix = multiply(toWindow(s.get('GL_VIEWPORT')), multiply(s.projection, s.modelview));
  const placed = lines.map((line) =>
    line.map((point) => {
      const [x, y, z, w = 1] = inObject ? point : toClip(matrix, point);
      return [x / w, y / w, inObject ? z / w : 0];
    }),
  );
  const differences = (line: number[][]): number[][] =>
    line.slice(1).map((point, i) => point.map((value, k) => value - line[i][k]));
  const degree = order - 1;
  return knots.slice(degree, -order).flatMap((knot, span) => {
    const length = knots[span + order] - knot;
    if (length <= 0) return [];
    // The control points of the derivative bound the speed over this span.
    const velocities = placed.map((line) =>
      differences(line.slice(span, span + order)).map((step, i) =>
        step.map((value) => (value * degree * length) / (knots[span + i + order] - knots[span + i + 1])),
      ),
    );
    const largest = (vectors: number[][]): number => Math.max(0, ...vectors.map((vector) => Math.hypot(...vector)));
    let steps = largest(velocities.flat()) / properties[GL.GLU_SAMPLING_TOLERANCE];
    if (method === GL.GLU_DOMAIN_DISTANCE) steps = length * properties[GL.GLU_U_STEP + direction];
    else if (method === GL.GLU_PARAMETRIC_ERROR || method === GL.GLU_OBJECT_PARAMETRIC_ERROR) {
      steps = Math.sqrt(
        (degree * largest(velocities.flatMap(differences))) / (4 * properties[GL.GLU_PARAMETRIC_TOLERANCE]),
      );
    }
    return [Math.min(MAX_STEPS_PER_SPAN, Math.ceil(steps) || 1)];
  });
}

function drawnOf(s: State, renderer: Renderer, { splines, trims }: NonNullable<Renderer['block']>): Drawn {
  const vertex = splines.find(({ target }) => target.includes('VERTEX'));
  check(vertex, undefined, 'the block has no vertex map, so nothing is drawn.');
  function mapOf(kind: string): AttributeMap | undefined {
    const { bases, net } = splines.find(({ target }) => target.includes(kind)) ?? {};
    if (!bases || !net) return undefined;
    return bases.length === 1
      ? { kind: 'curve-map', basis: bases[0], values: net[0] }
      : { kind: 'surface-map', bases: [bases[0], bases[1]], values: net };
  }
  const {
    bases: [u, v],
    net,
  } = vertex;
  const normal = v && s.on('GL_AUTO_NORMAL') ? undefined : (mapOf('NORMAL') ?? s.get<Vec3>('GL_CURRENT_NORMAL'));
  const attributes = { normal, color: mapOf('COLOR'), texCoord: mapOf('TEXTURE') };
  if (!v)
    return {
      name: 'NURBS curve',
      attributes,
      geometry: { kind: 'nurbs-curve', ...u, ...polygonOf(net[0]) },
      sampling: { kind: 'grid', steps: [stepsOf(s, renderer, u, net, 0)] },
    };
  if (trims.length > 0) s.report('Trim curves are not supported, so the whole surface is drawn.');
  const mode = renderer.properties[GL.GLU_DISPLAY_MODE];
  const columns = net[0].map((_, j) => net.map((row) => row[j]));
  return {
    name: 'NURBS surface',
    attributes,
    geometry: { kind: 'nurbs-surface', orders: [u.order, v.order], knots: [u.knots, v.knots], ...controlNetOf(net) },
    sampling: {
      kind: 'grid',
      steps: [stepsOf(s, renderer, u, columns, 0), stepsOf(s, renderer, v, net, 1)],
      draw: mode === GL.GLU_OUTLINE_POLYGON ? 'lines' : mode === GL.GLU_OUTLINE_PATCH ? 'outline' : 'fill',
    },
  };
}

export function nurbsRows(s: State, frame: Frame): Row[] {
  const row = <Values extends unknown[]>(
    name: string,
    parameters: string,
    call: (renderer: Renderer, ...values: Values) => unknown,
  ): Row => [
    `void ${name}(GLUnurbs *${parameters && `, ${parameters}`})`,
    (renderer?: Renderer, ...values: unknown[]) => {
      check(renderer?.properties, undefined, 'the renderer is null. Get one from gluNewNurbsRenderer first.');
      call(renderer, ...(values as Values));
    },
  ];
  const begin = (renderer: Renderer): void => void (renderer.block = { splines: [], trims: [] });
  function end(renderer: Renderer): void {
    const { block } = renderer;
    const settings = { properties: { ...renderer.properties } };
    renderer.block = undefined;
    if (block && !block.failed) s.run(() => frame.add(drawnOf(s, settings, block)));
  }
  function add(renderer: Renderer, spline: Spline): void {
    if (renderer.block) return void renderer.block.splines.push(spline);
    renderer.block = { splines: [spline], trims: [] };
    end(renderer);
  }
  function addTrim(renderer: Renderer, basis: Basis, points: Numbers, stride: number, type: number): void {
    const loop = renderer.block?.trims.at(-1);
    check(loop, undefined, 'a trim curve belongs between gluBeginTrim and gluEndTrim.');
    const size = oneOf(type, ['GLU_MAP1_TRIM_2', 'GLU_MAP1_TRIM_3']) === 'GLU_MAP1_TRIM_2' ? 2 : 3;
    const [row] = readNet(points, size, [1, 0], [countOf(basis), stride]);
    loop.push({ kind: 'nurbs-curve', ...basis, ...polygonOf(row.map(([u, v, ...weight]) => [u, v, 0, ...weight])) });
  }
  return [
    ['GLUnurbs *gluNewNurbsRenderer(void)', (): Renderer => ({ properties: { ...DEFAULTS } })],
    row('gluDeleteNurbsRenderer', '', (renderer) => (renderer.block = undefined)),
    row('gluNurbsProperty', 'GLenum, GLfloat', ({ properties }, name: number, value: number) => {
      check(name in properties, undefined, `${nameOf(name)} is not a supported property.`);
      properties[name] = value;
    }),
    row(
      'gluGetNurbsProperty',
      'GLenum, GLfloat *',
      ({ properties }, name: number, out: Output) => (out[0] = properties[name]),
    ),
    row('gluNurbsCallback', 'GLenum, GLUcallback', (renderer, which: number, callback?: (code: number) => void) => {
      check(which === GL.GLU_ERROR, undefined, 'only the error callback is supported.');
      renderer.onError = callback;
    }),
    ...['Curve', 'Surface'].flatMap((kind) => [row(`gluBegin${kind}`, '', begin), row(`gluEnd${kind}`, '', end)]),
    row('gluBeginTrim', '', ({ block }) => block?.trims.push([])),
    row('gluEndTrim', '', ({ block }) => check(block?.trims.at(-1)?.length, undefined, 'the trim loop has no curves.')),
    row(
      'gluPwlCurve',
      'GLint, const GLfloat *, GLint, GLenum',
      (renderer, count: number, points: Numbers, stride: number, type: number) =>
        addTrim(
          renderer,
          { order: 2, knots: [0, ...Array.from({ length: count }, (_, i) => i), count - 1] },
          points,
          stride,
          type,
        ),
    ),
    row(
      'gluNurbsCurve',
      'GLint, const GLfloat *, GLint, const GLfloat *, GLint, GLenum',
      (renderer, count: number, knots: Numbers, stride: number, points: Numbers, order: number, type: number) => {
        const basis = basisOf(renderer, count, knots, order);
        if (nameOf(type).includes('TRIM')) return addTrim(renderer, basis, points, stride, type);
        const target = oneOf(type, mapTargets(1));
        add(renderer, {
          target,
          bases: [basis],
          net: readNet(points, initialValueOf(target).length, [1, 0], [countOf(basis), stride]),
        });
      },
    ),
    row(
      'gluNurbsSurface',
      'GLint, const GLfloat *, GLint, const GLfloat *, GLint, GLint, const GLfloat *, GLint, GLint, GLenum',
      (
        renderer,
        uCount: number,
        uKnots: Numbers,
        vCount: number,
        vKnots: Numbers,
        uStride: number,
        vStride: number,
        points: Numbers,
        uOrder: number,
        vOrder: number,
        type: number,
      ) => {
        const bases = [basisOf(renderer, uCount, uKnots, uOrder), basisOf(renderer, vCount, vKnots, vOrder)];
        const target = oneOf(type, mapTargets(2));
        add(renderer, {
          target,
          bases,
          net: readNet(
            points,
            initialValueOf(target).length,
            [countOf(bases[0]), uStride],
            [countOf(bases[1]), vStride],
          ),
        });
      },
    ),
    [
      'const GLubyte *gluErrorString(GLenum)',
      (code: number) => KNOT_ERRORS[code - GL.GLU_NURBS_ERROR1] ?? (code ? nameOf(code) : 'no error'),
    ],
    ['const GLubyte *gluGetString(GLenum)', (what: number) => (what === GL.GLU_VERSION ? '1.3' : '')],
  ];
}
