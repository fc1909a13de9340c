// One GL function as a program calls it: all that its entry point in dispatch.generated.ts shares with the others.
import type { Recorder } from '../../context/context.ts';
import type { Prototype } from '../../gl/prototype.ts';
import type { State } from '../../gl/state.ts';
import type { Windows } from '../../glut/windows.ts';
import { isPassedAsNumber } from '../api.ts';
import { type Read, readerOf } from './arguments.ts';
import { beforeWindowMessage, type CommandBuffer } from './command-buffer.ts';
import type { CallListener, WasmProcess } from './process.ts';

export type Import = (...values: number[]) => number;
type Implementation = (...values: unknown[]) => unknown;

/** In place of the address of the caller's file name. */
export const NO_FILE = 0;

/** GLU's objects and arithmetic work without a context. */
const needsContext = (name: string): boolean =>
  /^gl[A-Z]|^glu(Perspective|LookAt|Ortho2D|PickMatrix|Build\dDMipmaps)$/.test(name);

export class Binding {
  /** For each parameter. */
  readonly readers: readonly Read[];
  implementation!: Implementation;
  private readonly name: string;
  private readonly needsContext: boolean;
  private recorder?: Recorder;
  private listener?: CallListener;

  constructor(
    { name, parameters }: Prototype,
    private readonly process: WasmProcess,
    private readonly windows: Windows,
    private readonly commands: CommandBuffer,
  ) {
    this.name = name;
    this.needsContext = needsContext(name);
    this.readers = parameters.map((parameter) => (isPassedAsNumber(parameter) ? Number : readerOf(process, parameter)));
  }

  /** Readies `implementation`, and gives the state that it acts on. Undefined if the call is to be ignored. */
  enter(file: number, line: number): State | undefined {
    const { process, windows, commands } = this;
    commands.flush();
    const { recorder } = windows;
    const { state } = recorder;
    if (file !== NO_FILE) state.location = commands.placeAt(file, line);
    if (this.needsContext && !windows.hasOpened) return void state.report(beforeWindowMessage(this.name));
    if (recorder !== this.recorder || process.onCall !== this.listener) this.bind(recorder, process.onCall);
    return state;
  }

  /** A result, as C has it. */
  numberFor(result: unknown): number {
    if (result === undefined) return 0;
    if (typeof result === 'string') return this.process.addressOfText(result);
    return result && typeof result === 'object' ? this.process.handleOf(result) : Number(result);
  }

  private bind(recorder: Recorder, listener: CallListener | undefined): void {
    const { name } = this;
    const implementation = recorder.implementationOf(name) as Implementation;
    this.recorder = recorder;
    this.listener = listener;
    this.implementation = implementation;
    if (!listener) return;
    this.implementation = (...values) => {
      listener(name, values, recorder.state.location, recorder);
      return implementation(...values);
    };
  }
}
