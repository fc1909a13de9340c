// Bézier curves and patches, by glMap and glEvalMesh or glEvalCoord.
import { domainOf } from '../../geometry/basis.ts';
import type { GridSampling, ListSampling } from '../../scene/sampling.ts';
import type { DrawCalls } from './draw-calls.ts';
import type { GlMap } from './maps.ts';
import { enabled, type Setting, setting } from './settings.ts';
import { type Call, call, enumOf, floats, POLYGON_MODES, type Table } from './statements.ts';
import { valueCalls, VERTEX_KEYS } from './vertices.ts';

function mapCall({ target, bases, strides }: GlMap, values: Table): Call {
  const directions = bases.flatMap((basis, i) => [...domainOf(basis), strides[i], basis.order]);
  return call(`glMap${bases.length}f`, target, ...directions, values);
}

/** The lines of one surface often come as many objects, which then share one `glMap`. */
const mapSettings = (name: string, maps: readonly GlMap[]): Setting[] =>
  maps.flatMap((map) => [setting(mapCall(map, floats(`${name} ${map.noun}`, map.values)), 1), enabled(map.target)]);

function meshCalls(steps: readonly number[], draw: NonNullable<GridSampling['draw']>): Call[] {
  const [u, v] = steps;
  if (steps.length === 1) return [call('glEvalMesh1', draw === 'points' ? 'GL_POINT' : 'GL_LINE', 0, u)];
  if (draw !== 'outline') return [call('glEvalMesh2', POLYGON_MODES[draw], 0, u, 0, v)];
  const sides = [
    [0, u, 0, 0],
    [u, u, 0, v],
    [0, u, v, v],
    [0, 0, 0, v],
  ];
  return sides.map((side) => call('glEvalMesh2', 'GL_LINE', ...side));
}

/** Several vertex maps of one size become one array and a loop. */
export function gridDrawCalls(
  name: string,
  vertices: readonly GlMap[],
  others: readonly GlMap[],
  sampling: GridSampling,
): DrawCalls {
  const [first] = vertices;
  const { draw = 'fill', range } = sampling;
  const steps = first.bases.map((_, i) => [sampling.steps[i] ?? sampling.steps[0]].flat()[0]);
  const grid = steps.flatMap((count, i) => [Math.max(count, 1), ...(range?.[i] ?? domainOf(first.bases[i]))]);
  const common = {
    settings: [...mapSettings(name, others), setting(call(`glMapGrid${steps.length}f`, ...grid))],
    rewound: steps.length === 2 && draw === 'fill' && !sampling.clockwise,
  };
  const mesh = meshCalls(steps, draw);
  if (vertices.length === 1)
    return { ...common, settings: [...mapSettings(name, vertices), ...common.settings], statements: mesh };
  const nets = floats(
    `${name} ${first.noun}`,
    vertices.map(({ values }) => values),
  );
  const define = mapCall(first, nets);
  return {
    ...common,
    settings: [enabled(first.target), ...common.settings],
    statements: [{ times: vertices.length, body: [define, ...mesh] }],
    overwrites: [setting(define, 1).key],
  };
}

/** Equal steps, as a program's own loop makes them, come back as a loop. */
function loopOf(parameters: readonly (readonly number[])[]): DrawCalls['statements'] | undefined {
  const [first, last, steps] = [parameters[0], parameters[parameters.length - 1], parameters.length - 1];
  if (steps < 3 || parameters.some(({ length }) => length !== first.length || length === 3)) return undefined;
  const isEven = parameters.every((at, i) =>
    at.every((x, k) => Math.abs(x - first[k] - ((last[k] - first[k]) * i) / steps) < 1e-6),
  );
  if (!isEven)
    return [
      {
        times: steps + 1,
        body: [call(`glEvalCoord${first.length}fv`, floats('parameters', parameters))],
      },
    ];
  const terms = first.map((start, k) => {
    const [from, width] = [start, last[k] - start].map((x) => Number(x.toPrecision(7)));
    return width === 0 ? start : `${from === 0 ? '' : `${from} + `}${width === 1 ? '' : `${width} * `}i / ${steps}.0`;
  });
  return [{ times: steps + 1, body: [call(`glEvalCoord${first.length}f`, ...terms)] }];
}

export function listDrawCalls(name: string, maps: readonly GlMap[], sampling: ListSampling): DrawCalls {
  const { mode, vertices, normals, colors, texCoords, edgeFlags } = sampling;
  const varies = Boolean(normals ?? colors ?? texCoords ?? edgeFlags);
  const oneByOne = (): Call[] =>
    vertices.flatMap((at, i) => [
      ...valueCalls(sampling, i),
      call(at.length === 3 ? 'glVertex3f' : `glEvalCoord${at.length}f`, ...at),
    ]);
  return {
    settings: mapSettings(name, maps),
    statements: [
      call('glBegin', enumOf(mode)),
      ...((!varies && loopOf(vertices)) || oneByOne()),
      call('glEnd'),
      ...(edgeFlags ? [call('glEdgeFlag', 'GL_TRUE')] : []),
    ],
    overwrites: varies ? VERTEX_KEYS : [],
  };
}
