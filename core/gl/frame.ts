// Takes what is drawn, into the frame or, under selection and feedback, to their sink.
import { type BlockPool, keepFrame } from '../batch/block-pool.ts';
import { BlockWriter } from '../batch/block-writer.ts';
import {
  gridPrimitiveOf,
  gridVertexCountOf,
  PRIMITIVE_OF_MODE,
  primitiveOf,
  vertexCountOf,
} from '../batch/drawable-size.ts';
import { colorIn, type FlatAttributes, type FlatNet, type VertexColumns } from '../batch/records.ts';
import { appearanceOf, firstDrawableOf, SceneBuilder } from '../batch/scene-builder.ts';
import type { Block, Drawable, Materials, RecordedFrame, RenderState } from '../batch/types.ts';
import { visibleFrames } from '../batch/visible-frames.ts';
import type { Place } from '../errors.ts';
import type { Basis } from '../geometry/basis.ts';
import { IDENTITY } from '../geometry/matrix.ts';
import type { Vec2 } from '../geometry/vector.ts';
import { Interner } from '../interner.ts';
import type { Color, Light } from '../scene/appearance.ts';
import type { Attributes, GridSampling, Sampling } from '../scene/sampling.ts';
import type { Geometry, Scene } from '../scene/types.ts';
import { Accumulation } from './accumulation.ts';
import { materialsOf } from './appearance.ts';
import { Batcher, type Draw, type RowItem } from './batcher.ts';
import { clearOf, clearsEverything } from './clear.ts';
import { COLOR } from './current-values.ts';
import type { RasterImage } from './image.ts';
import { MAX_READ_FRAMES } from './limits.ts';
import { type Override, RenderStates } from './render-states.ts';
import type { RecordedScene } from './software/vertices.ts';
import type { State } from './state.ts';
import { areFinite, check, GL, refuseNotFinite } from './table.ts';
import { NO_CAMERA, scissorOf, viewportStateOf } from './views.ts';

/** A frame, and the call that drew each of its objects. */
export interface LocatedFrame {
  readonly frame: RecordedFrame;
  readonly locations: readonly Place[];
}

type Vertices = VertexColumns & { readonly mode: number; readonly materials?: Materials };

export class Frame {
  window?: Scene['window'];
  /** Set where the host gives the frames a camera, if they have no projection. */
  isFramedByHost = false;
  readonly accumulation = new Accumulation();
  /** The first that drew a curve or surface, before the user can have turned it. */
  first?: RecordedFrame;
  private last?: LocatedFrame;
  private shown: readonly RecordedFrame[] = [];
  private readonly writer = new BlockWriter();
  /** For one call at a time, outside the frame. */
  private readonly singleWriter = new BlockWriter();
  private readonly scenes = new SceneBuilder();
  /** Whatever equals a part of this frame or the last is that very object, so that blocks and caches know it. */
  private readonly parts = {
    geometries: new Interner<Geometry>(refuseNotFinite),
    samplings: new Interner<Sampling>(refuseNotFinite),
    attributes: new Interner<Attributes>(refuseNotFinite),
    materials: new Interner<Materials>(),
    states: new Interner<RenderState | Light>(refuseNotFinite),
  };
  private batcher!: Batcher;
  /** The render states in eye space, for `alone`. */
  private eyeStates!: RenderStates;
  private readonly givenColor = new Float64Array(4);
  private readonly draw: Draw = {
    primitive: 'points',
    vertexCount: 0,
    isCurved: false,
    color: this.givenColor,
    colorAt: 0,
    materials: undefined,
    override: undefined,
  };
  private hasCurves = false;
  private readonly finiteMatrices = [IDENTITY, IDENTITY];
  private latestMaterials?: { readonly version: number; readonly materialVersion: number; readonly value?: Materials };

  constructor(private readonly state: State) {
    this.start();
  }

  get isEmpty(): boolean {
    return this.batcher.views.list.length === 0;
  }

  get hasDrawn(): boolean {
    return this.batcher.locations.length > 0;
  }

  /** With no window, the picture reaches as far as the viewport does. */
  get size(): { readonly width: number; readonly height: number } {
    if (this.window) return this.window;
    const [x, y, width, height] = this.state.get('GL_VIEWPORT');
    return { width: Math.max(x + width, 1), height: Math.max(y + height, 1) };
  }

  /** The frame being drawn, or else the last one. */
  get latest(): LocatedFrame | undefined {
    return this.isEmpty ? this.last : { frame: this.recorded(), locations: this.batcher.locations };
  }

