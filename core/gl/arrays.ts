// Vertex arrays, drawn through the calls that they stand for.
import { typed, type Typed } from './memory.ts';
import { oneOf, take, type Functions, type Numbers, type Row } from './table.ts';

const KINDS = {
  GL_TEXTURE_COORD_ARRAY: 'TexCoord',
  GL_COLOR_ARRAY: 'Color',
  GL_NORMAL_ARRAY: 'Normal',
  GL_VERTEX_ARRAY: 'Vertex',
};
const ARRAY_NAMES = Object.keys(KINDS) as (keyof typeof KINDS)[];

export function arrayRows(gl: Functions): Row[] {
  const enabled = new Set<string>();
  const arrays: Record<string, Typed & { size: number; stride: number }> = {};
  const point = (kind: string, size: number, type: number, stride: number, data: Numbers): void => {
    const array = typed(type, data);
    arrays[kind] = { ...array, size, stride: stride / array.bytes || size };
  };
  function element(index: number): void {
    for (const kind of Object.values(KINDS).filter((each) => enabled.has(each) && arrays[each])) {
      const { values, size, stride, unit } = arrays[kind];
      const scale = kind === 'Color' || kind === 'Normal' ? unit : 1;
      gl[`gl${kind}${size}dv` as 'glVertex3dv']?.(take(values, size, index * stride).map((value) => value / scale));
    }
  }
  function draw(mode: number, count: number, indexAt: (i: number) => number): void {
    gl.glBegin(mode);
    try {
      for (let i = 0; i < count; i++) element(indexAt(i));
    } finally {
      gl.glEnd();
    }
  }
  return [
    ['void glEnableClientState(GLenum)', (name: number) => void enabled.add(KINDS[oneOf(name, ARRAY_NAMES)])],
    ['void glDisableClientState(GLenum)', (name: number) => void enabled.delete(KINDS[oneOf(name, ARRAY_NAMES)])],
    ...['Vertex', 'Color', 'TexCoord'].map((kind): Row => [
      `void gl${kind}Pointer(GLint, GLenum, GLsizei, const void *)`,
      point.bind(undefined, kind),
    ]),
    ['void glNormalPointer(GLenum, GLsizei, const void *)', point.bind(undefined, 'Normal', 3)],
    ['void glArrayElement(GLint)', element],
    [
      'void glDrawArrays(GLenum, GLint, GLsizei)',
      (mode: number, first: number, count: number) => draw(mode, count, (i) => first + i),
    ],
    [
      'void glDrawElements(GLenum, GLsizei, GLenum, const void *)',
      (mode: number, count: number, type: number, data: Numbers) => {
        const indices = take(typed(type, data).values, count);
        draw(mode, count, (i) => indices[i]);
      },
    ],
  ];
}
