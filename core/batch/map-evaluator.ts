// Evaluates the maps of a block where it is being read, straight into vertex arrays.
import { type Basis, bezierBasis } from '../geometry/basis.ts';
import type { PackedNet } from '../geometry/packed-net.ts';
import { PointEvaluator } from '../geometry/point-evaluator.ts';
import type { SurfaceSpline } from '../geometry/coefficients.ts';
import { grown } from '../grown.ts';
import { evaluateAttributeGrid } from '../mesh/attribute-grid.ts';
import { type PackedGrid, packedGridOf, evaluateInto } from '../mesh/packed-grid.ts';
import { meshStats } from '../mesh/kernel.ts';
import { mapSpline } from '../mesh/vertices.ts';
import { type Attributes, type GridSampling, isMap } from '../scene/sampling.ts';
import { type BlockReader, NONE } from './block-reader.ts';
import { packedNetIn } from './drawables.ts';
import type { MeshBuilder } from './mesh-builder.ts';
import { NET_HEADER, UNUSED } from './records.ts';

function splineOf({ data, net, netEnd }: BlockReader): SurfaceSpline {
  const dimension = data[net + 4] as 3 | 4;
  const bases = [bezierBasis(data[net + 2]), bezierBasis(data[net + 3])] as const;
  return {
    bases,
    dimension,
    rational: dimension === 4,
    coefficients: data.subarray(net + NET_HEADER, netEnd) as Float64Array,
  };
}

const evaluatorOf = (value: Attributes[keyof Attributes]): PointEvaluator | undefined =>
  isMap(value) ? new PointEvaluator(mapSpline(value)) : undefined;

/** The maps' texture coordinates, before the builder splits them. */
let texCoords = new Float32Array(0);

export class MapEvaluator {
  /** For nets of one size and one set of knots. */
  private grids?: {
    readonly rows: number;
    readonly columns: number;
    readonly bases?: readonly Basis[];
    readonly bySampling: Map<GridSampling, PackedGrid>;
  };
  private net = NONE;
  private attributes?: Attributes;
  private vertex?: PointEvaluator;
  private normal?: PointEvaluator;
  private color?: PointEvaluator;
  private texCoord?: PointEvaluator;

  constructor(private readonly reader: BlockReader) {}

  /** Evaluates a GRID record into the vertices that it adds. */
  evaluateGrid(builder: MeshBuilder): void {
    const { normal, color, texCoord } = this.reader.attributes;
    const net = packedNetIn(this.reader);
    const grid = this.gridFor(net);
    const { us, vs, vertexCount } = grid;
    builder.addVertices(vertexCount);
    const { needs, base } = builder;
    evaluateInto(grid, net, builder.positions, 3 * base, needs.normals && !normal ? builder.normals : undefined);
    builder.setConstants(this.reader.attributes);
    if (needs.normals && isMap(normal)) evaluateAttributeGrid(normal, us, vs, 3, builder.normals, 3 * base);
    if (color) evaluateAttributeGrid(color, us, vs, 4, builder.colors, 4 * base);
    if (needs.texCoords && isMap(texCoord)) {
      if (texCoords.length < 4 * vertexCount) texCoords = grown(texCoords, 4 * vertexCount);
      evaluateAttributeGrid(texCoord, us, vs, 4, texCoords);
      builder.setTexCoords(texCoords, 0, true);
    }
    builder.addIndices(grid.topology.indices);
  }

  /** Replaces the parameters among the vertices that were just added, and the values that maps give. */
  evaluateVertices(builder: MeshBuilder): void {
    this.follow();
    const { data, count, positions: first, net, attributes } = this.reader;
    const { positions, normals, colors, needs, base } = builder;
    const isCurve = data[net + 1] === 1;
    const hasAutoNormal = needs.normals && !isCurve && !attributes.normal;
    for (let i = 0; i < count; i++) {
      const at = first + 3 * i;
      if (data[at + 2] !== UNUSED) continue;
      const u = isCurve ? 0 : data[at];
      const v = isCurve ? data[at] : data[at + 1];
      const vertex = base + i;
      const point = this.vertex!.moveTo(u, v);
      put(point.result, 3, positions, vertex);
      if (hasAutoNormal) put(point.normal, 3, normals, vertex);
      if (this.normal && needs.normals) put(this.normal.moveTo(u, v).result, 3, normals, vertex);
      if (this.color) put(this.color.moveTo(u, v).result, 4, colors, vertex);
      if (this.texCoord && needs.texCoords) builder.setTexCoord(vertex, this.texCoord.moveTo(u, v).result, 0);
    }
  }

  private gridFor(net: PackedNet): PackedGrid {
    const { sampling, bases } = this.reader;
    const { rows, columns } = net;
    if (this.grids?.rows !== rows || this.grids.columns !== columns || this.grids.bases !== bases)
      this.grids = { rows, columns, bases, bySampling: new Map() };
    let grid = this.grids.bySampling.get(sampling);
    if (!grid) {
      grid = packedGridOf(sampling, net, sampling.draw, bases);
      this.grids.bySampling.set(sampling, grid);
    }
    return grid;
  }

  private follow(): void {
    const { net, attributes } = this.reader;
    if (net !== this.net) {
      meshStats.evaluations++;
      this.net = net;
      const spline = splineOf(this.reader);
      if (!this.vertex?.reload(spline)) this.vertex = new PointEvaluator(spline);
    }
    if (attributes === this.attributes) return;
    this.attributes = attributes;
    this.normal = evaluatorOf(attributes.normal);
    this.color = evaluatorOf(attributes.color);
    this.texCoord = evaluatorOf(attributes.texCoord);
  }
}

function put(value: ArrayLike<number>, size: number, out: Float32Array, vertex: number): void {
  for (let i = 0; i < size; i++) out[size * vertex + i] = value[i];
}
