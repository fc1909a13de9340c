import * as z from 'zod';
import { MAX_GROUP_DEPTH } from '../limits.ts';
import type { Display, Hold, JoinSide, Scene } from '../types.ts';
import { UNITS } from '../units.ts';
import type { Clear, Lens, MatrixCamera, OrbitCamera, View } from '../view.ts';
import { appearance, image, light } from './appearance.ts';
import { colorMask, flag, index, mat4, number, record, vec2, vec3, vec4 } from './fields.ts';
import { attributes, geometry, sampling } from './geometry.ts';
import type { StoredObject } from './sharing.ts';

const view = record<View>({
  camera: z.discriminatedUnion('kind', [
    record<OrbitCamera>({
      kind: z.literal('orbit'),
      eye: vec3,
      target: vec3,
      up: vec3,
      fieldOfView: number.gt(0).lt(180),
      orthographic: flag,
      lens: record<Lens>({ scale: vec2, skew: number, shift: vec2 })
        .refine(({ scale }) => !scale.includes(0), 'a lens cannot have a scale of 0')
        .optional(),
      shadingSpace: mat4.optional(),
    }),
    record<MatrixCamera>({ kind: z.literal('matrices'), view: mat4, projection: mat4 }),
  ]),
  viewport: vec4.optional(),
  scissor: vec4.optional(),
  depthRange: vec2.optional(),
  clear: record<Clear>({
    color: vec4.optional(),
    colorMask,
    depth: number.optional(),
    stencil: index.optional(),
    stencilMask: index.optional(),
  }).optional(),
});

const ownerId = z.string().describe('The id of an earlier object, whose value this one shares.');

const object = record<StoredObject>({
  id: z.string(),
  name: z.string(),
  geometry: z.union([geometry, ownerId]),
  sampling: z.union([sampling, ownerId]).optional(),
  attributes: z.union([attributes, ownerId]).optional(),
  transform: mat4.optional(),
  appearance: z.union([appearance, ownerId]),
  view: index.optional(),
  hidden: flag,
  group: z.array(z.string()).min(1).max(MAX_GROUP_DEPTH).optional(),
});

const side = record<JoinSide>({ object: z.string(), at: z.enum(['start', 'end', 'u0', 'u1', 'v0', 'v1']) });
const hold = record<Hold>({
  a: side,
  b: side,
  reversed: z.boolean(),
  continuity: z.enum(['C0', 'G1', 'C1', 'G2', 'C2']),
  factor: number.gt(0).optional(),
});

export const SCENE_FIELDS = {
  credit: z.string().optional(),
  unit: z.enum(UNITS).optional(),
  window: z.strictObject({ width: index, height: index, title: z.string().optional(), multisample: flag }).optional(),
  display: record<Display>({
    mode: z.enum(['shaded', 'shaded-wireframe', 'wireframe', 'points']).optional(),
    controlNet: flag,
    edges: flag,
  }).optional(),
  views: z.array(view).min(1),
  lights: z.array(light),
  objects: z.array(object),
  holds: z.array(hold).optional(),
  images: z.array(image).optional(),
} satisfies Record<keyof Scene, unknown>;
