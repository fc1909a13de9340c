// OpenGL's fixed-function state as data. An absent field is the feature switched off, or its initial value.
import type { Mat4 } from '../geometry/matrix.ts';
import type { Vec3, Vec4 } from '../geometry/vector.ts';

export type Color = readonly [r: number, g: number, b: number, a: number];
export type Face = 'front' | 'back' | 'both';
export type PolygonMode = 'fill' | 'lines' | 'points';
export type Comparison = 'never' | 'less' | 'equal' | 'lequal' | 'greater' | 'notequal' | 'gequal' | 'always';

export interface Appearance {
  readonly color: Color;
  readonly lighting?: Lighting;
  readonly flatShading?: boolean;
  readonly pointSize?: number;
  readonly smoothPoints?: boolean;
  readonly lineWidth?: number;
  readonly smoothLines?: boolean;
  readonly lineStipple?: { readonly factor: number; readonly pattern: number };
  /** 32 rows of 32 bits from the bottom up, the highest bit leftmost. */
  readonly polygonStipple?: readonly number[];
  readonly polygonMode?: { readonly front: PolygonMode; readonly back: PolygonMode };
  readonly polygonOffset?: { readonly factor: number; readonly units: number; readonly modes: readonly PolygonMode[] };
  /** `glFrontFace(GL_CW)`. */
  readonly clockwiseFront?: boolean;
  readonly cull?: Face;
  readonly texture?: Texture;
  readonly fog?: Fog;
  /** In world space. What lies on a plane's negative side is cut away. */
  readonly clipPlanes?: readonly Vec4[];
  readonly alphaTest?: { readonly compare: Comparison; readonly reference: number };
  readonly stencilTest?: StencilTest;
  readonly depthTest?: { readonly compare: Comparison; readonly write: boolean };
  readonly blend?: Blend;
  readonly colorMask?: ColorMask;
}

export type ColorMask = readonly [r: boolean, g: boolean, b: boolean, a: boolean];

export interface Material {
  readonly ambient: Color;
  readonly diffuse: Color;
  readonly specular: Color;
  readonly emission: Color;
  readonly shininess: number;
}

export interface Lighting {
  readonly material: Material;
  /** For two-sided lighting; the same as the front if absent. */
  readonly backMaterial?: Material;
  /** Which part of the material follows the vertex colour. */
  readonly colorMaterial?: {
    readonly face: Face;
    readonly property: 'ambient' | 'diffuse' | 'ambient-and-diffuse' | 'specular' | 'emission';
  };
  /** Indices into the scene's lights. The first eight if absent. */
  readonly lights?: readonly number[];
  readonly ambient: Color;
  readonly twoSided?: boolean;
  readonly localViewer?: boolean;
  readonly normalize?: boolean;
  /** Adds the highlight after texturing. */
  readonly separateSpecular?: boolean;
}

export interface Light {
  /** A direction if w is 0. */
  readonly position: Vec4;
  /** The position and the spot's direction are in eye space, not world space. */
  readonly followsCamera?: boolean;
  readonly ambient: Color;
  readonly diffuse: Color;
  readonly specular: Color;
  /** The cutoff is in degrees. */
  readonly spot?: { readonly direction: Vec3; readonly exponent: number; readonly cutoff: number };
  readonly attenuation?: readonly [constant: number, linear: number, quadratic: number];
}

export interface Image {
  readonly width: number;
  readonly height: number;
  /** r g b a bytes, the bottom row first. */
  readonly pixels: Uint8Array;
}

export type Filter = 'nearest' | 'linear';
export type Wrap = 'repeat' | 'mirrored-repeat' | 'clamp' | 'clamp-to-edge' | 'clamp-to-border';

/** An `eye` plane is in world space. */
export type TexGen =
  { readonly mode: 'object' | 'eye'; readonly plane: Vec4 } | { readonly mode: 'sphere' | 'normal' | 'reflection' };

/** A 1D texture is an image one pixel high that repeats along t. */
export interface Texture {
  /** Indices into the scene's images: the full size, then any mipmaps. */
  readonly levels: readonly number[];
  /** Which channels take part in the environment. Luminance is `rgb`. */
  readonly channels: 'rgb' | 'rgba' | 'alpha' | 'intensity';
  readonly magFilter: Filter;
  readonly minFilter: Filter;
  readonly mipmapFilter?: Filter;
  readonly wrap: readonly [s: Wrap, t: Wrap];
  readonly borderColor?: Color;
  readonly environment: 'modulate' | 'replace' | 'decal' | 'blend' | 'add';
  readonly environmentColor?: Color;
  readonly matrix?: Mat4;
  readonly generate?: { readonly s?: TexGen; readonly t?: TexGen; readonly r?: TexGen; readonly q?: TexGen };
}

export type Fog = { readonly color: Color } & (
  | { readonly mode: 'linear'; readonly start: number; readonly end: number }
  | { readonly mode: 'exp' | 'exp2'; readonly density: number }
);

export type StencilAction =
  'keep' | 'zero' | 'replace' | 'increment' | 'decrement' | 'invert' | 'increment-wrap' | 'decrement-wrap';

export interface StencilTest {
  readonly compare: Comparison;
  readonly reference: number;
  readonly readMask: number;
  readonly writeMask: number;
  readonly onFail: StencilAction;
  readonly onDepthFail: StencilAction;
  readonly onPass: StencilAction;
}

type BlendInput = `${'src' | 'dst' | 'constant'}-${'color' | 'alpha'}`;
export type BlendFactor = 'zero' | 'one' | 'src-alpha-saturate' | BlendInput | `one-minus-${BlendInput}`;

export interface Blend {
  readonly source: BlendFactor;
  readonly destination: BlendFactor;
  readonly equation?: 'subtract' | 'reverse-subtract' | 'min' | 'max';
  readonly constant?: Color;
}

export const BLACK: Color = [0, 0, 0, 1];
export const WHITE: Color = [1, 1, 1, 1];

/** The material that lights one side of a surface. Without two-sided lighting the front's serves for both. */
export function materialOn({ material, backMaterial, twoSided }: Lighting, side: 'front' | 'back'): Material {
  return side === 'back' && twoSided && backMaterial ? backMaterial : material;
}
