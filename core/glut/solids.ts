// GLUT's solids and GLU's quadrics. They draw through GL's own calls, so that display lists and selection see them.
import teapotText from '../../assets/examples/teapot.txt?raw';
import { readPatches } from '../formats/patches.ts';
import type { Surface } from '../geometry/types.ts';
import type { Context } from '../context.ts';
import { check, GL, type Row } from '../gl/table.ts';

/** A point of the outline that turns about z: its radius and height, then its normal's. */
type Profile = (share: number) => readonly [radius: number, z: number, outward: number, upward: number];

interface Quadric {
  style: number;
  normals: number;
  orientation: number;
  texture: number;
}

const TURN = 2 * Math.PI;
const MAX_DIVISIONS = 4096;
const TEAPOT_STEPS = 10;
const quadricOf = (style: number): Quadric => ({
  style,
  normals: GL.GLU_SMOOTH,
  orientation: GL.GLU_OUTSIDE,
  texture: 0,
});

const sphere =
  (radius: number): Profile =>
  (share) => {
    const [sin, cos] = [Math.sin(Math.PI * share), -Math.cos(Math.PI * share)];
    return [radius * sin, radius * cos, sin, cos];
  };
const cone =
  (base: number, top: number, height: number): Profile =>
  (share) => {
    const slant = Math.hypot(height, base - top) || 1;
    return [base + (top - base) * share, height * share, height / slant, (base - top) / slant];
  };
const disk =
  (from: number, to: number, z: number): Profile =>
  (share) => [from + (to - from) * share, z, 0, Math.sign(from - to)];
const torus =
  (tube: number, ring: number): Profile =>
  (share) => {
    const [cos, sin] = [Math.cos(TURN * share), Math.sin(TURN * share)];
    return [ring + tube * cos, tube * sin, cos, sin];
  };

function revolve(
  gl: Context,
  quadric: Quadric,
  profile: Profile,
  slices: number,
  stacks: number,
  start = 0,
  sweep = TURN,
): void {
  check(
    slices * stacks > 0 && Math.max(slices, stacks) <= MAX_DIVISIONS,
    undefined,
    `slices and stacks must be 1 to ${MAX_DIVISIONS}.`,
  );
  const side = quadric.orientation === GL.GLU_INSIDE ? -1 : 1;
  function vertex(slice: number, stack: number): void {
    const [radius, z, outward, upward] = profile(stack / stacks);
    const [cos, sin] = [Math.cos(start + (sweep * slice) / slices), Math.sin(start + (sweep * slice) / slices)];
    if (quadric.normals !== GL.GLU_NONE) gl.glNormal3d(side * outward * cos, side * outward * sin, side * upward);
    if (quadric.texture) gl.glTexCoord2d(slice / slices, stack / stacks);
    gl.glVertex3d(radius * cos, radius * sin, z);
  }
  const filled = quadric.style === GL.GLU_FILL;
  const corners = filled
    ? [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ]
    : [
        [0, 0],
        [1, 0],
        [1, 0],
        [1, 1],
        [1, 1],
        [0, 1],
      ];
  if (side < 0) corners.reverse();
  gl.glBegin(filled ? GL.GL_QUADS : quadric.style === GL.GLU_POINT ? GL.GL_POINTS : GL.GL_LINES);
  for (let stack = 0; stack < stacks; stack++) {
    for (let slice = 0; slice < slices; slice++) for (const [i, j] of corners) vertex(slice + i, stack + j);
  }
  gl.glEnd();
}

function cube(gl: Context, size: number, wire: boolean): void {
  for (let face = 0; face < 6; face++) {
    const sign = face % 2 ? 1 : -1;
    const turned = (point: number[]): number[] => point.map((_, i) => point[(i + (face >> 1)) % 3]);
    gl.glBegin(wire ? GL.GL_LINE_LOOP : GL.GL_QUADS);
    gl.glNormal3dv(turned([0, 0, sign]));
    for (const [x, y] of [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ])
      gl.glVertex3dv(turned([x * sign, y, sign]).map((value) => (value * size) / 2));
    gl.glEnd();
  }
}

let teapotNets: number[][] | undefined;

