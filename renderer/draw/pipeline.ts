// The regl commands: one for each combination of shader switches, compiled when first needed.
import type { Attribute, DrawCommand, DrawConfig, Elements, Regl } from 'regl';
import type { Appearance, ColorMask, Face, PolygonMode } from '../../core/scene/appearance.ts';
import type { Clear } from '../../core/scene/view.ts';
import { FRAGMENT_SOURCE } from './shaders/fragment.ts';
import { vertexSource } from './shaders/vertex.ts';
import type { Shading } from './shading.ts';
import type { Box, Stage } from './stage.ts';

export interface Call extends Required<Shading> {
  readonly attributes: Readonly<Record<string, Attribute>>;
  readonly elements: Elements;
  readonly offset: number;
  readonly count: number;
  readonly state: DeviceState;
}

type DeviceState = ReturnType<typeof deviceState>;

const ALL_CHANNELS: ColorMask = [true, true, true, true];
const reglName = (name: string): string => name.replaceAll('-', ' ');

/** The part of an appearance that WebGL still has as state. `polygons` is how polygons are drawn, if these are any. */
// oxlint-disable-next-line typescript/explicit-function-return-type, typescript/explicit-module-boundary-types -- DeviceState is derived from it.
export function deviceState(appearance: Appearance, stage: Stage, polygons?: PolygonMode, cull?: Face) {
  const { blend, depthTest, stencilTest: stencil, polygonOffset: offset } = appearance;
  return {
    viewport: stage.viewport,
    scissor: stage.scissor,
    depthRange: stage.view.depthRange ?? [0, 1],
    depthTest: depthTest !== undefined,
    depthFunc: depthTest?.compare ?? 'less',
    depthMask: depthTest?.write ?? false,
    blend: blend !== undefined,
    blendFunc: { src: reglName(blend?.source ?? 'one'), dst: reglName(blend?.destination ?? 'zero') },
    blendEquation: reglName(blend?.equation ?? 'add'),
    blendColor: blend?.constant ?? [0, 0, 0, 0],
    stencilTest: stencil !== undefined,
    stencilMask: (stencil?.writeMask ?? 0) & 0xff,
    stencilFunc: {
      cmp: stencil?.compare ?? 'always',
      ref: stencil?.reference ?? 0,
      mask: (stencil?.readMask ?? 0) & 0xff,
    },
    stencilOp: {
      fail: reglName(stencil?.onFail ?? 'keep'),
      zfail: reglName(stencil?.onDepthFail ?? 'keep'),
      zpass: reglName(stencil?.onPass ?? 'keep'),
    },
    cull: cull !== undefined,
    cullFace: cull ?? 'back',
    frontFace: appearance.clockwiseFront ? 'cw' : 'ccw',
    offset: Boolean(polygons && offset?.modes.includes(polygons)),
    offsetBy: { factor: offset?.factor ?? 0, units: offset?.units ?? 0 },
    colorMask: appearance.colorMask ?? ALL_CHANNELS,
  };
}

function compile(regl: Regl, header: string, first: Call): DrawCommand {
  const from = (read: (call: Call) => unknown) => (_: unknown, call: Call) => read(call);
  const state = (name: keyof DeviceState): unknown => from((call) => call.state[name]);
  const each = (group: 'uniforms' | 'attributes'): unknown =>
    Object.fromEntries(Object.keys(first[group]).map((name) => [name, from((call) => call[group][name])]));
  // regl takes a function for any nested option, though its types allow one only at the top.
  return regl({
    vert: header + vertexSource(Number(first.defines.LIT ?? 0)),
    frag: header + FRAGMENT_SOURCE,
    uniforms: each('uniforms'),
    attributes: each('attributes'),
    elements: from((call) => call.elements),
    offset: from((call) => call.offset),
    count: from((call) => call.count),
    viewport: state('viewport'),
    scissor: { enable: true, box: state('scissor') },
    depth: {
      enable: state('depthTest'),
      func: state('depthFunc'),
      mask: state('depthMask'),
      range: state('depthRange'),
    },
    blend: {
      enable: state('blend'),
      func: state('blendFunc'),
      equation: state('blendEquation'),
      color: state('blendColor'),
    },
    stencil: {
      enable: state('stencilTest'),
      mask: state('stencilMask'),
      func: state('stencilFunc'),
      op: state('stencilOp'),
    },
    cull: { enable: state('cull'), face: state('cullFace') },
    frontFace: state('frontFace'),
    polygonOffset: { enable: state('offset'), offset: state('offsetBy') },
    colorMask: state('colorMask'),
  } as unknown as DrawConfig);
}

export class Pipeline {
  readonly #commands = new Map<string, DrawCommand>();
  readonly #masked: DrawCommand;

  constructor(private readonly regl: Regl) {
    type Masks = { box: Box; colorMask: ColorMask };
    this.#masked = regl({
      scissor: { enable: true, box: regl.prop<Masks, 'box'>('box') },
      colorMask: regl.prop<Masks, 'colorMask'>('colorMask'),
    } as unknown as DrawConfig);
  }

  clear({ color, colorMask = ALL_CHANNELS, depth, stencil }: Clear, box: Box): void {
    const buffers = Object.entries({ color, depth, stencil }).filter(([, value]) => value !== undefined);
    if (buffers.length > 0) this.#masked({ box, colorMask }, () => this.regl.clear(Object.fromEntries(buffers)));
  }

  draw(call: Call): void {
    let header = '';
    for (const [name, value] of Object.entries(call.defines)) {
      if (value !== false && value !== undefined) header += `#define ${name} ${value}\n`;
    }
    if (!this.#commands.has(header)) this.#commands.set(header, compile(this.regl, header, call));
    this.#commands.get(header)!(call);
  }
}
