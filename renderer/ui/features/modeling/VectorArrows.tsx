// Tangents and twists as labelled arrows, whose tips are their handles.
import type { JSX } from 'preact';
import { objectWithId } from '../../document/state.ts';
import { type Pane, pixelDistance } from '../../viewport/pane.ts';
import { handleId, selectedHandles, shownHandles, type WorldHandle } from './handles.ts';
import { hermiteSymbolOf } from './notation.ts';

/** More labels than this would hide the shape, so then only the selected vectors have one. */
const MAX_LABELS = 30;
const LABEL_PIXELS = 24;

function Arrow({ pane, handle, labelled }: { pane: Pane; handle: WorldHandle; labelled: boolean }): JSX.Element | null {
  const [from, to] = [pane.project(handle.anchor!), pane.project(handle.position)];
  if (!from || !to) return null;
  const size = pixelDistance(from, to);
  const angle = size > 1 ? Math.atan2(to[1] - from[1], to[0] - from[0]) : -Math.PI / 2;
  return (
    <g class={`arrow ${handle.role}`} transform={`translate(${to[0]} ${to[1]})`}>
      {size > 12 && (
        <path transform={`rotate(${(angle * 180) / Math.PI})`} d={`M${-size} 0H-12m-2 -4.5L-3 0l-11 4.5z`} />
      )}
      {labelled && (
        <text x={LABEL_PIXELS * 1.4 * Math.cos(angle)} y={LABEL_PIXELS * 0.7 * Math.sin(angle)}>
          {hermiteSymbolOf(objectWithId(handle.object)!.geometry, handle.key)}
        </text>
      )}
    </g>
  );
}

export function VectorArrows({ pane }: { pane: Pane }): JSX.Element {
  const vectors = shownHandles.value.filter(({ role }) => role === 'tangent' || role === 'twist');
  const chosen = new Set(selectedHandles.value.map(handleId));
  return (
    <g>
      {vectors.map((handle) => (
        <Arrow
          key={handleId(handle)}
          {...{ pane, handle }}
          labelled={vectors.length <= MAX_LABELS || chosen.has(handleId(handle))}
        />
      ))}
    </g>
  );
}
