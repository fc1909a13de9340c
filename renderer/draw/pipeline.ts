// The regl commands: one for each combination of shader switches, compiled when first needed.
import type { Attribute, DrawCommand, DrawConfig, Elements, Regl } from 'regl';
import type { Mat4 } from '../../core/geometry/matrix.ts';
import { clamp } from '../../core/geometry/vector.ts';
import type { RenderState } from '../../core/batch/types.ts';
import { CORNERS } from '../../core/mesh/topology.ts';
import type { Mesh } from '../../core/mesh/types.ts';
import type { ColorMask, Face, PolygonMode } from '../../core/scene/appearance.ts';
import type { Clear, MatrixCamera } from '../../core/scene/view.ts';
import { FlushPacing } from './flush-pacing.ts';
import { FRAGMENT_SOURCE } from './shaders/fragment.ts';
import { vertexSource } from './shaders/vertex.ts';
import { type MaterialUniforms, ownSourceFactor, type Shading, TransformUniforms } from './uniforms.ts';
import type { Box, ViewSetup } from './view-setup.ts';

/** What a series of draw calls has in common. */
export interface DrawState extends Required<Shading> {
  /** The defines, as the shaders' first lines. */
  readonly header: string;
  readonly camera: MatrixCamera;
  readonly state: DeviceState;
}

export interface DrawCall {
  readonly attributes: Readonly<Record<string, Attribute>>;
  readonly color: Attribute;
  readonly transform: Mat4;
  readonly materials?: MaterialUniforms;
  readonly elements: Elements;
  readonly offset: number;
  readonly count: number;
}

type Command = (drawState: DrawState, calls: readonly DrawCall[]) => void;

type DeviceState = ReturnType<typeof deviceState>;

const ALL_CHANNELS: ColorMask = [true, true, true, true];
const reglName = (name: string): string => name.replaceAll('-', ' ');

/** The part of an appearance that WebGL still has as state. `polygons` is how polygons are drawn, if these are any. */
// oxlint-disable-next-line typescript/explicit-function-return-type, typescript/explicit-module-boundary-types -- DeviceState is derived from it.
export function deviceState(
  appearance: RenderState,
  setup: ViewSetup,
  polygons?: PolygonMode,
  cull?: Face,
  lineWidth = 1,
) {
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
    lineWidth,
  };
}

export function drawStateOf({ camera }: ViewSetup, shading: Required<Shading>, state: DeviceState): DrawState {
  let header = '';
  for (const [name, value] of Object.entries(shading.defines)) {
    if (value !== false && value !== undefined) header += `#define ${name} ${value}\n`;
  }
  return { defines: shading.defines, uniforms: shading.uniforms, header, camera, state };
}

/** WebGL takes a matrix several times as fast from a typed array. One for each uniform serves every call. */
function converterFor(first: unknown): (value: unknown) => unknown {
  if (!Array.isArray(first) || first.length <= 4) return (value) => value;
  const floats = new Float32Array(first.length);
  return (value) => {
    for (let at = 0; at < floats.length; at++) floats[at] = (value as number[])[at];
    return floats;
  };
}

/** regl sets a command's own state at every call, but a scope's only where it differs from the device's. */
function stateScope(regl: Regl): DrawCommand {
  const state = (name: keyof DeviceState): unknown => regl.prop<DeviceState, keyof DeviceState>(name);
  // regl takes a prop for any nested option, though its types allow one only at the top.
  return regl({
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
    lineWidth: state('lineWidth'),
  } as unknown as DrawConfig);
}

function compile(regl: Regl, firstState: DrawState, firstCall: DrawCall): Command {
  const { header } = firstState;
  let drawState = firstState;
  const matrices = new TransformUniforms();
  let latest: DrawCall | undefined;
  function matricesOf(call: DrawCall): TransformUniforms {
    if (call !== latest) matrices.set(drawState.camera, call.transform);
    latest = call;
    return matrices;
  }
  // regl calls a function of no arguments once for a series, and one that takes the props once for each call.
  const uniforms = [
    ...Object.entries(drawState.uniforms).map(([name, first]) => {
      const convert = converterFor(first);
      return [name, (): unknown => convert(drawState.uniforms[name])];
    }),
    ...(['toEye', 'toClip', 'normalMatrix'] as const).map((name) => [
      name,
      (_: unknown, call: DrawCall): Float32Array => matricesOf(call)[name],
    ]),
    ...Object.keys(firstCall.materials ?? {}).map((name) => [name, regl.prop(`materials.${name}` as never)]),
  ];
  const attributes = [
    ...Object.keys(firstCall.attributes).map((name) => [name, regl.prop(`attributes.${name}` as never)]),
    ['color', regl.prop<DrawCall, 'color'>('color')],
    ['otherColor', (_: unknown, call: DrawCall): Attribute => call.attributes.otherColor ?? call.color],
  ];
  const command = regl({
    vert: header + vertexSource(Number(drawState.defines.LIT ?? 0)),
    frag: header + FRAGMENT_SOURCE,
    uniforms: Object.fromEntries(uniforms),
    attributes: Object.fromEntries(attributes),
    elements: regl.prop<DrawCall, 'elements'>('elements'),
    offset: regl.prop<DrawCall, 'offset'>('offset'),
    count: regl.prop<DrawCall, 'count'>('count'),
  } as unknown as DrawConfig);
  return (next, calls) => {
    drawState = next;
    command(calls as DrawCall[]);
  };
}

export class Pipeline {
  drawCalls = 0;
  /** Leaves the canvas as it is. */
  idle = false;
  readonly #commands = new Map<string, Command>();
  readonly #pacing = new FlushPacing();
  readonly #masked: DrawCommand;
  readonly #inState: DrawCommand;

  constructor(private readonly regl: Regl) {
    this.#inState = stateScope(regl);
    type Masks = { box: Box; colorMask: ColorMask; stencilMask: number };
    this.#masked = regl({
      scissor: { enable: true, box: regl.prop<Masks, 'box'>('box') },
      stencil: { mask: regl.prop<Masks, 'stencilMask'>('stencilMask') },
      colorMask: regl.prop<Masks, 'colorMask'>('colorMask'),
    } as unknown as DrawConfig);
  }

  /** `samples` is the canvas's pixels times the samples of each. */
  beginFrame(samples: number): void {
    this.drawCalls = 0;
    if (!this.idle) this.#pacing.beginFrame(samples);
  }

  clear({ color, colorMask = ALL_CHANNELS, depth, stencil, stencilMask = 0xff }: Clear, box: Box): void {
    const buffers = Object.entries({ color, depth, stencil }).filter(([, value]) => value !== undefined);
    if (buffers.length > 0 && !this.idle)
      this.#masked({ box, colorMask, stencilMask }, () => this.regl.clear(Object.fromEntries(buffers)));
  }

  draw(drawState: DrawState, primitive: Mesh['primitive'], calls: readonly DrawCall[]): void {
    if (calls.length === 0 || this.idle) return;
    const { header } = drawState;
    if (!this.#commands.has(header)) this.#commands.set(header, compile(this.regl, drawState, calls[0]));
    const command = this.#commands.get(header)!;
    this.#pacing.countStateChange();
    this.#inState(drawState.state, () =>
      this.#pacing.split(calls, CORNERS[primitive]).forEach((group, index) => {
        if (index > 0) this.regl._gl.flush();
        if (group.length > 0) command(drawState, group);
      }),
    );
    this.drawCalls += calls.length;
  }
}
