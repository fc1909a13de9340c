import { ArrowLeftRight, ChevronsUp, DiamondPlus, Link, Scissors, Unlink } from 'lucide-preact';
import type { Smooth } from '../../../../core/geometry/analysis/enforce.ts';
import { isCurve, isImplicit, isProcedural, isSurface } from '../../../../core/geometry/kinds.ts';
import { approximate } from '../../../../core/geometry/operations/convert.ts';
import { elevateDegree, insertKnot } from '../../../../core/geometry/operations/reshape.ts';
import type { Curve, ProceduralSurface, Surface } from '../../../../core/geometry/types.ts';
import type { Direction } from '../../../../core/geometry/vector.ts';
import { inCubicForm } from '../../../../core/scene/edits/cubics.ts';
import { isClosed, isClosedAlong, setClosed, setClosedAlong } from '../../../../core/scene/edits/points.ts';
import {
  bezierPieces,
  isSplineObject,
  reverseObject,
  type SplineObject,
  splitObject,
  swapObject,
  toNurbs,
  withShape,
} from '../../../../core/scene/edits/reshape.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { editSelected, selectedObjects, selection, withoutHandles } from '../../document/state.ts';
import type { Command, CommandMenu } from '../../widgets/command.ts';
import { chooseParameter } from './choose-parameter.ts';
import { constraintsOn } from './join-constraints.ts';
import { constrainSelection, continuityName, joinSelection, releaseJoins, SMOOTH_CLASSES } from './joins.ts';
import { changeShapes, replaceObjects } from './objects.ts';

const SHAPE_FILTERS = {
  spline: { has: isSplineObject, requirement: 'Select a spline curve or surface' },
  curve: { has: ({ geometry }: SceneObject) => isCurve(geometry), requirement: 'Select a spline curve' },
  surface: { has: ({ geometry }: SceneObject) => isSurface(geometry), requirement: 'Select a spline surface' },
};
type ShapeFilter = keyof typeof SHAPE_FILTERS;
type CommandFields = Omit<Command, 'run' | 'disabledReason'>;

const selected = (filter: ShapeFilter): SplineObject[] =>
  selectedObjects.value.filter(SHAPE_FILTERS[filter].has) as SplineObject[];
const requires = (filter: ShapeFilter) => (): string | false =>
  !selectedObjects.value.some(SHAPE_FILTERS[filter].has) && SHAPE_FILTERS[filter].requirement;

const idsOf = (objects: readonly SceneObject[]): string[] => objects.map(({ id }) => id);

/** Their handles are no longer the same ones, so none stays selected. */
function reshape(label: string, objects: readonly SplineObject[], change: (object: SplineObject) => SceneObject): void {
  changeShapes(label, idsOf(objects), (object) => change(object as SplineObject), { select: withoutHandles });
}

function reshapeCommand(
  filter: ShapeFilter,
  fields: CommandFields,
  change: (object: SplineObject) => SceneObject,
): Command {
  return { ...fields, disabledReason: requires(filter), run: () => reshape(fields.label, selected(filter), change) };
}

function atParameter(
  fields: CommandFields,
  use: (object: SplineObject, at: number, direction: Direction) => void,
): Command {
  return {
    ...fields,
    disabledReason: requires('spline'),
    run() {
      const object = selected('spline').at(-1)!;
      chooseParameter(fields.label, object, (at, direction) => use(object, at, direction));
    },
  };
}

const raise =
  (direction: Direction) =>
  (object: SplineObject): SceneObject =>
    withShape(object, elevateDegree(object.geometry, { direction }));

function closeAlong(direction: Direction): Command {
  const checked = (): boolean =>
    selected('surface').some(({ geometry }) => isClosedAlong(geometry as Surface, direction));
  return reshapeCommand('surface', { label: `Closed in ${direction.toUpperCase()}`, checked }, (object) =>
    withShape(object, setClosedAlong(object.geometry as Surface, direction, !checked()), false),
  );
}

const anyClosed = (): boolean => selected('curve').some(({ geometry }) => isClosed(geometry as Curve));

