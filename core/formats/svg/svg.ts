// A line drawing of what the camera sees: curves, points, and surfaces as wireframes.
import { clamp } from '../../geometry/vector.ts';
import { meshOf, tessellate } from '../../mesh/tessellate.ts';
import type { Mesh } from '../../mesh/types.ts';
import { type FaceSide, visibleSide } from '../../mesh/visible-side.ts';
import type { Appearance, Color } from '../../scene/appearance.ts';
import { sceneBounds } from '../../scene/bounds.ts';
import { cameraMatrices } from '../../scene/camera.ts';
import { pictureSize } from '../../scene/display.ts';
import type { Scene } from '../../scene/types.ts';
import type { Rectangle } from '../../scene/view.ts';
import { wiresOf, withDisplayApplied } from '../displayed.ts';
import { exportMaterialOf } from '../export-material.ts';
import { shapesShown } from '../omissions.ts';
import { oneLine } from '../text-output.ts';
import type { WriteJob } from '../types.ts';
import { exactPath, meshPaths, pageText } from './paths.ts';
import { Projection } from './projection.ts';

const xmlText = (text: string): string =>
  oneLine(text)
    .replace(/[\uFFFE\uFFFF]/g, '')
    .replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const hexOf = (color: Color): string =>
  `#${color
    .slice(0, 3)
    .map((value) =>
      Math.round(255 * clamp(value || 0, 0, 1))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;

const boxAttributes = ([x, y, width, height]: Rectangle): string =>
  Object.entries({ x, y, width, height })
    .map(([name, value]) => `${name}="${pageText(value)}"`)
    .join(' ');

/** The lengths of the pattern's dashes and gaps in turn, from its lowest bit. */
function dashesOf({ factor, pattern }: NonNullable<Appearance['lineStipple']>): string {
  const bits = Array.from({ length: 16 }, (_, bit) => (pattern >> bit) & 1).join('');
  const runs = [...bits.matchAll(/(1*)(0*)/g)].filter(([whole]) => whole).flatMap(([, dash, gap]) => [dash, gap]);
  return runs.map(({ length }) => length * factor).join(' ');
}

function strokeAttributes({ primitive, object: { appearance } }: Mesh, opacity: number): string {
  const { pointSize = 1, lineWidth = 1, lineStipple, smoothPoints } = appearance;
  const isPoints = primitive === 'points';
  return [
    `stroke-width="${pageText(isPoints ? pointSize : lineWidth)}"`,
    opacity < 1 && `stroke-opacity="${pageText(opacity)}"`,
    isPoints && !smoothPoints && 'stroke-linecap="square"',
    !isPoints && lineStipple && `stroke-linecap="butt" stroke-dasharray="${dashesOf(lineStipple)}"`,
  ]
    .filter(Boolean)
    .join(' ');
}

function groupOf(mesh: Mesh, projection: Projection, side: FaceSide): string[] {
  const { object } = mesh;
  const { diffuse, followsVertices } = exportMaterialOf({ ...object.appearance, texture: undefined }, {}, side);
  const exact = exactPath(object, projection);
  const paths = exact
    ? [[hexOf(diffuse), exact]]
    : [...meshPaths(mesh, projection, (color) => hexOf(followsVertices ? color : diffuse))];
  if (paths.length === 0) return [];
  return [
    `<g ${strokeAttributes(mesh, diffuse[3])}>`,
    `  <title>${xmlText(object.name)}</title>`,
    ...paths.map(([color, data]) => `  <path stroke="${color}" d="${data}"/>`),
    '</g>',
  ];
}

export function writeSvg(given: Scene, { report, tolerance, size = pictureSize(given) }: WriteJob): string {
  const mode = given.display?.mode === 'shaded-wireframe' ? 'shaded' : given.display?.mode;
  const scene = withDisplayApplied({ ...given, display: { ...given.display, mode, edges: false } });
  const shapes = shapesShown(scene, report);
  const objects = shapes.map((object) => (meshOf(object).primitive === 'triangles' ? wiresOf(object) : object));
  report.note('filled objects, drawn as wireframes', objects.filter((object, i) => object !== shapes[i]).length);
  const meshes = tessellate({ ...scene, objects }, { tolerance, size: [size.width, size.height] });

  const { width, height } = scene.window ?? size;
  const onPage = ([x, y, w, h]: Rectangle = [0, 0, width, height]): Rectangle => [x, height - y - h, w, h];
  const bounds = sceneBounds(given);
  const layers = scene.views.flatMap(({ camera, viewport, scissor, clear }, index) => {
    const box = onPage(viewport);
    const matrices = cameraMatrices(camera, box[2] / box[3], bounds);
    const groups = meshes
      .filter(({ object }) => (object.view ?? 0) === index)
      .flatMap((mesh) => groupOf(mesh, new Projection(mesh.object, matrices, box), visibleSide(given, mesh.object)));
    const cut = scissor ?? viewport;
    const clipped = cut && groups.length > 0;
    return [
      ...(clear?.color ? [`<rect ${boxAttributes(onPage(scissor))} fill="${hexOf(clear.color)}"/>`] : []),
      ...(clipped
        ? [
            `<clipPath id="view-${index}"><rect ${boxAttributes(onPage(cut))}/></clipPath>`,
            `<g clip-path="url(#view-${index})">`,
          ]
        : []),
      ...groups,
      ...(clipped ? ['</g>'] : []),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${size.height}" viewBox="0 0 ${width} ${height}" fill="none" stroke-linecap="round" stroke-linejoin="round">`,
    ...(scene.credit ? [`<desc>Model: ${xmlText(scene.credit)}</desc>`] : []),
    ...layers,
    '</svg>\n',
  ].join('\n');
}
