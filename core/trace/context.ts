// One recorded context. Most calls go straight to its recorder; this holds what later versions of OpenGL put around them.
import { createRecorder, type Recorder } from '../context/context.ts';
import type { Place } from '../errors.ts';
import { MAX_BUFFER_BYTES } from '../gl/limits.ts';
import { GL } from '../gl/table.ts';
import { argumentsOf, invoke, numberOf, numbersOf } from './gl-calls.ts';
import type { Call } from './parser.ts';
import type { Buffer, List, Member, ShareGroup } from './share-group.ts';
import type { Surface } from './surface.ts';

/** What a context needs of the replay. */
export interface ContextHost {
  surface(key: string): Surface;
  skipped(name: string, isOffscreen: boolean): void;
  readonly onCall?: (name: string, values: readonly unknown[], place: Place, context: Recorder) => void;
}

const [READ_FRAMEBUFFER, DRAW_FRAMEBUFFER, TEXTURE0] = [0x8ca8, 0x8ca9, 0x84c0];
/** Of fog coordinates and of secondary colours. */
const LATER_ARRAYS = [0x8457, 0x845e];
const BUFFER_TARGETS: readonly number[] = [GL.GL_ARRAY_BUFFER, GL.GL_ELEMENT_ARRAY_BUFFER];
/** The application has had its answers, and the names in the trace serve as they are. */
const CHANGES_NOTHING =
  /^gl(Get|Is|Are|Gen[A-Z]|Check|ReadPixels|Debug|Object(Ptr)?Label|StringMarker|(Push|Pop)(DebugGroup|GroupMarker)|InsertEventMarker|(Lock|Unlock)Arrays|FlushMappedBufferRange|UnmapBuffer|(Fence|Wait|ClientWait|Delete)Sync|AddSwapHintRect|FrameTerminator|\w*Renderbuffer|FramebufferTexture|DeleteFramebuffers)/;
const DRAWS =
  /^gl(Begin|End|Vertex\d|Eval|Rect|(Multi)?Draw(Arrays|Elements|RangeElements|Pixels)|ArrayElement|CallList|Bitmap)/;
const OF_TEXTURE_UNIT = /^gl(BindTexture|Tex(Env|Gen|Parameter|Image|SubImage)|CopyTex|GenerateMipmap)/;
const MAX_RESULT_VALUES = 2 ** 20;
/** What a kept call costs beyond its length in the trace. */
const STEP_BYTES = 128;

let contextCount = 0;

export class ReplayContext implements Member {
  readonly recorder = createRecorder();
  readonly lists = new Map<number, List>();
  readonly buffers = new Map<number, Buffer>();
  readonly boundBuffers = new Map<number, number>();
  /** The framebuffer object that it last drew in. */
  offscreen?: Surface;
  /** GLU draws NURBS with evaluators, between pushing and popping just their state. */
  hasGluNurbs = false;
  private readonly id = ++contextCount;
  private window?: Surface;
  private inheritedSize?: Surface['size'];
  private drawFramebuffer?: Surface;
  private readFramebuffer?: Surface;
  private compiling?: { readonly name: number; readonly list: List };
  private mapped: { readonly address: number; readonly target: number; readonly offset: number }[] = [];
  private usesShaders = false;
  private textureUnit = 0;
  private clientTextureUnit = 0;

  constructor(
    private readonly host: ContextHost,
    public group: ShareGroup,
  ) {}

  private get target(): Surface | undefined {
    return this.drawFramebuffer ?? this.window;
  }

  /** Hands what has been drawn to the surface that it was drawn in. */
  collect(): void {
    const { target, recorder } = this;
    if (this.drawFramebuffer && recorder.frame.hasDrawn) this.offscreen = target;
    target?.collect(recorder);
  }

  bind(window: Surface): void {
    this.collect();
    // Windows may give one window a new device context for each frame.
    if (!window.size) this.inheritedSize = this.window?.size ?? this.inheritedSize;
    this.window = window;
    this.fitTarget();
  }

