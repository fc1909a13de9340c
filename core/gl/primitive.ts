// What lies between glBegin and glEnd, on its way to being an object.
import type { Vec3, Vec4 } from '../geometry/vector.ts';
import { meshOf } from '../mesh/tessellate.ts';
import { assemble, CORNERS } from '../mesh/topology.ts';
import type { Appearance, Lighting } from '../scene/appearance.ts';
import type { ListSampling, PrimitiveMode, VertexValues } from '../scene/sampling.ts';
import type { Primitives } from '../scene/types.ts';
import { materialsOf } from './appearance.ts';
import type { Drawable, Frame } from './frame.ts';
import { INITIAL } from './state-tables.ts';
import { MAX_PRIMITIVE_VERTICES } from './limits.ts';
import type { EvaluatedShape } from './maps.ts';
import { checkNormals } from './normals.ts';
import { litColor } from './software/lighting.ts';
import { texCoordAt, valueAt, vertexStage } from './software/vertices.ts';
import type { State } from './state.ts';
import { GlError, GL } from './table.ts';

type Materials = Pick<Lighting, 'material' | 'backMaterial'>;

interface Vertex {
  /** Three numbers are a point; fewer are parameters of the shape. */
  readonly at: readonly number[];
  readonly color: readonly number[];
  readonly normal: readonly number[];
  readonly texCoord: readonly number[];
  readonly edge: boolean;
  readonly materials?: Materials;
}

const OTHER_FACE = { front: 'back', back: 'front' } as const;
const capitalised = (mode: string): string => mode[0].toUpperCase() + mode.slice(1).replace('-', ' ');

function gathered(vertices: readonly Vertex[], name: 'at' | 'color' | 'normal' | 'texCoord'): number[] {
  const all: number[] = [];
  for (const vertex of vertices) for (const value of vertex[name]) all.push(value);
  return all;
}

export class Primitive {
  /** What its evaluated vertices lie on, by dimension. Undefined where no map is enabled. */
  readonly shapes = new Map<number, EvaluatedShape | undefined>();
  private readonly vertices: Vertex[] = [];
  private version = -1;
  private materials?: Materials;

  constructor(
    private readonly state: State,
    private readonly mode: PrimitiveMode,
  ) {}

  emit(at: readonly number[]): void {
    const { state } = this;
    if (this.vertices.length >= MAX_PRIMITIVE_VERTICES)
      throw new GlError('GL_OUT_OF_MEMORY', `one glBegin may have at most ${MAX_PRIMITIVE_VERTICES} vertices.`);
    // Only glMaterial can raise the version here.
    if (this.version !== state.version && state.isEnabled('GL_LIGHTING'))
      [this.version, this.materials] = [state.version, materialsOf(state)];
    const { GL_CURRENT_COLOR: color, GL_CURRENT_NORMAL: normal, GL_CURRENT_TEXTURE_COORDS: texCoord } = state.values;
    this.vertices.push({
      at,
      color,
      normal,
      texCoord,
      edge: state.isEnabled('GL_EDGE_FLAG'),
      materials: this.materials,
    });
  }

  drawIn(frame: Frame): void {
    const { state, vertices, shapes } = this;
    const [first] = vertices;
    if (!first) return;
    if (shapes.get(1) && shapes.get(2)) return state.unsupported('Mixing glEvalCoord1 and glEvalCoord2 in one glBegin');
    const shape = shapes.get(2) ?? shapes.get(1);
    const drawable = shape ? this.onShape(shape) : this.plain();
    if (first.materials) this.checkNormals(shape);
    if (vertices.some(({ materials }) => materials !== first.materials)) return this.drawLit(frame, drawable);
    const isAsState =
      first.color === state.get('GL_CURRENT_COLOR') && (!first.materials || this.version === state.version);
    const asFirst = ({ lighting, ...rest }: Appearance): Appearance => ({
      ...rest,
      color: first.color as Vec4,
      lighting: lighting && { ...lighting, ...first.materials },
    });
    frame.add(drawable, isAsState ? undefined : asFirst);
  }

  private checkNormals(shape?: EvaluatedShape): void {
    const { state, vertices, mode } = this;
    const [{ normal }] = vertices;
    if (/point|line/.test(mode) || vertices.some((vertex) => vertex.normal !== normal)) return;
    // A normal that the program gave to a few plain vertices, or to one strip of many, is its own choice.
    if (normal !== INITIAL.GL_CURRENT_NORMAL) return;
    if (shape) checkNormals(state, shape.attributes, shape.geometry.points);
    else
      checkNormals(
        state,
        { normal: normal as Vec3 },
        vertices.map(({ at }) => at as Vec3),
        false,
      );
  }

