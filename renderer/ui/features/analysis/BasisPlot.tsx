// One direction's basis functions, over knots that can be dragged.
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { type Basis, basisDerivatives, countOf, domainOf } from '../../../../core/geometry/basis.ts';
import { subdivide } from '../../../../core/geometry/breaks.ts';
import type { Interval, Vec2 } from '../../../../core/geometry/vector.ts';
import { formatNumber } from '../../widgets/fields/numbers.ts';

const SIDE = 28;
const TOP = 10;
const BELOW_AXIS = 58;
const STACK_STEP = 9;
const MAX_STACKED = 3;
const SNAP_PIXELS = 5;
const KEY_STEPS = 50;

interface Props {
  readonly basis: Basis;
  /** u or v. */
  readonly name: string;
  /** A parameter to mark. */
  readonly cursor?: number;
  readonly onMove: (index: number, value: number, gesture: unknown) => void;
}

/** Each function's points over its whole support. The knots are padded, so that spans outside the domain count too. */
function graphsOf(basis: Basis): Vec2[][] {
  const { order, knots } = basis;
  const padded = { order, knots: [...Array(order).fill(knots[0]), ...knots, ...Array(order).fill(knots.at(-1))] };
  const graphs = Array.from({ length: countOf(basis) }, (): Vec2[] => []);
  const steps = Math.max(3, Math.round(160 / new Set(knots).size));
  for (let span = 0; span < knots.length - 1; span++) {
    if (knots[span] === knots[span + 1]) continue;
    for (const u of subdivide([knots[span], knots[span + 1]], steps)) {
      basisDerivatives(padded, span + order, u, 0).forEach((value, i) =>
        graphs[span - order + 1 + i]?.push([u, value]),
      );
    }
  }
  return graphs;
}

export function BasisPlot({ basis, name, cursor, onMove }: Props): JSX.Element {
  const { knots } = basis;
  const frame = useRef<HTMLDivElement>(null);
  const size = useSignal<Vec2>([400, 160]);
  /** The axis stands still under a drag, even of an end knot. */
  const drag = useSignal<
    { readonly range: Interval; readonly first: number; readonly last: number; readonly from: number } | undefined
  >(undefined);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => (size.value = [contentRect.width, contentRect.height]));
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, []);
  const graphs = useMemo(() => graphsOf(basis), [basis]);

  const [width, height] = size.value;
  const [low, high] = drag.value?.range ?? [knots[0], knots[knots.length - 1]];
  const perPixel = (high - low) / Math.max(width - 2 * SIDE, 1);
  const axis = height - BELOW_AXIS;
  const xOf = (u: number): number => SIDE + (u - low) / perPixel;
  const yOf = (value: number): number => axis - value * (axis - TOP);
  const [from, to] = domainOf(basis).map(xOf);

  /** Of several equal knots, the one that is free to go that way moves. */
  function onPointerMove({ clientX }: PointerEvent): void {
    if (!drag.value) return;
    const { first, last, from: start } = drag.value;
    const wanted = low + (clientX - frame.current!.getBoundingClientRect().left - SIDE) * perPixel;
    const index = wanted < start ? first : last;
    const other = first + last - index;
    if (knots[other] !== start && other !== index) return onMove(other, start, drag.value);
    const near = [knots[index - 1], knots[index + 1], start].find(
      (knot) => Math.abs(knot - wanted) < SNAP_PIXELS * perPixel,
    );
    onMove(
      index,
      near ?? Number(wanted.toFixed(Math.min(Math.max(Math.ceil(-Math.log10(perPixel)), 0), 20))),
      drag.value,
    );
  }

  function onPointerDown({ pointerId }: PointerEvent, knot: number): void {
    frame.current!.setPointerCapture(pointerId);
    drag.value = { range: [low, high], first: knots.indexOf(knot), last: knots.lastIndexOf(knot), from: knot };
  }

  function onKeyDown(event: KeyboardEvent, index: number): void {
    const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    onMove(index, Number((knots[index] + (way * (high - low)) / KEY_STEPS).toPrecision(12)), undefined);
  }

  let labelled = -Infinity;
  return (
    <div
      class="plot basis-plot"
      ref={frame}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => (drag.value = undefined)}
    >
      <svg role="group" aria-label={`Basis functions in ${name}`}>
        <rect class="domain" x={from} y={TOP} width={to - from} height={Math.max(axis - TOP, 0)} />
        {[0, 1].map((value) => (
          <text key={value} x={SIDE - 14} y={yOf(value) + 4}>
            {value}
          </text>
        ))}
        <line class="axis" x1={SIDE} x2={width - SIDE} y1={axis} y2={axis} />
        <text x={width - SIDE + 14} y={axis + 4}>
          {name}
        </text>
        {graphs.map((graph, i) => (
          <polyline
            key={i}
            style={{ '--hue': (215 + 47 * i) % 360 }}
            points={graph.map(([u, value]) => `${xOf(u).toFixed(1)},${yOf(value).toFixed(1)}`).join(' ')}
          />
        ))}
        {cursor !== undefined && <line class="cursor" x1={xOf(cursor)} x2={xOf(cursor)} y1={TOP} y2={axis} />}
        {knots.map((knot, index) => {
          const x = xOf(knot);
          const depth = index - knots.indexOf(knot);
          const times = knots.lastIndexOf(knot) - index + 1;
          const label = depth === 0 && x - labelled > 44 && `${formatNumber(knot, 3)}${times > 1 ? ` ×${times}` : ''}`;
          if (label) labelled = x;
          return (
            <g key={index}>
              <path
                class="knot"
                d={`M${x},${axis + 1 + STACK_STEP * Math.min(depth, MAX_STACKED)}l6,11h-12z`}
                role="slider"
                tabindex={0}
                aria-label={`Knot ${index} in ${name}`}
                aria-valuenow={knot}
                aria-valuemin={knots[index - 1] ?? knot}
                aria-valuemax={knots[index + 1] ?? knot}
                onPointerDown={(event) => onPointerDown(event, knot)}
                onKeyDown={(event) => onKeyDown(event, index)}
              />
              {label && (
                <text x={x} y={height - 6}>
                  {label}
                </text>
              )}
            </g>
          );
        })}
      </svg>
    </div>
  );
}
