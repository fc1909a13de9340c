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
import { isParametricCurve } from '../../../core/geometry/analysis/world-shapes.ts';
import { fittedCurve, interpolatedCurve } from '../../../core/geometry/create.ts';
import { isCurve } from '../../../core/geometry/kinds.ts';
import { transformPoint } from '../../../core/geometry/matrix.ts';
import { approximate } from '../../../core/geometry/operations/convert.ts';
import { transformGeometry } from '../../../core/geometry/operations/transform.ts';
import type { Curve, ProceduralCurve, Surface } from '../../../core/geometry/types.ts';
import { indices, type Vec3, vec3At } from '../../../core/geometry/vector.ts';
import { createObject } from '../../../core/scene/create.ts';
import { extrude, fillLoop, loft, revolve, rule, sweep } from '../../../core/scene/edits/build.ts';
import { CURVES, type ShapeGroup, SURFACES } from '../../../core/scene/edits/catalogue.ts';
import { type Sketch, SKETCHES } from '../../../core/scene/edits/sketches.ts';
import type { SceneObject } from '../../../core/scene/types.ts';
import { draw } from '../editing/drawing.ts';
import { selectedHandles } from '../editing/handles.ts';
import { add } from '../editing/objects.ts';
import { addShape } from '../editing/placing.ts';
import { selectedObjects } from '../state.ts';
import { directionOf } from '../viewport/cameras.ts';
import type { Command, CommandMenu } from './command.ts';

/** The control points of a fitted curve, until the user sets their number. */
const FIRST_FIT = 8;

function drawCommand(sketch: Sketch, look: Omit<Command, 'run'>): Command {
  return { ...look, run: () => draw(sketch) };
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

const shelfCommands = (shelf: ShapeGroup): Command[] =>
  Object.entries(shelf).map(([label, shape]) => ({ label, run: () => addShape(label, shape) }));

export const CURVE_MENU: CommandMenu = { label: 'Curve', icon: Spline, groups: CURVES.map(shelfCommands) };
export const SURFACE_MENU: CommandMenu = { label: 'Surface', icon: Grid2x2, groups: SURFACES.map(shelfCommands) };

interface Recipe extends Omit<Command, 'run' | 'needs'> {
  /** The least and the most curves that it takes. */
  readonly takes: readonly [number, number];
  readonly need: string;
  /** The curves come in world space, in the order in which they were selected. */
  build(curves: readonly Curve[]): Surface;
}

/** A formula takes part as the spline that approximates it. */
function curveInWorld({ geometry, transform }: SceneObject): Curve {
  return transformGeometry(isCurve(geometry) ? geometry : approximate(geometry as ProceduralCurve), transform);
}

function buildCommand({ takes: [least, most], need, build, ...look }: Recipe): Command {
  return {
    ...look,
    needs() {
      const chosen = selectedObjects.value;
      return (
        (chosen.length < least ||
          chosen.length > most ||
          !chosen.every(({ geometry }) => isParametricCurve(geometry))) &&
        need
      );
    },
    run() {
      const curves = selectedObjects.value.map(curveInWorld);
      add(look.label, [createObject(build(curves))]);
    },
  };
}

const RECIPES: readonly Recipe[] = [
  {
    label: 'Revolve',
    icon: Cone,
    takes: [1, 2],
    need: 'Select a profile curve, and perhaps a line for the axis',
    build: ([profile, axis]) => revolve(profile, axis, [directionOf('Top'), directionOf('Back'), directionOf('Right')]),
  },
  {
    label: 'Extrude',
    icon: Cylinder,
    takes: [1, 1],
    need: 'Select one curve',
    build: ([profile]) => extrude(profile, directionOf('Top')),
  },
  {
    label: 'Sweep',
    icon: Route,
    takes: [2, 2],
    need: 'Select a profile curve, then a path',
    build: ([profile, path]) => sweep(profile, path),
  },
  { label: 'Ruled Surface', takes: [2, 2], need: 'Select two curves', build: rule },
  { label: 'Loft', icon: Layers, takes: [2, Infinity], need: 'Select two or more curves, in order', build: loft },
  { label: 'Coons Patch', takes: [4, 4], need: 'Select four curves that make a loop', build: fillLoop },
];

/** The selected handles, or else all the points of a selected list of points, such as one from a CSV file. */
function chosenPoints(): readonly Vec3[] {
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
    needs: () => chosenPoints().length < 2 && 'Select two or more points, or a pasted list of them',
    run: () => add(label, [createObject(make(chosenPoints()))]),
  };
}

const FROM_POINTS = [
  pointsCommand('Curve Through Points', (points) => interpolatedCurve({ points })),
  pointsCommand('Curve Fitted to Points', (points) =>
    fittedCurve({ points, count: Math.min(points.length, FIRST_FIT) }),
  ),
];

export const BUILD_MENU: CommandMenu = { label: 'Build', icon: Cone, groups: [RECIPES.map(buildCommand), FROM_POINTS] };

export const ADD_MENU: CommandMenu = {
  label: 'Add',
  groups: [[DRAW_MENU, CURVE_MENU, SURFACE_MENU], ...BUILD_MENU.groups],
};