  /** Whoever gives the pool says when a frame's memory may go back to it. */
  allocateFrom(pool: BlockPool): void {
    this.writer.pool = pool;
  }

  /** Undefined without lighting. */
  materials(): Materials | undefined {
    const { state } = this;
    const { version, materialVersion } = state;
    if (this.latestMaterials?.version !== version || this.latestMaterials.materialVersion !== materialVersion) {
      const value = state.isEnabled('GL_LIGHTING') ? this.parts.materials.intern(materialsOf(state)) : undefined;
      this.latestMaterials = { version, materialVersion, value };
    }
    return this.latestMaterials.value;
  }

  clear(mask: number): void {
    const { state } = this;
    if (mask & GL.GL_ACCUM_BUFFER_BIT)
      this.accumulation.clear(this.size, state.get('GL_ACCUM_CLEAR_VALUE'), scissorOf(state));
    const clear = clearOf(state, mask, () => this.batcher.views.takeClear());
    if (clearsEverything(state, clear)) this.next();
    this.batcher.views.clear(clear);
  }

  add(drawable: Drawable, override?: Override, color?: Color, materials = this.materials()): void {
    const { name, geometry, sampling, attributes } = drawable;
    const { parts } = this;
    const shape = {
      name,
      geometry: parts.geometries.intern(geometry),
      sampling: sampling && parts.samplings.intern(sampling),
      attributes: attributes && parts.attributes.intern(attributes),
    };
    this.describe(
      primitiveOf(shape),
      vertexCountOf(shape),
      geometry.kind !== 'primitives',
      materials,
      color && this.numbersOf(color),
      override,
    );
    this.begin().shape(shape);
    this.end();
  }

  /** With no bases, the net is a Bézier one. */
  addGrid(
    net: FlatNet,
    attributes: FlatAttributes,
    givenSampling: GridSampling,
    bases?: readonly Basis[],
    override?: Override,
  ): void {
    const sampling = this.parts.samplings.intern(givenSampling);
    const primitive = gridPrimitiveOf(net.dimension, sampling.draw);
    this.describe(primitive, gridVertexCountOf(sampling), true, this.materials(), undefined, override);
    const writer = this.begin();
    writer.evaluator(net, attributes, bases);
    writer.grid(sampling);
    this.end();
  }

  addVertices(vertices: Vertices, net?: FlatNet, attributes?: FlatAttributes, indices?: Uint32Array): void {
    const { mode, count, materials, colors } = vertices;
    this.describe(PRIMITIVE_OF_MODE[mode], count, net !== undefined, materials, colors);
    const writer = this.begin();
    if (net) writer.evaluator(net, attributes!);
    writer.vertices(mode, vertices, indices);
    this.end();
  }

  /** Draws blocks of plain lines in the current colour, each moved along x by those before it. Not for a sink. */
  addRow(row: readonly RowItem[]): void {
    this.checkMatrices();
    this.describe('lines', 0, false, this.materials());
    this.batcher.addRow(this.draw, row);
  }

  /** Draws images one after another, from a point in window coordinates. Bitmaps have no zoom. */
  addRasters(
    rasters: readonly RasterImage[],
    start: readonly number[],
    zoom: Vec2 | undefined,
    color: Color,
    override: Override,
  ): void {
    const { batcher, writer } = this;
    const { width, height } = this.size;
    this.describe('rasters', 4, false, undefined, this.numbersOf(color), override);
    let [x, y, isFirst] = [start[0], start[1], true];
    for (const { image, left, bottom, dx, dy } of rasters) {
      if (image.pixels.length > 0) {
        if (!Number.isFinite(x - left + (y - bottom) + start[2])) refuseNotFinite();
        if (isFirst) batcher.add(this.draw);
        else batcher.addAgain(this.draw);
        isFirst = false;
        writer.raster(image, x - left - width / 2, y - bottom - height / 2, 2 * start[2] - 1, zoom);
      }
      x += dx;
      y += dy;
    }
  }

  /** What `addVertices` would draw, as plain data. */
  drawableOf(vertices: Vertices, net?: FlatNet, attributes?: FlatAttributes, indices?: Uint32Array): Drawable {
    const writer = this.singleWriter;
    writer.color(vertices.colors, 0);
    if (net) writer.evaluator(net, attributes!);
    writer.vertices(vertices.mode, vertices, indices);
    return this.finishSingle(PRIMITIVE_OF_MODE[vertices.mode]);
  }

