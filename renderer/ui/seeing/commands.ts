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
import { isParametricCurve } from '../../../core/geometry/analysis/world-shapes.ts';
import { isCurve, isSurface } from '../../../core/geometry/kinds.ts';
import { type Command, type CommandMenu, toggle } from '../commands/command.ts';
import { inspect, showTab } from '../layout/panels.ts';
import { activeObject } from '../state.ts';
import { AIDS, type Paint, paint } from './aids.ts';
import { flyAlong, type Looking, playConstruction, stopConstruction } from './playback.ts';

function paintCommand(kind: Paint, look: Omit<Command, 'run'>): Command {
  return {
    ...look,
    checked: () => paint.value === kind,
    run: () => (paint.value = paint.value === kind ? undefined : kind),
  };
}

const flight = (looking: Looking, label: string): Command => ({
  label,
  keywords: 'camera path',
  icon: Video,
  needs: () =>
    !(activeObject.value && isParametricCurve(activeObject.value.geometry)) && 'Select a curve to travel along',
  run: () => flyAlong(activeObject.value!, looking),
});

const hasSpline = (): boolean => {
  const geometry = activeObject.value?.geometry;
  return !!geometry && (isCurve(geometry) || isSurface(geometry));
};

export const SEEING = {
  measure: {
    label: 'Measure',
    keywords: 'size length area volume mass centroid inertia',
    icon: Ruler,
    run: () => inspect('Analysis'),
  },
  hull: toggle(AIDS.hull, { label: 'Convex Hull', icon: Box }),
  isolines: toggle(AIDS.isolines, { label: 'Isoparametric Lines' }),
  normals: toggle(AIDS.normals, { label: 'Normals', icon: MoveUpRight }),
  probe: toggle(AIDS.probe, { label: 'Probe', icon: Crosshair, shortcut: 'P' }),
  combs: toggle(AIDS.combs, { label: 'Curvature Combs', icon: Fence }),
  gaussian: paintCommand('gaussianCurvature', { label: 'Gaussian Curvature', icon: Rainbow }),
  mean: paintCommand('meanCurvature', { label: 'Mean Curvature' }),
  zebra: paintCommand('zebra', { label: 'Zebra Stripes', icon: Rows4 }),
  joins: toggle(AIDS.joins, { label: 'Joins by Continuity', icon: Link2 }),
  construction: toggle(AIDS.construction, { label: 'De Casteljau or de Boor Construction', icon: Shapes }),
  play: {
    label: 'Play Construction',
    needs: () => !hasSpline() && 'Select a curve or a surface',
    checked: () => stopConstruction.value !== undefined,
    run: () => (stopConstruction.value ?? playConstruction)(),
  },
  basis: { label: 'Show Basis Functions', icon: ChartSpline, run: () => showTab('Basis') },
  call: { label: 'Show OpenGL Call', icon: Code, run: () => showTab('OpenGL call') },
} satisfies Record<string, Command>;

export const ANALYSE_MENU: CommandMenu = {
  label: 'Analyse',
  groups: [
    [SEEING.measure],
    [SEEING.hull, SEEING.isolines, SEEING.normals, SEEING.probe],
    [SEEING.combs, SEEING.gaussian, SEEING.mean, SEEING.zebra, SEEING.joins],
    [SEEING.construction, SEEING.play, SEEING.basis, SEEING.call],
    [flight('ahead', 'Fly Along Curve'), flight('around', 'Fly Along Curve, Watching the Scene')],
  ],
};
