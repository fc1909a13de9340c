import { writeC } from './code/c.ts';
import { writeHeader } from './code/header.ts';
import { writeTypeScript } from './code/typescript.ts';
import { readEvalMesh, writeEvalMesh } from './evalmesh.ts';
import { isGeomdl, readGeomdl } from './geomdl/read.ts';
import { writeGeomdl } from './geomdl/write.ts';
import { readIges } from './iges/read.ts';
import { isIges } from './iges/sections.ts';
import { writeIges } from './iges/write.ts';
import { writeGlb } from './meshes/glb.ts';
import { writePly } from './meshes/ply.ts';
import { writeStl } from './meshes/stl.ts';
import { isObj, readObj } from './obj/read.ts';
import { writeObjFreeForm } from './obj/write-free-form.ts';
import { writeObjMesh } from './obj/write-polygons.ts';
import { isPatchFile, readPatches, writeBpt } from './patches.ts';
import { isPointList, readPointList } from './points.ts';
import { writeSvg } from './svg/svg.ts';
import type { Reader, Writer } from './types.ts';

const EVALMESH = { name: 'EvalMesh scene', extensions: ['evalmesh'] };
const GEOMDL = { name: 'geomdl JSON', extensions: ['json'] };
const IGES = { name: 'IGES', extensions: ['igs', 'iges'] };
const OBJ = { name: 'Wavefront OBJ', extensions: ['obj'] };

/** The first that recognises a text reads it. */
export const READERS: readonly Reader[] = [
  { ...GEOMDL, recognises: isGeomdl, isCertain: isGeomdl, read: readGeomdl },
  {
    ...EVALMESH,
    recognises: (text) => /^\s*\{\s*"/.test(text),
    isCertain: (text) => /"format"\s*:\s*"evalmesh"/.test(text),
    read: (text, { file }) => readEvalMesh(text, file),
  },
  { ...IGES, recognises: isIges, isCertain: isIges, read: readIges },
  { ...OBJ, recognises: isObj, isCertain: isObj, read: readObj },
  {
    name: 'Bézier patches',
    extensions: ['bpt', 'bez'],
    recognises: isPatchFile,
    read: (text, { file }) => readPatches(text, file),
  },
  { name: 'Point list', extensions: ['csv', 'tsv', 'xyz', 'txt'], recognises: isPointList, read: readPointList },
];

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
