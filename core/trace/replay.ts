// Plays calls into contexts and windows, and tells what a window shows.
import type { RecordedFrame } from '../batch/types.ts';
import { diagnosticsOf } from '../gl/diagnostics.ts';
import type { Diagnostic } from '../gl/state.ts';
import { BLANK_FRAME } from '../glut/compose.ts';
import { type ContextHost, ReplayContext } from './context.ts';
import { TraceFault } from './file.ts';
import { MAX_CONTEXTS, MAX_SURFACES } from './limits.ts';
import type { Call } from './parser.ts';
import { Budget, ShareGroup } from './share-group.ts';
import { SkippedCalls } from './skipped-calls.ts';
import { Surface } from './surface.ts';
import { isWindowSystemQuery, type WindowAction, windowActionOf } from './window-systems.ts';

export interface Picture {
  /** The last frame that cleared the window, and those painted over that. */
  readonly frames: readonly RecordedFrame[];
  /** A finding's line is its call's number. */
  readonly findings: readonly Diagnostic[];
  /** What to know when reading the picture. None is a fault of the application's. */
  readonly notes: readonly string[];
}

interface Binding {
  readonly context: ReplayContext;
  readonly window: Surface;
}

const DEFAULT_SIZE = { width: 300, height: 300 };
const GLU_NOTE =
  'GLU turns NURBS into evaluator calls before they are recorded, so a NURBS curve or surface arrives as the Bézier ' +
  'pieces that GLU made, without its knots or trim curves.';
const OFFSCREEN_NOTE =
  'The application drew in a framebuffer object, and put its window together with shaders. That framebuffer is shown.';

export class Replay implements ContextHost {
  private readonly budget = new Budget();
  private readonly contexts = new Map<number, ReplayContext>();
  /** The most recently used comes last. */
  private readonly surfaces = new Map<string, Surface>();
  private readonly threads = new Map<number, Binding>();
  private readonly skippedCalls = new SkippedCalls();
  private readonly skippedOffscreen = new SkippedCalls();
  private readonly skippedInWindows = new SkippedCalls();
  /** That of the latest call. */
  private active?: Binding;
  private swapped?: Surface;
  private offscreen?: Surface;
  private hasGluNurbs = false;
  onCall?: ContextHost['onCall'];

  surface(key: string): Surface {
    const surface = this.surfaces.get(key) ?? new Surface();
    this.surfaces.delete(key);
    this.surfaces.set(key, surface);
    if (this.surfaces.size > MAX_SURFACES) this.surfaces.delete(this.surfaces.keys().next().value!);
    return surface;
  }

  skipped(name: string, isOffscreen: boolean): void {
    this.skippedCalls.add(name);
    (isOffscreen ? this.skippedOffscreen : this.skippedInWindows).add(name);
  }

  /** `name` is the call's, without an extension's suffix. */
  run(name: string, call: Call): void {
    const action = windowActionOf(name, call);
    if (action) return this.act(action, call);
    if (isWindowSystemQuery(name)) return;
    // A trimmed trace may have lost the call that made its context current.
    if (this.contexts.size === 0 && name.startsWith('gl')) this.makeCurrent(call.thread, -1, -1);
    const binding = this.threads.get(call.thread);
    this.activate(binding);
    if (binding) binding.context.run(name, call);
    else if (!name.startsWith('gl')) this.skipped(call.name, false);
  }

  /** What the window that was last swapped shows, or else the one that was last drawn in. */
  picture(): Picture {
    this.collect();
    const window = this.swapped ?? this.active?.window ?? new Surface();
    const { offscreen } = this;
    const shown = !window.hasDrawing && offscreen ? offscreen : window;
    const frames = shown.frames.length > 0 ? shown.frames : [{ ...BLANK_FRAME, window: shown.size ?? DEFAULT_SIZE }];
    const notes = this.hasGluNurbs ? [GLU_NOTE] : [];
    // What puts the window together is the toolkit's doing, and the picture lacks nothing for it.
    if (shown !== window) notes.push([OFFSCREEN_NOTE, ...this.skippedInWindows.summary()].join(' '));
    const skipped = (shown === window ? this.skippedCalls : this.skippedOffscreen).summary();
    return { frames, findings: [...skipped.map((message) => ({ message })), ...this.findingsOf(shown)], notes };
  }

  /** A mistake that is made in every frame is told once. */
  private findingsOf({ painters }: Surface): Diagnostic[] {
    const all = [...painters].flatMap(({ state, frame }) => diagnosticsOf(state, frame));
    return all.filter(({ message }, index) => all.findIndex((other) => other.message === message) === index);
  }

  private collect(): void {
    const context = this.active?.context;
    if (!context) return;
    context.collect();
    this.offscreen = context.offscreen ?? this.offscreen;
    context.offscreen = undefined;
    this.hasGluNurbs ||= context.hasGluNurbs;
  }

  private activate(binding?: Binding): void {
    if (!binding || binding === this.active) return;
    this.collect();
    this.active = binding;
    binding.context.group.update(binding.context);
    binding.context.bind(binding.window);
  }

  private contextOf(handle: number, sharesWith?: number): ReplayContext {
    const known = this.contexts.get(handle);
    if (known) return known;
    if (this.contexts.size >= MAX_CONTEXTS) throw new TraceFault(`it has over ${MAX_CONTEXTS} contexts at once`);
    const group = (sharesWith && this.contexts.get(sharesWith)?.group) || new ShareGroup(this.budget);
    const context = new ReplayContext(this, group);
    this.contexts.set(handle, context);
    return context;
  }

  private destroy(handle: number): void {
    const group = this.contexts.get(handle)?.group;
    this.contexts.delete(handle);
    if (![...this.contexts.values()].some((context) => context.group === group)) group?.release();
  }

  private makeCurrent(thread: number, handle: number, window: number): void {
    if (!handle) return void this.threads.delete(thread);
    const context = this.contextOf(handle);
    // A context is current on one thread at a time.
    for (const [other, binding] of this.threads) if (binding.context === context) this.threads.delete(other);
    if (this.threads.size >= MAX_CONTEXTS) throw new TraceFault(`it has over ${MAX_CONTEXTS} contexts at once`);
    this.threads.set(thread, { context, window: this.surface(`window ${window}`) });
  }

  private act(action: WindowAction, { thread, number }: Call): void {
    const current = this.threads.get(thread);
    switch (action.type) {
      case 'create':
        this.destroy(action.context);
        if (action.context) this.contextOf(action.context, action.sharesWith);
        return;
      case 'share':
        this.contextOf(action.context).group = this.contextOf(action.sharesWith).group;
        this.collect();
        this.active = undefined;
        return;
      case 'destroy':
        return this.destroy(action.context);
      case 'make-current':
        return this.makeCurrent(thread, action.context, action.window);
      case 'font':
        this.activate(current);
        return current?.context.makeFontLists(action.first, action.count, action.base, number);
      case 'swap':
        this.collect();
        this.swapped = this.surfaces.get(`window ${action.window}`) ?? current?.window ?? this.active?.window;
    }
  }
}
