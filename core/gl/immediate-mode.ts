// Runs the commands of commands.ts, whether they come from a program's buffer, a display list or a call in JavaScript.
import type { FlatNet } from '../batch/records.ts';
import { PRIMITIVE_MODES } from '../scene/sampling.ts';
import * as Command from './commands.ts';
import { ARGUMENTS, COMMAND_LENGTH, COMMANDS, type Locate } from './commands.ts';
import * as Current from './current-values.ts';
import type { Frame } from './frame.ts';
import { onGrid } from './grids.ts';
import type { EvaluatorSetup, Maps } from './maps.ts';
import { drawPrimitive } from './draw-primitive.ts';
import { Primitive } from './primitive.ts';
import type { State } from './state.ts';
import { check, enumName, GlError } from './table.ts';

const KINDS = Uint8Array.from(COMMANDS, ({ kind }) => kind);

export function checkPrimitiveMode(mode: number): void {
  if (!(mode in PRIMITIVE_MODES))
    throw new GlError(
      'GL_INVALID_ENUM',
      `${enumName(mode)} is not a primitive. Use one such as GL_LINES or GL_POINTS.`,
    );
}

export class ImmediateMode {
  readonly primitive: Primitive;
  /** The dimensions that the open primitive has looked for maps in, a bit for each, and what it found. */
  private dimensions = 0;
  private readonly setups: (EvaluatorSetup | undefined)[] = [];
  private readonly single = new Float64Array(COMMAND_LENGTH);
  private readonly here: Locate = () => this.state.location;

  constructor(
    private readonly state: State,
    private readonly frame: Frame,
    private readonly maps: Maps,
  ) {
    this.primitive = new Primitive(state, frame);
  }

  /** One command, called where the state says. */
  call(index: number, a = 0, b = 0, c = 0, d = 1): void {
    const { single } = this;
    single[0] = index;
    single[2] = a;
    single[3] = b;
    single[4] = c;
    single[5] = d;
    this.submit(single, 0, COMMAND_LENGTH, this.here);
  }

  /** Runs the commands, or keeps them in the open display list. */
  submit(commands: Float64Array, from: number, to: number, locate: Locate): void {
    const { compiling } = this.state;
    if (compiling) {
      try {
        this.state.countListed((to - from) / COMMAND_LENGTH);
        compiling.list.addCommands(commands, from, to, locate, this.run);
      } catch (error) {
        return this.fail(commands, from, locate, error);
      }
    }
    if (!compiling || compiling.execute) this.run(commands, from, to, locate);
  }

  begin(mode: number, location = this.state.location): void {
    this.state.checkOutsideBegin();
    checkPrimitiveMode(mode);
    this.state.begunAt = location;
    this.dimensions = 0;
    this.setups[1] = this.setups[2] = undefined;
    this.primitive.begin(mode);
  }

  end(): void {
    const { state, setups, primitive } = this;
    check(state.begunAt, 'GL_INVALID_OPERATION', 'it has no matching glBegin.');
    state.begunAt = undefined;
    if (setups[1] && setups[2]) return state.unsupported('Mixing glEvalCoord1 and glEvalCoord2 in one glBegin');
    const setup = setups[2] ?? setups[1];
    const net: FlatNet | undefined = setup && this.maps.vertexNet(setup);
    drawPrimitive(state, this.frame, primitive, net, setup && this.maps.attributesOf(setup));
  }

  private readonly run = (commands: Float64Array, from: number, to: number, locate: Locate): void => {
    const { state, primitive } = this;
    const { current, call } = state;
    for (let at = from; at < to; at += COMMAND_LENGTH) {
      try {
        switch (KINDS[commands[at]]) {
          case Command.VERTEX:
            this.checkInsideBegin();
            primitive.addVertex(commands, at + ARGUMENTS);
            break;
          case Command.NORMAL:
            current.write(Current.NORMAL, commands, at + ARGUMENTS);
            break;
          case Command.COLOR:
            current.write(Current.COLOR, commands, at + ARGUMENTS);
            break;
          case Command.TEX_COORD:
            current.write(Current.TEX_COORD, commands, at + ARGUMENTS);
            break;
          case Command.EDGE_FLAG:
            current.write(Current.EDGE_FLAG, commands, at + ARGUMENTS);
            break;
          case Command.EVAL_POINT:
            this.enter(commands, at, locate);
            this.evaluate(commands, at, locate, true);
            break;
          case Command.EVAL_COORD:
            this.evaluate(commands, at, locate, false);
            break;
          case Command.BEGIN:
            this.begin(commands[at + ARGUMENTS], locate(commands[at + 1]));
            break;
          case Command.END:
            this.enter(commands, at, locate);
            this.end();
        }
      } catch (error) {
        this.fail(commands, at, locate, error);
      }
    }
    state.call = call;
  };

  /** Only the commands that may have something to report look up where they are. */
  private enter(commands: Float64Array, at: number, locate: Locate): void {
    this.state.location = locate(commands[at + 1]);
    this.state.call = COMMANDS[commands[at]].name;
  }

  private fail(commands: Float64Array, at: number, locate: Locate, error: unknown): void {
    this.state.location = locate(commands[at + 1]);
    this.state.recordError(COMMANDS[commands[at]].name, error);
  }

  private checkInsideBegin(): void {
    check(this.state.begunAt, undefined, 'it draws nothing outside glBegin and glEnd. Put it between them.');
  }

  private evaluate(commands: Float64Array, at: number, locate: Locate, isOnGrid: boolean): void {
    const dimension = COMMANDS[commands[at]].size;
    let u = commands[at + ARGUMENTS];
    let v = commands[at + ARGUMENTS + 1];
    if (isOnGrid) u = onGrid(this.state, dimension, 0, u);
    if (isOnGrid && dimension === 2) v = onGrid(this.state, dimension, 1, v);
    this.checkInsideBegin();
    if (!(this.dimensions & dimension)) {
      this.dimensions |= dimension;
      this.setups[dimension] = this.maps.knownSetup(dimension);
      if (!this.setups[dimension]) {
        this.enter(commands, at, locate);
        this.setups[dimension] = this.maps.setup(dimension);
      }
    }
    const domains = this.setups[dimension]?.domains;
    if (domains) this.primitive.addParameters(domains, u, v);
  }
}
