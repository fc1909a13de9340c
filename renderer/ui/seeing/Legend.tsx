import type { JSX } from 'preact';
import { formatNumber } from '../fields/numbers.ts';
import { MAX_DESCRIBED_OBJECTS } from '../limits.ts';
import type { Pane } from '../viewport/pane.ts';
import { AIDS, paint } from './aids.ts';
import './seeing.css';
import { isAbridged, paintedRange } from './overlay.ts';
import { JOIN_STYLES } from './overlays/joins.ts';
import { CURVATURE_COLORS } from './overlays/shading.ts';

/** What the colours of the aids mean. */
export function Legend({ pane }: { pane: Pane }): JSX.Element | null {
  const range = paintedRange.value;
  if (pane.index > 0 || !(range || AIDS.joins.value || isAbridged.value)) return null;
  return (
    <div class="plate legend" role="group" aria-label="Legend">
      {range && (
        <div>
          {paint.value === 'gaussianCurvature' ? 'Gaussian curvature' : 'Mean curvature'}
          <div class="ramp" style={{ background: `linear-gradient(to right, ${CURVATURE_COLORS.join()})` }} />
          <div class="ramp-marks">
            <span>≤ −{formatNumber(range)}</span>
            <span>0</span>
            <span>≥ {formatNumber(range)}</span>
          </div>
        </div>
      )}
      {AIDS.joins.value && (
        <div class="swatches">
          {Object.values(JOIN_STYLES).map(({ label, color }) => (
            <span key={label}>
              <i style={{ background: color }} />
              {label}
            </span>
          ))}
        </div>
      )}
      {isAbridged.value && <p>Aids show on the first {MAX_DESCRIBED_OBJECTS} objects. Select the ones to see.</p>}
    </div>
  );
}
