// A shape and its attributes as GL's maps.
import type { Basis } from '../../geometry/basis.ts';
import { inRows } from '../../geometry/coefficients.ts';
import { isCurve } from '../../geometry/kinds.ts';
import { curveSpline, surfaceSpline } from '../../geometry/spline.ts';
import type { Curve, Surface } from '../../geometry/types.ts';
import { type AttributeMap, type Attributes, isMap } from '../../scene/sampling.ts';
import { enabled, type Setting, setting } from './settings.ts';
import { call, type Numbers } from './statements.ts';

export interface GlMap {
  /** Such as GL_MAP2_VERTEX_3. */
  readonly target: string;
  /** What its values are, for the name of their array. */
  readonly noun: string;
  readonly bases: readonly Basis[];
  readonly values: Numbers;
  /** From one value to the next, in each direction. */
  readonly strides: readonly number[];
}

function glMap(kind: string, noun: string, bases: readonly Basis[], points: readonly (readonly number[])[]): GlMap {
  const size = points[0].length;
  const target = `GL_MAP${bases.length}_${kind}${kind === 'NORMAL' ? '' : `_${size}`}`;
  if (bases.length === 1) return { target, noun, bases, values: points, strides: [size] };
  const columns = bases[1].knots.length - bases[1].order;
  return { target, noun, bases, values: inRows(points, columns), strides: [size * columns, size] };
}

export function vertexMapOf(shape: Curve | Surface): GlMap {
  const spline = isCurve(shape) ? curveSpline(shape) : surfaceSpline(shape);
  const bases = 'basis' in spline ? [spline.basis] : spline.bases;
  return glMap('VERTEX', 'points', bases, inRows([...spline.coefficients], spline.dimension));
}

export function attributeMapsOf({ normal, color, texCoord }: Attributes = {}): GlMap[] {
  const mapOf = (kind: string, noun: string, map: AttributeMap): GlMap =>
    map.kind === 'curve-map'
      ? glMap(kind, noun, [map.basis], map.values)
      : glMap(kind, noun, map.bases, map.values.flat());
  return [
    ...(isMap(normal) ? [mapOf('NORMAL', 'normals', normal)] : []),
    ...(color ? [mapOf('COLOR', 'colors', color)] : []),
    ...(isMap(texCoord) ? [mapOf('TEXTURE_COORD', 'tex coords', texCoord)] : []),
  ];
}

/** One span with all its knots at its ends, which `glMap` takes as it is. */
export const isBezier = ({ bases }: GlMap): boolean =>
  bases.every(
    ({ order, knots }) => knots.length === 2 * order && knots[0] === knots[order - 1] && knots[order] === knots.at(-1),
  );

/** The values that hold for a whole object, where no map or array gives others. */
export function currentSettings({ normal = [0, 0, 1], texCoord = [0, 0, 0, 1] }: Attributes = {}): Setting[] {
  return [
    ...(isMap(normal) ? [] : [setting(call('glNormal3f', ...normal), 0, 0, 0, 1)]),
    ...(isMap(texCoord) ? [] : [setting(call('glTexCoord4f', ...texCoord), 0, 0, 0, 0, 1)]),
  ];
}

export function shapeSettings(shape: Curve | Surface, attributes: Attributes = {}): Setting[] {
  return [...(isCurve(shape) || attributes.normal ? [] : [enabled('GL_AUTO_NORMAL')]), ...currentSettings(attributes)];
}
