// The step that every mesh format shares: a scene as welded meshes whose winding and normals agree.
import { InputError } from '../../errors.ts';
import { transformPoint } from '../../geometry/matrix.ts';
import { vec3At } from '../../geometry/vector.ts';
import { CORNERS } from '../../mesh/topology.ts';
import type { Mesh } from '../../mesh/types.ts';
import { cameraMatrices } from '../../scene/camera.ts';
import type { Scene } from '../../scene/types.ts';
import { materialExporter } from '../export-material.ts';
import { MAX_TRIANGLES_WRITTEN } from '../limits.ts';
import type { WriteJob } from '../types.ts';
import { withoutDegenerateTriangles } from './degenerate-triangles.ts';
import { orient } from './orient.ts';
import { buildPart, type Part } from './part.ts';
import { openEdgeCount } from './shells.ts';
import { meshesToWrite } from './sources.ts';
import { texCoordsOf } from './tex-coords.ts';
import { weld } from './weld.ts';
import { facingsOf, type WeldedMesh, withoutRepeats } from './welded-mesh.ts';

export interface Model {
  /** x y z in world space. Parts that meet share their points. Some may be unused. */
  readonly points: Float64Array;
  readonly parts: readonly Part[];
}

/** Positions that float32 cannot hold are put at the origin, and their primitives left out. */
function toWorldSpace({ positions, indices, primitive, object }: Mesh): {
  positions: Float64Array;
  indices: Uint32Array;
} {
  const world = new Float64Array(positions.length);
  const lost = new Set<number>();
  for (let at = 0; at < world.length; at += 3) {
    const point = transformPoint(object.transform, vec3At(positions, at));
    if (point.every((x) => Number.isFinite(Math.fround(x)))) world.set(point, at);
    else lost.add(at / 3);
  }
  const size = CORNERS[primitive];
  const isSound = (_: number, at: number): boolean =>
    !indices.subarray(at - (at % size), at - (at % size) + size).some((vertex) => lost.has(vertex));
  return { positions: world, indices: Uint32Array.from(lost.size > 0 ? indices.filter(isSound) : indices) };
}

function joined<List extends Uint32Array | Float32Array>(
  Type: new (size: number) => List,
  lists: readonly List[],
): List {
  const all = new Type(lists.reduce((sum, list) => sum + list.length, 0));
  let at = 0;
  for (const list of lists) {
    all.set(list, at);
    at += list.length;
  }
  return all;
}

function orientAll(
  weldedMeshes: readonly WeldedMesh[],
  points: Float64Array,
  { report }: WriteJob,
): Map<WeldedMesh, Int8Array> {
  const faces = weldedMeshes.filter(({ mesh }) => mesh.primitive === 'triangles');
  const corners = joined(
    Uint32Array,
    faces.map(({ indices, pointOf }) => indices.map((vertex) => pointOf[vertex])),
  );
  report.note(
    'the mesh is open, so it encloses no solid. Edges with a face on one side only',
    openEdgeCount(corners, points.length / 3),
  );
  const signs = orient({
    points,
    corners,
    facings: joined(
      Float32Array,
      faces.map((welded) => facingsOf(welded, points)),
    ),
  });
  const signsOf = new Map<WeldedMesh, Int8Array>();
  let start = 0;
  for (const welded of faces) {
    const end = start + welded.indices.length / 3;
    signsOf.set(welded, signs.subarray(start, end));
    start = end;
  }
  return signsOf;
}

export function modelOf(scene: Scene, job: WriteJob): Model {
  const meshes = meshesToWrite(scene, job);
  const triangleCount = meshes.reduce(
    (sum, { primitive, indices }) => sum + (primitive === 'triangles' ? indices.length / 3 : 0),
    0,
  );
  if (triangleCount > MAX_TRIANGLES_WRITTEN)
    throw new InputError(
      `a mesh of ${triangleCount} triangles is past the limit of ${MAX_TRIANGLES_WRITTEN}. Use a larger tolerance or fewer steps`,
      { file: job.file },
    );
  const inWorld = meshes.map(toWorldSpace);
  const lost = meshes.reduce(
    (sum, mesh, i) => sum + (mesh.indices.length - inWorld[i].indices.length) / CORNERS[mesh.primitive],
    0,
  );
  job.report.leaveOut('faces, lines and points whose coordinates are not finite', lost);
  const { points, pointOf } = weld(inWorld.map(({ positions }) => positions));
  const weldedMeshes = withoutRepeats(
    meshes.map((mesh, i) => ({ mesh, indices: inWorld[i].indices, pointOf: pointOf[i] })),
    job.report,
  ).map((welded) => withoutDegenerateTriangles(welded, points));
  if (weldedMeshes.length === 0)
    throw new InputError('the scene has no faces, lines or points to write', { file: job.file });

  const signs = orientAll(weldedMeshes, points, job);
  const materialFor = materialExporter(scene, job.report);
  const parts = weldedMeshes.map((welded) => {
    const { view = 0 } = welded.mesh.object;
    const exportMaterial = materialFor(welded.mesh.object);
    const texCoords =
      exportMaterial.texture &&
      texCoordsOf(welded.mesh, exportMaterial.texture, cameraMatrices(scene.views[view].camera, 1).view);
    return buildPart(welded, { points, exportMaterial, texCoords, signs: signs.get(welded) });
  });
  return { points, parts };
}
