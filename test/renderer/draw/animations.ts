// Small animated programs, for the page.
import { sceneOfFrames } from '../../../core/batch/scene-builder.ts';
import { createRecorder } from '../../../core/context/context.ts';
import { meshStats } from '../../../core/mesh/kernel.ts';
import { createPictureRenderer } from '../../../renderer/draw/renderer.ts';

const SIDE = 200;

function grid(side, visit) {
  for (let i = 0; i < side; i++) for (let j = 0; j < side; j++) visit((2 * i) / side - 1, (2 * j) / side - 1);
}

const PROGRAMS = {
  quads(gl, time) {
    gl.glRotatef(time, 0, 0, 1);
    gl.glMap2f(gl.GL_MAP2_VERTEX_3, -1, 1, 6, 2, -1, 1, 3, 2, [-1, -1, 0, -0.5, 1, 0, 1, -1, 0, 0.5, 0.5, 0]);
    gl.glEnable(gl.GL_MAP2_VERTEX_3);
    grid(20, (u, v) => {
      gl.glColor3f(u, v, 1);
      gl.glBegin(gl.GL_QUADS);
      for (const [i, j] of [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ])
        gl.glEvalCoord2f(u + i / 10, v + j / 10);
      gl.glEnd();
    });
  },
  movingStrips(gl, time) {
    grid(20, (x, y) => {
      gl.glBegin(gl.GL_TRIANGLE_STRIP);
      for (let k = 0; k < 4; k++) {
        gl.glColor3f(k / 3, 1, y);
        gl.glVertex2f(x + (k >> 1) / 20, y + (k & 1) / 20 + time / 100);
      }
      gl.glEnd();
    });
  },
  curves(gl, time) {
    gl.glEnable(gl.GL_MAP1_VERTEX_3);
    gl.glMapGrid1f(8, 0, 1);
    grid(10, (x, y) => {
      gl.glColor3f(x, 1, y);
      gl.glMap1f(gl.GL_MAP1_VERTEX_3, 0, 1, 3, 3, [x, y, 0, x, y + 0.1, 0, x + time / 20, y + 0.15, 0]);
      gl.glEvalMesh1(gl.GL_LINE, 0, 8);
    });
  },
  spheres(gl, time) {
    gl.glEnable(gl.GL_LIGHTING);
    gl.glEnable(gl.GL_LIGHT0);
    gl.glEnable(gl.GL_DEPTH_TEST);
    grid(5, (x, y) => {
      gl.glPushMatrix();
      gl.glTranslatef(x + time / 10, y + 0.2, 0);
      gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [x, y, time / 2, 1]);
      gl.glutSolidSphere(0.15, 8, 6);
      gl.glPopMatrix();
    });
  },
  strokes(gl, time) {
    grid(3, (x, y) => {
      gl.glColor3f(x, y, 1);
      gl.glPushMatrix();
      gl.glTranslatef(x + time / 10, y + 0.1, 0);
      gl.glScalef(0.002, 0.003, 1);
      gl.glutStrokeString(gl.GLUT_STROKE_ROMAN, `P${time}`);
      gl.glPopMatrix();
    });
  },
  nurbs(gl, time) {
    gl.glEnable(gl.GL_LIGHTING);
    gl.glEnable(gl.GL_LIGHT0);
    gl.glEnable(gl.GL_AUTO_NORMAL);
    gl.glEnable(gl.GL_CULL_FACE);
    const nurbs = gl.gluNewNurbsRenderer();
    gl.gluNurbsProperty(nurbs, gl.GLU_SAMPLING_METHOD, gl.GLU_DOMAIN_DISTANCE);
    for (const step of [gl.GLU_U_STEP, gl.GLU_V_STEP]) gl.gluNurbsProperty(nurbs, step, 20);
    const halves = [
      [],
      [
        [0, 0, 1, 0, 1, 1, 0, 1, 0, 0],
        [0.25, 0.25, 0.25, 0.75, 0.75, 0.75, 0.75, 0.25, 0.25, 0.25],
      ],
    ];
    halves.forEach((loops, x) => {
      const net = [x - 1, -1, 0, x - 1, 1, time / 4, x, -1, 0.5, x, 1, 0];
      gl.gluBeginSurface(nurbs);
      gl.gluNurbsSurface(nurbs, 4, [0, 0, 1, 1], 4, [0, 0, 1, 1], 6, 3, net, 2, 2, gl.GL_MAP2_VERTEX_3);
      for (const loop of loops) {
        gl.gluBeginTrim(nurbs);
        gl.gluPwlCurve(nurbs, 5, loop, 2, gl.GLU_MAP1_TRIM_2);
        gl.gluEndTrim(nurbs);
      }
      gl.gluEndSurface(nurbs);
    });
  },
  nurbsCurves(gl, time) {
    const nurbs = gl.gluNewNurbsRenderer();
    gl.glEnable(gl.GL_MAP1_VERTEX_3);
    grid(5, (x, y) => {
      // Two sets of knots, and a Bézier curve, take turns in one batch.
      const points = [x, y, 0, x, y + 0.3, 0, x + 0.2, y + time / 10, 0, x + 0.3, y + 0.3, 0];
      for (const knot of [0.2, 0.9]) {
        gl.gluBeginCurve(nurbs);
        gl.gluNurbsCurve(nurbs, 7, [0, 0, 0, knot, 1, 1, 1], 3, points, 3, gl.GL_MAP1_VERTEX_3);
        gl.gluEndCurve(nurbs);
      }
      gl.glMap1f(gl.GL_MAP1_VERTEX_3, 0, 1, 3, 4, points);
      gl.glBegin(gl.GL_LINE_STRIP);
      for (let step = 0; step <= 8; step++) gl.glEvalCoord1f(step / 8);
      gl.glEnd();
    });
  },
  mappedPatches(gl, time) {
    const { GL_MAP2_VERTEX_3, GL_MAP2_COLOR_4, GL_MAP2_NORMAL, GL_MAP2_TEXTURE_COORD_2, GL_TEXTURE_2D } = gl;
    const maps = [GL_MAP2_VERTEX_3, GL_MAP2_COLOR_4, GL_MAP2_NORMAL, GL_MAP2_TEXTURE_COORD_2];
    for (const each of [...maps, GL_TEXTURE_2D, gl.GL_LIGHTING, gl.GL_LIGHT0, gl.GL_COLOR_MATERIAL]) gl.glEnable(each);
    gl.glTexParameteri(GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_LINEAR);
    if (time === 0)
      gl.glTexImage2D(GL_TEXTURE_2D, 0, 4, 2, 1, 0, gl.GL_RGBA, gl.GL_FLOAT, [1, 0.5, 1, 1, 0.5, 1, 0.5, 1]);
    gl.glMapGrid2f(4, 0, 1, 4, 0, 1);
    grid(3, (x, y) => {
      const corners = [x, y, 0, x, y + 0.6, 0, x + 0.6, y, 0, x + 0.5, y + 0.4 + time / 10, 0];
      gl.glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, corners);
      gl.glMap2f(GL_MAP2_COLOR_4, 1, 0, 4, 2, 0, 1, 4, 1, [1, x, y, 1, 0, 1, 1, 1]);
      gl.glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 1, 0, 1, 3, 2, [0, 0, 1, x, y, 0.5]);
      gl.glMap2f(GL_MAP2_TEXTURE_COORD_2, 0, 1, 2, 1, 0, 1, 2, 2, [0, 0, 2 + x, 0]);
      gl.glEvalMesh2(gl.GL_FILL, 0, 4, 0, 4);
    });
  },
  labels(gl, time) {
    grid(5, (x, y) => {
      gl.glColor3f(x, y, 1);
      gl.glRasterPos2f(x + time / 10, y);
      gl.glutBitmapString(gl.GLUT_BITMAP_9_BY_15, `P${time}`);
    });
  },
  labelledStrokes: (gl, time) => labelsAndStrokes(gl, time, 0.3),
  // Where everything has one depth, whatever is drawn first shows.
  levelLabelledStrokes: (gl, time) => labelsAndStrokes(gl, time, 0),
};

