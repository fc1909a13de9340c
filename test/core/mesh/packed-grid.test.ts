import { expect, test } from 'vitest';
import { packedBezierCurve, packedBezierSurface } from '../../../core/geometry/packed-net.ts';
import { meshStats } from '../../../core/mesh/kernel.ts';
import { packedGridOf, evaluateInto } from '../../../core/mesh/packed-grid.ts';
import { meshesOf, meshOf } from '../../../core/mesh/tessellate.ts';
import { createObject, surfaceAppearance } from '../../../core/scene/create.ts';
import { list } from './checks.ts';

const netOf = (seed, rows, columns, size) => ({
  numbers: Float64Array.from(list(rows * columns * size, (at) => 2 + Math.sin(seed + at * at))),
  start: 0,
  rows,
  columns,
  size,
});

test.each([
  ['a bicubic patch', netOf(1, 4, 4, 3), { kind: 'grid', steps: [6, 6], clockwise: true }],
  [
    'part of a rational patch',
    netOf(2, 3, 5, 4),
    {
      kind: 'grid',
      steps: [2, 7],
      range: [
        [0.5, 1],
        [1, 0],
      ],
      draw: 'lines',
    },
  ],
  ['a curve', netOf(3, 1, 4, 3), { kind: 'grid', steps: [9] }],
])('streaming %s gives its mesh, and writes nothing around it', (_, net, sampling) => {
  const isCurve = net.rows === 1;
  const mesh = meshOf(createObject((isCurve ? packedBezierCurve : packedBezierSurface)(net), { sampling }));
  const grid = packedGridOf(sampling, net);
  const [positions, normals] = list(2, () => new Float32Array(3 * grid.vertexCount + 6));
  evaluateInto(grid, net, positions, 3, isCurve ? undefined : normals);
  expect([...positions]).toEqual([0, 0, 0, ...mesh.positions, 0, 0, 0]);
  expect(normals.subarray(3, -3)).toEqual(isCurve ? new Float32Array(mesh.positions.length) : mesh.normals);
  expect(grid.topology.indices).toEqual(mesh.indices);
});

test.each([undefined, 'wireframe'])('patches in a row get the meshes that each gets alone, once (mode %s)', (mode) => {
  const [sampling, attributes] = [
    { kind: 'grid', steps: [3] },
    { normal: [0, 1, 0], texCoord: [1, 2, 3, 1] },
  ];
  const objects = list(24, (at) => {
    const patch = packedBezierSurface(netOf(at, at % 7 ? 4 : 1, 4, at % 5 ? 3 : 4));
    const object = createObject(at % 3 ? patch : { ...patch }, {
      sampling,
      attributes: at > 11 ? attributes : undefined,
    });
    return at % 4 === 1 ? { ...object, appearance: surfaceAppearance([at / 24, 0, 0, 1]) } : object;
  });
  const alone = objects.map((object) => meshOf({ ...object, geometry: structuredClone(object.geometry) }, { mode }));
  const close = (values) => [...values].map((value) => expect.closeTo(value, 4));
  meshesOf(objects, { mode }).forEach((mesh, at) => {
    expect({ ...mesh, positions: [...mesh.positions], normals: [...mesh.normals] }).toEqual({
      ...alone[at],
      positions: close(alone[at].positions),
      normals: close(alone[at].normals),
    });
  });
  const before = meshStats.evaluations;
  meshesOf([...objects].reverse(), { mode });
  expect(meshStats.evaluations).toBe(before);
});
