// Shading that replaces a surface's own: curvature colours and zebra stripes.
import { shapesOf } from '../../../../../core/analysis/shapes.ts';
import { probeFace } from '../../../../../core/geometry/analysis/curvature.ts';
import { subdivide } from '../../../../../core/geometry/breaks.ts';
import type { Grid } from '../../../../../core/geometry/types.ts';
import { clamp, cross, length } from '../../../../../core/geometry/vector.ts';
import type { Image } from '../../../../../core/scene/appearance.ts';
import { surfaceAppearance } from '../../../../../core/scene/create.ts';
import type { Sampling } from '../../../../../core/scene/sampling.ts';
import type { SceneObject } from '../../../../../core/scene/types.ts';
import { colorOf } from './primitives.ts';

export type Curvature = 'gaussianCurvature' | 'meanCurvature';

/** Negative, zero, positive. */
export const CURVATURE_COLORS = ['#2563eb', '#f1f5f9', '#dc2626'];

const STEPS = 32;
const AREA_FRACTION_IN_RANGE = 0.8;
const FLAT = 1e-9;
const STRIPES = 16;
const STRIPE_PIXELS = 16;
const SOLID = surfaceAppearance([1, 1, 1, 1]);

export interface CurvatureField {
  readonly parameters: readonly (readonly number[])[];
  readonly values: Grid<number>;
  /** How much of the surface each value stands for. */
  readonly areas: Grid<number>;
}

const stepsPerSpan = (breaks: readonly number[]): number => Math.max(2, Math.ceil(STEPS / (breaks.length - 1)));

export function curvatureField(object: SceneObject, kind: Curvature): CurvatureField | undefined {
  const [surface] = shapesOf([object]).surfaces;
  if (!surface) return undefined;
  const parameters = surface.face.breaks.map((breaks) => subdivide(breaks, stepsPerSpan(breaks)));
  const probes = parameters[0].map((u) => parameters[1].map((v) => probeFace(surface.face, u, v)));
  const cell = parameters.reduce((size, along) => (size * (along[along.length - 1] - along[0])) / along.length, 1);
  return {
    parameters,
    values: probes.map((row) => row.map((probe) => probe[kind] || 0)),
    areas: probes.map((row) => row.map(({ tangents }) => cell * length(cross(...tangents)) || 0)),
  };
}

/** The curvature that gets the full colour: most of the area has less, since one sharp rim would wash out all else. */
export function curvatureRange(fields: readonly CurvatureField[]): number {
  const samples = fields.flatMap(({ values, areas }) =>
    values.flatMap((row, i) => row.map((value, j) => ({ size: Math.abs(value), area: areas[i][j] }))),
  );
  let left = AREA_FRACTION_IN_RANGE * samples.reduce((sum, { area }) => sum + area, 0);
  const curved = samples.filter(({ size }) => size > FLAT).sort((a, b) => a.size - b.size);
  const covering = curved.find(({ area }) => {
    left -= area;
    return left <= 0;
  });
  const median = curved.at(Math.floor(curved.length / 2));
  const range = (covering ?? median)?.size ?? 0;
  return range > 0 ? Number(range.toPrecision(1)) : 1;
}

function fineGrid(object: SceneObject): Sampling | undefined {
  const [surface] = shapesOf([object]).surfaces;
  return surface ? { kind: 'grid', steps: surface.face.breaks.map(stepsPerSpan) } : object.sampling;
}

export function withCurvatureColors(
  object: SceneObject,
  { parameters, values }: CurvatureField,
  range: number,
): SceneObject {
  const [negative, zero, positive] = CURVATURE_COLORS.map((hex) => colorOf(hex));
  const shade = (value: number): number[] => {
    const fraction = clamp(Math.abs(value) / range, 0, 1);
    return zero.map((channel, i) => channel + fraction * ((value < 0 ? negative : positive)[i] - channel));
  };
  const [alongU, alongV] = parameters.map((at) => ({ order: 2, knots: [at[0], ...at, at[at.length - 1]] }));
  const color = { kind: 'surface-map', bases: [alongU, alongV], values: values.map((row) => row.map(shade)) } as const;
  return { ...object, sampling: fineGrid(object), attributes: { color }, appearance: SOLID };
}

export const ZEBRA: Image = {
  width: 1,
  height: STRIPES * STRIPE_PIXELS,
  pixels: Uint8Array.from({ length: 4 * STRIPES * STRIPE_PIXELS }, (_, at) =>
    at % 4 === 3 || Math.floor(at / 4) % STRIPE_PIXELS < STRIPE_PIXELS / 2 ? 255 : 20,
  ),
};

/** A mirror in a striped room. Stripes break at a C⁰ join, kink at G¹ and flow at G². */
export function withZebra(object: SceneObject, image: number): SceneObject {
  const sphere = { mode: 'sphere' } as const;
  const texture = {
    levels: [image],
    channels: 'rgb',
    magFilter: 'linear',
    minFilter: 'linear',
    mipmapFilter: 'linear',
    wrap: ['clamp-to-edge', 'clamp-to-edge'],
    environment: 'replace',
    generate: { s: sphere, t: sphere },
  } as const;
  return { ...object, sampling: fineGrid(object), attributes: undefined, appearance: { ...SOLID, texture } };
}
