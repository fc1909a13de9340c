// Records the calls of one frame, with what each drew and what each changed in GL's state.
import type { NetCall, RecordedFrame } from '../../batch/types.ts';
import { equal } from '../../equal.ts';
import type { Place } from '../../errors.ts';
import type { ContextParts } from '../../gl/context-parts.ts';
import { INITIAL } from '../../gl/state-tables.ts';
import { type Call, callOf, MAX_LOGGED_CALLS } from './calls.ts';

/**
 * By the keys of gl/state-tables.ts, less what has never been set. Besides those, there are the three matrices, and
 * for each map `TARGET.points` and `TARGET.map`: its stride, order and the ends of its domain, for each direction.
 */
export type StateValues = Record<string, readonly number[]>;

export interface CallLog {
  readonly calls: readonly Call[];
  /** As the first call found it. */
  readonly state: StateValues;
  /** By the index of the call that made them. */
  readonly changes: ReadonlyMap<number, StateValues>;
  /** For each object, the index of the call that drew it, or -1 if it is left from an earlier frame. */
  readonly drawnBy: Int32Array;
}

/** What is known of the picture in a program's window, beyond its scene. The lists run parallel to its objects. */
export interface Inspection {
  readonly locations: readonly Place[];
  readonly netCalls: readonly (NetCall | undefined)[];
  readonly log?: CallLog;
}

const CHANGES_NOTHING = /^gl(Vertex\d|EvalCoord|EvalPoint|Begin$)/;
const CURRENT_VALUES = ['GL_CURRENT_COLOR', 'GL_CURRENT_NORMAL', 'GL_CURRENT_TEXTURE_COORDS'];
const SETS_CURRENT_VALUE = /^gl(Color|Normal|TexCoord)\d/;

function readState({ state, maps }: ContextParts): StateValues {
  const [modelviews, projections, textures] = state.stacks.values();
  const values: StateValues = {
    ...state.values,
    GL_MODELVIEW_MATRIX: modelviews.at(-1)!,
    GL_PROJECTION_MATRIX: projections.at(-1)!,
    GL_TEXTURE_MATRIX: textures.at(-1)!,
  };
  for (const key of CURRENT_VALUES) values[key] = state.get(key);
  for (const [target, { net, domains, call }] of maps.defined) {
    const layouts = [
      [call!.rowStride, net.rows],
      [call!.columnStride, net.columns],
    ].slice(-net.dimension);
    values[`${target}.map`] = layouts.flatMap((layout, direction) => [...layout, ...domains[direction]]);
    values[`${target}.points`] = net.values;
  }
  return values;
}

export function inspectionOf(frames: readonly RecordedFrame[], recorder?: FrameLog): Inspection {
  const origins = frames.flatMap((frame) => frame.origins ?? []);
  return {
    locations: origins.flatMap(({ locations }) => locations),
    netCalls: origins.flatMap(({ netCalls }) => netCalls),
    log: recorder?.logOf(origins.map(({ locations }) => locations)),
  };
}

export class FrameLog {
  private readonly calls: Call[] = [];
  private readonly changes = new Map<number, StateValues>();
  private first: StateValues = {};
  private latest?: StateValues;
  private context?: ContextParts;
  /** By a frame's list of locations, and then by object. */
  private readonly drawnBy = new Map<readonly Place[], number[]>();
  private readonly watched = new Set<ContextParts>();

  readonly onCall = (name: string, values: readonly unknown[], place: Place, context: ContextParts): void => {
    if (this.calls.length >= MAX_LOGGED_CALLS) return;
    if (context !== this.context) this.watch(context);
    this.noteChanges();
    this.calls.push(callOf(name, values, place));
  };

  /** Stops watching, for good. */
  close(): void {
    for (const { state } of this.watched) state.onDraw = undefined;
  }

  /** `shown` has the locations of each frame that shows. Undefined if there were no calls. */
  logOf(shown: readonly (readonly Place[])[]): CallLog | undefined {
    if (this.calls.length === 0) return undefined;
    this.noteChanges();
    const drawnBy = shown.flatMap((locations) => locations.map((_, at) => this.drawnBy.get(locations)?.[at] ?? -1));
    return { calls: this.calls, state: this.first, changes: this.changes, drawnBy: Int32Array.from(drawnBy) };
  }

  private watch(context: ContextParts): void {
    this.context = context;
    this.watched.add(context);
    context.state.onDraw = (locations) => this.noteDraw(locations);
    if (this.latest) return;
    this.first = readState(context);
    this.latest = { ...this.first };
  }

  private noteDraw(locations: readonly Place[]): void {
    const { calls } = this;
    const last = calls.at(-1)!;
    const isPlayed = !last.arguments || last.name.startsWith('glCallList');
    if (isPlayed && calls.length < MAX_LOGGED_CALLS) {
      calls.push({ name: this.context!.state.call, ...locations.at(-1) });
      this.noteChanges();
    }
    if (!this.drawnBy.has(locations)) this.drawnBy.set(locations, []);
    this.drawnBy.get(locations)![locations.length - 1] = calls.length - 1;
  }

  /** Lays what has changed to the last call. Nearly all calls come with a vertex, so those get no more than a glance. */
  private noteChanges(): void {
    const { calls, context, latest } = this;
    const name = calls.at(-1)?.name;
    if (!name || !context || !latest || CHANGES_NOTHING.test(name)) return;
    const { state } = context;
    const isGlance = SETS_CURRENT_VALUE.test(name) && !(name.includes('Color') && state.isEnabled('GL_COLOR_MATERIAL'));
    const values = isGlance ? state.values : readState(context);
    const index = calls.length - 1;
    for (const key of isGlance ? CURRENT_VALUES : Object.keys(values)) {
      if (equal(values[key], latest[key] ?? INITIAL[key])) continue;
      latest[key] = values[key];
      this.changes.set(index, { ...this.changes.get(index), [key]: values[key] });
    }
  }
}
