// The step that every mesh format shares: a scene as welded meshes whose winding and normals agree.
import { InputError } from '../../errors.ts';
import { transformPoint } from '../../geometry/matrix.ts';
import { vec3At } from '../../geometry/vector.ts';
import { CORNERS } from '../../mesh/topology.ts';
import type { Mesh } from '../../mesh/types.ts';
import { cameraMatrices } from '../../scene/camera.ts';
import type { Scene } from '../../scene/types.ts';
import type { WriteJob } from '../types.ts';
import { withoutFlats } from './flats.ts';
import { orient } from './orient.ts';
import { MAX_TRIANGLES_WRITTEN } from '../limits.ts';
import { painterFor } from '../paint.ts';
import { buildPart, type Part } from './part.ts';
import { leaningsOf, type Piece, withoutRepeats } from './piece.ts';
import { openEdgeCount } from './shells.ts';
import { meshesToWrite } from './sources.ts';
import { texCoordsOf } from './tex-coords.ts';
import { weld } from './weld.ts';

export interface Model {
  /** x y z in world space. Parts that meet share their points. Some may be unused. */
  readonly points: Float64Array;
  readonly parts: readonly Part[];
}

/** Positions that float32 cannot hold are put at the origin, and their primitives left out. */
function placed({ positions, indices, primitive, object }: Mesh): { positions: Float64Array; indices: Uint32Array } {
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

function orientAll(pieces: readonly Piece[], points: Float64Array, { report }: WriteJob): Map<Piece, Int8Array> {
  const faces = pieces.filter(({ mesh }) => mesh.primitive === 'triangles');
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
    leanings: joined(
      Float32Array,
      faces.map((piece) => leaningsOf(piece, points)),
    ),
  });
  let end = 0;
  return new Map(faces.map((piece) => [piece, signs.subarray(end, (end += piece.indices.length / 3))]));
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
  const inWorld = meshes.map(placed);
  const lost = meshes.reduce(
    (sum, mesh, i) => sum + (mesh.indices.length - inWorld[i].indices.length) / CORNERS[mesh.primitive],
    0,
  );
  job.report.leaveOut('faces, lines and points whose coordinates are not finite', lost);
  const { points, pointOf } = weld(inWorld.map(({ positions }) => positions));
  const pieces = withoutRepeats(
    meshes.map((mesh, i) => ({ mesh, indices: inWorld[i].indices, pointOf: pointOf[i] })),
    job.report,
  ).map((piece) => withoutFlats(piece, points));
  if (pieces.length === 0) throw new InputError('the scene has no faces, lines or points to write', { file: job.file });

  const signs = orientAll(pieces, points, job);
  const paintFor = painterFor(scene, job.report);
  const parts = pieces.map((piece) => {
    const { view = 0 } = piece.mesh.object;
    const paint = paintFor(piece.mesh.object);
    const texCoords =
      paint.texture && texCoordsOf(piece.mesh, paint.texture, cameraMatrices(scene.views[view].camera, 1).view);
    return buildPart(piece, { points, paint, texCoords, signs: signs.get(piece) });
  });
  return { points, parts };
}
