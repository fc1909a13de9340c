// Turns the state at the moment of drawing into a scene object.
import { IDENTITY } from '../geometry/matrix.ts';
import { type Vec4, vec3At } from '../geometry/vector.ts';
import type { Appearance, Color, Light, Lighting } from '../scene/appearance.ts';
import type { SceneObject } from '../scene/types.ts';
import type { View } from '../scene/view.ts';
import { GL } from './constants.ts';
import type { Settings, State } from './state.ts';

function lightOf(values: Settings['lighting']['lights'][number]): Light {
  const [position, ambient, diffuse, specular] = [GL.GL_POSITION, GL.GL_AMBIENT, GL.GL_DIFFUSE, GL.GL_SPECULAR].map(
    (name) => values[name] as Vec4,
  );
  const [cutoff] = values[GL.GL_SPOT_CUTOFF];
  return {
    position,
    ambient,
    diffuse,
    specular,
    spot:
      cutoff === 180
        ? undefined
        : { direction: vec3At(values[GL.GL_SPOT_DIRECTION], 0), exponent: values[GL.GL_SPOT_EXPONENT][0], cutoff },
    attenuation: [
      values[GL.GL_CONSTANT_ATTENUATION][0],
      values[GL.GL_LINEAR_ATTENUATION][0],
      values[GL.GL_QUADRATIC_ATTENUATION][0],
    ],
  };
}

function lightingOf({ settings, enabled, frame }: State): Lighting {
  const { lights, front, back, ambient, twoSided, localViewer, tracked } = settings.lighting;
  return {
    material: front,
    backMaterial: twoSided ? back : undefined,
    colorMaterial: enabled.has(GL.GL_COLOR_MATERIAL) ? tracked : undefined,
    lights: lights.filter((_, i) => enabled.has(GL.GL_LIGHT0 + i)).map((light) => frame.lightIndex(lightOf(light))),
    ambient,
    twoSided: twoSided || undefined,
    localViewer: localViewer || undefined,
    normalize: enabled.has(GL.GL_NORMALIZE) || undefined,
  };
}

function appearanceOf(state: State, color: Color): Appearance {
  const { lighting, polygon, depth, pointSize, lineWidth } = state.settings;
  const ifOn = <T>(capability: number, value: T): T | undefined => (state.enabled.has(capability) ? value : undefined);
  return {
    color,
    lighting: state.enabled.has(GL.GL_LIGHTING) ? lightingOf(state) : undefined,
    flatShading: lighting.flat || undefined,
    pointSize,
    smoothPoints: ifOn(GL.GL_POINT_SMOOTH, true),
    lineWidth,
    smoothLines: ifOn(GL.GL_LINE_SMOOTH, true),
    polygonMode:
      polygon.front === 'fill' && polygon.back === 'fill' ? undefined : { front: polygon.front, back: polygon.back },
    clockwiseFront: polygon.clockwise || undefined,
    cull: ifOn(GL.GL_CULL_FACE, polygon.cull),
    depthTest: ifOn(GL.GL_DEPTH_TEST, { compare: depth.compare, write: depth.write }),
  };
}

/** OpenGL has no camera apart from the modelview matrix, so world space is eye space. */
export function viewOf({ matrices, settings }: State): View {
  return {
    camera: { kind: 'matrices', view: IDENTITY, projection: matrices[GL.GL_PROJECTION][0] },
    viewport: settings.viewport,
  };
}

export function record(
  state: State,
  noun: string,
  shape: Pick<SceneObject, 'geometry' | 'sampling' | 'attributes'>,
  color: Color,
): void {
  const appearance = state.frame.reuse(appearanceOf(state, color));
  state.frame.add(noun, { ...shape, transform: state.modelview, appearance }, viewOf(state));
}
