// Places labels around the points that they name, so that none covers another or leaves its pane.
import type { Vec2 } from '../../../core/geometry/vector.ts';

/** In pixels. */
export interface Label {
  readonly anchor: Vec2;
  /** From the anchor to where the label would best be, in radians. */
  readonly angle: number;
  readonly size: Vec2;
}

interface Box {
  readonly centre: Vec2;
  readonly size: Vec2;
}

/** An anchor is a handle, which must stay in sight. */
const ANCHOR_SIZE: Vec2 = [10, 10];
/** From the anchor to the label's side. The wider serves where the narrower is crowded all round. */
const GAPS = [8, 24];
/** In twelfths of a circle from the best place, the nearest first. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6];

const overlap = (a: Box, b: Box): boolean =>
  [0, 1].every((axis) => 2 * Math.abs(a.centre[axis] - b.centre[axis]) < a.size[axis] + b.size[axis]);

function boxToward({ anchor, size }: Label, angle: number, gap: number): Box {
  const [x, y] = [Math.cos(angle), Math.sin(angle)];
  const reach = Math.min((size[0] / 2 + gap) / Math.abs(x), (size[1] / 2 + gap) / Math.abs(y));
  return { centre: [anchor[0] + reach * x, anchor[1] + reach * y], size };
}

/** The centre of each label. The earlier ones choose first, and one that finds no room has none. */
export function layOutLabels(labels: readonly Label[], paneSize: Vec2): (Vec2 | undefined)[] {
  const taken = labels.map(({ anchor }): Box => ({ centre: anchor, size: ANCHOR_SIZE }));
  const isInPane = ({ centre, size }: Box): boolean =>
    [0, 1].every((axis) => centre[axis] >= size[axis] / 2 && centre[axis] + size[axis] / 2 <= paneSize[axis]);
  return labels.map((label) => {
    const places = GAPS.flatMap((gap) =>
      TURNS.map((turn) => boxToward(label, label.angle + (turn * Math.PI) / 6, gap)),
    );
    const free = places.find((box) => isInPane(box) && !taken.some((other) => overlap(box, other)));
    if (free) taken.push(free);
    return free?.centre;
  });
}
