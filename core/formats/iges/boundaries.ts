// Each sort of face lists its surface and its boundaries in a way of its own.
import type { NurbsCurve } from '../../geometry/types.ts';
import { backwards } from '../loops.ts';
import { times } from '../numbers.ts';
import { curvesOf, transformedCurve } from './curves.ts';
import { type Directory, type Entity, Unsupported } from './directory.ts';
import type { Parameters } from './parameters.ts';

/** A file may give either form or both. Each is read only if it is needed. */
export interface Boundary {
  readonly inParameters?: () => NurbsCurve[];
  readonly inSpace?: () => NurbsCurve[];
  /** The form that its writer vouches for. */
  readonly preferred?: 'parameters' | 'space';
}

interface Edge {
  readonly inParameters: readonly Entity[];
  readonly inSpace: Entity;
  readonly forward: boolean;
}

/** Entities 142 and 141 number their preferences in opposite ways. */
const PREFERRED_IN_142 = [undefined, 'parameters', 'space'] as const;
const PREFERRED_IN_141 = [undefined, 'space', 'parameters'] as const;

function boundaryAlong(directory: Directory, edges: readonly Edge[]): Boundary {
  const directed = (curves: NurbsCurve[], forward: boolean): NurbsCurve[] =>
    forward ? curves : curves.map(backwards).reverse();
  const inSpace = (): NurbsCurve[] =>
    edges.flatMap((edge) => directed(curvesOf(directory, edge.inSpace), edge.forward));
  const inParameters = (): NurbsCurve[] =>
    edges.flatMap((edge) => edge.inParameters.flatMap((curve) => curvesOf(directory, curve)));
  return edges.every((edge) => edge.inParameters.length > 0) ? { inSpace, inParameters } : { inSpace };
}

function curveOnSurface(directory: Directory, entity: Entity): Boundary {
  return directory.readAs(142, entity, (parameters) => {
    const inParameters = directory.optionalPointer(parameters.skip(2), 'the curve in parameter space');
    const inSpace = directory.optionalPointer(parameters, 'the curve in space');
    if (!inParameters && !inSpace) parameters.fail('the curve on the surface points to no curve');
    return {
      inParameters: inParameters && (() => curvesOf(directory, inParameters)),
      inSpace: inSpace && (() => curvesOf(directory, inSpace)),
      preferred: PREFERRED_IN_142[parameters.optional('the preferred form', 0)],
    };
  });
}

function boundary(directory: Directory, entity: Entity): Boundary {
  return directory.readAs(141, entity, (parameters) => {
    const preferred = PREFERRED_IN_141[parameters.skip(1).read('the preferred form')];
    const edges = times(parameters.skip(1).count('the number of curves', 1), () => ({
      inSpace: directory.pointer(parameters, 'a curve in space'),
      forward: parameters.read('a sense') !== 2,
      inParameters: directory.pointers(parameters, 'a curve in parameter space'),
    }));
    return { ...boundaryAlong(directory, edges), preferred };
  });
}

/** None for a loop that is a lone vertex, such as a cone's apex. */
function loop(directory: Directory, entity: Entity): Boundary[] {
  const edges = directory.readAs(508, entity, (parameters) =>
    times(parameters.count('the number of edges', 1), (): Edge[] => {
      const isVertex = parameters.read('the type of an edge') === 1;
      const list = directory.pointer(parameters, 'a list of edges');
      const index = parameters.whole('the index of an edge', 1, Number.MAX_SAFE_INTEGER);
      const forward = parameters.read('an orientation') !== 0;
      const inParameters = times(parameters.count('the number of curves'), () =>
        directory.pointer(parameters.skip(1), 'a curve in parameter space'),
      );
      if (isVertex) return [];
      const inSpace = directory.readAs(504, list, (all) =>
        directory.pointer(all.skip(1 + 5 * (index - 1)), `the curve of edge ${index}`),
      );
      return [{ inSpace, inParameters, forward }];
    }).flat(),
  );
  return edges.length > 0 ? [boundaryAlong(directory, edges)] : [];
}

/** The curve that bounds a plane (108), if it has one. */
function planeBoundary(directory: Directory, plane: Entity): Boundary | undefined {
  const curve = directory.read(plane, (parameters) => directory.optionalPointer(parameters.skip(4), 'the boundary'));
  const matrix = directory.matrixOf(plane);
  return curve && { inSpace: () => curvesOf(directory, curve).map((piece) => transformedCurve(piece, matrix)) };
}

export interface FaceParts {
  readonly base: Entity;
  readonly boundaries: readonly Boundary[];
  /** False if every boundary is a hole. */
  readonly outlined: boolean;
}

/** A plane with holes (402, form 9) is a parent plane and its children, each with a boundary. */
export function planesOf(directory: Directory, entity: Entity): Entity[] {
  return directory.read(entity, (parameters) => {
    const count = parameters.skip(1).count('the number of children');
    return times(1 + count, () => directory.pointer(parameters, 'a parent or a child'));
  });
}

function boundedPlane(directory: Directory, planes: readonly Entity[]): FaceParts {
  const boundaries = planes.map((plane) => {
    const bound = planeBoundary(directory, plane);
    if (!bound) throw new Unsupported(plane);
    return bound;
  });
  return { base: planes[0], boundaries, outlined: true };
}

function trimmedSurface(directory: Directory, base: Entity, parameters: Parameters): FaceParts {
  const count = parameters.skip(1).count('the number of holes');
  const outer = directory.optionalPointer(parameters, 'the outer boundary');
  const holes = times(count, () => curveOnSurface(directory, directory.pointer(parameters, 'a hole')));
  // Without an outer boundary the surface's own holds, and a plane's is a curve.
  const ownOutline = base.type === 108 && !outer ? planeBoundary(directory, base) : undefined;
  const outline = outer ? curveOnSurface(directory, outer) : ownOutline;
  return { base, boundaries: outline ? [outline, ...holes] : holes, outlined: outline !== undefined };
}

export function boundariesOf(directory: Directory, entity: Entity): FaceParts {
  if (entity.type === 402) return boundedPlane(directory, planesOf(directory, entity));
  if (entity.type === 108) {
    if (entity.form < 0) throw new Unsupported(entity);
    return boundedPlane(directory, [entity]);
  }
  return directory.read(entity, (parameters) => {
    const base = directory.pointer(parameters.skip(entity.type === 143 ? 1 : 0), 'the surface');
    if (entity.type === 144) return trimmedSurface(directory, base, parameters);
    if (entity.type === 143) {
      const boundaries = directory.pointers(parameters, 'a boundary').map((one) => boundary(directory, one));
      return { base, boundaries, outlined: true };
    }
    const count = parameters.count('the number of loops');
    parameters.skip(1);
    const boundaries = times(count, () => loop(directory, directory.pointer(parameters, 'a loop'))).flat();
    return { base, boundaries, outlined: true };
  });
}
