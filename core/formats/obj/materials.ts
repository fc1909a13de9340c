import { clamp } from '../../geometry/vector.ts';
import { type Appearance, BLACK, type Color } from '../../scene/appearance.ts';
import { surfaceAppearance } from '../../scene/create.ts';
import { decodeText } from '../encoding.ts';
import type { ReadJob } from '../types.ts';
import { type Statement, statementsOf } from './statements.ts';

/** OpenGL's limit. MTL's exponent goes up to 1000. */
const MAX_SHININESS = 128;

function appearanceOf(properties: ReadonlyMap<string, Statement>): Appearance {
  const numbers = (keyword: string): number[] => {
    const statement = properties.get(keyword);
    return statement && !/^[a-z-]{2}/i.test(statement.name) ? statement.remainingNumbers('a number') : [];
  };
  const alpha = clamp(numbers('d')[0] ?? 1 - (numbers('tr')[0] ?? 0), 0, 1);
  const color = (keyword: string, fallback: number): Color => {
    const [red = fallback, green = red, blue = red] = numbers(keyword);
    return [red, green, blue, alpha];
  };
  // Models 0 and 1 have no highlight, whatever Ks says.
  const specular = numbers('illum')[0] < 2 ? BLACK : color('ks', 0);
  const plain = surfaceAppearance(color('kd', 0.8));
  const lighting = plain.lighting!;
  const shininess = clamp(numbers('ns')[0] ?? lighting.material.shininess, 1, MAX_SHININESS);
  const material = { ...lighting.material, specular, emission: color('ke', 0), shininess };
  const opaque = { ...plain, lighting: { ...lighting, material } };
  return alpha < 1 ? { ...opaque, blend: { source: 'src-alpha', destination: 'one-minus-src-alpha' } } : opaque;
}

/** The materials of the libraries that a `mtllib` statement names. A name with spaces is tried whole first. */
export function materialsOf(mtllib: Statement, { beside, report }: ReadJob): Map<string, Appearance> {
  const materials = new Map<string, Map<string, Statement>>();
  const names = mtllib.name.split(/(?<!\\) /).map((name) => name.replaceAll('\\ ', ' '));
  for (const name of beside?.(mtllib.name) ? [mtllib.name] : names) {
    let properties = new Map<string, Statement>();
    for (const statement of statementsOf(decodeText(beside?.(name) ?? new Uint8Array()), name)) {
      if (statement.keyword === 'newmtl') {
        properties = new Map();
        materials.set(statement.name, properties);
      } else if (/^(map_|bump|disp|decal|refl|norm)/.test(statement.keyword)) report.leaveOut('texture maps');
      else properties.set(statement.keyword, statement);
    }
  }
  return new Map([...materials].map(([name, properties]) => [name, appearanceOf(properties)]));
}
