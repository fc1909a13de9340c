// Evaluates the maps of a block where it is being read, straight into vertex arrays.
import { type Basis, bezierBasis } from '../geometry/basis.ts';
import type { PackedNet } from '../geometry/packed-net.ts';
import { PointEvaluator } from '../geometry/point-evaluator.ts';
import type { SurfaceSpline } from '../geometry/coefficients.ts';
import { grown } from '../grown.ts';
import { evaluateAttributeGrid } from '../mesh/attribute-grid.ts';
import { evaluateBezierPoint } from '../mesh/curve-points.ts';
import { type PackedGrid, packedGridOf, evaluateInto } from '../mesh/packed-grid.ts';
import { meshStats } from '../mesh/kernel.ts';
import type { GridSampling } from '../scene/sampling.ts';
import { type BlockReader, NONE } from './block-reader.ts';
import { packedNetIn } from './drawables.ts';
import type { MeshBuilder } from './mesh-builder.ts';
import { COLOR_MAP, NET_HEADER, NORMAL_MAP, TEX_COORD_MAP, UNUSED } from './records.ts';

/** A curve is a surface of one row. */
function splineAt(reader: BlockReader, net: number): SurfaceSpline {
  const { data } = reader;
  const given = reader.basesOf(net);
  const dimension = data[net + 4] | 0;
  return {
    bases: [given?.at(-2) ?? bezierBasis(data[net + 2]), given?.at(-1) ?? bezierBasis(data[net + 3])],
    dimension,
    rational: dimension === 4 && net === reader.net,
    coefficients: data.subarray(net + NET_HEADER, reader.endOfNet(net)) as Float64Array,
  };
}

/** Evaluates one of the block's maps at scattered points, and follows it from net to net. */
class PointsOnMap {
  private net = NONE;
  private evaluator?: PointEvaluator;

  constructor(private readonly reader: BlockReader) {}

  on(net: number): PointEvaluator | undefined {
    if (net === NONE) return undefined;
    if (net === this.net) return this.evaluator;
    if (net === this.reader.net) meshStats.evaluations++;
    this.net = net;
    const spline = splineAt(this.reader, net);
    if (!this.evaluator?.reload(spline)) this.evaluator = new PointEvaluator(spline);
    return this.evaluator;
  }
}

/** The maps' texture coordinates, before the builder splits them. */
let texCoords = new Float32Array(0);

export class MapEvaluator {
  private latest?: {
    readonly rows: number;
    readonly columns: number;
    readonly bases?: readonly Basis[];
    readonly sampling: GridSampling;
    readonly grid: PackedGrid;
  };
  /** For nets of the latest one's size and knots. */
  private readonly grids = new Map<GridSampling, PackedGrid>();
  private readonly points: Readonly<Record<'vertex' | 'normal' | 'color' | 'texCoord', PointsOnMap>>;

  constructor(private readonly reader: BlockReader) {
    this.points = {
      vertex: new PointsOnMap(reader),
      normal: new PointsOnMap(reader),
      color: new PointsOnMap(reader),
      texCoord: new PointsOnMap(reader),
    };
  }

  /** Evaluates a GRID record into the vertices that it adds. */
  evaluateGrid(builder: MeshBuilder): void {
    const { reader } = this;
    const { constants, maps } = reader;
    const net = packedNetIn(reader);
    const grid = this.gridFor(net);
    const { us, vs, vertexCount } = grid;
    builder.addVertices(vertexCount);
    const { needs, base } = builder;
    const hasAutoNormal = needs.normals && !constants.normal && maps[NORMAL_MAP] === NONE;
    evaluateInto(grid, net, builder.positions, 3 * base, hasAutoNormal ? builder.normals : undefined);
    builder.setConstants(constants);
    if (needs.normals && maps[NORMAL_MAP] !== NONE)
      evaluateAttributeGrid(splineAt(reader, maps[NORMAL_MAP]), us, vs, 3, builder.normals, 3 * base);
    if (maps[COLOR_MAP] !== NONE)
      evaluateAttributeGrid(splineAt(reader, maps[COLOR_MAP]), us, vs, 4, builder.colors, 4 * base);
    if (needs.texCoords && maps[TEX_COORD_MAP] !== NONE) {
      if (texCoords.length < 4 * vertexCount) texCoords = grown(texCoords, 4 * vertexCount);
      evaluateAttributeGrid(splineAt(reader, maps[TEX_COORD_MAP]), us, vs, 4, texCoords);
      builder.setTexCoords(texCoords, 0, true);
    }
    builder.addIndices(grid.topology.indices);
  }

