// Divides a frame into views: one for each clear, and for each change of projection, viewport or scissor box.
import { equal } from '../equal.ts';
import { IDENTITY, invert, type Mat4 } from '../geometry/matrix.ts';
import { memoize } from '../geometry/memoize.ts';
import type { Interval } from '../geometry/vector.ts';
import type { Clear, Rectangle } from '../scene/view.ts';
import { INITIAL } from './state-tables.ts';
import type { RecordedScene } from './software/vertices.ts';
import type { State } from './state.ts';

export type RecordedView = RecordedScene['views'][number];
type ViewportState = Omit<RecordedView, 'camera' | 'clear'>;

export const NO_CAMERA = { kind: 'matrices', view: IDENTITY, projection: IDENTITY } as const;

/** Undefined if the matrix is no rigid motion. */
const inverseOfRigid = memoize((m: Mat4): Mat4 | undefined => {
  const inverse = m === IDENTITY ? m : invert(m);
  const isRigid =
    inverse &&
    m[15] === 1 &&
    [0, 1, 2].every((i) => [0, 1, 2].every((j) => Math.abs(inverse[4 * i + j] - m[4 * j + i]) < 1e-6));
  return isRigid ? inverse : undefined;
});

export const scissorOf = (state: State): Rectangle | undefined =>
  state.isEnabled('GL_SCISSOR_TEST') ? state.get<Rectangle>('GL_SCISSOR_BOX') : undefined;

/** `inWindow` is for what is already in window coordinates, as a raster is. */
export function viewportStateOf(state: State, inWindow = false): ViewportState {
  const viewport = state.get<Rectangle>('GL_VIEWPORT');
  const scissor = scissorOf(state);
  const result: { -readonly [Key in keyof ViewportState]: ViewportState[Key] } = {};
  if (!inWindow && viewport !== INITIAL.GL_VIEWPORT) result.viewport = viewport;
  if (scissor) result.scissor = scissor;
  if (!inWindow) result.depthRange = state.get<Interval>('GL_DEPTH_RANGE');
  return result;
}

const isSameViewport = (a: ViewportState, b: ViewportState): boolean =>
  equal(a.viewport, b.viewport) && equal(a.scissor, b.scissor) && equal(a.depthRange, b.depthRange);

/**
 * GL has no camera. What gluLookAt made is one. Under a projection, so is a rigid motion that the first object starts
 * from: all of it for a curve or surface, which then keeps its own coordinates, and else what no glPushMatrix guards.
 */
function cameraMotion(state: State, isCurved: boolean): Mat4 {
  const motion = state.projection === IDENTITY ? undefined : state.modelviews.at(isCurved ? -1 : 0);
  return [state.lookAt?.matrix, motion].find((matrix) => matrix && inverseOfRigid(matrix)) ?? IDENTITY;
}

export class Views {
  readonly list: RecordedView[] = [];
  /** The last view's camera motion, and its inverse. */
  private camera = IDENTITY;
  toWorld = IDENTITY;
  /** What the last view was made for. Absent while it has only cleared. */
  private entered?: { version: number; projection: Mat4; inWindow: boolean; viewportState: ViewportState };

  /** In world space, and in the window. */
  private readonly latestViews: (RecordedView | undefined)[] = [];

  constructor(private readonly state: State) {}

  /** Takes back a clear that nothing has been drawn on, if it has the scissor box now in force. */
  takeClear(): Clear | undefined {
    const last = this.entered ? undefined : this.list.at(-1);
    return last && last.scissor === scissorOf(this.state) ? this.list.pop()!.clear : undefined;
  }

  clear(clear: Clear): void {
    const scissor = scissorOf(this.state);
    this.list.push({ camera: NO_CAMERA, clear, ...(scissor && { scissor }) });
    this.entered = undefined;
  }

  /** Makes the last view the one that the state describes, and gives its camera motion. */
  enter(inWindow: boolean, isCurved: boolean): Mat4 {
    const { state, entered: last } = this;
    const projection = inWindow ? IDENTITY : state.projection;
    const isAsBefore = last !== undefined && last.projection === projection && last.inWindow === inWindow;
    if (isAsBefore && last.version === state.version) return this.camera;
    const viewportState = viewportStateOf(state, inWindow);
    const hasSameProjection = last?.inWindow === inWindow && equal(last.projection, projection);
    if (!hasSameProjection || !isSameViewport(last.viewportState, viewportState)) {
      this.camera = inWindow ? IDENTITY : cameraMotion(state, isCurved);
      this.toWorld = inverseOfRigid(this.camera)!;
      const view = this.viewOf(inWindow, projection, viewportState);
      const clear = this.takeClear();
      this.list.push(clear ? { ...view, clear } : view);
    }
    this.entered = { version: state.version, projection, inWindow, viewportState };
    return this.camera;
  }

  /** Labels take turns with what they label, and each goes back to the very view that it had. */
  private viewOf(inWindow: boolean, projection: Mat4, viewportState: ViewportState): RecordedView {
    const known = this.latestViews[Number(inWindow)];
    if (
      known?.camera.view === this.camera &&
      known.camera.projection === projection &&
      isSameViewport(known, viewportState)
    )
      return known;
    const view = { camera: { kind: 'matrices', view: this.camera, projection }, ...viewportState } as const;
    this.latestViews[Number(inWindow)] = view;
    return view;
  }
}
