// Plain vertices, and shapes that GL cannot evaluate, which go as the meshes that EvalMesh makes of them.
import { inRows } from '../../geometry/coefficients.ts';
import { vec3At } from '../../geometry/vector.ts';
import type { Mesh } from '../../mesh/types.ts';
import type { VertexValues } from '../../scene/sampling.ts';
import type { Primitives } from '../../scene/types.ts';
import type { DrawCalls } from './draw-calls.ts';
import { type Call, call, enumOf, flagOf, floats } from './statements.ts';

/** Up to this many, vertices read better as calls than as arrays. */
const FEW_VERTICES = 8;

export const VERTEX_KEYS = ['glNormal3f', 'glTexCoord4f', 'glColor'];

const ARRAYS = [
  { field: 'positions', size: 3, pointer: 'glVertexPointer', name: 'GL_VERTEX_ARRAY' },
  { field: 'normals', size: 3, pointer: 'glNormalPointer', name: 'GL_NORMAL_ARRAY' },
  { field: 'colors', size: 4, pointer: 'glColorPointer', name: 'GL_COLOR_ARRAY' },
  { field: 'texCoords', size: 4, pointer: 'glTexCoordPointer', name: 'GL_TEXTURE_COORD_ARRAY' },
] as const;

export function valueCalls({ normals, colors, texCoords, edgeFlags }: VertexValues, vertex: number): Call[] {
  return [
    normals && call('glNormal3f', ...vec3At(normals, 3 * vertex)),
    colors && call('glColor4f', ...colors.slice(4 * vertex, 4 * vertex + 4)),
    texCoords && call('glTexCoord4f', ...texCoords.slice(4 * vertex, 4 * vertex + 4)),
    edgeFlags && call('glEdgeFlag', flagOf(edgeFlags[vertex])),
  ].filter((made) => made !== undefined);
}

function immediateCalls(primitives: Primitives, order: readonly number[]): Call[] {
  return [
    call('glBegin', enumOf(primitives.mode)),
    ...order.flatMap((vertex) => [
      ...valueCalls(primitives, vertex),
      call('glVertex3f', ...vec3At(primitives.positions, 3 * vertex)),
    ]),
    call('glEnd'),
    ...(primitives.edgeFlags ? [call('glEdgeFlag', 'GL_TRUE')] : []),
  ];
}

function arrayCalls(name: string, primitives: Primitives): Call[] {
  const { mode, positions, indices } = primitives;
  const arrays = ARRAYS.filter(({ field }) => primitives[field]);
  return [
    ...arrays.flatMap(({ field, size, pointer, name: array }) => {
      const values = floats(`${name} ${field.replace('C', ' c')}`, inRows(primitives[field]!, size));
      return [
        call('glEnableClientState', array),
        call(pointer, ...(field === 'normals' ? [] : [size]), 'GL_FLOAT', 0, values),
      ];
    }),
    indices
      ? call('glDrawElements', enumOf(mode), indices.length, 'GL_UNSIGNED_INT', {
          name: `${name} indices`,
          type: 'GLuint',
          values: indices,
        })
      : call('glDrawArrays', enumOf(mode), 0, positions.length / 3),
    ...arrays.map((array) => call('glDisableClientState', array.name)),
  ];
}

export function primitivesDrawCalls(name: string, primitives: Primitives): DrawCalls {
  const { positions, indices, normals, colors, texCoords, edgeFlags } = primitives;
  const order = indices ?? Array.from({ length: positions.length / 3 }, (_, i) => i);
  const immediate = order.length <= FEW_VERTICES || edgeFlags?.includes(false);
  return {
    statements: immediate ? immediateCalls(primitives, order) : arrayCalls(name, primitives),
    overwrites: (normals ?? colors ?? texCoords) ? VERTEX_KEYS : [],
  };
}

export function primitivesOf({
  primitive,
  indices,
  positions,
  normals,
  colors,
  texCoords,
  texCoordsRQ,
}: Mesh): Primitives {
  const varying = (values: Float32Array, size: number): number[] | undefined =>
    values.length > size ? [...values] : undefined;
  const strq = ([s, t]: number[], vertex: number): number[] => {
    const [r, q] = texCoordsRQ?.subarray(2 * vertex, 2 * vertex + 2) ?? [0, 1];
    return [s * q, t * q, r, q];
  };
  return {
    kind: 'primitives',
    mode: primitive,
    indices: [...indices],
    positions: [...positions],
    normals: varying(normals, 3),
    colors: varying(colors, 4),
    texCoords: texCoords.length > 2 ? inRows([...texCoords], 2).flatMap(strq) : undefined,
  };
}
