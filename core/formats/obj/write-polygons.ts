// Wavefront OBJ polygons, with their materials and textures beside them.
import { vec3At } from '../../geometry/vector.ts';
import { Numbering } from '../../numbering.ts';
import type { Color, Image } from '../../scene/appearance.ts';
import type { Scene } from '../../scene/types.ts';
import type { ExportMaterial } from '../export-material.ts';
import { modelOf } from '../meshes/model.ts';
import type { Part, Vertex } from '../meshes/part.ts';
import { encodePng } from '../png.ts';
import { float32Text, nameGiver, unitText } from '../text-output.ts';
import type { Content, WriteJob } from '../types.ts';
import { materialFileOf, objText, textureFileOf } from './companions.ts';

const rgb = (color: Color): string => color.slice(0, 3).map(unitText).join(' ');

export const objHeading = ({ credit, unit }: Scene): string[] => [
  '# Written by EvalMesh',
  ...(credit ? [`# Model: ${objText(credit)}`] : []),
  ...(unit ? [`# Unit: ${unit}`] : []),
];

function materialText(exportMaterial: ExportMaterial, fileOf: (image: Image) => string): string {
  const { ambient, diffuse, specular, emission, shininess, texture } = exportMaterial;
  const clamped = texture?.wrap.every((wrap) => wrap.startsWith('clamp')) ? '-clamp on ' : '';
  return [
    `Ka ${rgb(ambient)}`,
    `Kd ${rgb(diffuse)}`,
    `Ks ${rgb(specular)}`,
    `Ke ${rgb(emission)}`,
    `Ns ${unitText(shininess)}`,
    `d ${unitText(diffuse[3])}`,
    'illum 2',
    ...(texture ? [`map_Kd ${clamped}${fileOf(texture.image)}`] : []),
  ].join('\n');
}

function elementLines({ primitive, indices }: Part, references: readonly string[]): string[] {
  const listed = (vertices: ArrayLike<number>): string => Array.from(vertices, (at) => references[at]).join(' ');
  if (primitive === 'points') return Array.from(indices, (at) => `p ${references[at].split('/')[0]}`);
  // Some readers take an `l` for pairs of ends, and all agree on a single segment.
  if (primitive === 'lines')
    return Array.from({ length: indices.length / 2 }, (_, i) => `l ${listed(indices.subarray(2 * i, 2 * i + 2))}`);
  return Array.from({ length: indices.length / 3 }, (_, i) => `f ${listed(vec3At(indices, 3 * i))}`);
}

export function writeObjMesh(scene: Scene, job: WriteJob): { main: string; beside: Map<string, Content> } {
  const { points, parts } = modelOf(scene, job);
  const folder = job.file.replace(/[^/\\]*$/, '');
  const [positions, texCoords, normals, materials] = [0, 1, 2, 3].map(() => new Numbering<string>());
  const images = new Numbering<Image>();
  const imageFile = (image: Image): string => textureFileOf(job.file, images.numberOf(image) + 1);
  const nameOf = nameGiver(' ');
  const colored = parts.some(({ vertices }) => vertices[0].color);

  function referenceTo({ point, normal, color, texCoord }: Vertex, { diffuse }: ExportMaterial): string {
    const position = vec3At(points, 3 * point)
      .map(float32Text)
      .join(' ');
    const v = positions.numberOf(colored ? `${position} ${rgb(color ?? diffuse)}` : position) + 1;
    const vt = texCoord ? texCoords.numberOf(texCoord.map(float32Text).join(' ')) + 1 : '';
    const vn = normal ? normals.numberOf(normal.map(unitText).join(' ')) + 1 : '';
    return `${v}/${vt}/${vn}`.replace(/\/+$/, '');
  }

  const objects = parts.map((part) => [
    '',
    `o ${nameOf(objText(part.object.name) || 'Object')}`,
    `usemtl material_${materials.numberOf(materialText(part.exportMaterial, imageFile)) + 1}`,
    ...elementLines(
      part,
      part.vertices.map((vertex) => referenceTo(vertex, part.exportMaterial)),
    ),
  ]);
  const main = [
    objHeading(scene),
    [`mtllib ${materialFileOf(job.file)}`, ''],
    positions.values.map((text) => `v ${text}`),
    texCoords.values.map((text) => `vt ${text}`),
    normals.values.map((text) => `vn ${text}`),
    ...objects,
  ];
  const library = materials.values.map((text, i) => `newmtl material_${i + 1}\n${text}\n`).join('\n');
  const beside = new Map<string, Content>([[folder + materialFileOf(job.file), library]]);
  for (const image of images.values) beside.set(folder + imageFile(image), encodePng(image));
  return { main: `${main.flat().join('\n')}\n`, beside };
}
