// OpenGL 1.1's lighting equation (section 2.13.1), in eye space.
import {
  add,
  clamp,
  dot,
  length,
  normalize,
  radians,
  scale,
  subtract,
  vec3At,
  type Vec3,
} from '../../geometry/vector.ts';
import type { Color, Light, Lighting, Material } from '../../scene/appearance.ts';

const TOWARD_VIEWER: Vec3 = [0, 0, 1];

function materialOf(
  { material, backMaterial, colorMaterial }: Lighting,
  face: string,
  color: readonly number[],
): Material {
  const own = (face === 'back' && backMaterial) || material;
  if (colorMaterial?.face !== face && colorMaterial?.face !== 'both') return own;
  const { property } = colorMaterial;
  return { ...own, ...Object.fromEntries(property.split('-and-').map((name) => [name, color])) };
}

/** The direction to a light, and the share of it that arrives. */
function incidentLight({ position, spot, attenuation = [1, 0, 0] }: Light, at: Vec3): [Vec3, number] {
  const offset = position[3] ? subtract(scale(vec3At(position, 0), 1 / position[3]), at) : vec3At(position, 0);
  const [toLight, away] = [normalize(offset), length(offset)];
  const strength = position[3] ? 1 / dot(attenuation, [1, away, away * away]) : 1;
  if (!spot) return [toLight, strength];
  const aim = -dot(toLight, normalize(spot.direction));
  return [toLight, aim < Math.cos(radians(spot.cutoff)) ? 0 : strength * aim ** spot.exponent];
}

export interface LitVertex {
  readonly at: Vec3;
  readonly normal: Vec3;
  readonly color: readonly number[];
}

/** The lights are a context's, which are in eye space. */
export function litColor(
  lighting: Lighting,
  lights: readonly Light[],
  face: 'front' | 'back',
  { at, normal, color }: LitVertex,
): Color {
  const { ambient, diffuse, specular, emission, shininess } = materialOf(lighting, face, color);
  const n = face === 'back' ? scale(normal, -1) : normal;
  const toEye = lighting.localViewer ? normalize(scale(at, -1)) : TOWARD_VIEWER;
  const sum = [0, 1, 2].map((c) => emission[c] + ambient[c] * lighting.ambient[c]);
  for (const index of lighting.lights ?? []) {
    const light = lights[index];
    const [toLight, strength] = incidentLight(light, at);
    const facing = Math.max(dot(n, toLight), 0);
    const highlight = facing && Math.max(dot(n, normalize(add(toLight, toEye))), 0) ** shininess;
    for (let c = 0; c < 3; c++) {
      sum[c] +=
        strength *
        (ambient[c] * light.ambient[c] +
          facing * diffuse[c] * light.diffuse[c] +
          highlight * specular[c] * light.specular[c]);
    }
  }
  return [clamp(sum[0], 0, 1), clamp(sum[1], 0, 1), clamp(sum[2], 0, 1), clamp(diffuse[3], 0, 1)];
}