  /** A scene of just this, as the state would draw it. The frame stays as it is. */
  alone(drawable: Drawable, color: Color, materials = this.materials(), override?: Override): RecordedScene {
    const { state, window, eyeStates } = this;
    const { name, geometry, sampling, attributes } = drawable;
    this.checkMatrices();
    const appearance = appearanceOf(eyeStates.current(IDENTITY, override), materials, color);
    return {
      objects: [{ id: 'object', name, geometry, sampling, attributes, transform: state.modelview, appearance }],
      views: [
        { camera: { kind: 'matrices', view: IDENTITY, projection: state.projection }, ...viewportStateOf(state) },
      ],
      lights: eyeStates.lights.values,
      images: eyeStates.images.values,
      window,
    };
  }

  recorded(): RecordedFrame {
    const { views, states, locations, netCalls } = this.batcher;
    return {
      batches: this.batcher.finish(),
      views: this.isEmpty ? [{ camera: NO_CAMERA }] : [...views.list],
      lights: states.lights.values,
      images: states.images.values,
      origins: [{ locations, netCalls }],
      window: this.window,
    };
  }

  sceneOf(frame: RecordedFrame): RecordedScene {
    return this.scenes.build(frame) as RecordedScene;
  }

  /** The frames that make up the window's picture. */
  picture(): RecordedScene[] {
    const frames = visibleFrames(this.shown, this.recorded());
    return frames.map((frame) => this.sceneOf({ ...frame, window: frame.window ?? this.size }));
  }

  /** Ends the frame, and gives it unless it is empty. */
  next(): RecordedFrame | undefined {
    if (this.isEmpty) return undefined;
    const frame = this.recorded();
    this.last = { frame, locations: this.batcher.locations };
    if (this.hasCurves && !this.first) {
      this.first = frame;
      keepFrame(frame);
    }
    this.shown = visibleFrames(this.shown, frame).slice(-MAX_READ_FRAMES);
    if (frame.batches.length > 0) for (const cache of [this.writer, ...Object.values(this.parts)]) cache.age();
    this.start();
    return frame;
  }

  private start(): void {
    const { state, parts } = this;
    state.invalidate();
    this.batcher = new Batcher(state, this.writer, new RenderStates(state, parts.states));
    this.eyeStates = new RenderStates(state, parts.states);
  }

  private numbersOf(color: Color): Float64Array {
    for (let channel = 0; channel < 4; channel++) this.givenColor[channel] = color[channel];
    return this.givenColor;
  }

  /** The colour is the current one if absent. */
  private describe(
    primitive: Block['primitive'],
    vertexCount: number,
    isCurved: boolean,
    materials?: Materials,
    color?: Float64Array,
    override?: Override,
  ): void {
    const { draw } = this;
    draw.primitive = primitive;
    draw.vertexCount = vertexCount;
    draw.isCurved = isCurved;
    draw.materials = materials;
    draw.color = color ?? this.state.current.numbers;
    draw.colorAt = color ? 0 : COLOR.at;
    draw.override = override;
  }

  /** Gives the writer for the call that has been described. */
  private begin(): BlockWriter {
    const { draw, singleWriter } = this;
    this.checkMatrices();
    if (this.state.sink) {
      singleWriter.color(draw.color, draw.colorAt);
      return singleWriter;
    }
    this.batcher.add(draw);
    this.hasCurves ||= draw.isCurved;
    return this.writer;
  }

  private end(): void {
    const { sink } = this.state;
    if (!sink) return;
    const { primitive, color, colorAt, materials, override } = this.draw;
    const drawable = this.finishSingle(primitive);
    sink.shape(this.alone(drawable, colorIn(color, colorAt), materials, override));
  }

  private finishSingle(primitive: Block['primitive']): Drawable {
    const block = this.singleWriter.finish(primitive);
    this.singleWriter.age();
    return firstDrawableOf(block);
  }

  private checkMatrices(): void {
    const { modelview, projection } = this.state;
    if (modelview === this.finiteMatrices[0] && projection === this.finiteMatrices[1]) return;
    check(
      areFinite(modelview) && areFinite(projection),
      undefined,
      'a matrix holds NaN or infinity, so nothing is drawn. Look for a division by zero.',
    );
    this.finiteMatrices[0] = modelview;
    this.finiteMatrices[1] = projection;
  }
}