function labelsAndStrokes(gl, time, tilt) {
  gl.glEnable(gl.GL_DEPTH_TEST);
  gl.glLineWidth(3);
  grid(4, (x, y) => {
    gl.glColor3f(1, 0, 0);
    gl.glRasterPos3f(x + time / 10, y + 0.1, tilt * (x + y));
    gl.glutBitmapString(gl.GLUT_BITMAP_9_BY_15, 'MWMW');
    gl.glColor3f(0, 1, 0);
    gl.glBegin(gl.GL_LINE_STRIP);
    for (let k = 0; k < 3; k++) gl.glVertex3f(x + k / 2, y + 0.15, tilt * (x + y + k - 0.9));
    gl.glEnd();
  });
}

function pixelsOf(canvas) {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d');
  context.drawImage(canvas, 0, 0);
  return new Uint32Array(context.getImageData(0, 0, SIDE, SIDE).data.buffer);
}

export function animate(name) {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const renderer = createPictureRenderer(canvas, { antialias: false, exact: true });
  const { gl, frame } = createRecorder();
  frame.window = { width: SIDE, height: SIDE };
  gl.glViewport(0, 0, SIDE, SIDE);
  let recorded, before;
  for (let time = 0; time < 3; time++) {
    before = { evaluations: meshStats.evaluations, uploads: renderer.stats.uploads };
    gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT);
    gl.glLoadIdentity();
    PROGRAMS[name](gl, time);
    recorded = frame.next();
    renderer.draw(recorded);
  }
  const { drawCalls, triangles, uploads } = renderer.stats;
  const cost = {
    drawCalls,
    triangles,
    uploads: uploads - before.uploads,
    evaluations: meshStats.evaluations - before.evaluations,
  };
  const batched = pixelsOf(canvas);
  renderer.draw(sceneOfFrames([recorded]));
  const differing = pixelsOf(canvas).filter((pixel, at) => pixel !== batched[at]).length;
  renderer.dispose();
  return { ...cost, drawn: batched.filter((pixel) => pixel & 0xffffff).length, differing };
}
