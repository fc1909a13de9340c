import { IDENTITY, type Mat4 } from '../geometry/matrix.ts';
import type { Interval, Vec3, Vec4 } from '../geometry/vector.ts';
import type { Color, Comparison, Face, Lighting, Material, PolygonMode } from '../scene/appearance.ts';
import type { PrimitiveMode } from '../scene/sampling.ts';
import type { Rectangle } from '../scene/view.ts';
import { GL } from './constants.ts';
import { Frame } from './frame.ts';

/** A map as `glMap` copied it: packed, with v varying fastest. A curve has one order and one domain. */
export interface EvaluatorMap {
  readonly size: number;
  readonly orders: readonly number[];
  readonly domains: readonly Interval[];
  readonly values: readonly number[];
}

export interface GridAxis {
  readonly steps: number;
  readonly range: Interval;
}

/** A vertex between `glBegin` and `glEnd`: one or two parameters, or a position. */
export interface Vertex {
  readonly at: readonly [number] | readonly [number, number] | Vec3;
  readonly current: Settings['current'];
}

const BLACK: Color = [0, 0, 0, 1];
const WHITE: Color = [1, 1, 1, 1];
const DIM: Color = [0.2, 0.2, 0.2, 1];
const MATERIAL: Material = {
  ambient: DIM,
  diffuse: [0.8, 0.8, 0.8, 1],
  specular: BLACK,
  emission: BLACK,
  shininess: 0,
};
const UNIT_GRID: GridAxis = { steps: 1, range: [0, 1] };

/** By the enums of `glLight`. */
const initialLight = (color: Color): Readonly<Record<number, readonly number[]>> => ({
  [GL.GL_AMBIENT]: BLACK,
  [GL.GL_DIFFUSE]: color,
  [GL.GL_SPECULAR]: color,
  [GL.GL_POSITION]: [0, 0, 1, 0],
  [GL.GL_SPOT_DIRECTION]: [0, 0, -1],
  [GL.GL_SPOT_EXPONENT]: [0],
  [GL.GL_SPOT_CUTOFF]: [180],
  [GL.GL_CONSTANT_ATTENUATION]: [1],
  [GL.GL_LINEAR_ATTENUATION]: [0],
  [GL.GL_QUADRATIC_ATTENUATION]: [0],
});

/** In the groups of `glPushAttrib`. A group is replaced, never changed, so saving one is keeping a reference. */
const INITIAL = {
  current: { color: WHITE, normal: [0, 0, 1] as Vec3, texCoord: [0, 0, 0, 1] as Vec4 },
  grids: { curve: [UNIT_GRID], surface: [UNIT_GRID, UNIT_GRID] },
  lighting: {
    lights: Array.from({ length: 8 }, (_, i) => initialLight(i === 0 ? WHITE : BLACK)),
    front: MATERIAL,
    back: MATERIAL,
    ambient: DIM,
    twoSided: false,
    localViewer: false,
    flat: false,
    tracked: { face: 'both', property: 'ambient-and-diffuse' } as NonNullable<Lighting['colorMaterial']>,
  },
  polygon: { front: 'fill' as PolygonMode, back: 'fill' as PolygonMode, cull: 'back' as Face, clockwise: false },
  depth: { compare: 'less' as Comparison, write: true, clear: 1 },
  pointSize: 1,
  lineWidth: 1,
  clearColor: [0, 0, 0, 0] as Color,
  viewport: undefined as Rectangle | undefined,
  matrixMode: GL.GL_MODELVIEW as number,
  listBase: 0,
};

export type Settings = typeof INITIAL;

export class State {
  readonly settings: Settings = { ...INITIAL };
  readonly enabled = new Set<number>();
  readonly maps = new Map<number, EvaluatorMap>();
  /** Each stack has its top first. */
  readonly matrices: Record<number, Mat4[]> = {
    [GL.GL_MODELVIEW]: [IDENTITY],
    [GL.GL_PROJECTION]: [IDENTITY],
    [GL.GL_TEXTURE]: [IDENTITY],
  };
  readonly pushed: { mask: number; settings: Settings; enabled: ReadonlySet<number> }[] = [];
  readonly lists = new Map<number, readonly (() => void)[]>();
  readonly frame = new Frame();
  compiling?: { readonly list: number; readonly execute: boolean; readonly calls: (() => void)[] };
  listDepth = 0;
  begun?: { readonly mode: PrimitiveMode; readonly vertices: Vertex[] };

  get modelview(): Mat4 {
    return this.matrices[GL.GL_MODELVIEW][0];
  }

  change<Group extends 'current' | 'grids' | 'lighting' | 'polygon' | 'depth'>(
    group: Group,
    fields: Partial<Settings[Group]>,
  ): void {
    this.settings[group] = { ...this.settings[group], ...fields };
  }
}
