import { worldCurveOf, worldSurfaceOf } from '../../geometry/analysis/world-shapes.ts';
import { countOf, domainOf } from '../../geometry/basis.ts';
import { diagonalOf } from '../../geometry/bounds.ts';
import { transposed } from '../../geometry/coefficients.ts';
import { transformPoint } from '../../geometry/matrix.ts';
import { basesOf } from '../../geometry/spline.ts';
import type { NurbsCurve, NurbsSurface, TrimLoop } from '../../geometry/types.ts';
import { clamp, distance, type Vec3, vec3At } from '../../geometry/vector.ts';
import { meshOf } from '../../mesh/tessellate.ts';
import { sceneBounds } from '../../scene/bounds.ts';
import type { Scene, SceneObject } from '../../scene/types.ts';
import { exactShapes, requireSome } from '../exact.ts';
import { materialExporter } from '../export-material.ts';
import { domainOutline, endOf, regionsOf, startOf, withClampedEnds } from '../loops.ts';
import { times } from '../numbers.ts';
import { domainsOf } from '../nurbs.ts';
import type { Job } from '../types.ts';
import { fitted } from './fit.ts';
import { UNITS } from './units.ts';
import { ascii, type Field, hollerith, IgesWriter, real, STATUS } from './writer.ts';

/** As a share of the model's size: how closely a boundary in space follows its trim. */
const RESOLUTION = 1e-6;

/** Adds an entity that stands for an object. */
type AddShown = (type: number, fields: readonly Field[], form?: number) => void;

const reals = (values: readonly number[]): string[] => values.map(real);

function curveFields(curve: NurbsCurve, planar: boolean): Field[] {
  const { order, knots, points, weights } = curve;
  const ends = withClampedEnds(curve);
  return [
    points.length - 1,
    order - 1,
    ...[planar, distance(startOf(ends), endOf(ends)) === 0, !weights, false].map(Number),
    ...reals([
      ...knots,
      ...(weights ?? points.map(() => 1)),
      ...points.flat(),
      ...domainOf(curve),
      0,
      0,
      Number(planar),
    ]),
  ];
}

function surfaceFields(surface: NurbsSurface): Field[] {
  const bases = basesOf(surface);
  const rows = transposed(surface.points);
  const closedAcross = (grid: NurbsSurface['points']): boolean =>
    grid[0].every((point, at) => distance(point, grid.at(-1)![at]) === 0);
  const weights = surface.weights ? transposed(surface.weights).flat() : rows.flat().map(() => 1);
  return [
    ...bases.map((basis) => countOf(basis) - 1),
    ...bases.map(({ order }) => order - 1),
    ...[closedAcross(surface.points), closedAcross(rows), !surface.weights, false, false].map(Number),
    ...reals([...surface.knots.flat(), ...weights, ...rows.flat(2), ...domainsOf(surface).flat()]),
  ];
}

/** Gives each loop in both forms, since CAD systems differ on which they need. */
function addBoundary(
  writer: IgesWriter,
  loop: TrimLoop,
  surface: NurbsSurface,
  base: number,
  tolerance: number,
): number {
  const [face, domains] = [worldSurfaceOf(surface), domainsOf(surface)];
  const inSpace = loop.map((curve) => {
    const path = worldCurveOf(curve);
    const pointAt = (t: number): Vec3 => {
      const [[u, v]] = path.derivatives(t, 0);
      return face.derivatives(clamp(u, ...domains[0]), clamp(v, ...domains[1]), 0)[0][0];
    };
    return fitted(pointAt, path.breaks, [tolerance, tolerance, tolerance]);
  });
  const addChain = (curves: readonly NurbsCurve[], status: string): number => {
    const parts = curves.map((curve) => writer.add(126, curveFields(curve, curves === loop), { status }));
    return parts.length === 1 ? parts[0] : writer.add(102, [parts.length, ...parts], { status });
  };
  return writer.add(142, [0, base, addChain(loop, STATUS.inParameters), addChain(inSpace, STATUS.part), 1], {
    status: STATUS.part,
  });
}

