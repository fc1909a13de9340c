import { definedFields } from '../../defined-fields.ts';
import { add, cross, length, normalize, ORIGIN, subtract, type Vec3 } from '../../geometry/vector.ts';
import type { Primitives } from '../../scene/types.ts';
import type { Statement } from './statements.ts';
import { triangulate } from './triangulate.ts';
import type { Vertices } from './vertices.ts';

export const ELEMENTS = new Map<string, { mode: Primitives['mode']; fewest: number }>([
  ['f', { mode: 'triangles', fewest: 3 }],
  ['fo', { mode: 'triangles', fewest: 3 }],
  ['l', { mode: 'lines', fewest: 2 }],
  ['p', { mode: 'points', fewest: 1 }],
]);

interface Corner {
  readonly point: number;
  readonly texCoord?: number;
  /** The file's normal, or else the sum of those of the faces that share the corner. */
  readonly normal: { value: Vec3 };
}

/** Newell's: twice the area long, and sound for a concave or bent face. */
function normalOf(points: readonly Vec3[]): Vec3 {
  const spokes = points.map((point) => subtract(point, points[0]));
  return spokes.reduce((sum, spoke, at) => add(sum, cross(spokes.at(at - 1)!, spoke)), ORIGIN);
}

/** Gathers the faces, the lines or the points of one object. */
export class Polygons {
  private readonly corners: Corner[] = [];
  private readonly known = new Map<string, number>();
  private readonly smoothNormals = new Map<string, Corner['normal']>();
  private readonly indices: number[] = [];

  constructor(
    private readonly mode: Primitives['mode'],
    private readonly vertices: Vertices,
  ) {}

  /** Faces of one smoothing group share their normals. Without a group, a face is flat. */
  add(statement: Statement, smoothing: string | undefined): void {
    const { points, texCoords, normals } = this.vertices;
    // Some exporters write 0 for "none", or index a list that they never wrote.
    const optional = (list: readonly unknown[], index: string | undefined, what: string): number | undefined =>
      index && index !== '0' && list.length > 0 ? statement.indexInto(list, index, what) : undefined;
    const references = statement.remainingWords().map((word) => {
      const [point, texCoord, normal] = word.split('/');
      return {
        point: statement.indexInto(points, point, 'vertex'),
        texCoord: optional(texCoords, texCoord, 'texture vertex'),
        normal: optional(normals, normal, 'normal'),
      };
    });
    const outline = references.map(({ point }) => points[point]);
    const flat = { value: this.mode === 'triangles' ? normalOf(outline) : ORIGIN };
    const corners = references.map(({ point, texCoord, normal }) => {
      if (normal !== undefined && length(normals[normal]) > 0)
        return this.shared(`${point}/${texCoord}/${normal}`, { point, texCoord, normal: { value: normals[normal] } });
      if (smoothing === undefined && this.mode === 'triangles')
        return this.corners.push({ point, texCoord, normal: flat }) - 1;
      const group = `${point} ${smoothing}`;
      const sum = this.smoothNormals.get(group) ?? { value: ORIGIN };
      sum.value = add(sum.value, flat.value);
      this.smoothNormals.set(group, sum);
      return this.shared(`${texCoord} ${group}`, { point, texCoord, normal: sum });
    });
    for (const at of this.orderOf(outline, flat.value)) this.indices.push(corners[at]);
  }

  private orderOf(outline: readonly Vec3[], normal: Vec3): number[] {
    if (this.mode === 'triangles') return triangulate(outline, normal);
    return outline.flatMap((_, at) => (this.mode === 'points' ? [at] : at > 0 ? [at - 1, at] : []));
  }

  private shared(key: string, corner: Corner): number {
    if (!this.known.has(key)) this.known.set(key, this.corners.push(corner) - 1);
    return this.known.get(key)!;
  }

  geometry(): Primitives {
    const { mode, corners, indices } = this;
    const { points, texCoords, colors } = this.vertices;
    const brightest = corners.reduce((most, { point }) => Math.max(most, ...(colors[point] ?? [])), -1);
    const full = brightest > 2 ? 255 : 1;
    const colorOf = ({ point }: Corner): number[] => [...(colors[point]?.map((level) => level / full) ?? [1, 1, 1]), 1];
    const isTextured = corners.some(({ texCoord }) => texCoord !== undefined);
    return definedFields({
      kind: 'primitives',
      mode,
      positions: corners.flatMap(({ point }) => points[point]),
      indices,
      normals: mode === 'triangles' ? corners.flatMap(({ normal }) => normalize(normal.value)) : undefined,
      colors: brightest >= 0 ? corners.flatMap(colorOf) : undefined,
      texCoords: isTextured ? corners.flatMap(({ texCoord = -1 }) => texCoords[texCoord] ?? [0, 0, 0, 1]) : undefined,
    });
  }
}
