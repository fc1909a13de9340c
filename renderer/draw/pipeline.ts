// The regl commands: one for each combination of shader switches, compiled when first needed.
import type { Attribute, DrawCommand, DrawConfig, Elements, Regl } from 'regl';
import { clamp } from '../../core/geometry/vector.ts';
import type { Appearance, ColorMask, Face, PolygonMode } from '../../core/scene/appearance.ts';
import type { Clear } from '../../core/scene/view.ts';
import { FRAGMENT_SOURCE } from './shaders/fragment.ts';
import { vertexSource } from './shaders/vertex.ts';
import { ownSourceFactor, type Shading } from './uniforms.ts';
import type { Box, ViewSetup } from './view-setup.ts';

/** What a series of draw calls has in common. */
export interface DrawState extends Required<Shading> {
  readonly state: DeviceState;
}

export interface DrawCall {
  readonly attributes: Readonly<Record<string, Attribute>>;
  readonly elements: Elements;
  readonly offset: number;
  readonly count: number;
}

type Command = (look: DrawState, calls: readonly DrawCall[]) => void;

type DeviceState = ReturnType<typeof deviceState>;

const ALL_CHANNELS: ColorMask = [true, true, true, true];
const reglName = (name: string): string => name.replaceAll('-', ' ');

/** The part of an appearance that WebGL still has as state. `polygons` is how polygons are drawn, if these are any. */
// oxlint-disable-next-line typescript/explicit-function-return-type, typescript/explicit-module-boundary-types -- DeviceState is derived from it.
export function deviceState(appearance: Appearance, setup: ViewSetup, polygons?: PolygonMode, cull?: Face) {
  const { blend, depthTest, stencilTest: stencil, polygonOffset: offset } = appearance;
  return {
    viewport: setup.viewport,
    scissor: setup.scissor,
    depthRange: (setup.view.depthRange ?? [0, 1]).map((depth) => clamp(depth, 0, 1)).sort((a, b) => a - b),
    depthTest: depthTest !== undefined,
    depthFunc: depthTest?.compare ?? 'less',
    depthMask: depthTest?.write ?? false,
    blend: blend !== undefined,
    blendFunc: {
      src: blend && !ownSourceFactor(blend) ? reglName(blend.source) : 'one',
      dst: reglName(blend?.destination ?? 'zero'),
    },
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

function compile(regl: Regl, header: string, firstState: DrawState, firstCall: DrawCall): Command {
  let look = firstState;
  // regl calls a function of no arguments once for a series, and one that takes the props once for each call.
  const state = (name: keyof DeviceState) => (): unknown => look.state[name];
  const uniforms = Object.keys(look.uniforms).map((name) => [name, (): unknown => look.uniforms[name]]);
  const attributes = Object.keys(firstCall.attributes).map((name) => [
    name,
    (_: unknown, call: DrawCall): unknown => call.attributes[name],
  ]);
  // It takes a function for any nested option, though its types allow one only at the top.
  const command = regl({
    vert: header + vertexSource(Number(look.defines.LIT ?? 0)),
    frag: header + FRAGMENT_SOURCE,
    uniforms: Object.fromEntries(uniforms),
    attributes: Object.fromEntries(attributes),
    elements: regl.prop<DrawCall, 'elements'>('elements'),
    offset: regl.prop<DrawCall, 'offset'>('offset'),
    count: regl.prop<DrawCall, 'count'>('count'),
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
  return (next, calls) => {
    look = next;
    command(calls as DrawCall[]);
  };
}

export class Pipeline {
  drawCalls = 0;
  /** Leaves the canvas as it is. */
  idle = false;
  readonly #commands = new Map<string, Command>();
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
    if (buffers.length > 0 && !this.idle)
      this.#masked({ box, colorMask }, () => this.regl.clear(Object.fromEntries(buffers)));
  }

  draw(look: DrawState, calls: readonly DrawCall[]): void {
    if (calls.length === 0 || this.idle) return;
    let header = '';
    for (const [name, value] of Object.entries(look.defines)) {
      if (value !== false && value !== undefined) header += `#define ${name} ${value}\n`;
    }
    if (!this.#commands.has(header)) this.#commands.set(header, compile(this.regl, header, look, calls[0]));
    this.#commands.get(header)!(look, calls);
    this.drawCalls += calls.length;
  }
}
