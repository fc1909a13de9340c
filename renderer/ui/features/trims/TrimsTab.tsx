// The active surface's (u, v) plane, with its trim loops to drag.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { worldCurveOf } from '../../../../core/geometry/analysis/world-shapes.ts';
import { breaksOf } from '../../../../core/geometry/basis.ts';
import { subdivide } from '../../../../core/geometry/breaks.ts';
import { surfaceDomain } from '../../../../core/geometry/parametric.ts';
import type { Surface, TrimLoop } from '../../../../core/geometry/types.ts';
import type { Vec2 } from '../../../../core/geometry/vector.ts';
import { basisAlong } from '../../../../core/scene/edits/reshape.ts';
import { isHole, moveLoop, moveTrimPoint, trimPoints, trimsOf } from '../../../../core/scene/edits/trims.ts';
import { attempt } from '../../document/state.ts';
import { CommandButton } from '../../widgets/CommandButton.tsx';
import { VectorField } from '../../widgets/fields/NumberField.tsx';
import { formatNumber } from '../../widgets/fields/numbers.ts';
import { TRIM_COMMANDS } from './commands.ts';
import { activeSurface } from './handles.ts';
import { editTrims, isSamePoint, selectedTrimPoint, selectTrimPoint } from './trimming.ts';
import './trims.css';

const STEPS_PER_SPAN = 12;
/** A fraction of the domain. */
const KEY_STEP = 0.01;
const ARROWS: Readonly<Record<string, Vec2>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const WHOLE_SQUARE = 'M0 0H1V1H0z';

function samplesOf(loop: TrimLoop): (readonly number[])[] {
  return loop.flatMap((curve) => {
    const path = worldCurveOf(curve);
    return subdivide(path.breaks, curve.order > 2 ? STEPS_PER_SPAN : 1).map((t) => path.derivatives(t, 0)[0]);
  });
}

/** Draws the domain as the unit square, with v upward. */
function DomainPlot({ surface }: { surface: Surface }): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const drag = useRef<(to: Vec2) => void>(undefined);
  const [[u0, u1], [v0, v1]] = surfaceDomain(surface);
  const drawn = ([u, v]: readonly number[]): Vec2 => [(u - u0) / (u1 - u0), (v1 - v) / (v1 - v0)];
  const line = (points: readonly (readonly number[])[]): string =>
    `M${points.map((at) => drawn(at).join(' ')).join('L')}`;
  const loops = trimsOf(surface);
  const points = trimPoints(surface);
  const selected = selectedTrimPoint.value;
  const outlines = loops.map((loop) => `${line(samplesOf(loop))}z`);
  const [us, vs] = (['u', 'v'] as const).map((direction) => breaksOf(basisAlong(surface, direction)));
  const knotLines = [
    ...us.map((u) =>
      line([
        [u, v0],
        [u, v1],
      ]),
    ),
    ...vs.map((v) =>
      line([
        [u0, v],
        [u1, v],
      ]),
    ),
  ];

  function parametersAt({ clientX, clientY }: PointerEvent): Vec2 {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.current!.getScreenCTM()!.inverse());
    return [u0 + x * (u1 - u0), v1 - y * (v1 - v0)];
  }

  function grab(event: PointerEvent, label: string, move: (by: Vec2) => Surface): void {
    const from = parametersAt(event);
    svg.current!.setPointerCapture(event.pointerId);
    drag.current = ([u, v]) => editTrims(label, () => move([u - from[0], v - from[1]]), from);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const step = { '.': 1, ',': -1 }[event.key];
    const at = points.findIndex((point) => isSamePoint(point, selected));
    if (step) selectTrimPoint(points.at((at + step) % points.length));
    else if (arrow && selected) {
      const by: Vec2 = [arrow[0] * KEY_STEP * (u1 - u0), arrow[1] * KEY_STEP * (v1 - v0)];
      if (event.shiftKey) editTrims('Move Loop', () => moveLoop(surface, selected.loop, by));
      else
        editTrims('Move Trim Point', () =>
          moveTrimPoint(surface, selected, [selected.at[0] + by[0], selected.at[1] + by[1]]),
        );
    } else return;
    event.preventDefault();
  }

  return (
    <svg
      ref={svg}
      viewBox="-.05 -.05 1.1 1.1"
      role="application"
      aria-label="Trim loops in the (u, v) plane"
      tabindex={0}
      onPointerMove={(event) => void attempt(() => drag.current?.(parametersAt(event)))}
      onLostPointerCapture={() => (drag.current = undefined)}
      onKeyDown={onKeyDown}
    >
      <path class="kept" d={(loops.every(isHole) ? WHOLE_SQUARE : '') + outlines.join('')} />
      <path class="knots" d={knotLines.join('')} />
      {loops.map((curves, loop) => (
        <g key={loop} class={selected?.loop === loop ? 'loop chosen' : 'loop'}>
          <path class="polygon" d={curves.map((curve) => line(curve.points)).join('')} />
          <path
            class={isHole(curves) ? 'outline hole' : 'outline'}
            d={outlines[loop]}
            onPointerDown={(event) => {
              selectTrimPoint({ loop, curve: 0, index: 0 });
              grab(event, 'Move Loop', (by) => moveLoop(surface, loop, by));
            }}
          />
        </g>
      ))}
      {points.map((point, i) => (
        <path
          key={i}
          class={selected && String(selected.at) === String(point.at) ? 'point chosen' : 'point'}
          d={`${line([point.at])}h0`}
          onPointerDown={(event) => {
            selectTrimPoint(point);
            grab(event, 'Move Trim Point', ([du, dv]) =>
              moveTrimPoint(surface, point, [point.at[0] + du, point.at[1] + dv]),
            );
          }}
        />
      ))}
    </svg>
  );
}

export function TrimsTab(): JSX.Element {
  const surface = activeSurface.value?.geometry;
  const selected = selectedTrimPoint.value;
  if (!surface) return <p class="empty">Select a spline surface to cut holes in it.</p>;
  const [us, vs] = surfaceDomain(surface).map((domain) => domain.map((end) => formatNumber(end, 4)).join(' to '));
  return (
    <div class="trims-tab">
      <DomainPlot surface={surface} />
      <div>
        {TRIM_COMMANDS.map((group, i) => (
          <div class="button-row" key={i}>
            {group.map((command) => (
              <CommandButton key={command.label} command={command} labelled />
            ))}
          </div>
        ))}
        {selected && (
          <VectorField
            label="Trim point"
            axes="UV"
            value={selected.at}
            step={KEY_STEP}
            onCommit={(to) => editTrims('Move Trim Point', () => moveTrimPoint(surface, selected, to))}
          />
        )}
        <p class="hint">
          u runs right, from {us}; v runs up, from {vs}. Drag a loop here, or a point here or on the surface. The comma
          and full stop keys choose a point, and the arrows move it.
        </p>
      </div>
    </div>
  );
}
