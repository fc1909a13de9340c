import { type Description, describeScene } from '../core/analysis/describe.ts';
import { loadScene } from './load-scene.ts';

const number = (value: number): string => String(Number(value.toPrecision(6)));

function rowsOf(
  { curves, surfaces, bounds, length, area, volume, mass, centroid, inertia, joins }: Description,
  unit?: string,
): string[][] {
  const size = bounds ? Math.max(...bounds.max.map((high, i) => high - bounds.min[i])) : 0;
  // Rounding noise would show as 1.2e-17.
  const point = (xyz: readonly number[], scale = size): string =>
    `(${xyz.map((x) => number(Math.abs(x) < 1e-10 * scale ? 0 : x)).join(', ')})`;
  const measure = (value: number, power = ''): string => number(value) + (unit ? ` ${unit}${power}` : '');
  const classes = Object.entries(joins).flatMap(([name, count]) => (count > 0 ? [`${count} ${name}`] : []));
  return [
    ['curves', String(curves)],
    ['surfaces', String(surfaces)],
    ['bounds', bounds ? `${point(bounds.min)} to ${point(bounds.max)}` : 'none'],
    ['length', measure(length)],
    ['area', measure(area, '²')],
    ['volume', volume === null ? 'none (not closed)' : measure(volume, '³')],
    ['centroid', centroid ? point(centroid) : 'none'],
    ['mass', mass === null ? 'none' : number(mass)],
    ['inertia', inertia ? inertia.map((row) => point(row, Math.max(...inertia.flat()))).join(' ') : 'none'],
    ['joins', classes.join(', ') || 'none'],
  ];
}

export async function info(
  input: string,
  options: { json?: boolean; readonly events?: string; density?: number },
): Promise<void> {
  const scene = await loadScene(input, options);
  const description = describeScene(scene, options);
  if (options.json) console.log(JSON.stringify({ ...description, unit: scene.unit ?? null }, undefined, 2));
  else for (const [name, value] of rowsOf(description, scene.unit)) console.log(name.padEnd(10) + value);
}
