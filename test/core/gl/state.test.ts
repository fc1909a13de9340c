import { beforeEach, describe, expect, test } from 'vitest';
import { sceneOfFrames } from '../../../core/batch/scene-builder.ts';
import { createContext, tessellate } from '../../../core/index.ts';
import { createGlut } from '../../../core/glut/glut.ts';
import { captureFrame } from '../../../core/legacy/capture.ts';

let gl;
beforeEach(() => {
  gl = createContext();
  gl.glViewport(0, 0, 4, 4);
});

/** What a call writes to its last argument. */
function read(name, ...values) {
  const out = [];
  gl[name](...values, out);
  return out;
}
const pixelAt = (x, y) => read('glReadPixels', x, y, 1, 1, gl.GL_RGB, gl.GL_UNSIGNED_BYTE);

function curve() {
  gl.glMap1f(gl.GL_MAP1_VERTEX_3, 0, 1, 3, 2, [0, 0, 0, 1, 1, 0]);
  gl.glEnable(gl.GL_MAP1_VERTEX_3);
  gl.glMapGrid1f(4, 0, 1);
  gl.glEvalMesh1(gl.GL_LINE, 0, 4);
}

test('a spread of the context draws into it', () => {
  const { glRectf, GL_QUADS, scene } = { ...gl };
  glRectf(0, 0, 1, 1);
  expect([GL_QUADS, scene().objects.length]).toEqual([7, 1]);
});

test('an unchanged frame is made of the same objects, also after separate clears', () => {
  gl.glEnable(gl.GL_DEPTH_TEST);
  const [first, second] = [0, 1].map(() => {
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glClear(gl.GL_DEPTH_BUFFER_BIT);
    gl.glColor3f(1, 0, 0);
    curve();
    return gl.scene().objects;
  });
  expect(second).toHaveLength(1);
  expect(second[0]).toBe(first[0]);
});

test('gluLookAt is the camera and not a transform, until the matrix is loaded again', () => {
  const drawn = () => {
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    curve();
    const { objects, views } = gl.scene();
    return [views[0].camera.view[14], objects[0].transform[14]];
  };
  gl.gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);
  gl.glTranslatef(0, 0, 1);
  expect(drawn()).toEqual([-5, 1]);
  gl.glLoadIdentity();
  expect(drawn()).toEqual([0, 0]);
});

test('a vertex that is not a number costs only the segments that touch it', () => {
  gl.glBegin(gl.GL_LINE_STRIP);
  for (const x of [0, 1, NaN, 3, 4]) gl.glVertex2f(x, 0);
  gl.glEnd();
  expect([...tessellate(gl.scene())[0].indices]).toEqual([0, 1, 3, 4]);
});

test('a new buffer, texture or list never has a name that the program chose itself', () => {
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, 1);
  gl.glBindTexture(gl.GL_TEXTURE_2D, 2);
  gl.glNewList(3, gl.GL_COMPILE);
  gl.glEndList();
  expect([read('glGenBuffers', 2), read('glGenTextures', 1), gl.glGenLists(1)]).toEqual([[2, 3], [3], 4]);
});

test('buffer objects hold vertices and indices, at offsets', () => {
  const [vertices, indices] = read('glGenBuffers', 2);
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, vertices);
  gl.glBufferData(gl.GL_ARRAY_BUFFER, 20, null, gl.GL_STATIC_DRAW);
  gl.glVertexPointer(2, gl.GL_FLOAT, 0, 4);
  gl.glBufferSubData(gl.GL_ARRAY_BUFFER, 4, 16, Float32Array.of(1, 2, 3, 4));
  gl.glBindBuffer(gl.GL_ELEMENT_ARRAY_BUFFER, indices);
  gl.glBufferData(gl.GL_ELEMENT_ARRAY_BUFFER, 3, Uint8Array.of(9, 1, 0), gl.GL_STATIC_DRAW);
  gl.glEnableClientState(gl.GL_VERTEX_ARRAY);
  gl.glDrawElements(gl.GL_LINES, 2, gl.GL_UNSIGNED_BYTE, 1);
  expect(gl.scene().objects[0].geometry.positions).toEqual([3, 4, 0, 1, 2, 0]);
});

