import type { JSX } from 'preact';
import { Dots, positionsOf } from '../../viewport/Dots.tsx';
import { operation } from '../../viewport/operation.ts';
import { type Pane, pathThrough, pointer } from '../../viewport/pane.ts';
import { preview } from '../../viewport/preview.ts';
import { formatNumber } from '../../widgets/fields/numbers.ts';
import { handleAt, netLines, objectsWithHandles, selectedHandles, shownHandles } from './handles.ts';
import { marquee } from './picking.ts';
import { VectorArrows } from './VectorArrows.tsx';
import { weightedHandles } from './weights.ts';

function Hovered({ pane }: { pane: Pane }): JSX.Element | null {
  const at = !operation.value && pointer.value?.pane.index === pane.index && pointer.value.at;
  const handle = at && handleAt(pane, at);
  const seen = handle && pane.project(handle.position);
  return seen ? <circle class="hovered" cx={seen[0]} cy={seen[1]} r={8} /> : null;
}

/** Beside the last selected point that has a weight. Dragging it sideways changes the weight. */
function WeightTag({ pane }: { pane: Pane }): JSX.Element | null {
  const handle = weightedHandles.value.at(-1);
  const seen = handle && pane.project(handle.position);
  if (!seen) return null;
  return (
    <g class="weight" transform={`translate(${seen[0] - 44} ${seen[1] - 26})`}>
      <title>Weight: drag sideways</title>
      <rect x={-27} y={-9} width={54} height={18} rx={9} />
      <text>w {formatNumber(handle.weight!, 3)}</text>
    </g>
  );
}

/** The control nets that can be edited. They show through everything, so that every point can be reached. */
export function ControlNets({ pane }: { pane: Pane }): JSX.Element {
  const handles = shownHandles.value;
  const lines = objectsWithHandles.value.flatMap(netLines);
  return (
    <g>
      <path class="net" d={lines.map((line) => pathThrough(pane, line)).join('')} />
      <VectorArrows pane={pane} />
      {['point', 'tangent', 'twist', 'axis'].map((kind) => (
        <Dots
          key={kind}
          pane={pane}
          kind={kind}
          points={positionsOf(handles.filter((handle) => handle.role === kind))}
        />
      ))}
      <Dots pane={pane} kind="chosen" points={positionsOf(selectedHandles.value)} />
      <Hovered pane={pane} />
      <WeightTag pane={pane} />
    </g>
  );
}

/** The points of the curve being drawn. */
export function PreviewPoints({ pane }: { pane: Pane }): JSX.Element | null {
  if (!preview.value) return null;
  const { points, next } = preview.value;
  return (
    <g>
      <path class="net" d={pathThrough(pane, next ? [...points, next] : points)} />
      <Dots pane={pane} kind="placed" points={points} />
      <Dots pane={pane} kind="chosen" points={next ? [next] : []} />
    </g>
  );
}

export function Marquee({ pane }: { pane: Pane }): JSX.Element | null {
  if (marquee.value?.pane !== pane.index) return null;
  const { from, to } = marquee.value;
  return (
    <path
      class={to[0] < from[0] ? 'marquee crossing' : 'marquee'}
      d={`M${from.join(' ')}H${to[0]}V${to[1]}H${from[0]}z`}
    />
  );
}
