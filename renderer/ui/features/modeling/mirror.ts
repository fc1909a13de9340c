import { FlipHorizontal2 } from 'lucide-preact';
import { mat4 } from 'gl-matrix';
import { type Mat4, matrixFrom, multiply } from '../../../../core/geometry/matrix.ts';
import { memoize } from '../../../../core/geometry/memoize.ts';
import { AXES, ORIGIN, type Vec3 } from '../../../../core/geometry/vector.ts';
import type { Appearance } from '../../../../core/scene/appearance.ts';
import { hasFaces } from '../../../../core/scene/create.ts';
import { changeObjects } from '../../../../core/scene/edits/objects.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { edit, selectedObjects, selection } from '../../document/state.ts';
import type { Command, CommandMenu } from '../../widgets/command.ts';
import { selectedHandles } from './handles.ts';
import { enforceConstraints } from './join-constraints.ts';
import { addAndSelect, needsSelection } from './objects.ts';
import { aboutPivot } from './transform-delta.ts';
import { selectionCentre } from './transform-operation.ts';
import { transformSelection } from './transform-selection.ts';

const reflection = (axis: number, through: Vec3): Mat4 =>
  aboutPivot(
    through,
    matrixFrom((out) =>
      mat4.fromScaling(
        out,
        AXES.map((_, at) => (at === axis ? -1 : 1)),
      ),
    ),
  );

const withOtherFront = memoize((appearance: Appearance): Appearance => ({
  ...appearance,
  clockwiseFront: !appearance.clockwiseFront || undefined,
}));

/** A mirror turns the winding round, so as in OpenGL the front face must be changed with it. */
function mirrored(object: SceneObject, matrix: Mat4): SceneObject {
  const appearance = hasFaces(object.geometry) ? withOtherFront(object.appearance) : object.appearance;
  return { ...object, appearance, transform: multiply(matrix, object.transform) };
}

function mirrorSelection(axis: number): void {
  const matrix = reflection(axis, selectionCentre.value ?? ORIGIN);
  if (selectedHandles.value.length > 0) return transformSelection('Mirror', matrix);
  const ids = selection.value.objects;
  edit('Mirror', (scene) =>
    enforceConstraints(
      changeObjects(scene, ids, (object) => mirrored(object, matrix)),
      ids,
    ),
  );
}

const addMirroredCopy = (axis: number): void =>
  addAndSelect(
    'Mirror Copy',
    selectedObjects.value.map((object) => mirrored(object, reflection(axis, ORIGIN))),
  );

const forEachAxis = (label: (letter: string) => string, run: (axis: number) => void): Command[] =>
  [...'XYZ'].map((letter, axis) => ({
    label: label(letter),
    keywords: 'flip reflect',
    disabledReason: needsSelection,
    run: () => run(axis),
  }));

export const MIRROR_MENU: CommandMenu = {
  label: 'Mirror',
  icon: FlipHorizontal2,
  groups: [
    forEachAxis((letter) => `Mirror in ${letter}`, mirrorSelection),
    forEachAxis((letter) => `Mirror Copy Across ${letter} = 0`, addMirroredCopy),
  ],
};
