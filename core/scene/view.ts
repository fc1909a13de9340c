import type { Mat4 } from '../geometry/matrix.ts';
import type { Interval, Vec2, Vec3 } from '../geometry/vector.ts';
import type { Color, ColorMask } from './appearance.ts';

/** Pixels from the lower left corner. */
export type Rectangle = readonly [x: number, y: number, width: number, height: number];

/** One pass over the picture: it clears, then draws its objects. */
export interface View {
  readonly camera: Camera;
  /** The whole picture if absent. */
  readonly viewport?: Rectangle;
  readonly scissor?: Rectangle;
  readonly depthRange?: Interval;
  readonly clear?: Clear;
}

/** Like `glClear`, it heeds the scissor box and not the viewport. */
export interface Clear {
  readonly color?: Color;
  readonly colorMask?: ColorMask;
  readonly depth?: number;
  readonly stencil?: number;
  /** The bits of the stencil buffer that are cleared. All if absent. */
  readonly stencilMask?: number;
}

export type Camera = OrbitCamera | MatrixCamera;

/** Follows the shape of the viewport, and fits its clipping planes to the scene. */
export interface OrbitCamera {
  readonly kind: 'orbit';
  readonly eye: Vec3;
  readonly target: Vec3;
  readonly up: Vec3;
  /** Degrees across the viewport's shorter side. An orthographic camera shows what this angle spans at the target. */
  readonly fieldOfView: number;
  readonly orthographic?: boolean;
  readonly lens?: Lens;
  /**
   * From this camera's eye space to the one in which lighting, fog and sphere maps are computed. A program's differs
   * from its camera's if it put gluLookAt on the projection stack, or used a parallel projection.
   */
  readonly shadingSpace?: Mat4;
}

/** Stretches, mirrors, shears and then shifts the picture. Half of the viewport's shorter side is 1. */
export interface Lens {
  readonly scale: Vec2;
  /** How much of a point's height is added to its x. */
  readonly skew: number;
  readonly shift: Vec2;
}

/** Exactly what a program set. */
export interface MatrixCamera {
  readonly kind: 'matrices';
  /** From world space to eye space. */
  readonly view: Mat4;
  readonly projection: Mat4;
}
