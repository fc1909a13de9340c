// How a scene is shown, for the renderer and for the writers that must match its picture.
import type { Appearance, Color } from './appearance.ts';
import type { Scene } from './types.ts';

export const DEFAULT_PICTURE_SIZE = { width: 1200, height: 900 };

const WIRE_SHADE = 0.3;
const BEHIND_WIRES = { factor: 1, units: 2, modes: ['fill'] } as const;

export function pictureSize({ window }: Pick<Scene, 'window'>): { width: number; height: number } {
  return window ? { width: window.width, height: window.height } : DEFAULT_PICTURE_SIZE;
}

/** What the eye takes for the colour: under OpenGL's lighting that is the material's, unless the material follows it. */
export function mainColor({ color, lighting }: Appearance): Color {
  return lighting && !lighting.colorMaterial ? lighting.material.diffuse : color;
}

/** For a surface shown as wires or points, which if lit would fade wherever it turns from the light. */
export function unlitAppearance(appearance: Appearance): Appearance {
  return { pointSize: 3, ...appearance, color: mainColor(appearance), lighting: undefined };
}

/** For faces with wires over them. Undefined if the faces would not hide the wires behind them. */
export function wireframeAppearances(appearance: Appearance): { faces: Appearance; wires: Appearance } | undefined {
  const { depthTest, clipPlanes } = appearance;
  if (!depthTest?.write) return undefined;
  const [r, g, b] = mainColor(appearance).map((value) => WIRE_SHADE * value);
  return {
    faces: { ...appearance, polygonOffset: BEHIND_WIRES },
    wires: { color: [r, g, b, 1], depthTest, clipPlanes },
  };
}