function addSurface(writer: IgesWriter, surface: NurbsSurface, addShown: AddShown, tolerance: number): void {
  if (!surface.trims?.length) return addShown(128, surfaceFields(surface));
  for (const { outline = domainOutline(surface), holes } of regionsOf(surface.trims)) {
    const base = writer.add(128, surfaceFields(surface), { status: STATUS.part });
    addShown(144, [
      base,
      1,
      holes.length,
      ...[outline, ...holes].map((loop) => addBoundary(writer, loop, surface, base, tolerance)),
    ]);
  }
}

/** False for polygons, which IGES has no entity for. */
function addVertices(object: SceneObject, addShown: AddShown): boolean {
  const { primitive, indices, positions } = meshOf(object);
  if (primitive === 'triangles') return false;
  // The mesh's own positions are only float32.
  const exact =
    object.geometry.kind === 'primitives' && object.geometry.positions.length === positions.length
      ? object.geometry.positions
      : positions;
  const corners = Array.from(indices, (at) => reals(transformPoint(object.transform, vec3At(exact, 3 * at))));
  if (primitive === 'lines')
    times(corners.length / 2, (at) => addShown(110, [...corners[2 * at], ...corners[2 * at + 1]]));
  else if (corners.length > 0) addShown(106, [2, corners.length, ...corners.flat()], 2);
  return true;
}

function globalFields({ unit = 'mm' }: Scene, file: string, resolution: number): Field[] {
  const { flag, names } = UNITS.find((one) => one.unit === unit && one.size === 1)!;
  const name = hollerith(file.replace(/^.*[/\\]/, ''));
  const now = hollerith(
    new Date()
      .toISOString()
      .replace(/[-:]|\..*/g, '')
      .replace('T', '.'),
  );
  const [system, precisions, version] = [hollerith('EvalMesh'), [32, 38, 6, 308, 15], 11];
  return [
    '1H,',
    '1H;',
    name,
    name,
    system,
    system,
    ...precisions,
    name,
    real(1),
    flag,
    hollerith(names[0]),
    1,
    real(1),
    now,
    real(resolution),
    real(0),
    '',
    '',
    version,
    0,
    now,
  ];
}

export function writeIges(scene: Scene, job: Job): string {
  const { shapes, others } = exactShapes(scene.objects, job);
  const bounds = sceneBounds(scene);
  const resolution = Number((RESOLUTION * ((bounds && diagonalOf(bounds)) || 1)).toPrecision(1));
  const writer = new IgesWriter();
  const colors = new Map<string, number>();
  let written = 0;

  const materialFor = materialExporter({ ...scene, images: undefined }, job.report);
  const adderFor = (object: SceneObject): AddShown => {
    const { name, hidden } = object;
    const percents = materialFor(object)
      .diffuse.slice(0, 3)
      .map((level) => real(Number((100 * level).toPrecision(12))));
    job.report.note('names written in plain ASCII', Number(ascii(name) !== name));
    return (type, fields, form) => {
      if (!colors.has(percents.join()))
        colors.set(percents.join(), writer.add(314, [...percents, ''], { status: STATUS.definition }));
      const property = writer.add(406, [1, hollerith(name)], { status: STATUS.part, form: 15 });
      writer.add(type, [...fields, 0, 1, property], {
        status: hidden ? STATUS.hidden : STATUS.shown,
        form,
        color: colors.get(percents.join()),
      });
      written++;
    };
  };
  for (const { object, shape } of shapes) {
    if (shape.kind === 'nurbs-curve') adderFor(object)(126, curveFields(shape, false));
    else addSurface(writer, shape, adderFor(object), resolution);
  }
  for (const object of others)
    if (!addVertices(object, adderFor(object))) job.report.leaveOut('objects made of polygons');
  requireSome(written, job);
  return writer.text(
    ['Written by EvalMesh', scene.credit].filter(Boolean).join('. Model: '),
    globalFields(scene, job.file, resolution),
  );
}
