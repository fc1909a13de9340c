// Collects what is drawn. Whatever equals a part of this frame or the last is that very object, so caches know it.
import { equal } from '../equal.ts';
import type { Place } from '../errors.ts';
import { IDENTITY, multiply, type Mat4 } from '../geometry/matrix.ts';
import type { Vec3 } from '../geometry/vector.ts';
import { Numbering } from '../numbering.ts';
import type { Appearance, Color, Image, Light } from '../scene/appearance.ts';
import type { Attributes, Sampling } from '../scene/sampling.ts';
import type { Geometry, Raster, Scene, SceneObject } from '../scene/types.ts';
import type { Rectangle } from '../scene/view.ts';
import { Accumulation } from './accumulation.ts';
import { renderStateOf, type RenderState } from './appearance.ts';
import { colorMaskOf, isTested } from './fragment-operations.ts';
import { visibleFrames } from './visible-frames.ts';
import { Interner } from './interner.ts';
import { MAX_FRAME_OBJECTS, MAX_READ_FRAMES } from './limits.ts';
import type { RecordedScene } from './software/vertices.ts';
import type { State } from './state.ts';
import { check, GlError, GL } from './table.ts';
import { viewportStateOf, NO_CAMERA, scissorOf, Views } from './views.ts';

export type Drawable = Pick<SceneObject, 'name' | 'geometry' | 'sampling' | 'attributes'>;

/** A frame, and the call that drew each of its objects. */
export interface Traced {
  readonly scene: RecordedScene;
  readonly places: readonly Place[];
}

/** What one frame holds so far. */
class Sheet {
  readonly objects: SceneObject[] = [];
  readonly places: Place[] = [];
  readonly lights = new Numbering<Light>();
  readonly images = new Numbering<Image>();
  /** The appearance of the state as it last was. */
  look?: { version: number; view: Mat4; value: RenderState; color?: Color; appearance?: Appearance };
  placing?: { modelview: Mat4; view: Mat4; transform: Mat4 };

  constructor(readonly views: Views) {}
}

export class Frame {
  window?: Scene['window'];
  /** Set where the host gives the frames a camera, if they have no projection. */
  isFramedByHost = false;
  readonly accumulation = new Accumulation();
  private sheet: Sheet;
  private last?: Traced;
  /** The matrices that were last found finite. */
  private sound: readonly Mat4[] = [];
  private shown: readonly RecordedScene[] = [];
  private readonly parts = {
    geometries: new Interner<Geometry>(),
    samplings: new Interner<Sampling>(),
    attributes: new Interner<Attributes>(),
    looks: new Interner<Appearance | Light>(),
  };

  constructor(private readonly state: State) {
    this.sheet = new Sheet(new Views(state));
  }

  get isEmpty(): boolean {
    return this.sheet.views.list.length === 0;
  }

  /** With no window, the picture reaches as far as the viewport does. */
  get size(): { readonly width: number; readonly height: number } {
    const [x, y, width, height] = this.state.get('GL_VIEWPORT');
    return this.window ?? { width: Math.max(x + width, 1), height: Math.max(y + height, 1) };
  }

  /** The frame being drawn, or else the last one. */
  get latest(): Traced | undefined {
    return this.isEmpty ? this.last : { scene: this.scene(), places: this.sheet.places };
  }

  clear(mask: number): void {
    const { state } = this;
    const scissor: Rectangle | undefined = scissorOf(state);
    if (mask & GL.GL_ACCUM_BUFFER_BIT) this.accumulation.clear(this.size, state.get('GL_ACCUM_CLEAR_VALUE'), scissor);
    const colorMask = colorMaskOf(state);
    const clearsColor = mask & GL.GL_COLOR_BUFFER_BIT;
    const clear = {
      ...(!colorMask && this.sheet.views.takeClear()),
      ...(clearsColor && { color: state.get<Color>('GL_COLOR_CLEAR_VALUE'), colorMask }),
      ...(mask & GL.GL_DEPTH_BUFFER_BIT &&
        state.isEnabled('GL_DEPTH_WRITEMASK') && { depth: state.number('GL_DEPTH_CLEAR_VALUE') }),
      ...(mask & GL.GL_STENCIL_BUFFER_BIT &&
        state.isEnabled('GL_STENCIL_WRITEMASK') && { stencil: state.number('GL_STENCIL_CLEAR_VALUE') & 255 }),
    };
    const remains =
      (clear.depth === undefined && isTested(state, 'DEPTH')) ||
      (clear.stencil === undefined && isTested(state, 'STENCIL'));
    if (clear.color && !clear.colorMask && !scissor && !remains) this.next();
    this.sheet.views.clear(clear);
  }

  /** Draws in the state's appearance, or in what `restyle` makes of that. */
  add(drawable: Drawable, restyle?: (appearance: Appearance) => Appearance): void {
    const { state } = this;
    if (state.sink) return state.sink.shape(this.alone(drawable, restyle));
    this.checkMatrices();
    const parts = this.interned(drawable);
    const view = this.sheet.views.enter(false, drawable.geometry.kind !== 'primitives');
    this.push(parts, this.transform(view), this.appearance(view, restyle));
  }

