import { describe, expect, test } from 'vitest';
import { sceneOfFrames } from '../../../core/batch/scene-builder.ts';
import { readScene, writeScene } from '../../../core/formats/index.ts';
import { rasterize } from '../../../core/gl/software/rasterize.ts';
import { createGlut } from '../../../core/glut/glut.ts';
import { captureFrame } from '../../../core/legacy/capture.ts';
import { sceneBounds } from '../../../core/scene/bounds.ts';
import { cameraMatrices, pan, toScreen } from '../../../core/scene/camera.ts';
import { likenessWithin } from '../../likeness.ts';

const [WIDTH, HEIGHT] = [96, 64];
const AREA = [0, 0, WIDTH, HEIGHT];
const NET = [-1, 0, 1].map((x) => [-1, 0, 1].map((y) => [x, y, x || y ? 0.3 * x * y : 2]));
const lookAt = (gl) => gl.gluLookAt(3, -2, 3, 0, 0, 0, 0, 0, 1);

/** Each sets the projection, and may give what sets the modelview matrix. */
const CAMERAS = {
  'gluLookAt on the projection stack': (gl) => void (gl.gluPerspective(45, 1.5, 1, 30), lookAt(gl)),
  'a parallel projection': (gl) => (gl.glOrtho(-3, 3, -2, 2, -5, 5), () => gl.glRotatef(-50, 1, 0, 0)),
  'an off-centre frustum': (gl) => (gl.glFrustum(-0.3, 0.9, -0.6, 0.2, 1, 30), lookAt),
  'a stretched view': (gl) => (gl.gluPerspective(45, 0.7, 1, 30), lookAt),
  'a mirrored frustum': (gl) => (gl.glFrustum(0.6, -0.6, -0.4, 0.4, 1, 30), lookAt),
  'y running down': (gl) => (gl.glOrtho(-2, 3, 2, -2, -5, 5), () => gl.glRotatef(-70, 1, 0.2, 0)),
  'no projection': (gl) => () => (gl.glScalef(0.5, 0.5, 0.5), gl.glRotatef(70, 1, 0.3, 0)),
  'an oblique projection'(gl) {
    gl.glOrtho(-3, 3, -2, 2, -5, 5);
    gl.glMultMatrixf([1, 0, 0, 0, 0, 1, 0, 0, 0.5, 0.5, 1, 0, 0, 0, 0, 1]);
  },
  'a viewport with margins': (gl) => (gl.glViewport(20, 4, 56, 56), gl.gluPerspective(50, 1, 1, 30), lookAt),
};

function frameOf(setCamera) {
  const { windows } = createGlut({ now: Date.now, show() {} });
  const { gl } = windows.recorder;
  gl.glutInitWindowSize(WIDTH, HEIGHT);
  gl.glutCreateWindow('');
  gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT);
  gl.glMatrixMode(gl.GL_PROJECTION);
  const setModelview = setCamera(gl);
  gl.glMatrixMode(gl.GL_MODELVIEW);
  for (const name of ['DEPTH_TEST', 'LIGHTING', 'LIGHT0', 'AUTO_NORMAL', 'NORMALIZE', 'MAP2_VERTEX_3', 'FOG'])
    gl.glEnable(gl[`GL_${name}`]);
  gl.glFogf(gl.GL_FOG_DENSITY, 0.1);
  gl.glMaterialfv(gl.GL_FRONT, gl.GL_SPECULAR, [1, 0, 0, 1]);
  gl.glMaterialf(gl.GL_FRONT, gl.GL_SHININESS, 8);
  gl.glLightModelfv(gl.GL_LIGHT_MODEL_AMBIENT, [1, 1, 1, 1]);
  gl.glLightfv(gl.GL_LIGHT0, gl.GL_POSITION, [1, 1, 3, 1]);
  setModelview?.(gl);
  gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 9, 3, 0, 1, 3, 3, NET);
  gl.glMapGrid2f(8, 0, 1, 8, 0, 1);
  gl.glEvalMesh2(gl.GL_FILL, 0, 8, 0, 8);
  return sceneOfFrames([windows.main.takeFrame()]);
}

const pictureOf = (scene) => ({ width: WIDTH, data: rasterize([scene], AREA).color });

describe.each(Object.entries(CAMERAS))('%s', (_, setCamera) => {
  const frame = frameOf(setCamera);
  const captured = captureFrame(frame);
  const [{ camera }] = captured.views;
  const matricesOf = (orbit) => cameraMatrices(orbit, WIDTH / HEIGHT, sceneBounds(captured));

  test('is saved and opened looking as the frame did', async () => {
    const [{ bytes }] = (await writeScene(captured, 'a.evalmesh')).files;
    const { scene } = readScene(bytes, 'a.evalmesh');
    const views = [{ ...scene.views[0], camera: matricesOf(scene.views[0].camera) }];
    const objects = scene.objects.map((object) => ({ ...object, view: 0 }));
    const reopened = pictureOf({ ...scene, views, objects, window: frame.window });
    expect(likenessWithin(pictureOf(frame), reopened, AREA)).toBe(1);
  });

  test('pans with the pointer', () => {
    const size = [WIDTH, HEIGHT];
    const [before, after] = [camera, pan(camera, [7, -5], size)].map((each) =>
      toScreen(matricesOf(each), camera.target, size),
    );
    expect([after[0] - before[0], after[1] - before[1]]).toEqual([expect.closeTo(7), expect.closeTo(-5)]);
  });
});

test('an ordinary camera needs no lens', () => {
  const { camera } = captureFrame(frameOf((gl) => (gl.gluPerspective(45, 1.5, 1, 30), lookAt))).views[0];
  expect(Object.keys(camera)).toEqual(['kind', 'eye', 'target', 'up', 'fieldOfView']);
  expect(camera.eye).toEqual([3, -2, 3].map((value) => expect.closeTo(value)));
});
