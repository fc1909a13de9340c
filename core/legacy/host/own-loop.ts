// Serves a program that keeps its loop to itself and asks for events: the imports of toolkits/window.h.
import type { Size } from '../../gl/rectangles.ts';
import { GLUT_CONSTANTS as GLUT } from '../../glut/constants.ts';
import type { GlutEvent } from '../../glut/events.ts';
import type { GlutLoop } from '../../glut/loop.ts';
import type { GlutWindow } from '../../glut/window.ts';
import type { ProgramFile } from '../program.ts';
import { addResourceMenu } from '../toolkits/resource-menu.ts';
import type { CommandBuffer } from './command-buffer.ts';
import { EventQueue, packEvent } from './event-queue.ts';
import type { WasmProcess } from './process.ts';

type Events = readonly GlutEvent[];
type Import = (...values: number[]) => unknown;

/** Gives what has happened, waiting for at most so many milliseconds. Only a program that can be suspended gets a promise. */
export type Poll = (timeout: number) => Events | Promise<Events>;

export const WINDOW_MODULE = 'window';
/** The imports in which the program waits. */
export const POLLING_IMPORTS = ['poll', 'pollForGlut'];

/** What a page needs to wait there. */
export const SUSPENSION = 'WebAssembly’s JavaScript Promise Integration, such as Chrome or Edge 137 or later';

export const hasOwnLoop = (module: WebAssembly.Module): boolean =>
  WebAssembly.Module.imports(module).some(
    ({ module: from, name }) => from === WINDOW_MODULE && POLLING_IMPORTS.includes(name),
  );

export class OwnLoop {
  private readonly queue = new EventQueue();
  private readonly forGlut: GlutEvent[] = [];
  private isCursorShown = true;

  constructor(
    private readonly process: WasmProcess,
    private readonly loop: GlutLoop,
    private readonly poll: Poll,
  ) {}

  /** GLUT's programs also ask Windows for the keys and the pointer. */
  observe(events: Events): void {
    for (const event of events) this.queue.add(event);
    this.queue.events.length = 0;
  }

  imports(commands: CommandBuffer, files: readonly ProgramFile[]): Record<string, Import> {
    const { process, loop, queue } = this;
    const { windows } = loop;
    const write = (address: number, values: number[]): void => process.view(Int32Array, address >>> 0).set(values);
    /** Programs go on using windows that they have closed. */
    const ofWindow =
      (use: (window: GlutWindow, ...values: number[]) => void): Import =>
      (id, ...values) => {
        commands.flush();
        const window = windows.byId.get(id);
        if (window) use(window, ...values);
      };
    return {
      open: (width, height, mode) => {
        commands.flush();
        return this.open({ width, height }, mode);
      },
      close: ofWindow((window) => windows.close(window)),
      makeCurrent: ofWindow((window) => (windows.current = window)),
      swap: ofWindow((window) => windows.swapBuffers(window)),
      resize: ofWindow((window, width, height) => {
        if (window !== windows.main || !windows.fixedSize) this.resize(window, { width, height });
      }),
      size: ofWindow(({ size }, address) => write(address, [size.width, size.height])),
      setTitle: ofWindow((window, address) => (window.title = address ? process.text(address >>> 0) : '')),
      attachMenu: ofWindow((window) => {
        const menu = addResourceMenu(files, loop.menus);
        if (menu) window.menus.set(GLUT.GLUT_MIDDLE_BUTTON, menu);
      }),
      showCursor: (isShown) => this.showCursor(Boolean(isShown)),
      pointer: (address) => write(address, [queue.pointer.x, queue.pointer.y]),
      warpPointer: (x, y) => queue.warp(x, y),
      isDown: (virtualKey) => queue.held.has(virtualKey),
      time: () => loop.elapsed,
      poll: (timeout) => this.pollForToolkit(timeout),
      next: (address) => {
        const event = queue.events.shift();
        if (event) write(address, packEvent(event));
        return event !== undefined;
      },
      pollForGlut: () => this.receive(0, (event) => this.forGlut.push(event)),
      dispatchToGlut: () => {
        const events = this.forGlut.splice(0);
        this.observe(events);
        loop.send(events, { callsIdle: false });
      },
    };
  }

  private open(asked: Size, displayMode: number): number {
    const { windows } = this.loop;
    windows.initial.displayMode = displayMode;
    const window = windows.open(asked);
    if (window !== windows.main) return window.id;
    this.showCursor(this.isCursorShown);
    if (window.size.width !== asked.width || window.size.height !== asked.height) this.announceSize(window.size);
    else this.queue.events.push({ type: 'expose' });
    return window.id;
  }

  private showCursor(isShown: boolean): void {
    const { main } = this.loop.windows;
    this.isCursorShown = isShown;
    if (main) main.cursor = isShown ? GLUT.GLUT_CURSOR_INHERIT : GLUT.GLUT_CURSOR_NONE;
  }

  private resize(window: GlutWindow, { width, height }: Size): void {
    const before = window.size;
    window.resize(width, height);
    window.recorder.frame.window = window.size;
    if (window.size !== before && window === this.loop.windows.main) this.announceSize(window.size);
  }

  private announceSize({ width, height }: Size): void {
    this.queue.events.push({ type: 'resize', x: width, y: height }, { type: 'expose' });
  }

  private pollForToolkit(timeout: number): void | Promise<void> {
    const { queue, loop } = this;
    // A script would take a frame at the old size for its last, so the program hears of the new size first.
    if (queue.events.some(({ type }) => type === 'resize')) return;
    return this.receive(queue.events.length > 0 ? 0 : timeout, (event) => {
      if (event.type !== 'reshape') queue.add(event);
      else if (loop.windows.main) this.resize(loop.windows.main, event);
    });
  }

  private receive(timeout: number, take: (event: GlutEvent) => void): void | Promise<void> {
    const events = this.poll(timeout);
    return events instanceof Promise ? events.then((arrived) => arrived.forEach(take)) : events.forEach(take);
  }
}
