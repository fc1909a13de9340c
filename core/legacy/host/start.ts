import { WASIProcExit } from '@bjorn3/browser_wasi_shim';
import { InputError } from '../../errors.ts';
import { IDENTITY } from '../../geometry/matrix.ts';
import type { Size } from '../../gl/rectangles.ts';
import type { Diagnostic } from '../../gl/state.ts';
import { GLUT_CONSTANTS as GLUT } from '../../glut/constants.ts';
import { createGlut } from '../../glut/glut.ts';
import type { EventLoop } from '../../glut/loop.ts';
import { createScene } from '../../scene/create.ts';
import type { RecordedFrame } from '../../batch/types.ts';
import { notesOf } from '../build-notes.ts';
import { MEMORY_MESSAGE } from '../limits.ts';
import { findingsOfError, ProgramError, type Executable } from '../program.ts';
import { variablesOf } from '../variables.ts';
import { sceneOfFrames } from '../../batch/scene-builder.ts';
import { CommandBuffer } from './command-buffer.ts';
import { glImports } from './gl-imports.ts';
import { decodeImageAt } from './decode-image.ts';
import { missingFunctions, suspectVariables } from './missing-symbols.ts';
import { WasmProcess, type CallListener, type Exports } from './process.ts';
import { hasOwnLoop, OwnLoop, type Poll, POLLING_IMPORTS, SUSPENSION, WINDOW_MODULE } from './own-loop.ts';
import { createSystem, type Clock, type Console } from './system.ts';

export interface Environment extends Console, Clock {
  /** Overrides the size that the program asks for. */
  readonly size?: Size;
  /** To read the frame after another has covered it, call `keepFrame`. */
  present(frame: RecordedFrame): void;
  readonly onCall?: CallListener;
  /** For a host that listens to the calls only now and then. */
  onStart?(process: Pick<WasmProcess, 'onCall'>): void;
  /** Answers a program that has a loop of its own, and so never returns from `startProgram` until it ends. */
  poll?(timeout: number, program: RunningProgram): ReturnType<Poll>;
  /** `poll` gives promises. */
  readonly suspends?: boolean;
}

export interface RunningProgram extends EventLoop {
  readonly findings: readonly Diagnostic[];
}

/** Thrown out of glutMainLoop, which never returns. The C stack stays as it is, so main's variables live on. */
class EnteredLoop extends Error {}

/** Thrown by `poll` to end the program where it is. What it has begun to draw is not shown. */
export class Interrupted extends Error {}

/** JavaScript Promise Integration, which not every browser has. */
interface Suspension {
  Suspending?: new (call: unknown) => never;
  promising(call: () => void): () => Promise<void>;
}

const CANNOT_SUSPEND = `This program has a loop of its own, which this browser cannot run in a page. Use one with ${SUSPENSION}.`;

/** Lets the imports that poll wait for a promise. */
function suspendPolling(imports: Record<string, unknown>): void {
  const { Suspending } = WebAssembly as unknown as Suspension;
  if (!Suspending) throw new InputError(CANNOT_SUSPEND);
  for (const name of POLLING_IMPORTS) imports[name] = new Suspending(imports[name]);
}

function describeCrash(error: unknown): string | undefined {
  if (error instanceof RangeError && /stack/i.test(error.message))
    return 'its stack overflowed. Look for endless recursion';
  if (!(error instanceof WebAssembly.RuntimeError)) return undefined;
  return error.message.includes('unreachable') ? 'it aborted or failed an assertion' : error.message;
}

/** A fragment that sets no projection gets a camera that frames what it drew. */
function framedFragment(frame: RecordedFrame): RecordedFrame {
  if (frame.views.some(({ camera }) => camera.kind === 'matrices' && camera.projection !== IDENTITY)) return frame;
  const [{ camera }] = createScene(sceneOfFrames([frame]).objects).views;
  return { ...frame, views: frame.views.map((view) => ({ ...view, camera })) };
}

