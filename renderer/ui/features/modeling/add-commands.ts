import {
  Circle,
  Cone,
  Cylinder,
  Grid2x2,
  Layers,
  PenTool,
  Rainbow,
  Route,
  Spline,
  Tangent,
  Waves,
} from 'lucide-preact';
import { isParametricCurve } from '../../../../core/geometry/analysis/world-shapes.ts';
import { fittedCurve, interpolatedCurve } from '../../../../core/geometry/create.ts';
import { isCurve } from '../../../../core/geometry/kinds.ts';
import { transformPoint } from '../../../../core/geometry/matrix.ts';
import { approximate } from '../../../../core/geometry/operations/convert.ts';
import { transformGeometry } from '../../../../core/geometry/operations/transform.ts';
import type { Curve, ProceduralCurve, Surface } from '../../../../core/geometry/types.ts';
import { indices, type Vec3, vec3At } from '../../../../core/geometry/vector.ts';
import { createObject } from '../../../../core/scene/create.ts';
import { extrude, fillLoop, loft, revolve, rule, sweep } from '../../../../core/scene/edits/build.ts';
import { CURVES, type ShapeGroup, SURFACES } from '../../../../core/scene/edits/catalogue.ts';
import { type Sketch, SKETCHES } from '../../../../core/scene/edits/sketches.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { selectedObjects } from '../../document/state.ts';
import { directionOf } from '../../viewport/cameras.ts';
import type { Command, CommandMenu } from '../../widgets/command.ts';
import { addShape } from './add-shape.ts';
import { drawCurve } from './draw-curve.ts';
import { selectedHandles } from './handles.ts';
import { addAndSelect } from './objects.ts';

/** The control points of a fitted curve, until the user sets their number. */
const DEFAULT_FIT_POINTS = 8;

function drawCommand(sketch: Sketch, fields: Omit<Command, 'run'>): Command {
  return { ...fields, run: () => drawCurve(sketch) };
}

export const DRAW_MENU: CommandMenu = {
  label: 'Draw',
  icon: PenTool,
  groups: [
    [
      drawCommand(SKETCHES.bSpline, { label: 'Draw B-spline', icon: PenTool, shortcut: 'D' }),
      drawCommand(SKETCHES.bezier, { label: 'Draw Bézier Curve', icon: Spline }),
    ],
    [
      drawCommand(SKETCHES.natural, { label: 'Draw Natural Spline', icon: Waves, shortcut: 'Shift+D' }),
      drawCommand(SKETCHES.catmullRom, { label: 'Draw Catmull–Rom Spline' }),
      drawCommand(SKETCHES.hermite, { label: 'Draw Hermite Curve', icon: Tangent }),
      drawCommand(SKETCHES.polyline, { label: 'Draw Polyline' }),
    ],
    [
      drawCommand(SKETCHES.circle, { label: 'Draw Circle', icon: Circle }),
      drawCommand(SKETCHES.arc, { label: 'Draw Arc', icon: Rainbow }),
    ],
  ],
};

const catalogueCommands = (shapes: ShapeGroup): Command[] =>
  Object.entries(shapes).map(([label, shape]) => ({ label, run: () => addShape(label, shape) }));

export const CURVE_MENU: CommandMenu = { label: 'Curve', icon: Spline, groups: CURVES.map(catalogueCommands) };
export const SURFACE_MENU: CommandMenu = { label: 'Surface', icon: Grid2x2, groups: SURFACES.map(catalogueCommands) };

interface SurfaceBuilder extends Omit<Command, 'run' | 'disabledReason'> {
  /** The least and the most curves that it takes. */
  readonly curveCount: readonly [number, number];
  readonly requirement: string;
  /** The curves come in world space, in the order in which they were selected. */
  build(curves: readonly Curve[]): Surface;
}

/** A formula takes part as the spline that approximates it. */
function curveInWorld({ geometry, transform }: SceneObject): Curve {
  return transformGeometry(isCurve(geometry) ? geometry : approximate(geometry as ProceduralCurve), transform);
}

function buildCommand({ curveCount: [least, most], requirement, build, ...fields }: SurfaceBuilder): Command {
  return {
    ...fields,
    disabledReason() {
      const chosen = selectedObjects.value;
      return (
        (chosen.length < least ||
          chosen.length > most ||
          !chosen.every(({ geometry }) => isParametricCurve(geometry))) &&
        requirement
      );
    },
    run() {
      const curves = selectedObjects.value.map(curveInWorld);
      addAndSelect(fields.label, [createObject(build(curves))]);
    },
  };
}

const SURFACE_BUILDERS: readonly SurfaceBuilder[] = [
  {
    label: 'Revolve',
    icon: Cone,
    curveCount: [1, 2],
    requirement: 'Select a profile curve, and perhaps a line for the axis',
    build: ([profile, axis]) => revolve(profile, axis, [directionOf('Top'), directionOf('Back'), directionOf('Right')]),
  },
  {
    label: 'Extrude',
    icon: Cylinder,
    curveCount: [1, 1],
    requirement: 'Select one curve',
    build: ([profile]) => extrude(profile, directionOf('Top')),
  },
  {
    label: 'Sweep',
    icon: Route,
    curveCount: [2, 2],
    requirement: 'Select a profile curve, then a path',
    build: ([profile, path]) => sweep(profile, path),
  },
  { label: 'Ruled Surface', curveCount: [2, 2], requirement: 'Select two curves', build: rule },
  {
    label: 'Loft',
    icon: Layers,
    curveCount: [2, Infinity],
    requirement: 'Select two or more curves, in order',
    build: loft,
  },
  { label: 'Coons Patch', curveCount: [4, 4], requirement: 'Select four curves that make a loop', build: fillLoop },
];

/** The selected handles, or else all the points of a selected list of points, such as one from a CSV file. */
function selectedPoints(): readonly Vec3[] {
  if (selectedHandles.value.length > 0) return selectedHandles.value.map(({ position }) => position);
  return selectedObjects.value.flatMap(({ geometry, transform }) =>
    geometry.kind === 'primitives' && geometry.mode === 'points'
      ? indices(geometry.positions.length / 3).map((i) => transformPoint(transform, vec3At(geometry.positions, 3 * i)))
      : [],
  );
}

function pointsCommand(label: string, make: (points: readonly Vec3[]) => Curve): Command {
  return {
    label,
    disabledReason: () => selectedPoints().length < 2 && 'Select two or more points, or a pasted list of them',
    run: () => addAndSelect(label, [createObject(make(selectedPoints()))]),
  };
}

const FROM_POINTS = [
  pointsCommand('Curve Through Points', (points) => interpolatedCurve({ points })),
  pointsCommand('Curve Fitted to Points', (points) =>
    fittedCurve({ points, count: Math.min(points.length, DEFAULT_FIT_POINTS) }),
  ),
];

export const BUILD_MENU: CommandMenu = {
  label: 'Build',
  icon: Cone,
  groups: [SURFACE_BUILDERS.map(buildCommand), FROM_POINTS],
};

export const ADD_MENU: CommandMenu = {
  label: 'Add',
  groups: [[DRAW_MENU, CURVE_MENU, SURFACE_MENU], ...BUILD_MENU.groups],
};
