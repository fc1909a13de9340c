import { Vector3 } from 'three';
import { writeScene } from '../../../../core/formats/index.ts';
import { createObject } from '../../../../core/scene/create.ts';
import { sphere as exactSphere } from '../../analysis/shapes.ts';

export async function written(scene, file, options?) {
  const { files, warnings } = await writeScene(scene, file, options);
  const { bytes } = files[0];
  return { files, warnings, bytes, buffer: bytes.slice().buffer, text: new TextDecoder().decode(bytes) };
}

/** Six flat patches around a cube of side 2 × `half`. Every other one faces inward. */
export function cubeFaces(half = 1, fields = {}) {
  return [0, 1, 2].flatMap((axis) =>
    [-half, half].map((level) => {
      const points = [-half, half].map((u) =>
        [-half, half].map((v) => [0, 1, 2].map((k) => [level, u, v][(k - axis + 3) % 3])),
      );
      return createObject({ kind: 'bezier-surface', points }, { sampling: { kind: 'grid', steps: [3, 3] }, ...fields });
    }),
  );
}

/** A unit sphere, with a seam and two collapsed edges. Its own normals point inward. */
export function sphere(fields = {}) {
  const outward = exactSphere(1);
  return createObject({ ...outward, points: outward.points.map((row) => row.toReversed()) }, fields);
}

/** What a three.js reader found, in world space. Sides pair up only if their ends are exactly equal. */
export function inspect(meshes) {
  const found = { triangles: 0, area: 0, volume: 0, openSides: 0, againstNormals: 0 };
  const balance = new Map();
  for (const { geometry, matrixWorld } of meshes) {
    const flat = geometry.index ? geometry.toNonIndexed() : geometry.clone();
    if (matrixWorld) flat.applyMatrix4(matrixWorld);
    const order = matrixWorld?.determinant() < 0 ? [0, 2, 1] : [0, 1, 2];
    const three = (name, first) =>
      order.map((k) => new Vector3().fromBufferAttribute(flat.attributes[name], first + k));
    for (let first = 0; first < flat.attributes.position.count; first += 3) {
      const [a, b, c] = three('position', first);
      const twiceArea = b.clone().sub(a).cross(c.clone().sub(a));
      found.triangles++;
      found.area += twiceArea.length() / 2;
      found.volume += a.dot(twiceArea) / 6;
      found.againstNormals += three('normal', first).filter((normal) => !(normal.dot(twiceArea) > 0)).length;
      const keys = [a, b, c].map((point) =>
        point
          .toArray()
          .map((x) => Math.fround(x + 8))
          .join(),
      );
      keys.forEach((from, k) => {
        const to = keys[(k + 1) % 3];
        const side = [from, to].sort().join(' ');
        balance.set(side, (balance.get(side) ?? 0) + (from < to ? 1 : -1));
      });
    }
  }
  return { ...found, openSides: [...balance.values()].filter(Boolean).length };
}
