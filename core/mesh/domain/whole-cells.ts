// The triangles of cells that no trim curve passes through.
import type { GridLines } from './cell-layout.ts';
import type { Points } from './points.ts';
import type { Triangles } from './triangulation.ts';

/** For a box with neighbours' points on its sides: the triangulation of a monotone polygon, between its two chains. */
function zip(points: Points, corner: number, lastU: number, lastV: number, triangles: Triangles): void {
  const { parameters } = points;
  const [a, b] = points.waysRound(corner, lastU, lastV);
  const ratio = (lastU - parameters[2 * corner]) / (lastV - parameters[2 * corner + 1]);
  let i = 1;
  let j = 1;
  triangles.add(b[1], b[0], a[1]);
  while (i < a.length - 2 || j < b.length - 2) {
    const lead =
      parameters[2 * a[i + 1]] -
      parameters[2 * b[j + 1]] +
      ratio * (parameters[2 * a[i + 1] + 1] - parameters[2 * b[j + 1] + 1]);
    const onRight = j === b.length - 2 || (i < a.length - 2 && lead < 0);
    triangles.add(b[j], a[i], onRight ? a[i + 1] : b[j + 1]);
    if (onRight) i++;
    else j++;
  }
  triangles.add(b[j], a[i], a[i + 1]);
}

/** A plain box is split as `glEvalMesh2` splits it. */
export function triangulateWholeCells(points: Points, [us, vs]: GridLines, triangles: Triangles): void {
  const { parameters, nextAlongU } = points;
  for (let i = 1, foot = points.indexOf(us[0], vs[0]); i < us.length; foot = points.walk(foot, 0, us[i++])) {
    for (let j = 1, corner = foot; j < vs.length; corner = points.walk(corner, 1, vs[j++])) {
      if (us[i] === us[i - 1] || vs[j] === vs[j - 1]) continue;
      const beside = nextAlongU[corner];
      if (
        parameters[2 * beside] === us[i] &&
        parameters[2 * corner + 3] === vs[j] &&
        nextAlongU[corner + 1] === beside + 1
      ) {
        triangles.add(corner + 1, corner, beside);
        triangles.add(corner + 1, beside, beside + 1);
      } else zip(points, corner, us[i], vs[j], triangles);
    }
  }
}
