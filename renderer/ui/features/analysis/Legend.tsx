import type { JSX } from 'preact';
import { MAX_DESCRIBED_OBJECTS } from '../../document/limits.ts';
import type { Pane } from '../../viewport/pane.ts';
import { formatNumber } from '../../widgets/fields/numbers.ts';
import { JOIN_STYLES } from './overlays/joins.ts';
import { CURVATURE_COLORS } from './overlays/shading.ts';
import { curvatureLegendRange, omitsObjects } from './scene-overlays.ts';
import { analysisShading, OVERLAYS } from './state.ts';
import './analysis.css';

/** What the colours of the overlays mean. */
export function Legend({ pane }: { pane: Pane }): JSX.Element | null {
  const range = curvatureLegendRange.value;
  if (pane.index > 0 || !(range || OVERLAYS.joins.value || omitsObjects.value)) return null;
  return (
    <div class="hud legend" role="group" aria-label="Legend">
      {range && (
        <div>
          {analysisShading.value === 'gaussianCurvature' ? 'Gaussian curvature' : 'Mean curvature'}
          <div class="ramp" style={{ background: `linear-gradient(to right, ${CURVATURE_COLORS.join()})` }} />
          <div class="ramp-marks">
            <span>≤ −{formatNumber(range)}</span>
            <span>0</span>
            <span>≥ {formatNumber(range)}</span>
          </div>
        </div>
      )}
      {OVERLAYS.joins.value && (
        <div class="swatches">
          {Object.values(JOIN_STYLES).map(({ label, color }) => (
            <span key={label}>
              <i style={{ background: color }} />
              {label}
            </span>
          ))}
        </div>
      )}
      {omitsObjects.value && <p>Overlays show on the first {MAX_DESCRIBED_OBJECTS} objects. Select the ones to see.</p>}
    </div>
  );
}
