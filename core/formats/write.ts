import { InputError } from '../errors.ts';
import type { Scene } from '../scene/types.ts';
import { writeC } from './code/c.ts';
import { writeHeader } from './code/header.ts';
import { writeTypeScript } from './code/typescript.ts';
import { writeEvalMesh } from './evalmesh.ts';
import { byExtension, EVALMESH, GEOMDL, IGES, listed, OBJ } from './extensions.ts';
import { writeGeomdl } from './geomdl/write.ts';
import { writeIges } from './iges/write.ts';
import { writeGlb } from './meshes/glb.ts';
import { writePly } from './meshes/ply.ts';
import { writeStl } from './meshes/stl.ts';
import { writeObjFreeForm } from './obj/write-free-form.ts';
import { writeObjMesh } from './obj/write-polygons.ts';
import { reportCamerasAndLights, reportGroups } from './omissions.ts';
import { writeBpt } from './patches.ts';
import { Report } from './report.ts';
import { writeSvg } from './svg/svg.ts';
import type { Content, Format, WriteOptions, Writer } from './types.ts';

/** In the order of the Export menu. */
export const WRITERS: readonly Writer[] = [
  { ...EVALMESH, isLossless: true, write: (scene, { file }) => writeEvalMesh(scene, file) },
  { name: 'TypeScript module', extensions: ['ts'], keepsViews: true, write: writeTypeScript },
  { name: 'C program for GLUT', extensions: ['c', 'cpp'], keepsViews: true, write: writeC },
  { name: 'C header of vertex arrays', extensions: ['h'], write: writeHeader },
  { ...OBJ, write: (scene, job) => (job.freeForm ? writeObjFreeForm : writeObjMesh)(scene, job) },
  { name: 'Binary glTF', extensions: ['glb'], write: writeGlb },
  { name: 'STL', extensions: ['stl'], write: writeStl },
  { name: 'PLY', extensions: ['ply'], write: writePly },
  { name: 'SVG line drawing', extensions: ['svg'], keepsViews: true, write: writeSvg },
  { ...IGES, write: writeIges },
  { name: 'Bézier patches', extensions: ['bpt'], write: writeBpt },
  { ...GEOMDL, write: writeGeomdl },
];

/** `others` are what the caller can write by itself, for the message. */
export function writerFor(file: string, others: readonly Format[] = []): Writer {
  const writer = byExtension(WRITERS, file);
  if (!writer)
    throw new InputError(`this is no format that EvalMesh writes: ${listed([...WRITERS, ...others])}`, { file });
  return writer;
}

const bytesOf = (content: Content): Uint8Array =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

/**
 * The format is by the name's extension. The first file has that name, and any others belong beside it.
 * `warnings` names whatever the scene holds that the format cannot.
 */
export async function writeScene(
  scene: Scene,
  file: string,
  options: WriteOptions = {},
): Promise<{ files: { name: string; bytes: Uint8Array }[]; warnings: string[] }> {
  const writer = writerFor(file);
  const report = new Report();
  const output = await writer.write(scene, { ...options, file, report });
  if (!writer.isLossless) reportGroups(scene, report);
  if (!writer.isLossless && !writer.keepsViews) reportCamerasAndLights(scene, report);
  const { main, beside } = typeof output === 'object' && 'main' in output ? output : { main: output, beside: [] };
  const files = [[file, main] as const, ...beside].map(([name, content]) => ({ name, bytes: bytesOf(content) }));
  return { files, warnings: report.warnings };
}
