// The JSON of geomdl (NURBS-Python). Points are plain, and v varies fastest.
import { stripComments } from 'jsonc-parser';
import * as z from 'zod';
import { type Basis, countOf } from '../../geometry/basis.ts';
import { reverse } from '../../geometry/operations/reshape.ts';
import type { NurbsCurve, NurbsSurface, TrimLoop } from '../../geometry/types.ts';
import type { Vec3 } from '../../geometry/vector.ts';
import type { Scene } from '../../scene/types.ts';
import { importedObject, importedScene } from '../imported.ts';
import { errorAtPath, parseJson } from '../json.ts';
import { MAX_MAGNITUDE } from '../limits.ts';
import { polyline, trimmed } from '../loops.ts';
import { parseNumber } from '../numbers.ts';
import { curveFrom, type Fail, normalised, surfaceFrom } from '../nurbs.ts';
import type { Job } from '../types.ts';

function unquoted(value: unknown): unknown {
  const number = typeof value === 'string' ? parseNumber(value.trim()) : NaN;
  return Number.isNaN(number) ? value : number;
}

/** Scripts that convert tables often leave numbers as text. */
const orInQuotes = (number: z.ZodType<number>): z.ZodType<number> => z.preprocess(unquoted, number);

const degree = orInQuotes(z.int().min(1));
const numbers = z.array(orInQuotes(z.number().min(-MAX_MAGNITUDE).max(MAX_MAGNITUDE)));
const points = z
  .array(
    numbers
      .min(2)
      .max(3)
      .transform(([x, y, height = 0]): Vec3 => [x, y, height]),
  )
  .min(2);
const flag = z.coerce.boolean().optional();
/** Before 2019, geomdl called `reversed` `sense`. */
const common = { name: z.string().optional(), reversed: flag, sense: flag };
const controls = { ...common, control_points: z.object({ points, weights: numbers.optional() }) };
const curve = z.object({ ...controls, type: z.literal('spline').optional(), degree, knotvector: numbers });
const freeform = z.object({ ...common, type: z.literal('freeform'), points });
const container = z.object({
  ...common,
  type: z.literal('container'),
  data: z.array(z.discriminatedUnion('type', [curve, freeform])),
});
const surface = z.object({
  ...controls,
  degree_u: degree,
  degree_v: degree,
  knotvector_u: numbers,
  knotvector_v: numbers,
  size_u: orInQuotes(z.int()),
  size_v: orInQuotes(z.int()),
  trims: z.object({ data: z.array(z.discriminatedUnion('type', [curve, freeform, container])) }).optional(),
});
const layout = z.object({
  shape: z.discriminatedUnion('type', [
    z.object({ type: z.literal('curve'), data: z.array(curve) }),
    z.object({ type: z.literal('surface'), data: z.array(surface) }),
    z.object({ type: z.literal('volume'), data: z.array(z.unknown()) }),
  ]),
});

function curveOf(data: z.output<typeof curve>, fail: Fail): NurbsCurve {
  return curveFrom({ order: data.degree + 1, knots: data.knotvector }, data.control_points, fail);
}

function loopOf(trim: z.output<typeof curve | typeof freeform | typeof container>, fail: Fail): TrimLoop {
  if (trim.type === 'container') return trim.data.flatMap((part) => loopOf(part, fail));
  return [trim.type === 'freeform' ? polyline(trim.points) : curveOf(trim, fail)];
}

interface Reversible {
  readonly reversed?: boolean;
  readonly sense?: boolean;
  readonly data?: readonly Reversible[];
}

/** A container that does not say takes after its curves. */
const isReversed = ({ reversed, sense, data = [] }: Reversible): boolean => reversed ?? sense ?? data.some(isReversed);

function surfaceOf(data: z.output<typeof surface>, fail: Fail): NurbsSurface {
  const trims = data.trims?.data ?? [];
  const basis = (direction: 'u' | 'v'): Basis => {
    const given = { order: data[`degree_${direction}`] + 1, knots: data[`knotvector_${direction}`] };
    const size = data[`size_${direction}`];
    if (countOf(given) !== size)
      fail(`${size} points along ${direction} need ${size + given.order} knots, not ${given.knots.length}`);
    return given;
  };
  const whole = surfaceFrom([basis('u'), basis('v')], data.control_points, 'v', fail);
  const loops = (kept: boolean): TrimLoop[] =>
    trims.filter((trim) => isReversed(trim) === kept).map((trim) => loopOf(trim, fail));
  const [outline, ...further] = loops(true);
  const face =
    trims.length === 0
      ? whole
      : trimmed(normalised(whole), [
          { outline, holes: loops(false) },
          ...further.map((one) => ({ outline: one, holes: [] })),
        ]);
  return isReversed(data) ? reverse(face) : face;
}

/** People write these files by hand. Comments and trailing commas become blanks, so that every place stays. */
const asPlainJson = (text: string): string =>
  (text.includes('/') ? stripComments(text, ' ') : text).replace(/"(?:[^"\\\n]|\\.)*"|,(?=\s*[\]}])/g, (match) =>
    match === ',' ? ' ' : match,
  );

export const isGeomdl = (text: string): boolean =>
  /^\s*\{/.test(stripComments(text.slice(0, 4096))) && /"shape"\s*:\s*\{/.test(text);

export function readGeomdl(text: string, job: Job): Scene {
  const plain = asPlainJson(text);
  const failAt =
    (path: readonly PropertyKey[]): Fail =>
    (reason) => {
      throw errorAtPath(path, reason, job.file, plain);
    };
  const result = layout.safeParse(parseJson(plain, job.file));
  const { shape } = result.success ? result.data : failAt(result.error.issues[0].path)(result.error.issues[0].message);
  if (shape.type === 'volume') job.report.leaveOut('volumes', shape.data.length);
  const objects = (shape.type === 'volume' ? [] : shape.data).map((data, at) => {
    const fail = failAt(['shape', 'data', at]);
    return importedObject('degree' in data ? curveOf(data, fail) : surfaceOf(data, fail), data.name);
  });
  return importedScene(objects, job, { up: 'z' });
}
