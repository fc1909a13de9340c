import { Pause, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { parameterAt } from '../../../core/geometry/analysis/world-shapes.ts';
import { countOf, domainOf } from '../../../core/geometry/basis.ts';
import { isCurve, isSurface } from '../../../core/geometry/kinds.ts';
import { curveSpline, surfaceSpline } from '../../../core/geometry/spline.ts';
import { moveKnot } from '../../../core/scene/edits/knots.ts';
import { runCommand } from '../commands/command.ts';
import { reform } from '../editing/objects.ts';
import { CheckField, SliderField } from '../fields/controls.tsx';
import { activeObject } from '../state.ts';
import { AIDS, constructionShare } from './aids.ts';
import { BasisPlot } from './BasisPlot.tsx';
import { SEEING } from './commands.ts';
import { stopConstruction } from './playback.ts';

/** More functions than this are less than a pixel or two wide. */
const MAX_PLOTTED = 400;

function ConstructionBar({ method }: { method: string }): JSX.Element {
  const playing = SEEING.play.checked();
  const Icon = playing ? Pause : Play;
  function slide(share: number): void {
    stopConstruction.value?.();
    AIDS.construction.value = true;
    constructionShare.value = share;
  }
  return (
    <div class="construction-bar">
      <CheckField
        label={`${method}’s construction`}
        value={AIDS.construction.value}
        onCommit={(on) => (AIDS.construction.value = on)}
      />
      <SliderField label="Share of domain" value={constructionShare.value} min={0} max={1} onCommit={slide} />
      <button
        class="icon-button"
        aria-label={playing ? 'Pause construction' : 'Play construction'}
        onClick={() => runCommand(SEEING.play)}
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
  const bases = isCurve(shape) ? [curveSpline(shape).basis] : surfaceSpline(shape).bases;
  const move = (direction: number) => (index: number, value: number, gesture: unknown) => {
    const geometry = moveKnot(shape, direction, index, value);
    const [before, after] = [
      bases[direction].knots,
      geometry.kind === 'nurbs-curve' ? geometry.knots : geometry.knots[direction],
    ];
    if (before[index] === after[index]) return;
    reform('Move Knot', [object.id], (one) => ({ ...one, geometry }), { gesture });
  };
  return (
    <div class="basis-tab">
      <div class="basis-plots">
        {bases.map((basis, direction) =>
          countOf(basis) > MAX_PLOTTED ? (
            <p key={direction} class="empty">
              {countOf(basis)} functions are too many to plot.
            </p>
          ) : (
            <BasisPlot
              key={direction}
              basis={basis}
              name={'uv'[direction]}
              cursor={AIDS.construction.value ? parameterAt(domainOf(basis), constructionShare.value) : undefined}
              onMove={move(direction)}
            />
          ),
        )}
      </div>
      <ConstructionBar method={shape.kind.startsWith('bezier') ? 'De Casteljau' : 'De Boor'} />
    </div>
  );
}