  private values(evenIfConstant = false): VertexValues {
    const { vertices } = this;
    const varying = (name: 'color' | 'normal' | 'texCoord'): number[] | undefined =>
      evenIfConstant || vertices.some((vertex) => vertex[name] !== vertices[0][name])
        ? gathered(vertices, name)
        : undefined;
    return {
      colors: varying('color'),
      normals: varying('normal'),
      texCoords: varying('texCoord'),
      edgeFlags: vertices.every(({ edge }) => edge) ? undefined : vertices.map(({ edge }) => edge),
    };
  }

  private onShape({ name, geometry, attributes }: EvaluatedShape): Drawable {
    const places = this.vertices.map(({ at }) => at) as unknown as ListSampling['vertices'];
    // Plain vertices among evaluated ones need their own values beside the maps.
    const values = this.values(places.some((at) => at.length === 3));
    return { name, geometry, attributes, sampling: { kind: 'list', mode: this.mode, vertices: places, ...values } };
  }

  private plain(): Drawable {
    const [{ normal, texCoord }] = this.vertices;
    const positions = gathered(this.vertices, 'at');
    const geometry: Primitives = { kind: 'primitives', mode: this.mode, positions, ...this.values(), ...this.order() };
    return {
      name: capitalised(this.mode),
      geometry: positions.every(Number.isFinite) ? geometry : this.finitePartOf(geometry),
      attributes: { normal: normal as Vec3, texCoord: texCoord as Vec4 },
    };
  }

  /** A mesh splits a quad at its last corner, which flat shading needs. Otherwise GL devices split at the first. */
  private order(): Pick<Primitives, 'indices'> {
    const { state, mode, vertices } = this;
    const [first] = vertices;
    const varies =
      first.materials ?? vertices.some(({ color, texCoord }) => color !== first.color || texCoord !== first.texCoord);
    if (mode !== 'quads' || !varies || state.number('GL_SHADE_MODEL') === GL.GL_FLAT) return {};
    return { indices: Array.from({ length: vertices.length & ~3 }, (_, i) => (i & ~3) + ((i + 1) & 3)) };
  }

  private finitePartOf(geometry: Primitives): Primitives {
    this.state.report('A vertex is NaN or infinite, so what touches it is not drawn. Look for a division by zero.');
    const { primitive, indices } = assemble(this.mode, this.vertices.length);
    const size = CORNERS[primitive];
    const isSound = (index: number): boolean => this.vertices[index].at.every(Number.isFinite);
    return {
      ...geometry,
      mode: primitive,
      positions: geometry.positions.map((value) => (Number.isFinite(value) ? value : 0)),
      indices: [...indices].filter((_, at) =>
        indices.subarray(at - (at % size), at - (at % size) + size).every(isSound),
      ),
    };
  }

  /** An object has one material, so vertices that differ in theirs are lit here, for each side that shows. */
  private drawLit(frame: Frame, drawable: Drawable): void {
    const scene = frame.alone(drawable);
    const mesh = meshOf(scene.objects[0]);
    const { lighting, cull } = mesh.object.appearance;
    const vertexAt = vertexStage(scene, mesh);
    const each = (value: (vertex: Vertex, index: number) => readonly number[]): number[] =>
      this.vertices.flatMap(value);
    const hasBack = lighting!.twoSided && mesh.primitive === 'triangles';
    for (const face of hasBack ? (['front', 'back'] as const) : (['front'] as const)) {
      if (hasBack && (cull === face || cull === 'both')) continue;
      const colors = each(({ materials }, i) => {
        const { eye, normal } = vertexAt(i);
        const vertex = { at: eye as Vec3, normal: normal as Vec3, color: valueAt(mesh.colors, 4, i) };
        return litColor({ ...lighting!, ...materials }, scene.lights, face, vertex);
      });
      const geometry: Primitives = {
        ...(drawable.geometry.kind === 'primitives' ? drawable.geometry : { kind: 'primitives', mode: this.mode }),
        positions: [...mesh.positions],
        normals: each((_, i) => valueAt(mesh.normals, 3, i)),
        texCoords: each((_, i) => texCoordAt(mesh, i)),
        colors,
      };
      const unlit = { lighting: undefined, cull: hasBack ? OTHER_FACE[face] : cull };
      frame.add({ name: drawable.name, geometry }, (appearance) => ({ ...appearance, ...unlit }));
    }
  }
}