/** GLUT's teapot stands on y, centred, and is drawn with evaluators. */
function teapot(gl: Context, size: number, wire: boolean): void {
  teapotNets ??= readPatches(teapotText, 'teapot').objects.map(({ geometry }) => (geometry as Surface).points.flat(2));
  gl.glPushAttrib(GL.GL_ENABLE_BIT | GL.GL_EVAL_BIT);
  for (const name of [GL.GL_AUTO_NORMAL, GL.GL_NORMALIZE, GL.GL_MAP2_VERTEX_3, GL.GL_MAP2_TEXTURE_COORD_2])
    gl.glEnable(name);
  gl.glPushMatrix();
  gl.glRotated(-90, 1, 0, 0);
  gl.glScaled(size / 2, size / 2, size / 2);
  gl.glTranslated(0, 0, -1.5);
  gl.glMap2d(GL.GL_MAP2_TEXTURE_COORD_2, 0, 1, 2, 2, 0, 1, 4, 2, [0, 0, 1, 0, 0, 1, 1, 1]);
  gl.glMapGrid2d(TEAPOT_STEPS, 0, 1, TEAPOT_STEPS, 0, 1);
  for (const net of teapotNets) {
    gl.glMap2d(GL.GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 12, 4, net);
    gl.glEvalMesh2(wire ? GL.GL_LINE : GL.GL_FILL, 0, TEAPOT_STEPS, 0, TEAPOT_STEPS);
  }
  gl.glPopMatrix();
  gl.glPopAttrib();
}

export function solidRows(gl: Context): Row[] {
  return ['Solid', 'Wire'].flatMap((style): Row[] => {
    const wire = style === 'Wire';
    const quadric = quadricOf(wire ? GL.GLU_LINE : GL.GLU_FILL);
    const capped = (taper: number) => (radius: number, height: number, slices: number, stacks: number) => {
      revolve(gl, quadric, cone(radius, radius * taper, height), slices, stacks);
      if (wire) return;
      revolve(gl, quadric, disk(0, radius, 0), slices, 1);
      if (taper) revolve(gl, quadric, disk(radius, 0, height), slices, 1);
    };
    return [
      [`void glut${style}Teapot(GLdouble)`, (size: number) => teapot(gl, size, wire)],
      [`void glut${style}Cube(GLdouble)`, (size: number) => cube(gl, size, wire)],
      [
        `void glut${style}Sphere(GLdouble, GLint, GLint)`,
        (radius: number, slices: number, stacks: number) => revolve(gl, quadric, sphere(radius), slices, stacks),
      ],
      [`void glut${style}Cone(GLdouble, GLdouble, GLint, GLint)`, capped(0)],
      [`void glut${style}Cylinder(GLdouble, GLdouble, GLint, GLint)`, capped(1)],
      [
        `void glut${style}Torus(GLdouble, GLdouble, GLint, GLint)`,
        (tube: number, ring: number, sides: number, rings: number) =>
          revolve(gl, quadric, torus(tube, ring), rings, sides),
      ],
    ];
  });
}

export function quadricRows(gl: Context): Row[] {
  const row = (name: string, parameters: string, call: (quadric: Quadric, ...values: number[]) => unknown): Row => [
    `void glu${name}(GLUquadric *${parameters && `, ${parameters}`})`,
    (quadric?: Quadric, ...values: number[]) => {
      check(quadric, undefined, 'the quadric is null. Get one from gluNewQuadric first.');
      call(quadric, ...values);
    },
  ];
  const SETTINGS = { DrawStyle: 'style', Normals: 'normals', Orientation: 'orientation', Texture: 'texture' } as const;
  // GLU measures angles clockwise from y.
  const fromY = TURN / 4;
  return [
    ['GLUquadric *gluNewQuadric(void)', () => quadricOf(GL.GLU_FILL)],
    row('DeleteQuadric', '', () => undefined),
    ...Object.entries(SETTINGS).map(([name, field]) =>
      row(`Quadric${name}`, 'GLenum', (quadric, value) => (quadric[field] = value)),
    ),
    row('Sphere', 'GLdouble, GLint, GLint', (quadric, radius, slices, stacks) =>
      revolve(gl, quadric, sphere(radius), slices, stacks, fromY),
    ),
    row('Cylinder', 'GLdouble, GLdouble, GLdouble, GLint, GLint', (quadric, base, top, height, slices, stacks) =>
      revolve(gl, quadric, cone(base, top, height), slices, stacks, fromY),
    ),
    row('Disk', 'GLdouble, GLdouble, GLint, GLint', (quadric, inner, outer, slices, loops) =>
      revolve(gl, quadric, disk(outer, inner, 0), slices, loops, fromY),
    ),
    row(
      'PartialDisk',
      'GLdouble, GLdouble, GLint, GLint, GLdouble, GLdouble',
      (quadric, inner, outer, slices, loops, start, sweep) =>
        revolve(
          gl,
          quadric,
          disk(outer, inner, 0),
          slices,
          loops,
          fromY - (TURN * (start + sweep)) / 360,
          (TURN * sweep) / 360,
        ),
    ),
  ];
}
