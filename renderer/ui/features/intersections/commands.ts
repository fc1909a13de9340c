import { Blend, Slice, SquareScissors } from 'lucide-preact';
import { InputError } from '../../../../core/errors.ts';
import { isParametricCurve, isParametricSurface } from '../../../../core/geometry/analysis/world-shapes.ts';
import type { Intersection } from '../../../../core/geometry/intersection/intersection.ts';
import { isSurface } from '../../../../core/geometry/kinds.ts';
import type { Surface } from '../../../../core/geometry/types.ts';
import type { Vec3 } from '../../../../core/geometry/vector.ts';
import { createObject, pointSet } from '../../../../core/scene/create.ts';
import { withTrims } from '../../../../core/scene/edits/trims.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import type { JobArguments, ResultOf } from '../../../jobs/job-table.ts';
import { runJob } from '../../../jobs/run-job.ts';
import { scene, select, selectedObjects } from '../../document/state.ts';
import { runTask, statusMessage } from '../../document/tasks.ts';
import type { Command, CommandMenu } from '../../widgets/command.ts';
import { dialog } from '../../widgets/panels.ts';
import { addAndSelect, changeShapes } from '../modeling/objects.ts';

const CONTACTS = { tangent: ' The shapes are tangent in places.', coincident: ' The shapes coincide in part.' };

const isShape = ({ geometry }: SceneObject): boolean => isParametricCurve(geometry) || isParametricSurface(geometry);
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Undefined if the user cancels it. */
async function inWorker<Name extends 'intersect' | 'section' | 'cut'>(
  name: Name,
  objects: readonly SceneObject[],
  given: JobArguments<Name>,
): Promise<ResultOf<Name> | undefined> {
  const before = scene.value;
  const job = await runTask('Intersecting', (signal) => runJob(name, objects, given, { signal }));
  if (job && scene.value !== before)
    throw new InputError('The scene changed while it was being intersected. Try again.');
  return job?.result;
}

function addResults(label: string, name: string, results: readonly Intersection[] | undefined): void {
  if (!results) return;
  const [curves, points] = [results.flatMap((one) => one.curves), results.flatMap((one) => one.points)];
  const contact = (['coincident', 'tangent'] as const).find((kind) => results.some((one) => one.contact === kind));
  const geometries = points.length > 0 ? [...curves, pointSet(points)] : curves;
  if (geometries.length === 0)
    throw new InputError(
      contact ? 'The surfaces coincide over an area, so they meet in no curve.' : 'The shapes do not meet.',
    );
  addAndSelect(
    label,
    geometries.map((geometry) => createObject(geometry, { name })),
  );
  statusMessage.value = `${counted(curves.length, 'curve')} and ${counted(points.length, 'point')}.${contact ? CONTACTS[contact] : ''}`;
}

export async function addSection(origin: Vec3, normal: Vec3): Promise<void> {
  addResults('Section', 'Section', await inWorker('section', selectedObjects.value.filter(isShape), [origin, normal]));
}

function trimCommand(label: string, part: number): Command {
  return {
    label,
    icon: SquareScissors,
    keywords: 'cut surface boolean',
    disabledReason() {
      const [surface, cutter, extra] = selectedObjects.value;
      const fits = cutter && !extra && isSurface(surface.geometry) && isParametricSurface(cutter.geometry);
      return !fits && 'Select a spline surface, then the surface that cuts it';
    },
    async run() {
      const [{ id }] = selectedObjects.value;
      const parts = await inWorker('cut', selectedObjects.value, []);
      if (!parts) return;
      changeShapes(label, [id], (object) => ({
        ...object,
        geometry: withTrims(object.geometry as Surface, parts[part]),
      }));
      select([id]);
    },
  };
}

export const INTERSECT_MENU: CommandMenu = {
  label: 'Intersections',
  groups: [
    [
      {
        label: 'Intersect',
        icon: Blend,
        disabledReason: () =>
          (selectedObjects.value.length < 2 || !selectedObjects.value.every(isShape)) &&
          'Select two curves or surfaces',
        run: async () =>
          addResults('Intersect', 'Intersection', await inWorker('intersect', selectedObjects.value, [])),
      },
      {
        label: 'Section…',
        icon: Slice,
        keywords: 'plane slice cut',
        disabledReason: () => !selectedObjects.value.some(isShape) && 'Select the curves or surfaces to cut through',
        run: () => (dialog.value = 'section'),
      },
    ],
    [trimCommand('Trim With', 0), trimCommand('Trim With, Keeping the Smaller Part', 1)],
  ],
};
