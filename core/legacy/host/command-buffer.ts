// Reads the commands that a program has appended in its own memory, so that a vertex costs no call into JavaScript.
import type { Place } from '../../errors.ts';
import { ARGUMENTS, COMMAND_LENGTH, COMMANDS, type Locate } from '../../gl/commands.ts';
import type { Windows } from '../../glut/windows.ts';
import { BUFFERED_COMMANDS, LINES_IN_A_FILE } from '../api.ts';
import { LetterRun } from './letter-run.ts';
import type { CallListener, WasmProcess } from './process.ts';

const [COUNT, ROOM] = [0, 1];
const HEADER_BYTES = 8;

interface SourceFile {
  /** Of its name. */
  readonly address: number;
  readonly file: string;
  readonly lines: Place[];
}

export const beforeWindowMessage = (name: string): string =>
  `${name} is ignored, since there is no context until a window is made. Call it after glutCreateWindow, or whatever makes the context.`;

export class CommandBuffer {
  private header = new Int32Array(2);
  private commands = new Float64Array(0);
  /** By file and line. A place is made once, since millions of calls may have it. */
  private readonly files = new Map<number, SourceFile>();
  private latest?: SourceFile;
  /** They came before any command that is in the buffer. */
  private readonly letters = new LetterRun();

  constructor(
    private readonly process: WasmProcess,
    private readonly windows: Windows,
  ) {}

  /** Called by the program when its buffer has no room, as it has none at first. */
  readonly makeRoom = (address: number): void => {
    if (this.header.byteOffset !== address) {
      this.header = new Int32Array(this.process.buffer, address, 2);
      this.commands = new Float64Array(this.process.buffer, address + HEADER_BYTES, BUFFERED_COMMANDS * COMMAND_LENGTH);
    }
    this.header[ROOM] = BUFFERED_COMMANDS;
    this.flush();
  };

  /** Must come before anything that reads or changes the context. */
  flush(): void {
    if (!this.letters.isEmpty) this.letters.draw(this.windows.recorder);
    const count = Math.min(this.header[COUNT] >>> 0, BUFFERED_COMMANDS);
    if (count === 0) return;
    this.header[COUNT] = 0;
    const { commands, locate, windows } = this;
    const { state, immediate } = windows.recorder;
    const length = count * COMMAND_LENGTH;
    if (!windows.hasOpened) state.report(beforeWindowMessage(COMMANDS[commands[0]].name), locate(commands[1]));
    else if (this.process.onCall) this.submitSingly(length, this.process.onCall);
    else immediate.submit(commands, 0, length, locate);
    state.location = locate(commands[length - COMMAND_LENGTH + 1]);
  }

  /** It is drawn by the next flush at the latest. */
  addLetter(name: string, place: Place, font: number, code: number): void {
    if (this.header[COUNT] !== 0 || !this.letters.takes(name, place, font)) this.flush();
    this.letters.add(name, place, font, code);
  }

  placeAt(fileAddress: number, line: number): Place {
    let known = fileAddress === this.latest?.address ? this.latest : this.files.get(fileAddress);
    if (!known) {
      known = { address: fileAddress, file: this.process.text(fileAddress), lines: [] };
      this.files.set(fileAddress, known);
    }
    this.latest = known;
    known.lines[line] ??= { file: known.file, line };
    return known.lines[line];
  }

  /** So that the listener sees the state that each command finds. */
  private submitSingly(length: number, onCall: CallListener): void {
    const { recorder } = this.windows;
    for (let at = 0; at < length; at += COMMAND_LENGTH) {
      const { name, size, unit, isVector } = COMMANDS[this.commands[at]];
      const values = Array.from(this.commands.subarray(at + ARGUMENTS, at + ARGUMENTS + size), (value) => value * unit);
      onCall(name, isVector ? [values] : values, this.locate(this.commands[at + 1]), recorder);
      recorder.immediate.submit(this.commands, at, at + COMMAND_LENGTH, this.locate);
    }
  }

  private readonly locate: Locate = (site) => {
    const fileAddress = Math.floor(site / LINES_IN_A_FILE);
    return this.placeAt(fileAddress | 0, (site - fileAddress * LINES_IN_A_FILE) | 0);
  };
}
