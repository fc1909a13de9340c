// B-splines and trimmed surfaces, by GLU.
import { type Basis, breaksOf, domainOf } from '../../geometry/basis.ts';
import type { TrimLoop } from '../../geometry/types.ts';
import type { GridSampling, Steps, ToleranceSampling } from '../../scene/sampling.ts';
import type { Report } from '../report.ts';
import type { DrawCalls } from './draw-calls.ts';
import type { GlMap } from './maps.ts';
import { type Setting, setting } from './settings.ts';
import { type Argument, type Call, call, floats } from './statements.ts';
import { NURBS, trimCalls } from './trims.ts';

/** How many times the grid's steps GLU may take, for the sake of its shortest span. */
const MAX_EXCESS = 4;

const property = (name: string, value: Argument, ...initial: Argument[]): Setting =>
  setting(call('gluNurbsProperty', NURBS, name, value), 2, ...initial);

/** GLU takes steps for each unit of the parameter, and rounds down: a curve then gets one more. */
function densityOf(basis: Basis, steps: Steps, isCurve: boolean): number {
  const breaks = breaksOf(basis);
  const counts = breaks.slice(1).map((_, i) => (typeof steps === 'number' ? steps : (steps[i] ?? steps.at(-1))));
  const densities = counts.map((count, i) => (count + (isCurve ? -0.5 : 0.5)) / (breaks[i + 1] - breaks[i]));
  const mean = counts.reduce((sum, count) => sum + count + 1, 0) / (breaks[counts.length] - breaks[0]);
  return Number(
    Math.min(
      densities.reduce((a, b) => Math.max(a, b)),
      MAX_EXCESS * mean,
    ).toPrecision(4),
  );
}

function samplingSettings(bases: readonly Basis[], sampling: GridSampling | ToleranceSampling): Setting[] {
  if (sampling.kind === 'tolerance') {
    const method = sampling.unit === 'pixels' ? 'GLU_PARAMETRIC_ERROR' : 'GLU_OBJECT_PARAMETRIC_ERROR';
    return [property('GLU_SAMPLING_METHOD', method), property('GLU_PARAMETRIC_TOLERANCE', sampling.tolerance)];
  }
  const steps = bases.map((basis, i) =>
    property(`GLU_${'UV'[i]}_STEP`, densityOf(basis, sampling.steps[i] ?? sampling.steps[0], bases.length === 1)),
  );
  return [property('GLU_SAMPLING_METHOD', 'GLU_DOMAIN_DISTANCE'), ...steps];
}

function mapCall(name: string, { target, noun, bases, values, strides }: GlMap): Call {
  const knotName = (i: number): string =>
    `${name} ${noun === 'points' ? '' : noun} knots ${bases.length > 1 ? 'uv'[i] : ''}`;
  const knots = bases.flatMap((basis, i) => [basis.knots.length, floats(knotName(i), basis.knots)]);
  const orders = bases.map(({ order }) => order);
  return call(
    bases.length === 1 ? 'gluNurbsCurve' : 'gluNurbsSurface',
    NURBS,
    ...knots,
    ...strides,
    floats(`${name} ${noun}`, values),
    ...orders,
    target,
  );
}

export interface NurbsShape {
  /** The vertex map comes first. */
  readonly maps: readonly GlMap[];
  readonly trims: readonly TrimLoop[];
  readonly sampling: GridSampling | ToleranceSampling;
  /** Whether polygons are drawn as lines: GLU sets the polygon mode itself. */
  readonly outlined: boolean;
}

export function nurbsDrawCalls(
  name: string,
  { maps, trims, sampling, outlined }: NurbsShape,
  report: Report,
): DrawCalls {
  const { bases } = maps[0];
  const settings = samplingSettings(bases, sampling);
  const calls = maps.map((map) => mapCall(name, map)).reverse();
  if (bases.length === 1)
    return { settings, statements: [call('gluBeginCurve', NURBS), ...calls, call('gluEndCurve', NURBS)] };
  const trimming = trimCalls(name, trims, bases.map(domainOf));
  report.note('trim loops that GLU would refuse, written as polylines', trimming.flattened);
  const mode = sampling.draw === 'outline' ? 'GLU_OUTLINE_PATCH' : outlined ? 'GLU_OUTLINE_POLYGON' : 'GLU_FILL';
  return {
    settings: [...settings, property('GLU_DISPLAY_MODE', mode)],
    statements: [call('gluBeginSurface', NURBS), ...calls, ...trimming.calls, call('gluEndSurface', NURBS)],
    rewound: sampling.kind === 'grid' && sampling.clockwise,
  };
}