describe('pixels', () => {
  test('the accumulation buffer clears, adds and multiplies', () => {
    gl.glClearAccum(0.1, 0.2, 0.3, 0);
    gl.glClear(gl.GL_ACCUM_BUFFER_BIT);
    gl.glAccum(gl.GL_ADD, 0.1);
    gl.glAccum(gl.GL_MULT, 2);
    gl.glAccum(gl.GL_RETURN, 1);
    expect(pixelAt(3, 3)).toEqual([102, 153, 204]);
  });

  test('colour indices go through the pixel maps', () => {
    gl.glPixelMapfv(gl.GL_PIXEL_MAP_I_TO_G, 2, [0.2, 1]);
    gl.glWindowPos2i(0, 0);
    gl.glDrawPixels(2, 1, gl.GL_COLOR_INDEX, gl.GL_BITMAP, [0b01000000]);
    expect([pixelAt(0, 0)[1], pixelAt(1, 0)[1]]).toEqual([51, 255]);
  });

  test('a texture loses its border, and a proxy tells what fits', () => {
    gl.glTexImage1D(gl.GL_TEXTURE_1D, 0, gl.GL_LUMINANCE, 4, 1, gl.GL_LUMINANCE, gl.GL_UNSIGNED_BYTE, [1, 2, 3, 4]);
    expect(read('glGetTexImage', gl.GL_TEXTURE_1D, 0, gl.GL_LUMINANCE, gl.GL_UNSIGNED_BYTE)).toEqual([2, 3]);
    const widths = [64, 8192].flatMap((side) => {
      gl.glTexImage2D(gl.GL_PROXY_TEXTURE_2D, 0, gl.GL_RGBA8, side, side, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, null);
      return read('glGetTexLevelParameteriv', gl.GL_PROXY_TEXTURE_2D, 0, gl.GL_TEXTURE_WIDTH);
    });
    expect(widths).toEqual([64, 0]);
  });

  test('a stipple reads back as it was given', () => {
    const mask = Array.from({ length: 128 }, (_, i) => (i * 37) & 255);
    gl.glPolygonStipple(mask);
    expect(read('glGetPolygonStipple')).toEqual(mask);
  });

  test('frames that are painted over each other are read and captured together', () => {
    const frames = [];
    ({ gl } = createGlut({ now: Date.now, show: (scene) => frames.push(scene) }).windows.recorder);
    gl.glutCreateWindow('');
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    for (const x of [-1, 0]) {
      gl.glColor3f(1, x + 1, 0);
      gl.glRectf(x, -1, x + 1, 1);
      gl.glutSwapBuffers();
    }
    expect([...pixelAt(10, 10), ...pixelAt(290, 10)]).toEqual([255, 0, 0, 255, 255, 0]);
    expect(captureFrame(sceneOfFrames(frames)).objects.map(({ id }) => id)).toEqual(['object-1', 'object-2']);
  });
});

test('selection tells when its buffer is too small', () => {
  const hits = new Uint32Array(8);
  const counts = [4, 3].map((size) => {
    gl.glSelectBuffer(size, hits);
    gl.glRenderMode(gl.GL_SELECT);
    gl.glPushName(7);
    gl.glRasterPos3f(0, 0, 1);
    return gl.glRenderMode(gl.GL_RENDER);
  });
  expect([counts, [...hits.subarray(0, 5)]]).toEqual([
    [1, -1],
    [1, 2 ** 32 - 1, 2 ** 32 - 1, 7, 0],
  ]);
});

test.each([
  ['an image', () => gl.glDrawPixels(1e5, 1e5, gl.GL_RGB, gl.GL_FLOAT, []), /limit of 16384 a side/],
  ['a texture', () => gl.glTexImage1D(gl.GL_TEXTURE_1D, 0, 3, 8192, 0, gl.GL_RGB, gl.GL_FLOAT, null), /0 to 4096/],
  ['a draw', () => gl.glDrawArrays(gl.GL_POINTS, 0, 1e9), /limit of 4194304/],
  ['a range of lists', () => gl.glGenLists(1e9), /0 to 1048576/],
])('%s that is too large is refused by name', (_, call, message) => {
  call();
  expect(gl.diagnostics()).toEqual([{ message: expect.stringMatching(message) }]);
});

test('a list that calls itself twice is stopped at once', () => {
  gl.glNewList(1, gl.GL_COMPILE);
  gl.glCallList(1);
  gl.glCallList(1);
  gl.glEndList();
  gl.glCallList(1);
  expect(gl.diagnostics()).toEqual([{ message: expect.stringContaining('nesting limit of 64') }]);
});
