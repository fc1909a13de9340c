import type { JSX } from 'preact';
import { subdivide } from '../../../../core/geometry/breaks.ts';
import { CUBIC_MATRICES, type CubicForm } from '../../../../core/geometry/operations/cubic-forms.ts';
import { indices } from '../../../../core/geometry/vector.ts';
import { entryName } from '../modeling/notation.ts';
import './matrix.css';

const [WIDTH, HEIGHT, SIDE] = [240, 124, 16];
const xOf = (u: number): number => SIDE + u * (WIDTH - 2 * SIDE);
/** Hermite's last function dips to -4/27. */
const yOf = (value: number): number => 6 + (1 - value) * (HEIGHT - 28);

/** The four entries of S · M, each named by the row of G that it weighs. */
export function BlendingPlot({ form }: { form: CubicForm }): JSX.Element {
  const valueOf = (i: number, u: number): number => CUBIC_MATRICES[form].reduce((sum, row) => sum * u + row[i], 0);
  const hueOf = (i: number): Record<string, number> => ({ '--hue': (215 + 80 * i) % 360 });
  return (
    <figure class="plot blending-plot" aria-label="Blending functions">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden>
        <rect x={xOf(0)} y={yOf(1)} width={xOf(1) - xOf(0)} height={yOf(0) - yOf(1)} />
        {[0, 1].map((value) => (
          <text key={value} x={6} y={yOf(value) + 4}>
            {value}
          </text>
        ))}
        <text x={WIDTH - 7} y={yOf(0) + 4}>
          u
        </text>
        {indices(4).map((i) => (
          <polyline
            key={i}
            style={hueOf(i)}
            points={subdivide([0, 1], 32)
              .map((u) => `${xOf(u).toFixed(1)},${yOf(valueOf(i, u)).toFixed(1)}`)
              .join(' ')}
          />
        ))}
      </svg>
      <figcaption>
        {indices(4).map((i) => (
          <span key={i} style={hueOf(i)}>
            {entryName(form, [i])}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
