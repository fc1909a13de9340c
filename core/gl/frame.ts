// Collects what is drawn. Whatever equals a part of this frame or the last is that very object, so caches know it.
import { IDENTITY, invert, multiply, type Mat4 } from '../geometry/matrix.ts';
import type { Appearance, Color, Image, Light } from '../scene/appearance.ts';
import type { Scene, SceneObject } from '../scene/types.ts';
import type { Clear, MatrixCamera, Rectangle, View } from '../scene/view.ts';
import { colorMaskOf, lookOf } from './appearance.ts';
import { INITIAL } from './initial.ts';
import { Interner } from './interner.ts';
import type { State } from './state.ts';
import { check, GL } from './table.ts';

export type Drawn = Pick<SceneObject, 'name' | 'geometry' | 'sampling' | 'attributes'>;

const MAX_OBJECTS = 1_000_000;

function isRigid(m: Mat4): boolean {
  const inverse = invert(m);
  return (
    !!inverse &&
    m[15] === 1 &&
    [0, 1, 2].every((i) => [0, 1, 2].every((j) => Math.abs(inverse[4 * i + j] - m[4 * j + i]) < 1e-6))
  );
}

export class Frame {
  window?: Scene['window'];
  private objects: SceneObject[] = [];
  private views: (View & { camera: MatrixCamera })[] = [];
  private lights: Light[] = [];
  private images: Image[] = [];
  private readonly parts = new Interner();
  private viewKey?: object;
  private entered?: { version: number; projection: Mat4; inWindow: boolean };
  private toWorld = IDENTITY;
  private look?: { version: number; value: Omit<Appearance, 'color'>; color?: Color; appearance?: Appearance };

  constructor(private readonly s: State) {}

  get isEmpty(): boolean {
    return this.views.length === 0;
  }

  readonly image = (image: Image): number =>
    this.images.includes(image) ? this.images.indexOf(image) : this.images.push(image) - 1;

  clear(mask: number): void {
    const { s } = this;
    if (s.divert) return;
    const clear: Clear = this.parts.intern({
      color: mask & GL.GL_COLOR_BUFFER_BIT ? s.get<Color>('GL_COLOR_CLEAR_VALUE') : undefined,
      colorMask: colorMaskOf(s),
      depth: mask & GL.GL_DEPTH_BUFFER_BIT && s.on('GL_DEPTH_WRITEMASK') ? s.number('GL_DEPTH_CLEAR_VALUE') : undefined,
      stencil: mask & GL.GL_STENCIL_BUFFER_BIT ? s.number('GL_STENCIL_CLEAR_VALUE') : undefined,
    });
    const depthRemains = clear.depth === undefined && s.on('GL_DEPTH_TEST');
    if (clear.color && !depthRemains && !clear.colorMask && !s.on('GL_SCISSOR_TEST') && !s.on('GL_STENCIL_TEST'))
      this.next();
    this.views.push({ camera: { kind: 'matrices', view: IDENTITY, projection: IDENTITY }, clear, ...this.scissor() });
    this.viewKey = undefined;
  }

  /** `inWindow` is for what is already in window coordinates, as a raster is. */
  add(drawn: Drawn, inWindow = false, color = this.s.get<Color>('GL_CURRENT_COLOR')): void {
    const { s } = this;
    check(
      this.objects.length < MAX_OBJECTS,
      'GL_OUT_OF_MEMORY',
      `the frame is at its limit of ${MAX_OBJECTS} objects.`,
    );
    const { name } = drawn;
    const geometry = this.parts.intern(drawn.geometry);
    const sampling = drawn.sampling && this.parts.intern(drawn.sampling);
    const attributes = drawn.attributes && this.parts.intern(drawn.attributes);
    if (s.divert) return s.divert({ name, geometry, sampling, attributes });
    check(
      s.modelview.every(Number.isFinite),
      undefined,
      'a matrix holds NaN, so nothing is drawn. Look for a division by zero.',
    );
    const view = this.enterView(inWindow);
    const transform = inWindow || s.modelview === view ? IDENTITY : multiply(this.toWorld, s.modelview);
    const appearance = this.appearance(view, color);
    this.objects.push({
      name,
      geometry,
      sampling,
      attributes,
      id: `object-${this.objects.length + 1}`,
      transform,
      view: this.views.length - 1,
      appearance: inWindow
        ? this.parts.intern({
            ...appearance,
            lighting: undefined,
            texture: undefined,
            clipPlanes: undefined,
            fog: undefined,
          })
        : appearance,
    });
  }

  scene(): Scene {
    const { objects, views, lights, images, window } = this;
    const camera = { kind: 'matrices', view: IDENTITY, projection: IDENTITY } as const;
    return {
      objects: [...objects],
      views: this.isEmpty ? [{ camera }] : [...views],
      lights: [...lights],
      ...(images.length > 0 && { images: [...images] }),
      ...(window && { window }),
    };
  }

  next(): void {
    if (this.objects.length > 0) this.parts.age();
    Object.assign(this, { objects: [], views: [], lights: [], images: [], viewKey: undefined, look: undefined });
  }

  private scissor(): Pick<View, 'scissor'> {
    return this.s.on('GL_SCISSOR_TEST') ? { scissor: this.s.get<Rectangle>('GL_SCISSOR_BOX') } : {};
  }

  private enterView(inWindow: boolean): Mat4 {
    const { s, views } = this;
    const projection = inWindow ? IDENTITY : s.projection;
    const { entered } = this;
    if (
      this.viewKey &&
      entered?.version === s.version &&
      entered.projection === projection &&
      entered.inWindow === inWindow
    )
      return views.at(-1)!.camera.view;
    this.entered = { version: s.version, projection, inWindow };
    const hasViewport = !inWindow && s.get('GL_VIEWPORT') !== INITIAL.GL_VIEWPORT;
    const frame = {
      ...(hasViewport && { viewport: s.get<Rectangle>('GL_VIEWPORT') }),
      ...this.scissor(),
      depthRange: s.get<[number, number]>('GL_DEPTH_RANGE'),
    };
    const key = this.parts.intern([projection, frame]);
    if (key !== this.viewKey) {
      // GL has no camera. What gluLookAt made is one, and so is a rigid motion that the first object starts from.
      const view =
        projection === IDENTITY
          ? IDENTITY
          : ([s.lookAt, s.modelview].find((matrix) => matrix && isRigid(matrix)) ?? IDENTITY);
      const cleared = this.viewKey ? undefined : views.pop();
      if (cleared && cleared.scissor !== frame.scissor) views.push(cleared);
      const clear = cleared?.scissor === frame.scissor ? cleared?.clear : undefined;
      views.push({ camera: { kind: 'matrices', view, projection }, ...frame, ...(clear && { clear }) });
      Object.assign(this, { viewKey: key, toWorld: invert(view), look: undefined });
    }
    return views.at(-1)!.camera.view;
  }

  private appearance(view: Mat4, color: Color): Appearance {
    const light = (value: Light): number => {
      const known = this.parts.intern(value);
      return this.lights.includes(known) ? this.lights.indexOf(known) : this.lights.push(known) - 1;
    };
    if (this.look?.version !== this.s.version)
      this.look = { version: this.s.version, value: lookOf(this.s, { view, light, image: this.image }) };
    if (this.look.color !== color)
      Object.assign(this.look, { color, appearance: this.parts.intern({ color, ...this.look.value }) });
    return this.look.appearance!;
  }
}
