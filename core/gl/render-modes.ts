// Selection and feedback, in which primitives are written to the caller's array and not drawn.
import { clamp } from '../geometry/vector.ts';
import { MAX_NAME_STACK_DEPTH } from './limits.ts';
import { primitivesOf, type Corner } from './software/primitives.ts';
import type { PrimitiveSink, State } from './state.ts';
import { check, GL, enumNames, expectEnum, type Output, type GlFunction } from './table.ts';

/** The caller's array. It counts what did not fit too. */
class OutputBuffer {
  length = 0;

  constructor(
    private readonly out: Output,
    readonly size: number,
  ) {
    check(size >= 0 && (out || size === 0), 'GL_INVALID_VALUE', 'the size is negative, or the array is null.');
  }

  write(values: readonly number[]): void {
    for (const value of values) if (this.length++ < this.size) this.out[this.length - 1] = value;
  }
}

interface Mode extends PrimitiveSink {
  readonly buffer: OutputBuffer;
  /** What glRenderMode returns, if all fitted. */
  finish(): number;
}

class Selection implements Mode {
  readonly names: number[] = [];
  private hits = 0;
  private depths: number[] = [];

  constructor(readonly buffer: OutputBuffer) {}

  readonly shape: PrimitiveSink['shape'] = (scene) => {
    for (const { corners } of primitivesOf(scene, scene.objects[0])) this.hit(corners.map(({ window }) => window[2]));
  };

  raster(): void {
    // The raster position made the hit, not what is drawn at it.
  }

  hit(depths: readonly number[]): void {
    this.depths = [Math.min(...this.depths, ...depths), Math.max(...this.depths, ...depths)];
  }

  finish(): number {
    if (this.depths.length === 0) return this.hits;
    const scaled = this.depths.map((z) => Math.round(clamp(z, 0, 1) * (2 ** 32 - 1)));
    this.buffer.write([this.names.length, ...scaled, ...this.names]);
    this.depths = [];
    return ++this.hits;
  }
}

/** For each type, how many numbers of the position, the colour and the texture coordinates a vertex has. */
const FEEDBACK_TYPES = {
  GL_2D: [2, 0, 0],
  GL_3D: [3, 0, 0],
  GL_3D_COLOR: [3, 4, 0],
  GL_3D_COLOR_TEXTURE: [3, 4, 4],
  GL_4D_COLOR_TEXTURE: [4, 4, 4],
};
type FeedbackType = keyof typeof FEEDBACK_TYPES;

function feedback(state: State, buffer: OutputBuffer, type: FeedbackType): Mode {
  const writeVertex = ({ window, color, texCoord }: Pick<Corner, 'window' | 'color' | 'texCoord'>): void =>
    [window, color, texCoord].forEach((values, i) => buffer.write(values.slice(0, FEEDBACK_TYPES[type][i])));
  return {
    buffer,
    shape(scene) {
      for (const { corners, continues } of primitivesOf(scene, scene.objects[0])) {
        const line = continues ? GL.GL_LINE_TOKEN : GL.GL_LINE_RESET_TOKEN;
        buffer.write([[GL.GL_POINT_TOKEN], [line]][corners.length - 1] ?? [GL.GL_POLYGON_TOKEN, corners.length]);
        corners.forEach(writeVertex);
      }
    },
    raster(token) {
      const [window, color, texCoord] = ['POSITION', 'COLOR', 'TEXTURE_COORDS'].map((name) =>
        state.get(`GL_CURRENT_RASTER_${name}`),
      );
      buffer.write([token]);
      writeVertex({ window, color, texCoord });
    },
    finish: () => buffer.length,
  };
}

function nameFunctions(state: State): GlFunction[] {
  const naming = (change: (stack: number[], name: number) => unknown): GlFunction[1] =>
    state.compilable((name) => {
      if (!(state.sink instanceof Selection)) return;
      state.sink.finish();
      change(state.sink.names, name);
      state.values.GL_NAME_STACK_DEPTH = [state.sink.names.length];
    });
  function push(stack: number[], name: number): void {
    check(stack.length < MAX_NAME_STACK_DEPTH, 'GL_STACK_OVERFLOW', 'the name stack is full. A glPopName is missing.');
    stack.push(name);
  }
  function load(stack: number[], name: number): void {
    check(stack.length > 0, 'GL_INVALID_OPERATION', 'the name stack is empty. Call glPushName first.');
    stack[stack.length - 1] = name;
  }
  const pop = (stack: number[]): void =>
    check(stack.pop() !== undefined, 'GL_STACK_UNDERFLOW', 'it has no matching glPushName.');
  return [
    ['void glInitNames(void)', naming((stack) => stack.splice(0))],
    ['void glPushName(GLuint name)', naming(push)],
    ['void glPopName(void)', naming(pop)],
    ['void glLoadName(GLuint name)', naming(load)],
  ];
}

export function renderModeFunctions(state: State): GlFunction[] {
  const starters: Record<string, () => Mode> = {};
  let mode: Mode | undefined;

  function prepare(name: 'GL_SELECT' | 'GL_FEEDBACK', buffer: OutputBuffer, start: () => Mode): void {
    check(state.number('GL_RENDER_MODE') !== GL[name], 'GL_INVALID_OPERATION', `call it before glRenderMode(${name}).`);
    state.values[name === 'GL_SELECT' ? 'GL_SELECTION_BUFFER_SIZE' : 'GL_FEEDBACK_BUFFER_SIZE'] = [buffer.size];
    starters[name] = start;
  }
  function selectBuffer(size: number, out: Output): void {
    const buffer = new OutputBuffer(out, size);
    prepare('GL_SELECT', buffer, () => new Selection(buffer));
  }
  function feedbackBuffer(size: number, which: number, out: Output): void {
    const [buffer, type] = [
      new OutputBuffer(out, size),
      expectEnum(which, Object.keys(FEEDBACK_TYPES) as FeedbackType[]),
    ];
    prepare('GL_FEEDBACK', buffer, () => feedback(state, buffer, type));
    state.values.GL_FEEDBACK_BUFFER_TYPE = [which];
  }
  function renderMode(which: number): number {
    const name = expectEnum(which, enumNames('RENDER SELECT FEEDBACK'));
    const remedy = `there is no buffer. Call gl${name === 'GL_SELECT' ? 'Select' : 'Feedback'}Buffer first.`;
    check(name === 'GL_RENDER' || name in starters, 'GL_INVALID_OPERATION', remedy);
    let result = mode?.finish() ?? 0;
    if (mode && mode.buffer.length > mode.buffer.size) result = -1;
    if (mode) mode.buffer.length = 0;
    state.sink = mode = starters[name]?.();
    Object.assign(state.values, { GL_RENDER_MODE: [which], GL_NAME_STACK_DEPTH: [0] });
    return result;
  }
  const passThrough = state.compilable((token) => {
    if (!(mode instanceof Selection)) mode?.buffer.write([GL.GL_PASS_THROUGH_TOKEN, token]);
  });
  return [
    ['GLint glRenderMode(GLenum mode)', state.notCompiled(renderMode)],
    ['void glSelectBuffer(GLsizei size, GLuint *buffer)', state.notCompiled(selectBuffer)],
    ...nameFunctions(state),
    ['void glFeedbackBuffer(GLsizei size, GLenum type, GLfloat *buffer)', state.notCompiled(feedbackBuffer)],
    ['void glPassThrough(GLfloat token)', passThrough],
  ];
}