  /** `name` is the call's, without an extension's suffix. */
  run(name: string, call: Call): void {
    const own = Object.hasOwn(this.handlers, name) ? this.handlers[name] : undefined;
    if (own) own(call, ...call.values.map(numberOf));
    else this.forward(name, call);
  }

  /** Windows makes these lists itself, so the trace does not hold them. One of GLUT's fonts stands in. */
  makeFontLists(first: number, count: number, base: number, line: number): void {
    const { gl } = this.recorder;
    for (let i = 0; i < Math.min(count, 256); i++) {
      this.openList(base + i, GL.GL_COMPILE, line);
      this.send('glutBitmapCharacter', [gl.GLUT_BITMAP_HELVETICA_12, first + i], line);
      this.closeList(line);
    }
  }

  private readonly handlers: Readonly<Record<string, (call: Call, ...values: number[]) => void>> = {
    glViewport: (call, x, y, width, height) => {
      this.target?.reach(x + width, y + height);
      this.fitTarget();
      this.forward('glViewport', call);
    },
    glPushAttrib: (call, mask) => {
      this.hasGluNurbs ||= mask === GL.GL_EVAL_BIT;
      this.forward('glPushAttrib', call);
    },
    glNewList: (call, name, mode) => this.openList(name, mode, call.number),
    glEndList: (call) => this.closeList(call.number),
    glDeleteLists: (call, first, count) => {
      const names = count === 1 ? [first] : this.group.lists.keys();
      for (const name of names) if (name >= first && name < first + count) this.group.setList(this, name);
      this.forward('glDeleteLists', call);
    },
    glSelectBuffer: (call, size) => this.giveResultBuffer('glSelectBuffer', call, size, []),
    glFeedbackBuffer: (call, size, type) => this.giveResultBuffer('glFeedbackBuffer', call, size, [type]),
    // The window's alpha is not shown.
    glBlendFuncSeparate: (call) => this.forward('glBlendFunc', call),
    glBlendEquationSeparate: (call) => this.forward('glBlendEquation', call),
    // apitrace follows glInterleavedArrays by disabling every array, including those of later versions.
    glDisableClientState: (call, array) => {
      if (!LATER_ARRAYS.includes(array)) this.forward('glDisableClientState', call);
    },
    glActiveTexture: (_, unit) => void (this.textureUnit = unit - TEXTURE0),
    glClientActiveTexture: (_, unit) => void (this.clientTextureUnit = unit - TEXTURE0),
    glUseProgram: (_, program) => void (this.usesShaders = program !== 0),
    glUseProgramObject: (_, program) => void (this.usesShaders = program !== 0),
    glBindFramebuffer: (_, target, name) => {
      const surface = name ? this.host.surface(`framebuffer ${this.id} ${name}`) : undefined;
      this.collect();
      if (target !== READ_FRAMEBUFFER) this.drawFramebuffer = surface;
      if (target !== DRAW_FRAMEBUFFER) this.readFramebuffer = surface;
      this.fitTarget();
    },
    // Taken for a copy of the whole picture, as when multisampling is resolved.
    glBlitFramebuffer: (_, ...values) => {
      const source = this.readFramebuffer ?? this.window;
      this.collect();
      if (source && values[8] & GL.GL_COLOR_BUFFER_BIT) this.target?.copy(source);
    },
    glBindBuffer: (call, target, name) => {
      this.boundBuffers.set(target, name);
      if (BUFFER_TARGETS.includes(target)) this.forward('glBindBuffer', call);
    },
    glBufferData: (call, target, size) => {
      const data = call.values[2];
      if (!BUFFER_TARGETS.includes(target)) return this.skip(call.name);
      this.forward('glBufferData', call);
      if (!(size >= 0 && size <= MAX_BUFFER_BYTES)) return;
      const bytes = data instanceof Uint8Array ? data : new Uint8Array(size);
      this.group.setBuffer(this, this.boundBuffers.get(target) ?? 0, bytes);
    },
    glBufferSubData: (call, target, offset) => this.writeBuffer(call, target, offset, call.values[3]),
    glDeleteBuffers: (call) => {
      for (const name of numbersOf(call.values[1])) this.group.setBuffer(this, name);
      this.forward('glDeleteBuffers', call);
    },
    glMapBuffer: (call, target) => this.map(call, target, 0),
    glMapBufferRange: (call, target, offset) => this.map(call, target, offset),
    // apitrace records what was written to a mapped buffer as a call of this name.
    memcpy: (call, to) => {
      const region = this.mapped.find(({ address }) => address <= to);
      if (region) this.writeBuffer(call, region.target, region.offset + to - region.address, call.values[1]);
    },
  };

