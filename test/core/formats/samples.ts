import { iges, SHELL } from './iges-kit.ts';

const corners = [-1, 1].flatMap((z) => [-1, 1].flatMap((y) => [-1, 1].map((x) => `v ${x} ${y} ${z}\n`)));
export const OBJ_CUBE = `${corners.join('')}f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n`;

/** Half of a square of side 4, less a small triangle. */
export const OBJ_TRIMMED = `v 0 0 0
v 4 0 0
v 0 4 0
v 4.0 4.0 0.0
vp 0 0
vp 1 0
vp 0 1
vp .1 .1
vp .3 .1
vp .1 .3
cstype bezier
deg 1
curv2 1 2 3 1
parm u 0 1 2 3
end
curv2 -3 -2 -1 -3
parm u 0 1 2 3
end
cstype bspline
deg 1 1
surf 0 1 0 1 -4 -3 \\
  -2 -1
parm u 0 0 1 1
parm v 0 0 1 1
trim 3 1.5 1 1.5 0 1
hole 0 3 -1
end
`;

const square = (from, to) => [
  [from, from],
  [to, from],
  [to, to],
  [from, to],
  [from, from],
];

/** A rectangle of 2 × 3, of which a frame is kept. */
export const GEOMDL = JSON.stringify(
  {
    shape: {
      type: 'surface',
      count: 1,
      data: [
        {
          degree_u: 1,
          degree_v: 1,
          knotvector_u: [0, 0, 5, 5],
          knotvector_v: [0, 0, 0.5, 1, 1],
          size_u: 2,
          size_v: 3,
          control_points: { points: [0, 2].flatMap((x) => [0, 1.5, 3].map((y) => [x, y, 0])) },
          trims: {
            data: [
              { type: 'freeform', reversed: 1, points: square(0.1, 0.9) },
              {
                type: 'spline',
                degree: 1,
                knotvector: [0, 0, 1, 2, 3, 4, 4],
                control_points: { points: square(0.4, 0.6) },
              },
            ],
          },
        },
      ],
    },
  },
  null,
  1,
);

/** At least one for each reader. */
export const SAMPLES = {
  'cube.obj': OBJ_CUBE,
  'trimmed.obj': OBJ_TRIMMED,
  'shell.igs': iges(SHELL),
  'solid.igs': iges([
    '116,0,0,0',
    '123,0,0,1',
    '192,$0,$1,2',
    '100,1,0,0,0,2,0,2',
    '104,1,0,1,0,0,-4,4,0,2,0,2',
    '504,2,$3,0,0,0,0,$4,0,0,0,0',
    '508,1,0,$5,1,1,0',
    '508,1,0,$5,2,0,0',
    '510,$2,2,0,$6,$7',
    '514,1,$8,0',
    '186,$9,1,0',
    '122,$3,0,2,3',
    '118,$3,$4,0,0',
    '308,0,4HPart,3,$10,$11,$12',
    '408,$13,1,2,3,2',
  ]),
  'frame.json': GEOMDL,
  'patch.bpt': '1\n1 2\n0 0 0\n1 0 0.5\n2 0 0\n0 1 0\n1 1 -0.5\n2 1 0\n',
  'points.csv': 'name,x,y,z\nA,0.5,1,2\nB,3,4.25,5\nC,-6,7,8e-1\n',
};
