// An appearance as GL's settings, but for its lighting and texture.
import type { Appearance, ColorMask, Fog } from '../../scene/appearance.ts';
import { enabled, type Setting, setting } from './settings.ts';
import { call, enumOf, flagOf, floats, POLYGON_MODES } from './statements.ts';

const ALL: ColorMask = [true, true, true, true];

function when<Value>(
  value: Value | undefined | false,
  name: string,
  make: (value: Value) => Setting[] = () => [],
): Setting[] {
  return value ? [enabled(name), ...make(value)] : [];
}

export const colorMaskSetting = (mask = ALL): Setting =>
  setting(call('glColorMask', ...mask.map(flagOf)), 0, ...ALL.map(flagOf));
export const depthMaskSetting = (write: boolean): Setting => setting(call('glDepthMask', flagOf(write)), 0, 'GL_TRUE');
export const stencilMaskSetting = (mask: number): Setting => setting(call('glStencilMask', mask), 0, 255);

function fogSettings(fog: Fog): Setting[] {
  const numbers =
    fog.mode === 'linear' ? { GL_FOG_START: fog.start, GL_FOG_END: fog.end } : { GL_FOG_DENSITY: fog.density };
  return [
    call('glFogi', 'GL_FOG_MODE', enumOf(fog.mode)),
    call('glFogfv', 'GL_FOG_COLOR', floats('fog color', fog.color)),
    ...Object.entries(numbers).map(([name, value]) => call('glFogf', name, value)),
  ].map((made) => setting(made, 1));
}

function rasterSettings(appearance: Appearance): Setting[] {
  const { pointSize = 1, lineWidth = 1, polygonMode, polygonOffset } = appearance;
  const sides = (['front', 'back'] as const).map((side) => [
    enumOf(side),
    POLYGON_MODES[polygonMode?.[side] ?? 'fill'],
  ]);
  return [
    setting(call('glShadeModel', appearance.flatShading ? 'GL_FLAT' : 'GL_SMOOTH'), 0, 'GL_SMOOTH'),
    setting(call('glPointSize', pointSize), 0, 1),
    setting(call('glLineWidth', lineWidth), 0, 1),
    ...when(appearance.smoothPoints, 'GL_POINT_SMOOTH'),
    ...when(appearance.smoothLines, 'GL_LINE_SMOOTH'),
    ...when(appearance.lineStipple, 'GL_LINE_STIPPLE', ({ factor, pattern }) => [
      setting(call('glLineStipple', factor, `0x${pattern.toString(16)}`)),
    ]),
    ...when(appearance.polygonStipple, 'GL_POLYGON_STIPPLE', (rows) => {
      const values = rows.map((row) => [24, 16, 8, 0].map((shift) => (row >>> shift) & 255));
      return [setting(call('glPolygonStipple', { name: 'stipple', type: 'GLubyte', values }))];
    }),
    ...sides.map((args) => setting(call('glPolygonMode', ...args), 1, 'GL_FILL')),
    ...when(appearance.cull, 'GL_CULL_FACE', (face) => [setting(call('glCullFace', enumOf(face)), 0, 'GL_BACK')]),
    ...(polygonOffset?.modes ?? []).map((mode) => enabled(POLYGON_MODES[mode].replace('GL_', 'GL_POLYGON_OFFSET_'))),
    ...(polygonOffset ? [setting(call('glPolygonOffset', polygonOffset.factor, polygonOffset.units))] : []),
  ];
}

function fragmentSettings({ fog, alphaTest, stencilTest, depthTest, blend, colorMask }: Appearance): Setting[] {
  return [
    ...when(fog, 'GL_FOG', fogSettings),
    ...when(alphaTest, 'GL_ALPHA_TEST', ({ compare, reference }) => [
      setting(call('glAlphaFunc', enumOf(compare), reference)),
    ]),
    ...when(stencilTest, 'GL_STENCIL_TEST', (test) => [
      setting(call('glStencilFunc', enumOf(test.compare), test.reference, test.readMask)),
      setting(call('glStencilOp', ...[test.onFail, test.onDepthFail, test.onPass].map(enumOf))),
      stencilMaskSetting(test.writeMask),
    ]),
    ...when(depthTest, 'GL_DEPTH_TEST', ({ compare, write }) => [
      setting(call('glDepthFunc', enumOf(compare)), 0, 'GL_LESS'),
      depthMaskSetting(write),
    ]),
    ...when(blend, 'GL_BLEND', ({ source, destination, equation, constant }) => [
      setting(call('glBlendFunc', enumOf(source), enumOf(destination))),
      setting(call('glBlendEquation', equation ? enumOf(equation) : 'GL_FUNC_ADD'), 0, 'GL_FUNC_ADD'),
      ...(constant ? [setting(call('glBlendColor', ...constant), 0, 0, 0, 0, 0)] : []),
    ]),
    colorMaskSetting(colorMask),
  ];
}

/** `rewound` says that GL will wind the object's triangles the other way round from the scene. */
export function appearanceSettings(appearance: Appearance, rewound: boolean): Setting[] {
  const { clockwiseFront = false, clipPlanes = [] } = appearance;
  return [
    ...fragmentSettings(appearance),
    ...rasterSettings(appearance),
    setting(call('glFrontFace', clockwiseFront === rewound ? 'GL_CCW' : 'GL_CW'), 0, 'GL_CCW'),
    ...clipPlanes.flatMap((values, i): Setting[] => [
      enabled(`GL_CLIP_PLANE${i}`),
      {
        ...setting(call('glClipPlane', `GL_CLIP_PLANE${i}`, { name: 'clip plane', type: 'GLdouble', values }), 1),
        space: 'world',
      },
    ]),
  ];
}
