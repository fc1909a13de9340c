import type { Scene, Vec3 } from '../core/index.ts';
import { library } from './measure.ts';

const SAMPLING = { kind: 'grid', steps: [8, 8] } as const;
const CORNERS = [0, 1, 2, 3];

/** Bicubic patches that meet edge to edge in a rolling square, each at 8×8. */
export function quilt(count: number): Scene {
  const side = Math.ceil(Math.sqrt(count));
  const pointAt = (x: number, y: number): Vec3 => [
    x / 4,
    y / 4,
    Math.round(500 * Math.sin(x / 2) * Math.cos(y / 3)) / 2000,
  ];
  const objects = Array.from({ length: count }, (_, at) => {
    const [x, y] = [3 * (at % side), 3 * Math.floor(at / side)];
    const points = CORNERS.map((i) => CORNERS.map((j) => pointAt(x + i, y + j)));
    return library.createObject(
      { kind: 'bezier-surface', points },
      { id: `patch-${at}`, name: `Patch ${at}`, sampling: SAMPLING },
    );
  });
  return library.createScene(objects, { up: 'z' });
}