/** Runs main as far as glutMainLoop, and the first display. A program with its own loop is run to its end. */
export async function startProgram(executable: Executable, environment: Environment): Promise<RunningProgram> {
  const { wasm, fragment } = executable;
  const loop = createGlut({
    show: (scene) => environment.present(fragment ? framedFragment(scene) : scene),
    now: environment.now,
    run() {
      throw new EnteredLoop();
    },
  });
  const { windows } = loop;
  windows.fixedSize = environment.size;
  windows.recorder.frame.isFramedByHost = fragment;

  const process = new WasmProcess();
  const commands = new CommandBuffer(process, windows);
  process.onCall = environment.onCall;
  environment.onStart?.(process);
  process.onReturn = () => commands.flush();

  /** A single-buffered window shows what has been drawn so far while the program waits. */
  function afterShowing<Value, Result>(wait: (value: Value) => Result): (value: Value) => Result {
    return (value) => {
      commands.flush();
      windows.present([...windows.byId.values()].filter(({ displayMode }) => !(displayMode & GLUT.GLUT_DOUBLE)));
      return wait(value);
    };
  }
  const waiting = {
    ...environment,
    read: afterShowing<void, string>(environment.read),
    sleep: afterShowing(environment.sleep),
  };

  const system = createSystem(executable, waiting, waiting, (path) =>
    windows.recorder.state.report(`The program cannot open ${path}, which is not in its project.`, {}),
  );
  function stop(reason: string): never {
    commands.flush();
    throw new InputError(reason, windows.recorder.state.location);
  }
  const host = {
    flush: commands.makeRoom,
    decodeImage: (file: number, length: number, shape: number) => decodeImageAt(process, file, length, shape),
    throw: () => stop('The program threw an exception, and catching is not supported.'),
    outOfMemory: () => stop(MEMORY_MESSAGE),
    stop(file: number, line: number, reason: number): never {
      throw new InputError(process.text(reason), { file: process.text(file), line });
    },
    unsupported: (file: number, line: number, name: number) =>
      windows.recorder.state.unsupported(process.text(name), { file: process.text(file), line }),
  };
  let isInMainLoop = false;
  const ownLoop = new OwnLoop(
    process,
    loop,
    afterShowing((timeout) => (isInMainLoop || !environment.poll ? [] : environment.poll(timeout, program))),
  );
  const program: RunningProgram = {
    send(events) {
      ownLoop.observe(events);
      guarded(() => loop.send(events));
    },
    get status() {
      return loop.status;
    },
    get findings() {
      return loop.diagnostics();
    },
  };

  function guarded(action: () => void): void {
    if (loop.closed) return;
    try {
      action();
    } catch (error) {
      unwound(error);
    }
  }
  function unwound(error: unknown): void {
    commands.flush();
    if (error instanceof Interrupted) return;
    if (error instanceof EnteredLoop) {
      isInMainLoop = true;
      return guarded(() => loop.send([]));
    }
    loop.hasLeft = true;
    if (error instanceof WASIProcExit) return windows.present();
    const [crash, { location }] = [describeCrash(error), windows.recorder.state];
    const ending = crash
      ? [
          { ...location, message: `The program crashed${location.line ? ' after this line' : ''}: ${crash}.` },
          ...suspectVariables(notes, crash),
        ]
      : findingsOfError(error);
    // What went wrong earlier, such as a missing file, is often the cause.
    throw new ProgramError([...ending, ...windows.diagnostics()]);
  }

  const module = await WebAssembly.compile(wasm as BufferSource);
  const notes = notesOf(module);
  for (const { message, ...place } of notes.findings) windows.recorder.state.report(message, place);
  const suspends = environment.suspends && hasOwnLoop(module);
  const windowImports = ownLoop.imports(commands, executable.files);
  if (suspends) suspendPolling(windowImports);
  const instance = await WebAssembly.instantiate(module, {
    wasi_snapshot_preview1: system.wasiImport,
    gl: glImports(process, windows, commands),
    host,
    env: missingFunctions(notes, (name, place) => windows.recorder.state.unsupported(name, place)),
    [WINDOW_MODULE]: windowImports,
  });
  process.exports = instance.exports as unknown as Exports;
  process.restOfVariable = variablesOf(module);
  system.inst = { exports: process.exports };

  try {
    if (suspends) await (WebAssembly as unknown as Suspension).promising(process.exports._start)();
    else process.exports._start();
    throw new WASIProcExit(0);
  } catch (error) {
    unwound(error);
  }
  return program;
}