export const SHAPE = {
  insertKnot: atParameter({ label: 'Insert Knot', icon: DiamondPlus, shortcut: 'K' }, (object, at, direction) =>
    reshape('Insert Knot', [object], () => withShape(object, insertKnot(object.geometry, at, { direction }))),
  ),
  split: atParameter({ label: 'Split', icon: Scissors, shortcut: 'Shift+K' }, (object, at, direction) =>
    replaceObjects('Split', [object.id], splitObject(object, at, direction)),
  ),
  raise: reshapeCommand('spline', { label: 'Raise Degree', icon: ChevronsUp }, (object) => {
    const raised = raise('u')(object) as SplineObject;
    return isCurve(object.geometry) ? raised : raise('v')(raised);
  }),
  reverse: reshapeCommand('spline', { label: 'Reverse', icon: ArrowLeftRight }, (object) => reverseObject(object, 'u')),
  close: reshapeCommand('curve', { label: 'Closed Curve', shortcut: 'Alt+C', checked: anyClosed }, (object) =>
    withShape(object, setClosed(object.geometry as Curve, !anyClosed()), false),
  ),
};

const DIRECTIONS_MENU: CommandMenu = {
  label: 'Surface Directions',
  groups: [
    (['u', 'v'] as const).map((direction) =>
      reshapeCommand('surface', { label: `Raise Degree in ${direction.toUpperCase()}` }, raise(direction)),
    ),
    [
      reshapeCommand('surface', { label: 'Reverse V' }, (object) => reverseObject(object, 'v')),
      reshapeCommand('surface', { label: 'Swap U and V' }, (object) => swapObject(object, object.geometry as Surface)),
    ],
    [closeAlong('u'), closeAlong('v')],
  ],
};

const isFormula = ({ geometry }: SceneObject): boolean => isProcedural(geometry) && !isImplicit(geometry);

function convertCommand(label: string, parts: (object: SplineObject) => SceneObject[]): Command {
  return {
    label,
    disabledReason: requires('spline'),
    run: () =>
      replaceObjects(
        label,
        idsOf(selected('spline')),
        selected('spline').flatMap((object) => parts(object)),
      ),
  };
}

export const CONVERT_MENU: CommandMenu = {
  label: 'Convert',
  groups: [
    [
      reshapeCommand('spline', { label: 'Convert to NURBS' }, (object) => withShape(object, toNurbs(object.geometry))),
      convertCommand('Convert to Bézier Pieces', bezierPieces),
      convertCommand('Convert to Hermite', (object) => inCubicForm(object, 'hermite')),
      convertCommand('Convert to Uniform B-spline Pieces', (object) => inCubicForm(object, 'b-spline')),
    ],
    [
      {
        label: 'Approximate Formula by NURBS',
        disabledReason: () =>
          !selectedObjects.value.some(isFormula) && 'Select an explicit, parametric or Gaussian shape',
        run: () =>
          editSelected('Approximate', (object) =>
            isFormula(object) ? withShape(object, approximate(object.geometry as ProceduralSurface), false) : object,
          ),
      },
    ],
  ],
};

const joinCommand = (continuity: Smooth): Command => ({
  label: `Make ${continuityName(continuity)}`,
  disabledReason: requires('spline'),
  run: () => joinSelection(continuity),
});

export const JOIN_MENU: CommandMenu = {
  label: 'Join',
  icon: Link,
  groups: [
    SMOOTH_CLASSES.map(joinCommand),
    [
      { label: 'Hold Joins', icon: Link, disabledReason: requires('spline'), run: constrainSelection },
      {
        label: 'Release Joins',
        icon: Unlink,
        disabledReason: () =>
          constraintsOn(selection.value.objects).length === 0 && 'Select an object with a held join',
        run: () => releaseJoins(constraintsOn(selection.value.objects)),
      },
    ],
  ],
};

export const RESHAPE_GROUPS: CommandMenu['groups'] = [
  [SHAPE.insertKnot, SHAPE.raise, SHAPE.split],
  [SHAPE.reverse, SHAPE.close, DIRECTIONS_MENU],
];
