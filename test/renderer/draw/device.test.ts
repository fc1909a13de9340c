import { expect, test } from 'vitest';
import { createContext } from '../../../core/index.ts';
import { pixelAt, usePage } from './page.ts';

const session = usePage();
const SIZE = { width: 64, height: 64 };

/** A picture of what `draw` does in a window whose units are pixels. */
function pictureOf(draw) {
  const gl = createContext();
  gl.glClearColor(0, 0, 0, 1);
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
  gl.glMatrixMode(gl.GL_PROJECTION);
  gl.gluOrtho2D(0, 64, 0, 64);
  draw(gl);
  return session.picture({ ...gl.scene(), window: SIZE }, SIZE);
}

function square(gl, steps) {
  gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, [0, 0, 0, 0, 64, 0, 64, 0, 0, 64, 64, 0]);
  gl.glEnable(gl.GL_MAP2_VERTEX_3);
  gl.glMapGrid2f(steps, 0, 1, steps, 0, 1);
  gl.glEvalMesh2(gl.GL_FILL, 0, steps, 0, steps);
}

const litPixels = ({ data }) => data.filter((value, at) => at % 4 === 0 && value > 127).length;

test('wide lines and points cover the pixels that OpenGL gives them', async () => {
  const picture = await pictureOf((gl) => {
    gl.glLineWidth(6);
    gl.glBegin(gl.GL_LINES);
    gl.glVertex2f(10, 10);
    gl.glVertex2f(50, 10);
    gl.glEnd();
    gl.glPointSize(10);
    gl.glBegin(gl.GL_POINTS);
    gl.glVertex2f(30, 40);
    gl.glEnd();
  });
  expect(litPixels(picture)).toBe(40 * 6 + 10 * 10);
});

test('a mesh past 65,536 vertices is drawn whole', async () => {
  expect(litPixels(await pictureOf((gl) => square(gl, 300)))).toBe(64 * 64);
});

test("lighting follows OpenGL's equation", async () => {
  const picture = await pictureOf((gl) => {
    for (const capability of [gl.GL_LIGHTING, gl.GL_LIGHT0, gl.GL_AUTO_NORMAL]) gl.glEnable(capability);
    gl.glLightfv(gl.GL_LIGHT0, gl.GL_POSITION, [0, 0.8, 0.6, 0]);
    gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [1, 0.5, 0, 1]);
    square(gl, 2);
  });
  expect(pixelAt(picture, 20, 20)).toEqual([1, 0.5, 0].map((diffuse) => Math.round(255 * (0.04 + 0.6 * diffuse))));
});

test('an unchanged scene draws nothing, and a camera move evaluates and uploads nothing', async () => {
  const work = await session.page.evaluate(() =>
    kit.onCanvas((renderer) => {
      const scene = kit.quilt(3);
      renderer.draw(scene);
      const cost = kit.costOf(renderer, () => {
        renderer.draw(scene);
        renderer.draw(kit.withCamera(scene, (camera) => kit.orbit(camera, 0.1, 0.1)));
      });
      return { frames: renderer.stats.frames, ...cost };
    }),
  );
  expect(work).toEqual({ frames: 2, evaluations: 0, uploads: 0 });
});

test("the buffer follows the canvas's size and the screen's density", async () => {
  const sizes = await session.page.evaluate(() =>
    kit.onCanvas(async (renderer, canvas) => {
      renderer.draw(kit.quilt(1));
      const first = [canvas.width, canvas.height];
      canvas.style.width = '150px';
      while (canvas.width === first[0]) await new Promise(requestAnimationFrame);
      return [...first, canvas.width];
    }),
  );
  expect(sizes).toEqual([200, 160, 300]);
});

test('the picture comes back after a lost context', async () => {
  const [before, after] = await session.page.evaluate(() =>
    kit.onCanvas(async (renderer, canvas) => {
      const event = (name) =>
        new Promise((done) => canvas.addEventListener(name, () => setTimeout(done), { once: true }));
      renderer.draw(kit.quilt(2));
      const first = canvas.toDataURL();
      const context = canvas.getContext('webgl').getExtension('WEBGL_lose_context');
      context.loseContext();
      await event('webglcontextlost');
      context.restoreContext();
      await event('webglcontextrestored');
      return [first, canvas.toDataURL()];
    }),
  );
  expect(after).toBe(before);
});