  /** Draws an image with its lower left corner at a point in window coordinates. */
  addRaster(
    image: Image,
    [x, y, z]: Vec3,
    kind: Pick<Raster, 'bitmap' | 'zoom'>,
    restyle: (appearance: Appearance) => Appearance,
  ): void {
    if (image.pixels.length === 0) return;
    const { sheet, size } = this;
    // Anchored in the middle of the window, so that a glyph that starts outside it still shows.
    const place = { anchor: [0, 0, 2 * z - 1], offset: [x - size.width / 2, y - size.height / 2] } as const;
    const geometry = { kind: 'raster', ...place, image: sheet.images.numberOf(image), ...kind } as const;
    const parts = this.interned({ name: kind.bitmap ? 'Bitmap' : 'Pixels', geometry });
    this.push(parts, IDENTITY, this.appearance(sheet.views.enter(true, false), restyle));
  }

  /** A scene of just this, as the state would draw it. The frame stays as it is. */
  alone(drawable: Drawable, restyle = (appearance: Appearance) => appearance): RecordedScene {
    const { state, window } = this;
    this.checkMatrices();
    const [lights, images] = [new Numbering<Light>(), new Numbering<Image>()];
    const look = renderStateOf(state, { view: IDENTITY, light: lights.numberOf, image: images.numberOf });
    const appearance = restyle({ color: state.get('GL_CURRENT_COLOR'), ...look });
    return {
      objects: [{ ...this.interned(drawable), id: 'object', transform: state.modelview, appearance }],
      views: [{ camera: { ...NO_CAMERA, projection: state.projection }, ...viewportStateOf(state) }],
      lights: lights.values,
      images: images.values,
      window,
    };
  }

  scene(): RecordedScene {
    const { objects, views, lights, images } = this.sheet;
    return {
      objects: [...objects],
      views: this.isEmpty ? [{ camera: NO_CAMERA }] : [...views.list],
      lights: lights.values,
      ...(images.values.length > 0 && { images: images.values }),
      ...(this.window && { window: this.window }),
    };
  }

  /** The frames that make up the window's picture. */
  picture(): RecordedScene[] {
    return visibleFrames(this.shown, this.scene()).map((scene) => ({ ...scene, window: scene.window ?? this.size }));
  }

  next(): void {
    if (this.isEmpty) return;
    const { objects, places } = this.sheet;
    this.last = { scene: this.scene(), places };
    this.shown = visibleFrames(this.shown, this.last.scene).slice(-MAX_READ_FRAMES);
    if (objects.length > 0) for (const part of Object.values(this.parts)) part.age();
    this.sheet = new Sheet(new Views(this.state));
  }

  private checkMatrices(): void {
    const { modelview, projection } = this.state;
    if (modelview === this.sound[0] && projection === this.sound[1]) return;
    check(
      modelview.every(Number.isFinite) && projection.every(Number.isFinite),
      undefined,
      'a matrix holds NaN or infinity, so nothing is drawn. Look for a division by zero.',
    );
    this.sound = [modelview, projection];
  }

  /** Objects drawn under one matrix share their transform. */
  private transform(view: Mat4): Mat4 {
    const { sheet } = this;
    const { modelview } = this.state;
    if (modelview === view) return IDENTITY;
    if (sheet.placing?.modelview !== modelview || sheet.placing.view !== view)
      sheet.placing = { modelview, view, transform: multiply(sheet.views.toWorld, modelview) };
    return sheet.placing.transform;
  }

  private interned({ name, geometry, sampling, attributes }: Drawable): Drawable {
    return {
      name,
      geometry: this.parts.geometries.intern(geometry),
      sampling: sampling && this.parts.samplings.intern(sampling),
      attributes: attributes && this.parts.attributes.intern(attributes),
    };
  }

  private push(parts: Drawable, transform: Mat4, appearance: Appearance): void {
    const { objects, places, views } = this.sheet;
    if (objects.length >= MAX_FRAME_OBJECTS)
      throw new GlError('GL_OUT_OF_MEMORY', `the frame is at its limit of ${MAX_FRAME_OBJECTS} objects.`);
    const { name, geometry, sampling, attributes } = parts;
    const id = `object-${objects.length + 1}`;
    const object = { id, name, geometry, sampling, attributes, transform, view: views.list.length - 1, appearance };
    const before = this.last?.scene.objects[objects.length];
    const isAsBefore = before?.geometry === geometry && before.appearance === appearance && equal(before, object);
    objects.push(isAsBefore ? before : object);
    places.push(this.state.location);
  }

  private appearance(view: Mat4, restyle?: (appearance: Appearance) => Appearance): Appearance {
    const { state, sheet } = this;
    const { looks } = this.parts;
    if (sheet.look?.version !== state.version || sheet.look.view !== view) {
      const light = (value: Light): number => sheet.lights.numberOf(looks.intern(value));
      sheet.look = {
        version: state.version,
        view,
        value: renderStateOf(state, { view, light, image: sheet.images.numberOf }),
      };
    }
    const color = state.get<Color>('GL_CURRENT_COLOR');
    if (restyle) return looks.intern(restyle({ color, ...sheet.look.value }));
    if (sheet.look.color !== color)
      Object.assign(sheet.look, { color, appearance: looks.intern({ color, ...sheet.look.value }) });
    return sheet.look.appearance!;
  }
}