  private skip(name: string): void {
    this.host.skipped(name, this.drawFramebuffer !== undefined);
  }

  private fitTarget(): void {
    this.recorder.frame.window = this.target?.size ?? this.inheritedSize;
  }

  private forward(name: string, call: Call): void {
    if (CHANGES_NOTHING.test(name)) return;
    if (this.usesShaders && DRAWS.test(name)) return this.skip(`${name} with a shader`);
    if (this.isForAnotherTextureUnit(name, call)) return this.skip(`${name} on a second texture unit`);
    const values = argumentsOf(name, call);
    if (values) this.send(name, values, call.number, call.bytes);
    else this.skip(call.name);
  }

  private isForAnotherTextureUnit(name: string, { values: [first] }: Call): boolean {
    if (
      this.clientTextureUnit !== 0 &&
      (name === 'glTexCoordPointer' || (name.endsWith('ClientState') && first === GL.GL_TEXTURE_COORD_ARRAY))
    )
      return true;
    if (this.textureUnit === 0) return false;
    const isSwitch = name === 'glEnable' || name === 'glDisable';
    return isSwitch ? first === GL.GL_TEXTURE_1D || first === GL.GL_TEXTURE_2D : OF_TEXTURE_UNIT.test(name);
  }

  private send(name: string, values: readonly unknown[], line: number, bytes = 0): void {
    const list = this.compiling?.list;
    if (list) {
      this.group.budget.spend(bytes + STEP_BYTES);
      list.bytes += bytes + STEP_BYTES;
      list.steps.push([name, values, line]);
    }
    this.host.onCall?.(name, values, { line }, this.recorder);
    invoke(this.recorder, name, values, line);
  }

  private openList(name: number, mode: number, line: number): void {
    this.send('glNewList', [name, mode], line);
    if (this.recorder.state.compiling) this.compiling ??= { name, list: { steps: [], bytes: 0 } };
  }

  private closeList(line: number): void {
    const { compiling } = this;
    this.compiling = undefined;
    this.send('glEndList', [], line);
    if (compiling) this.group.setList(this, compiling.name, compiling.list);
  }

  /** Nothing reads the results, but picking must not draw. */
  private giveResultBuffer(name: string, call: Call, size: number, others: number[]): void {
    const room = Math.min(Math.max(Math.trunc(size) || 0, 0), MAX_RESULT_VALUES);
    this.send(name, [room, ...others, new Float64Array(room)], call.number, 8 * room);
  }

  /** The highest address comes first. */
  private map({ result }: Call, target: number, offset: number): void {
    const others = this.mapped.filter((region) => region.target !== target).slice(0, 16);
    this.mapped = [...others, { address: numberOf(result), target, offset }].sort((a, b) => b.address - a.address);
  }

  private writeBuffer(call: Call, target: number, offset: number, data: Call['result']): void {
    if (!BUFFER_TARGETS.includes(target) || !(data instanceof Uint8Array)) return this.skip(call.name);
    this.send('glBufferSubData', [target, offset, data.length, data], call.number, call.bytes);
    const name = this.boundBuffers.get(target) ?? 0;
    const bytes = this.group.buffers.get(name)?.bytes;
    if (!bytes || !(offset >= 0 && offset + data.length <= bytes.length)) return;
    bytes.set(data, offset);
    this.group.setBuffer(this, name, bytes);
  }
}
