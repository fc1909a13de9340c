// Tangents and twists as labelled arrows, whose tips are their handles.
import type { JSX } from 'preact';
import type { Vec2 } from '../../../../core/geometry/vector.ts';
import { objectWithId } from '../../document/state.ts';
import { type Label, layOutLabels } from '../../viewport/label-layout.ts';
import { type Pane, pixelDistance } from '../../viewport/pane.ts';
import { handleId, selectedHandles, shownHandles, type WorldHandle } from './handles.ts';
import { hermiteSymbolOf } from './notation.ts';

/** More labels than this would hide the shape, so then only the selected vectors have one. */
const MAX_LABELS = 30;
/** In pixels, at the style sheet's size of type. */
const [LETTER_WIDTH, LABEL_HEIGHT] = [6.5, 16];

/** Its anchor is its tip. */
interface Arrow extends Label {
  readonly handle: WorldHandle;
  readonly length: number;
  readonly symbol: string;
}

function arrowOf(handle: WorldHandle, pane: Pane): Arrow | undefined {
  const [from, to] = [pane.project(handle.anchor!), pane.project(handle.position)];
  if (!from || !to) return undefined;
  const length = pixelDistance(from, to);
  const angle = length > 1 ? Math.atan2(to[1] - from[1], to[0] - from[0]) : -Math.PI / 2;
  const symbol = hermiteSymbolOf(objectWithId(handle.object)!.geometry, handle.key) ?? '';
  return { handle, length, symbol, angle, anchor: [to[0], to[1]], size: [LETTER_WIDTH * symbol.length, LABEL_HEIGHT] };
}

/** Where labels compete for room, the selected come first, and tangents before twists. */
function labelCentres(arrows: readonly Arrow[], pane: Pane): Map<Arrow, Vec2 | undefined> {
  const chosen = new Set(selectedHandles.value.map(handleId));
  const rank = ({ handle }: Arrow): number => (chosen.has(handleId(handle)) ? 0 : handle.role === 'tangent' ? 1 : 2);
  const labelled = arrows
    .filter((arrow) => arrows.length <= MAX_LABELS || rank(arrow) === 0)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_LABELS);
  const centres = layOutLabels(labelled, pane.size);
  return new Map(labelled.map((arrow, at) => [arrow, centres[at]]));
}

export function VectorArrows({ pane }: { pane: Pane }): JSX.Element {
  const vectors = shownHandles.value.filter(({ role }) => role === 'tangent' || role === 'twist');
  const arrows = vectors.flatMap((handle) => arrowOf(handle, pane) ?? []);
  const centres = labelCentres(arrows, pane);
  return (
    <g>
      {arrows.map((arrow) => {
        const { handle, anchor, angle, length, symbol } = arrow;
        const centre = centres.get(arrow);
        return (
          <g key={handleId(handle)} class={`arrow ${handle.role}`}>
            {length > 12 && (
              <path
                transform={`translate(${anchor.join(' ')}) rotate(${(angle * 180) / Math.PI})`}
                d={`M${-length} 0H-12m-2 -4.5L-3 0l-11 4.5z`}
              />
            )}
            {centre && (
              <text x={centre[0]} y={centre[1]}>
                {symbol}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}