  /** Replaces the parameters among the vertices that were just added, and the values that maps give. */
  evaluateVertices(builder: MeshBuilder): void {
    const { data, net } = this.reader;
    const isCurve = data[net + 1] === 1;
    if (isCurve) this.evaluateOnCurve(builder);
    else this.evaluateOnSurface(builder);
    this.evaluateAttributes(builder, isCurve);
  }

  private evaluateOnCurve({ positions, base }: MeshBuilder): void {
    const { data, count, positions: first } = this.reader;
    const net = packedNetIn(this.reader);
    meshStats.evaluations++;
    for (let i = 0, at = first; i < count; i++, at += 3)
      if (data[at + 2] === UNUSED) evaluateBezierPoint(net, data[at], positions, 3 * (base + i));
  }

  private evaluateOnSurface({ positions, normals, needs, base }: MeshBuilder): void {
    const { data, count, positions: first, net, constants, maps } = this.reader;
    const surface = this.points.vertex.on(net)!;
    const hasAutoNormal = needs.normals && !constants.normal && maps[NORMAL_MAP] === NONE;
    for (let i = 0, at = first; i < count; i++, at += 3) {
      if (data[at + 2] !== UNUSED) continue;
      put(surface.moveTo(data[at], data[at + 1]).result, 3, positions, base + i);
      if (hasAutoNormal) put(surface.normal, 3, normals, base + i);
    }
  }

  private evaluateAttributes(builder: MeshBuilder, isCurve: boolean): void {
    const { data, count, positions: first, maps } = this.reader;
    const { normals, colors, needs, base } = builder;
    const { points } = this;
    const normal = needs.normals ? points.normal.on(maps[NORMAL_MAP]) : undefined;
    const color = points.color.on(maps[COLOR_MAP]);
    const texCoord = needs.texCoords ? points.texCoord.on(maps[TEX_COORD_MAP]) : undefined;
    if (!normal && !color && !texCoord) return;
    for (let i = 0, at = first; i < count; i++, at += 3) {
      if (data[at + 2] !== UNUSED) continue;
      const u = isCurve ? 0 : data[at];
      const v = isCurve ? data[at] : data[at + 1];
      if (normal) put(normal.moveTo(u, v).result, 3, normals, base + i);
      if (color) put(color.moveTo(u, v).result, 4, colors, base + i);
      if (texCoord) builder.setTexCoord(base + i, texCoord.moveTo(u, v).result, 0);
    }
  }

  private gridFor(net: PackedNet): PackedGrid {
    const { sampling, bases } = this.reader;
    const { rows, columns } = net;
    const { latest } = this;
    if (latest?.rows !== rows || latest.columns !== columns || latest.bases !== bases) this.grids.clear();
    else if (latest.sampling === sampling) return latest.grid;
    const grid = this.grids.get(sampling) ?? packedGridOf(sampling, net, sampling.draw, bases);
    this.grids.set(sampling, grid);
    this.latest = { rows, columns, bases, sampling, grid };
    return grid;
  }
}

function put(value: ArrayLike<number>, size: number, out: Float32Array, vertex: number): void {
  for (let i = 0; i < size; i++) out[size * vertex + i] = value[i];
}
