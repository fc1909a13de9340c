// A C header of vertex and index arrays, for any API with vertex buffers.
import { inRows } from '../../geometry/coefficients.ts';
import { vec3At } from '../../geometry/vector.ts';
import { CORNERS } from '../../mesh/topology.ts';
import { Numbering } from '../../numbering.ts';
import type { Scene } from '../../scene/types.ts';
import { modelOf } from '../meshes/model.ts';
import type { Part, Vertex } from '../meshes/part.ts';
import { float32Text, stemOf, unitText } from '../text-output.ts';
import type { WriteJob } from '../types.ts';
import { commentText, filledLines, floatLiteral, wordsOf } from './text.ts';

interface Column {
  readonly name: string;
  readonly meaning: string;
  textOf(vertex: Vertex, part: Part): string[];
}

const INDEX_PREFIXES = { triangles: '', lines: 'line_', points: 'point_' } as const;

function columnsOf(points: Float64Array, parts: readonly Part[]): Column[] {
  const varied = parts.some(
    ({ vertices, exportMaterial }) =>
      vertices[0].color || exportMaterial.diffuse.join() !== parts[0].exportMaterial.diffuse.join(),
  );
  const columns: (Column | false)[] = [
    { name: 'vertices', meaning: 'x y z', textOf: ({ point }) => vec3At(points, 3 * point).map(float32Text) },
    { name: 'normals', meaning: 'x y z, of unit length', textOf: ({ normal = [0, 0, 1] }) => normal.map(unitText) },
    varied && {
      name: 'colors',
      meaning: 'r g b a',
      textOf: ({ color }, { exportMaterial }) => (color ?? exportMaterial.diffuse).map(unitText),
    },
    parts.some(({ exportMaterial }) => exportMaterial.texture) && {
      name: 'texcoords',
      meaning: 's t',
      textOf: ({ texCoord = [0, 0] }) => texCoord.map(float32Text),
    },
  ];
  return columns.filter((column) => column !== false);
}

function indexArray(parts: readonly Part[], prefix: string, type: string): string[] {
  if (parts.length === 0) return [];
  const { primitive } = parts[0];
  const name = `${prefix}_${INDEX_PREFIXES[primitive]}`;
  const count = `${name}index_count`.toUpperCase();
  let end = 0;
  const lists: string[][] = [];
  for (const { object, indices } of parts) {
    const rows = inRows([...indices], CORNERS[primitive]).map((corners) => corners.join(', '));
    lists.push([`    /* ${commentText(object.name)}: ${indices.length} from ${end} */`], filledLines(rows, '    '));
    end += indices.length;
  }
  const head = [`/* For GL_${primitive.toUpperCase()} */`, `#define ${count} ${end}`];
  return ['', ...head, `static const ${type} ${name}indices[${count}] = {`, ...lists.flat(), '};'];
}

export function writeHeader(scene: Scene, job: WriteJob): string {
  const { points, parts } = modelOf(scene, job);
  job.report.leaveOut(
    'texture images',
    new Set(parts.flatMap(({ exportMaterial }) => exportMaterial.texture?.image ?? [])).size,
  );
  const prefix = wordsOf(stemOf(job.file), 'model').join('_');
  const macro = (name: string): string => `${prefix}_${name}`.toUpperCase();
  const columns = columnsOf(points, parts);

  const rows = new Numbering<string>();
  const numbered = parts.map((part) => {
    const numbers = part.vertices.map((vertex) =>
      rows.numberOf(columns.map((column) => column.textOf(vertex, part).map(floatLiteral).join(', ')).join(';')),
    );
    return { ...part, indices: part.indices.map((vertex) => numbers[vertex]) };
  });
  const cells = rows.values.map((row) => row.split(';'));
  const indexType = cells.length < 65_535 ? 'uint16_t' : 'uint32_t';
  return [
    `/* Written by EvalMesh. Positions are in world space${scene.unit ? `, in ${scene.unit}` : ''}. Triangles run counterclockwise. */`,
    ...(scene.credit ? [`/* Model: ${commentText(scene.credit)} */`] : []),
    `#ifndef ${macro('mesh_h')}`,
    `#define ${macro('mesh_h')}`,
    '',
    '#include <stdint.h>',
    '',
    `#define ${macro('vertex_count')} ${cells.length}`,
    `#define ${macro('index_size')} sizeof(${indexType})`,
    ...columns.flatMap(({ name, meaning }, k) => [
      '',
      `/* ${meaning} */`,
      `static const float ${prefix}_${name}[${macro('vertex_count')} * ${cells[0][k].split(',').length}] = {`,
      ...cells.map((row) => `    ${row[k]},`),
      '};',
    ]),
    ...Object.keys(INDEX_PREFIXES).flatMap((kind) =>
      indexArray(
        numbered.filter(({ primitive }) => primitive === kind),
        prefix,
        indexType,
      ),
    ),
    '',
    '#endif\n',
  ].join('\n');
}
