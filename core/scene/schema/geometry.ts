import * as z from 'zod';
import type { Basis } from '../../geometry/basis.ts';
import { geometryProblem, mapProblem, valuesProblem } from '../validation.ts';
import * as Sampling from '../sampling.ts';
import type { Primitives, Raster } from '../types.ts';
import { flag, grid, index, number, numbers, pair, record, vec2, vec3, vec4 } from './fields.ts';
import { shapes } from './shapes.ts';

/** Reports what a problem finder says, once the fields themselves are sound. */
function checked<T>(schema: z.ZodType<T>, problemOf: (value: T) => string | undefined): z.ZodType<T> {
  return schema.check(({ value, issues }) => {
    const message = issues.length === 0 && problemOf(value);
    if (message) issues.push({ code: 'custom', message, input: value });
  });
}

const mode = z.enum(Sampling.PRIMITIVE_MODES);
const vertexValues = {
  normals: numbers.optional(),
  colors: numbers.optional(),
  texCoords: numbers.optional(),
  edgeFlags: z.array(z.boolean()).optional(),
};

export const geometry = checked(
  z.discriminatedUnion('kind', [
    ...shapes,
    record<Primitives>({
      kind: z.literal('primitives'),
      mode,
      positions: numbers,
      weights: numbers.optional(),
      indices: z.array(index).optional(),
      ...vertexValues,
    }),
    record<Raster>({
      kind: z.literal('raster'),
      anchor: vec3,
      offset: vec2,
      image: index,
      bitmap: flag,
      zoom: vec2.optional(),
    }),
  ]),
  geometryProblem,
);

const draw = z.enum(['fill', 'lines', 'points', 'outline']).optional();
const share = number.positive().max(1);

export const sampling = checked(
  z.discriminatedUnion('kind', [
    record<Sampling.GridSampling>({
      kind: z.literal('grid'),
      steps: z
        .array(z.union([index, z.array(index).min(1)]))
        .min(1)
        .max(2),
      pieceSteps: grid(pair(index)).optional(),
      range: z.array(vec2).max(2).optional(),
      draw,
      knotLines: flag,
      clockwise: flag,
    }),
    record<Sampling.ToleranceSampling>({
      kind: z.literal('tolerance'),
      tolerance: number.positive(),
      unit: z.enum(['model', 'pixels']).optional(),
      draw,
    }),
    record<Sampling.IsoparametricSampling>({ kind: z.literal('isoparametric'), spacing: pair(share), step: share }),
    record<Sampling.ListSampling>({
      kind: z.literal('list'),
      mode,
      vertices: z.array(z.union([z.tuple([number]), vec2, vec3])),
      ...vertexValues,
    }),
  ]),
  (value) => (value.kind === 'list' ? valuesProblem(value, value.vertices.length) : undefined),
);

const basis = record<Basis>({ order: index, knots: numbers });
const value = numbers.min(1).max(4);
const map = checked(
  z.discriminatedUnion('kind', [
    record<Sampling.CurveMap>({ kind: z.literal('curve-map'), basis, values: z.array(value).min(1) }),
    record<Sampling.SurfaceMap>({ kind: z.literal('surface-map'), bases: pair(basis), values: grid(value) }),
  ]),
  mapProblem,
).meta({ id: 'AttributeMap' });

export const attributes = record<Sampling.Attributes>({
  normal: z.union([vec3, map]).optional(),
  color: map.optional(),
  texCoord: z.union([vec4, map]).optional(),
});
