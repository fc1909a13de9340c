import { IgesWriter, STATUS } from '../../../core/formats/iges/writer.ts';

/**
 * An IGES file from entities as the standard spells them. `$n` points to the n-th, counting from 0.
 * A prefix gives directory fields: `form=1 matrix=$0 color=3 | 110,…`. None is marked as dependent.
 */
export function iges(entities, { unit = '2,2HMM', scale = '1.' } = {}) {
  const writer = new IgesWriter();
  const matrices = entities.map((entity) => {
    const parts = entity.replace(/\$(\d+)/g, (_, n) => `${2 * n + 1}`).split('|');
    const field = (name) => Number(new RegExp(`${name}=(-?\\d+)`).exec(parts.at(-2) ?? '')?.[1] ?? 0);
    const [type, ...fields] = parts.at(-1).trim().split(',');
    writer.add(Number(type), fields, { status: STATUS.shown, form: field('form'), color: -field('color') });
    return field('matrix');
  });
  return writer
    .text('Test', ['1H,', '1H;', '7Ha,b;c,d', ...Array(9).fill(''), scale, unit])
    .replace(
      /^(.{48}).{8}(.{16}D *(\d*[13579]))$/gm,
      (_, before, after, n) => before + `${matrices[(n - 1) / 2]}`.padStart(8) + after,
    );
}

/** A square of side 2, whose parameters run from 0 to 1. */
export const SQUARE = '128,1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,0,2,0,0,0,2,0,2,2,0,0,1,0,1';
export const path = (...points) => `form=11 | 106,1,${points.length},0,${points.flat()}`;
export const Z_AXIS = '110,0,0,0,0,0,1';
/** Turns the plane z = 0 to y = 0. */
export const UPRIGHT = '124,1,0,0,0,0,0,-1,0,0,1,0,0';

/** Half of a cylinder of radius 2 and height 3, less a window: every entity that SolidWorks writes. */
export const SHELL = [
  Z_AXIS,
  'matrix=$2 | 110,1,0,0,1,0,3',
  '124,1,0,0,1,0,1,0,0,0,0,1,0',
  '120,$0,$1,0.,6.28318530717959',
  `126,1,1,1,0,1,0,0,0,1,1,1,1,0,1,0,1,1,0,0,1,0,0,1`,
  path([1, 1], [1, 1 + Math.PI], [0, 1 + Math.PI], [0, 1]),
  '102,2,$4,$5',
  '142,1,$3,$6,0,1',
  '100,0,.5,2.5,.75,2.5,.75,2.5',
  '142,1,$3,$8,0,1',
  '144,$3,1,1,$7,$9',
];
export const SHELL_AREA = 6 * (Math.PI - Math.PI / 16);
