import { indices, vec3At } from '../geometry/vector.ts';
import { check, readNumbers, type Functions, type Numbers, type GlFunction } from '../gl/table.ts';
import * as lathes from '../glu/lathe.ts';
import { TURN, type Lathe, type Profile } from '../glu/lathe.ts';
import { solidDrawer, type DrawSolid } from '../glu/solid-drawer.ts';
import type { ContextParts } from '../gl/context-parts.ts';
import type { Primitives } from '../scene/types.ts';
import { MAX_SPONGE_LEVELS } from './limits.ts';
import { CUBE, facesOf, transformed, POLYHEDRA, primitivesOfFaces, sponge } from './polyhedra.ts';
import { drawTeapot } from './teapot.ts';

type Make = (isWire: boolean, ...sizes: number[]) => Primitives[];

const SMOOTH = { normals: 'smooth' } as const;
/** A quad as a strip splits it. The last corner of each half gives its flat shade. */
const HALVES = [1, 2, 0, 0, 2, 3];
const DIVISIONS = 'GLint slices, GLint stacks';

const torusProfile =
  (tube: number, ring: number): Profile =>
  (share) => {
    const [cos, sin] = [Math.cos(TURN * (share % 1)), -Math.sin(TURN * (share % 1))];
    return [ring + tube * cos, tube * sin, cos, sin];
  };

function round(
  isWire: boolean,
  profile: Profile,
  slices: number,
  stacks: number,
  isReversed = false,
  turn = -TURN,
): Primitives {
  const lathe: Lathe = { profile, slices, stacks, angles: [0, turn] };
  lathes.checkDivisions(lathe, 1);
  if (isWire) return lathes.wireframe(lathe, SMOOTH, indices(stacks + 1), indices(slices));
  // freeglut's are triangles, which shows when polygons are drawn as lines.
  const quads = lathes.filled(lathe, SMOOTH, isReversed);
  const halves = indices(slices * stacks).flatMap((quad) => HALVES.map((corner) => quads.indices![4 * quad + corner]));
  return { ...quads, mode: 'triangles', indices: halves };
}

/** A cone, or with a taper of 1 a cylinder. */
const capped =
  (taper: number): Make =>
  (isWire, radius, height, slices, stacks) => {
    const side = round(isWire, lathes.coneProfile(radius, radius * taper, height), slices, stacks);
    const caps = [lathes.diskProfile(0, radius, 0, -1), lathes.diskProfile(radius, 0, height, 1)].slice(0, 1 + taper);
    return isWire ? [side] : [side, ...caps.map((cap) => round(false, cap, slices, 1))];
  };

const SOLIDS: readonly (readonly [name: string, parameters: string, make: Make])[] = [
  ['Cube', 'GLdouble size', (isWire, size) => [primitivesOfFaces(transformed(facesOf(CUBE), size), isWire)]],
  [
    'Sphere',
    `GLdouble radius, ${DIVISIONS}`,
    (isWire, radius, slices, stacks) => [round(isWire, lathes.sphereProfile(radius), slices, stacks, true)],
  ],
  ['Cone', `GLdouble radius, GLdouble height, ${DIVISIONS}`, capped(0)],
  ['Cylinder', `GLdouble radius, GLdouble height, ${DIVISIONS}`, capped(1)],
  [
    'Torus',
    'GLdouble tubeRadius, GLdouble ringRadius, GLint sides, GLint rings',
    (isWire, tube, ring, sides, rings) => [round(isWire, torusProfile(tube, ring), rings, sides, false, TURN)],
  ],
  ...Object.entries(POLYHEDRA).map(
    ([name, corners]) => [name, 'void', (isWire: boolean) => [primitivesOfFaces(facesOf(corners), isWire)]] as const,
  ),
];

const spongeFunction = (draw: DrawSolid, style: string): GlFunction => [
  `void glut${style}SierpinskiSponge(int levels, const GLdouble *offset, GLdouble size)`,
  (levels: number, offset: Numbers, size: number) => {
    const isInRange = levels >= 0 && levels <= MAX_SPONGE_LEVELS;
    check(isInRange, undefined, `it has ${levels} levels, and the limit is 0 to ${MAX_SPONGE_LEVELS}.`);
    const centre = vec3At(readNumbers(offset, 3), 0);
    const make = (): Primitives[] => [primitivesOfFaces(sponge(levels, size, centre), style === 'Wire')];
    draw('Sponge', [style, levels, size, ...centre], make);
  },
];

export function solidFunctions(context: ContextParts & { readonly gl: Functions }): GlFunction[] {
  const draw = solidDrawer(context);
  return ['Solid', 'Wire'].flatMap((style): GlFunction[] => [
    ...SOLIDS.map(([name, parameters, make]): GlFunction => [
      `void glut${style}${name}(${parameters})`,
      (...sizes: number[]) => draw(name, [style, ...sizes], () => make(style === 'Wire', ...sizes)),
    ]),
    spongeFunction(draw, style),
    [`void glut${style}Teapot(GLdouble size)`, (size: number) => drawTeapot(context, size, style === 'Wire')],
  ]);
}
