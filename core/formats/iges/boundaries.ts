// Each sort of face lists its surface and its boundaries in a way of its own.
import type { NurbsCurve } from '../../geometry/types.ts';
import { backwards } from '../loops.ts';
import { times } from '../numbers.ts';
import { curvesOf, placedCurve } from './curves.ts';
import { type Directory, type Entity, Unsupported } from './directory.ts';

/** A file may give either form or both. Each is read only if it is needed. */
export interface Boundary {
  readonly inParameters?: () => NurbsCurve[];
  readonly inSpace?: () => NurbsCurve[];
}

interface Edge {
  readonly inParameters: readonly Entity[];
  readonly inSpace: Entity;
  readonly forward: boolean;
}

function boundaryAlong(directory: Directory, edges: readonly Edge[]): Boundary {
  const directed = (curves: NurbsCurve[], forward: boolean): NurbsCurve[] =>
    forward ? curves : curves.map(backwards).reverse();
  return {
    inSpace: () => edges.flatMap(({ inSpace, forward }) => directed(curvesOf(directory, inSpace), forward)),
    ...(edges.every(({ inParameters }) => inParameters.length > 0) && {
      inParameters: () =>
        edges.flatMap(({ inParameters }) => inParameters.flatMap((curve) => curvesOf(directory, curve))),
    }),
  };
}

function curveOnSurface(directory: Directory, entity: Entity): Boundary {
  return directory.readAs(142, entity, (parameters) => {
    const inParameters = directory.optionalPointer(parameters.skip(2), 'the curve in parameter space');
    const inSpace = directory.optionalPointer(parameters, 'the curve in space');
    if (!inParameters && !inSpace) parameters.fail('the curve on the surface points to no curve');
    return {
      inParameters: inParameters && (() => curvesOf(directory, inParameters)),
      inSpace: inSpace && (() => curvesOf(directory, inSpace)),
    };
  });
}

function boundary(directory: Directory, entity: Entity): Boundary {
  const edges = directory.readAs(141, entity, (parameters) =>
    times(parameters.skip(3).count('the number of curves', 1), () => ({
      inSpace: directory.pointer(parameters, 'a curve in space'),
      forward: parameters.read('a sense') !== 2,
      inParameters: directory.pointers(parameters, 'a curve in parameter space'),
    })),
  );
  return boundaryAlong(directory, edges);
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

/** `outlined` is false if every boundary is a hole. */
export function boundariesOf(
  directory: Directory,
  entity: Entity,
): { base: Entity; boundaries: Boundary[]; outlined: boolean } {
  return directory.read(entity, (parameters) => {
    if (entity.type === 108) {
      const outline = directory.optionalPointer(parameters.skip(4), 'the boundary');
      if (!outline || entity.form < 0) throw new Unsupported(entity);
      const inSpace = (): NurbsCurve[] =>
        curvesOf(directory, outline).map((curve) => placedCurve(curve, directory.matrixOf(entity)));
      return { base: entity, boundaries: [{ inSpace }], outlined: true };
    }
    const base = directory.pointer(parameters.skip(entity.type === 143 ? 1 : 0), 'the surface');
    if (entity.type === 143) {
      return {
        base,
        boundaries: directory.pointers(parameters, 'a boundary').map((one) => boundary(directory, one)),
        outlined: true,
      };
    }
    if (entity.type === 510) {
      const count = parameters.count('the number of loops');
      parameters.skip(1);
      return {
        base,
        boundaries: times(count, () => loop(directory, directory.pointer(parameters, 'a loop'))).flat(),
        outlined: true,
      };
    }
    const count = parameters.skip(1).count('the number of holes');
    const outline = directory.optionalPointer(parameters, 'the outer boundary');
    const curves = [...(outline ? [outline] : []), ...times(count, () => directory.pointer(parameters, 'a hole'))];
    return {
      base,
      boundaries: curves.map((curve) => curveOnSurface(directory, curve)),
      outlined: outline !== undefined,
    };
  });
}
