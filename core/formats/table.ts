import { writeC } from './code/c.ts';
import { writeHeader } from './code/header.ts';
import { writeTypeScript } from './code/typescript.ts';
import { readEvalMesh, writeEvalMesh } from './evalmesh.ts';
import { writeGlb } from './meshes/glb.ts';
import { writeObjMesh } from './meshes/obj.ts';
import { writePly } from './meshes/ply.ts';
import { writeStl } from './meshes/stl.ts';
import { readPatches } from './patches.ts';
import { writeSvg } from './svg/svg.ts';
import type { Reader, Writer } from './types.ts';

const EVALMESH = { name: 'EvalMesh scene', extensions: ['evalmesh'] };

/** The first that recognises a text reads it. */
export const READERS: readonly Reader[] = [
  { ...EVALMESH, recognises: (text) => /^\s*\{/.test(text), read: (text, { file }) => readEvalMesh(text, file) },
  {
    name: 'Bézier patches',
    extensions: ['bpt', 'bez'],
    recognises: (text) => /^(\s|(#|\/\/).*\n)*\d+[\s,;#]/.test(text.slice(0, 4096)),
    read: (text, { file }) => readPatches(text, file),
  },
];

/** In the order of the Export menu. */
export const WRITERS: readonly Writer[] = [
  { ...EVALMESH, write: (scene, { file }) => writeEvalMesh(scene, file) },
  { name: 'TypeScript module', extensions: ['ts'], keepsViews: true, write: writeTypeScript },
  { name: 'C program for GLUT', extensions: ['c', 'cpp'], keepsViews: true, write: writeC },
  { name: 'C header of vertex arrays', extensions: ['h'], write: writeHeader },
  { name: 'Wavefront OBJ', extensions: ['obj'], write: writeObjMesh },
  { name: 'Binary glTF', extensions: ['glb'], write: writeGlb },
  { name: 'STL', extensions: ['stl'], write: writeStl },
  { name: 'PLY', extensions: ['ply'], write: writePly },
  { name: 'SVG line drawing', extensions: ['svg'], keepsViews: true, write: writeSvg },
];
