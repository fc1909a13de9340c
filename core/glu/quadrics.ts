import { indices, type Vec2 } from '../geometry/vector.ts';
import { GL, type GlFunction } from '../gl/table.ts';
import type { Primitives } from '../scene/types.ts';
import { GluError } from './errors.ts';
import * as lathes from './lathe.ts';
import { TURN, type LatheStyle, type Lathe } from './lathe.ts';
import { choiceOf, GluObject, methodsOf, type GluCallback } from './object.ts';
import { solidDrawer } from './solid-drawer.ts';
import type { ContextParts } from '../gl/context-parts.ts';

const STYLES = ['GLU_FILL', 'GLU_LINE', 'GLU_SILHOUETTE', 'GLU_POINT'] as const;
const NORMALS = { GLU_SMOOTH: 'smooth', GLU_FLAT: 'flat', GLU_NONE: 'none' } as const;

class Quadric extends GluObject {
  style: (typeof STYLES)[number] = 'GLU_FILL';
  normals: LatheStyle['normals'] = 'smooth';
  inside = false;
  isTextured = false;

  constructor() {
    super([[GL.GLU_ERROR]]);
  }
}

interface Shape extends Lathe {
  readonly texture: LatheStyle['texture'];
  readonly isReversed?: boolean;
  /** Whether the circles and the lines inside its border are creases, which a silhouette keeps. */
  readonly creases: readonly [circles: boolean, lines: boolean];
}

const method = methodsOf(Quadric, 'gluNewQuadric');

/** GLU measures degrees clockwise from y. */
function anglesOf(start: number, sweep: number): Vec2 {
  const from = TURN / 4 - (TURN * start) / 360;
  return [from, from - (TURN * sweep) / 360];
}

function primitivesOf({ style, normals, inside, isTextured }: Quadric, shape: Shape): Primitives {
  lathes.checkDivisions(shape, 2);
  const finish = { normals, inside, texture: isTextured ? shape.texture : undefined };
  const { slices, stacks, creases } = shape;
  const isClosed = lathes.isFullTurn(shape);
  const [circles, lines] = [indices(stacks + 1), indices(isClosed ? slices : slices + 1)];
  if (style === 'GLU_FILL') return lathes.filled(shape, finish, shape.isReversed);
  if (style === 'GLU_POINT') return lathes.pointGrid(shape, finish, lines);
  if (style === 'GLU_LINE') return lathes.wireframe(shape, finish, circles, lines);
  return lathes.wireframe(
    shape,
    finish,
    creases[0] ? circles : [0, stacks],
    creases[1] ? lines : isClosed ? [] : [0, slices],
  );
}

function checkSizes(sizes: Record<string, number>): void {
  for (const [name, size] of Object.entries(sizes))
    if (size < 0) throw new GluError(GL.GLU_INVALID_VALUE, `the ${name} is ${size}, and cannot be negative.`);
}

function sphere(radius: number, slices: number, stacks: number): Shape {
  checkSizes({ radius });
  const texture: LatheStyle['texture'] = ([around, down]) => [1 - around, 1 - down];
  const profile = lathes.sphereProfile(radius);
  return { profile, slices, stacks, angles: anglesOf(0, 360), texture, isReversed: true, creases: [true, true] };
}

function cylinder(base: number, top: number, height: number, slices: number, stacks: number): Shape {
  checkSizes({ 'base radius': base, 'top radius': top, height });
  if (height === 0 && base === top)
    throw new GluError(GL.GLU_INVALID_VALUE, 'the height is 0 and the radii are equal, so there is nothing to draw.');
  const texture: LatheStyle['texture'] = ([around, up]) => [1 - around, up];
  const profile = lathes.coneProfile(base, top, height);
  return { profile, slices, stacks, angles: anglesOf(0, 360), texture, creases: [false, true] };
}

function disk(
  inner: number,
  outer: number,
  slices: number,
  loops: number,
  ...[start = 0, sweep = 360]: number[]
): Shape {
  checkSizes({ 'inner radius': inner });
  if (outer <= 0 || inner > outer)
    throw new GluError(
      GL.GLU_INVALID_VALUE,
      `the outer radius is ${outer}, and must be above 0 and at least ${inner}.`,
    );
  const turn = Math.abs(sweep) > 360 ? 360 : sweep;
  return {
    profile: lathes.diskProfile(outer, inner, 0, 1),
    slices,
    stacks: loops,
    angles: anglesOf(start + Math.min(0, turn), Math.abs(turn)),
    texture: (_, [x, y]) => [0.5 + x / outer / 2, 0.5 + y / outer / 2],
    creases: [false, false],
  };
}

const SETTING_FUNCTIONS: GlFunction[] = [
  ['GLUquadric *gluNewQuadric(void)', () => new Quadric()],
  ['void gluDeleteQuadric(GLUquadric *quadric)', method((quadric) => quadric.delete())],
  [
    'void gluQuadricCallback(GLUquadric *quadric, GLenum which, GLUcallback callback)',
    method((quadric, which: number, callback?: GluCallback) => quadric.setCallback(which, callback)),
  ],
  [
    'void gluQuadricDrawStyle(GLUquadric *quadric, GLenum style)',
    method((quadric, style: number) => (quadric.style = choiceOf(style, STYLES, GL.GLU_INVALID_ENUM))),
  ],
  [
    'void gluQuadricNormals(GLUquadric *quadric, GLenum normals)',
    method((quadric, normals: number) => {
      quadric.normals =
        NORMALS[choiceOf(normals, Object.keys(NORMALS) as (keyof typeof NORMALS)[], GL.GLU_INVALID_ENUM)];
    }),
  ],
  [
    'void gluQuadricOrientation(GLUquadric *quadric, GLenum orientation)',
    method((quadric, side: number) => {
      quadric.inside = choiceOf(side, ['GLU_OUTSIDE', 'GLU_INSIDE'], GL.GLU_INVALID_ENUM) === 'GLU_INSIDE';
    }),
  ],
  [
    'void gluQuadricTexture(GLUquadric *quadric, GLboolean isTextured)',
    method((quadric, isTextured: number | boolean) => (quadric.isTextured = Boolean(isTextured))),
  ],
];

export function quadricFunctions(context: ContextParts): GlFunction[] {
  const draw = solidDrawer(context);
  const row = (name: string, parameters: string, shapeOf: (...sizes: number[]) => Shape): GlFunction => [
    `void glu${name}(GLUquadric *quadric, ${parameters})`,
    method((quadric, ...sizes: number[]) => {
      const { style, normals, inside, isTextured } = quadric;
      const make = (): Primitives[] => [primitivesOf(quadric, shapeOf(...sizes))];
      draw(name.replace('Partial', ''), [style, normals, inside, isTextured, ...sizes], make);
    }),
  ];
  const DISK = 'GLdouble inner, GLdouble outer, GLint slices, GLint loops';
  return [
    ...SETTING_FUNCTIONS,
    row('Sphere', 'GLdouble radius, GLint slices, GLint stacks', sphere),
    row('Cylinder', 'GLdouble base, GLdouble top, GLdouble height, GLint slices, GLint stacks', cylinder),
    row('Disk', DISK, disk),
    row('PartialDisk', `${DISK}, GLdouble start, GLdouble sweep`, disk),
  ];
}
