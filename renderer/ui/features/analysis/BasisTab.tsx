import { Pause, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { parameterAt } from '../../../../core/geometry/analysis/world-shapes.ts';
import { countOf, domainOf } from '../../../../core/geometry/basis.ts';
import { isCurve, isSurface } from '../../../../core/geometry/kinds.ts';
import { basesOf } from '../../../../core/geometry/spline.ts';
import { moveKnot } from '../../../../core/scene/edits/knots.ts';
import { activeObject } from '../../document/state.ts';
import { runCommand } from '../../widgets/command.ts';
import { CheckField, SliderField } from '../../widgets/fields/controls.tsx';
import { BlendingPlot } from '../matrix/BlendingPlot.tsx';
import { changeShapes } from '../modeling/objects.ts';
import { BasisPlot } from './BasisPlot.tsx';
import { ANALYSIS } from './commands.ts';
import { stopConstruction } from './playback.ts';
import { constructionFraction, OVERLAYS } from './state.ts';

/** More functions than this are less than a pixel or two wide. */
const MAX_PLOTTED = 400;

function ConstructionBar({ method }: { method: string }): JSX.Element {
  const playing = ANALYSIS.play.checked();
  const Icon = playing ? Pause : Play;
  function slide(fraction: number): void {
    stopConstruction.value?.();
    OVERLAYS.construction.value = true;
    constructionFraction.value = fraction;
  }
  return (
    <div class="construction-bar">
      <CheckField
        label={`${method}’s construction`}
        value={OVERLAYS.construction.value}
        onCommit={(on) => (OVERLAYS.construction.value = on)}
      />
      <SliderField label="Share of domain" value={constructionFraction.value} min={0} max={1} onCommit={slide} />
      <button
        class="icon-button"
        aria-label={playing ? 'Pause construction' : 'Play construction'}
        onClick={() => runCommand(ANALYSIS.play)}
      >
        <Icon size={15} aria-hidden />
      </button>
    </div>
  );
}

export function BasisTab(): JSX.Element {
  const object = activeObject.value;
  const shape = object?.geometry;
  if (!shape || !(isCurve(shape) || isSurface(shape)))
    return <p class="empty">Select a spline curve or surface to see its basis functions.</p>;
  const bases = basesOf(shape);
  const isHermite = shape.kind.startsWith('hermite-');
  const move = (direction: number) => (index: number, value: number, gesture: unknown) => {
    const geometry = moveKnot(shape, direction, index, value);
    const before = bases[direction].knots;
    const after = geometry.kind === 'nurbs-curve' ? geometry.knots : geometry.knots[direction];
    if (before[index] === after[index]) return;
    changeShapes('Move Knot', [object.id], (one) => ({ ...one, geometry }), { gesture });
  };
  return (
    <div class="basis-tab">
      <div class="basis-plots">
        {isHermite && <BlendingPlot form="hermite" />}
        {!isHermite &&
          bases.map((basis, direction) =>
            countOf(basis) > MAX_PLOTTED ? (
              <p key={direction} class="empty">
                {countOf(basis)} functions are too many to plot.
              </p>
            ) : (
              <BasisPlot
                key={direction}
                basis={basis}
                name={'uv'[direction]}
                cursor={
                  OVERLAYS.construction.value ? parameterAt(domainOf(basis), constructionFraction.value) : undefined
                }
                onMove={move(direction)}
              />
            ),
          )}
      </div>
      <ConstructionBar method={shape.kind.startsWith('bezier') ? 'De Casteljau' : 'De Boor'} />
    </div>
  );
}
