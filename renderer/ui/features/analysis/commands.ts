import {
  Box,
  ChartSpline,
  Code,
  Crosshair,
  Fence,
  Link2,
  MoveUpRight,
  Rainbow,
  Rows4,
  Ruler,
  Shapes,
  Video,
} from 'lucide-preact';
import { isParametricCurve } from '../../../../core/geometry/analysis/world-shapes.ts';
import { isCurve, isSurface } from '../../../../core/geometry/kinds.ts';
import { activeObject } from '../../document/state.ts';
import { type Command, type CommandMenu, toggleCommand } from '../../widgets/command.ts';
import { showBottomTab, showInspectorTab } from '../../widgets/panels.ts';
import { type FlightTarget, flyAlong, playConstruction, stopConstruction } from './playback.ts';
import { type AnalysisShading, analysisShading, OVERLAYS } from './state.ts';

function shadingCommand(kind: AnalysisShading, fields: Omit<Command, 'run'>): Command {
  return {
    ...fields,
    checked: () => analysisShading.value === kind,
    run: () => (analysisShading.value = analysisShading.value === kind ? undefined : kind),
  };
}

const flyCommand = (looking: FlightTarget, label: string): Command => ({
  label,
  keywords: 'camera path',
  icon: Video,
  disabledReason: () =>
    !(activeObject.value && isParametricCurve(activeObject.value.geometry)) && 'Select a curve to travel along',
  run: () => flyAlong(activeObject.value!, looking),
});

const hasSpline = (): boolean => {
  const geometry = activeObject.value?.geometry;
  return !!geometry && (isCurve(geometry) || isSurface(geometry));
};

export const ANALYSIS = {
  measure: {
    label: 'Measure',
    keywords: 'size length area volume mass centroid inertia',
    icon: Ruler,
    run: () => showInspectorTab('Analysis'),
  },
  hull: toggleCommand(OVERLAYS.hull, { label: 'Convex Hull', icon: Box }),
  isolines: toggleCommand(OVERLAYS.isolines, { label: 'Isoparametric Lines' }),
  normals: toggleCommand(OVERLAYS.normals, { label: 'Normals', icon: MoveUpRight }),
  probe: toggleCommand(OVERLAYS.probe, { label: 'Probe', icon: Crosshair, shortcut: 'P' }),
  combs: toggleCommand(OVERLAYS.combs, { label: 'Curvature Combs', icon: Fence }),
  gaussian: shadingCommand('gaussianCurvature', { label: 'Gaussian Curvature', icon: Rainbow }),
  mean: shadingCommand('meanCurvature', { label: 'Mean Curvature' }),
  zebra: shadingCommand('zebra', { label: 'Zebra Stripes', icon: Rows4 }),
  joins: toggleCommand(OVERLAYS.joins, { label: 'Joins by Continuity', icon: Link2 }),
  construction: toggleCommand(OVERLAYS.construction, { label: 'De Casteljau or de Boor Construction', icon: Shapes }),
  play: {
    label: 'Play Construction',
    disabledReason: () => !hasSpline() && 'Select a curve or a surface',
    checked: () => stopConstruction.value !== undefined,
    run: () => (stopConstruction.value ?? playConstruction)(),
  },
  basis: { label: 'Show Basis Functions', icon: ChartSpline, run: () => showBottomTab('Basis') },
  call: { label: 'Show OpenGL Call', icon: Code, run: () => showBottomTab('OpenGL call') },
} satisfies Record<string, Command>;

export const ANALYSE_MENU: CommandMenu = {
  label: 'Analyse',
  groups: [
    [ANALYSIS.measure],
    [ANALYSIS.hull, ANALYSIS.isolines, ANALYSIS.normals, ANALYSIS.probe],
    [ANALYSIS.combs, ANALYSIS.gaussian, ANALYSIS.mean, ANALYSIS.zebra, ANALYSIS.joins],
    [ANALYSIS.construction, ANALYSIS.play, ANALYSIS.basis, ANALYSIS.call],
    [flyCommand('ahead', 'Fly Along Curve'), flyCommand('around', 'Fly Along Curve, Watching the Scene')],
  ],
};
