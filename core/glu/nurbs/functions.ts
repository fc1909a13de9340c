import { multiply } from '../../geometry/matrix.ts';
import { writeNumbers, readNumbers, type Numbers, type Output, type GlFunction } from '../../gl/table.ts';
import { methodsOf, type GluCallback } from '../object.ts';
import type { ContextParts } from '../../gl/context-parts.ts';
import { propertyOf, settingOf } from './properties.ts';
import { NurbsRenderer } from './renderer.ts';
import type { Direction } from './knots.ts';
import { readPolyline, readSpline, type Spline } from './splines.ts';

const method = methodsOf(NurbsRenderer, 'gluNewNurbsRenderer');

const SETTING_FUNCTIONS: GlFunction[] = [
  ['void gluDeleteNurbsRenderer(GLUnurbs *nurbs)', method((nurbs) => nurbs.delete())],
  [
    'void gluNurbsProperty(GLUnurbs *nurbs, GLenum property, GLfloat value)',
    method(({ properties }, name: number, value: number) => {
      properties[propertyOf(name)] = settingOf(propertyOf(name), value);
    }),
  ],
  [
    'void gluGetNurbsProperty(GLUnurbs *nurbs, GLenum property, GLfloat *value)',
    method(({ properties }, name: number, out: Output) => writeNumbers(out, [properties[propertyOf(name)]])),
  ],
  [
    'void gluLoadSamplingMatrices(GLUnurbs *nurbs, const GLfloat *model, const GLfloat *projection, const GLint *viewport)',
    method((nurbs, model: Numbers, projection: Numbers, viewport: Numbers) => {
      nurbs.view = {
        matrix: multiply(readNumbers(projection, 16), readNumbers(model, 16)),
        viewport: readNumbers(viewport, 4),
      };
    }),
  ],
  [
    'void gluNurbsCallback(GLUnurbs *nurbs, GLenum which, GLUcallback callback)',
    method((nurbs, which: number, callback?: GluCallback) => nurbs.setCallback(which, callback)),
  ],
  ...['', 'EXT'].map((suffix): GlFunction => [
    `void gluNurbsCallbackData${suffix}(GLUnurbs *nurbs, void *data)`,
    method((nurbs, data: unknown) => (nurbs.callbackData = data)),
  ]),
  ...(['Curve', 'Surface', 'Trim'] as const).flatMap((part): GlFunction[] => [
    [`void gluBegin${part}(GLUnurbs *nurbs)`, method((nurbs) => nurbs[`begin${part}`]())],
    [`void gluEnd${part}(GLUnurbs *nurbs)`, method((nurbs) => nurbs[`end${part}`]())],
  ]),
];

type CurveCall = [knotCount: number, knots: Numbers, stride: number, points: Numbers, order: number, type: number];
type Knots = [count: number, knots: Numbers];
type Pair = [u: number, v: number];
type SurfaceCall = [...u: Knots, ...v: Knots, ...strides: Pair, points: Numbers, ...orders: Pair, type: number];

export function nurbsFunctions(context: ContextParts): GlFunction[] {
  const warn = (message: string): void => context.state.report(`${context.state.call}: ${message}`);
  function read(directions: readonly Direction[], points: Numbers, code: number): Spline {
    const { type, bases, net } = readSpline(directions, points, code, warn);
    const { call: name, location } = context.state;
    const rowStride = directions.length === 1 ? 0 : directions[0].stride;
    return {
      type,
      bases,
      net,
      call: { name, location, size: net.size, rowStride, columnStride: directions.at(-1)!.stride },
    };
  }
  return [
    ['GLUnurbs *gluNewNurbsRenderer(void)', () => new NurbsRenderer(context)],
    ...SETTING_FUNCTIONS,
    [
      'void gluPwlCurve(GLUnurbs *nurbs, GLint count, const GLfloat *points, GLint stride, GLenum type)',
      method((nurbs, count: number, points: Numbers, stride: number, type: number) =>
        nurbs.addPolyline(() => readPolyline(count, points, stride, type, warn)),
      ),
    ],
    [
      'void gluNurbsCurve(GLUnurbs *nurbs, GLint knotCount, const GLfloat *knots, GLint stride, const GLfloat *points, GLint order, GLenum type)',
      method((nurbs, ...[knotCount, knots, stride, points, order, type]: CurveCall) =>
        nurbs.addCurve(() => read([{ label: '', knotCount, knots, order, stride }], points, type)),
      ),
    ],
    [
      'void gluNurbsSurface(GLUnurbs *nurbs, GLint uKnotCount, const GLfloat *uKnots, GLint vKnotCount, const GLfloat *vKnots, GLint uStride, GLint vStride, const GLfloat *points, GLint uOrder, GLint vOrder, GLenum type)',
      method(
        (nurbs, ...[uCount, uKnots, vCount, vKnots, uStride, vStride, points, uOrder, vOrder, type]: SurfaceCall) => {
          const u = { label: 'u ', knotCount: uCount, knots: uKnots, order: uOrder, stride: uStride };
          const v = { label: 'v ', knotCount: vCount, knots: vKnots, order: vOrder, stride: vStride };
          nurbs.addSurface(() => read([u, v], points, type));
        },
      ),
    ],
  ];
}
