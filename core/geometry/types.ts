import type { Interval, PerDirection, Vec2, Vec3 } from './vector.ts';

/** A surface's values by position in its net: `grid[i][j]`, with i along u and j along v. */
export type Grid<T> = readonly (readonly T[])[];

/** Points are plain, never multiplied by their weights. Without weights the shape is polynomial. */
export interface ControlPolygon {
  readonly points: readonly Vec3[];
  readonly weights?: readonly number[];
  /** Indices of points that are directions: OpenGL's (x, y, z, 0), which pulls the shape though its weight is 0. */
  readonly atInfinity?: readonly number[];
}

export interface ControlNet {
  readonly points: Grid<Vec3>;
  readonly weights?: Grid<number>;
  /** As for a curve, counting row by row. */
  readonly atInfinity?: readonly number[];
}

/** One Bézier segment on 0..1, whose order is its number of points. */
export interface BezierCurve extends ControlPolygon {
  readonly kind: 'bezier-curve';
}

/** A B-spline, rational if it has weights. Its domain is `knots[order - 1]` to `knots[points.length]`. */
export interface NurbsCurve extends ControlPolygon {
  readonly kind: 'nurbs-curve';
  readonly order: number;
  readonly knots: readonly number[];
}

/** One Bézier patch on 0..1 × 0..1. */
export interface BezierSurface extends ControlNet {
  readonly kind: 'bezier-surface';
  readonly trims?: readonly TrimLoop[];
}

/** Curves end to end in the plane z = 0, with u as x and v as y. What lies to their left is kept. */
export type TrimLoop = readonly NurbsCurve[];

export interface NurbsSurface extends ControlNet {
  readonly kind: 'nurbs-surface';
  readonly orders: PerDirection<number>;
  readonly knots: PerDirection<readonly number[]>;
  readonly trims?: readonly TrimLoop[];
}

/**
 * How a uniform spline ends. `clamped` reaches its first and last points, `floating` stops short of them, and
 * `closed` is periodic.
 */
export type Ends = 'clamped' | 'floating' | 'closed';

/** The step of the parameter between given points: 1, the root of their distance, or their distance. */
export type Spacing = 'uniform' | 'centripetal' | 'chordal';

/** Point i is at parameter i. */
export interface PolylineCurve {
  readonly kind: 'polyline-curve';
  readonly points: readonly Vec3[];
  readonly closed?: boolean;
}

/** Cubics through the points with the given derivatives. Point i is at parameter i. */
export interface HermiteCurve {
  readonly kind: 'hermite-curve';
  readonly points: readonly Vec3[];
  readonly tangents: readonly Vec3[];
  readonly closed?: boolean;
}

/** Bézier segments that share their end points. Segment i lies on i..i + 1. */
export interface PiecewiseBezierCurve extends ControlPolygon {
  readonly kind: 'piecewise-bezier-curve';
  readonly order: number;
}

/** A B-spline whose knots are the whole numbers, so that points can come and go. Its domain starts at 0. */
export interface BSplineCurve extends ControlPolygon {
  readonly kind: 'b-spline-curve';
  readonly order: number;
  /** `clamped` if absent. */
  readonly ends?: Ends;
}

/** `centre + cos θ · axes[0] + sin θ · axes[1]`: a circle, an ellipse, or part of one. Its domain is 0..1. */
export interface ArcCurve {
  readonly kind: 'arc-curve';
  readonly centre: Vec3;
  readonly axes: readonly [Vec3, Vec3];
  /** The range of θ in degrees. 0 to 360 if absent. */
  readonly angles?: Interval;
}

/** The C² cubic through the points, with no curvature at open ends. */
export interface NaturalCurve {
  readonly kind: 'natural-curve';
  readonly points: readonly Vec3[];
  readonly closed?: boolean;
  /** `uniform` if absent. */
  readonly spacing?: Spacing;
}

/** The C¹ cubic through the points whose tangent at each follows from its two neighbours. */
export interface CatmullRomCurve extends Omit<NaturalCurve, 'kind'> {
  readonly kind: 'catmull-rom-curve';
}

/** Barsky's G² cubic. With a bias of 1 and no tension it is the uniform B-spline. */
export interface BetaCurve {
  readonly kind: 'beta-curve';
  readonly points: readonly Vec3[];
  /** β₁, above 0. */
  readonly bias: number;
  /** β₂, 0 or more. */
  readonly tension: number;
  /** `clamped` if absent. */
  readonly ends?: Ends;
}

/** The B-spline on 0..1 through the points. With fewer points than `order`, its order is their number. */
export interface InterpolatedCurve {
  readonly kind: 'interpolated-curve';
  readonly points: readonly Vec3[];
  /** 4 if absent. */
  readonly order?: number;
  /** `chordal` if absent. */
  readonly spacing?: Spacing;
}

/** The B-spline on 0..1 from the first point to the last that is nearest the others, by least squares. */
export interface FittedCurve extends Omit<InterpolatedCurve, 'kind'> {
  readonly kind: 'fitted-curve';
  /** How many control points it may have. */
  readonly count: number;
}

/** Bicubic patches between the points of a grid; 2 × 2 is one patch. With no twists they are Ferguson's. */
export interface HermiteSurface {
  readonly kind: 'hermite-surface';
  readonly points: Grid<Vec3>;
  readonly tangentsU: Grid<Vec3>;
  readonly tangentsV: Grid<Vec3>;
  readonly twists?: Grid<Vec3>;
  readonly trims?: readonly TrimLoop[];
}

/** In each direction, as a `b-spline-curve`. */
export interface BSplineSurface extends ControlNet {
  readonly kind: 'b-spline-surface';
  readonly orders: PerDirection<number>;
  readonly ends?: PerDirection<Ends>;
  readonly trims?: readonly TrimLoop[];
}

export interface BilinearSurface {
  readonly kind: 'bilinear-surface';
  /** At (0, 0), (1, 0), (1, 1) and (0, 1). */
  readonly corners: readonly [Vec3, Vec3, Vec3, Vec3];
  readonly trims?: readonly TrimLoop[];
}

/** What a surface can be made from. A formula takes part as a cubic spline within 1e-6 of its size. */
export type SourceCurve = Curve | ProceduralCurve;

/** Straight lines along v, from the first curve to the second. */
export interface RuledSurface {
  readonly kind: 'ruled-surface';
  readonly curves: readonly [SourceCurve, SourceCurve];
  readonly trims?: readonly TrimLoop[];
}

/** The bilinearly blended patch in a loop of four curves, in any order and direction. The first is its edge v = 0. */
export interface CoonsSurface {
  readonly kind: 'coons-surface';
  readonly curves: readonly [SourceCurve, SourceCurve, SourceCurve, SourceCurve];
  readonly trims?: readonly TrimLoop[];
}

/** A profile (v) turned (u, on 0..1) about the line through `origin` along `axis`, by the right-hand rule. */
export interface RevolvedSurface {
  readonly kind: 'revolved-surface';
  readonly profile: SourceCurve;
  readonly origin: Vec3;
  readonly axis: Vec3;
  /** In degrees. 360 if absent. */
  readonly angle?: number;
  readonly trims?: readonly TrimLoop[];
}

/** A profile (u) moved (v, on 0..1) by a vector. */
export interface ExtrudedSurface {
  readonly kind: 'extruded-surface';
  readonly profile: SourceCurve;
  readonly vector: Vec3;
  readonly trims?: readonly TrimLoop[];
}

/** A profile (u) carried along a path (v), from where the profile lies. */
export interface SweptSurface {
  readonly kind: 'swept-surface';
  readonly profile: SourceCurve;
  readonly path: SourceCurve;
  /** Whether it turns with the path's rotation-minimising frame. If not, it is only translated. */
  readonly turning?: boolean;
  readonly trims?: readonly TrimLoop[];
}

/** Through its sections (u), in their order (v). */
export interface LoftedSurface {
  readonly kind: 'lofted-surface';
  readonly sections: readonly SourceCurve[];
  /** Along v. 4 if absent, and at most the number of sections. */
  readonly order?: number;
  readonly trims?: readonly TrimLoop[];
}

/** In each direction, as an `interpolated-curve`. */
export interface InterpolatedSurface {
  readonly kind: 'interpolated-surface';
  readonly points: Grid<Vec3>;
  readonly orders?: PerDirection<number>;
  readonly spacing?: Spacing;
  readonly trims?: readonly TrimLoop[];
}

/** A curve that is a B-spline underneath. */
export type Curve =
  | PolylineCurve
  | HermiteCurve
  | BezierCurve
  | PiecewiseBezierCurve
  | BSplineCurve
  | NurbsCurve
  | ArcCurve
  | NaturalCurve
  | CatmullRomCurve
  | BetaCurve
  | InterpolatedCurve
  | FittedCurve;

/** A surface that is a B-spline underneath. */
export type Surface =
  | HermiteSurface
  | BezierSurface
  | BSplineSurface
  | NurbsSurface
  | BilinearSurface
  | RuledSurface
  | CoonsSurface
  | RevolvedSurface
  | ExtrudedSurface
  | SweptSurface
  | LoftedSurface
  | InterpolatedSurface;

/** y = f(x), in the plane z = 0. */
export interface ExplicitCurve {
  readonly kind: 'explicit-curve';
  readonly y: string;
  readonly x: Interval;
}

/** Three formulas in t. */
export interface ParametricCurve {
  readonly kind: 'parametric-curve';
  readonly x: string;
  readonly y: string;
  readonly z: string;
  readonly t: Interval;
}

/** Where a formula in x and y is 0, or an equation holds, in a rectangle of the plane z = 0. */
export interface ImplicitCurve {
  readonly kind: 'implicit-curve';
  readonly equation: string;
  readonly x: Interval;
  readonly y: Interval;
}

/** z = f(x, y). */
export interface ExplicitSurface {
  readonly kind: 'explicit-surface';
  readonly z: string;
  readonly x: Interval;
  readonly y: Interval;
}

/** Three formulas in u and v. */
export interface ParametricSurface {
  readonly kind: 'parametric-surface';
  readonly x: string;
  readonly y: string;
  readonly z: string;
  readonly u: Interval;
  readonly v: Interval;
}

/** Where a formula in x, y and z is 0, or an equation holds, in a box. It faces where the formula is positive. */
export interface ImplicitSurface extends Omit<ImplicitCurve, 'kind'> {
  readonly kind: 'implicit-surface';
  readonly z: Interval;
}

/** Goshtasby's rational Gaussian (RaG) surface on 0..1 × 0..1. Each point acts most at its node, a place (u, v). */
export interface GaussianSurface {
  readonly kind: 'gaussian-surface';
  readonly points: readonly Vec3[];
  readonly nodes: readonly Vec2[];
  readonly weights?: readonly number[];
  /** The Gaussians' standard deviation. The smaller it is, the closer the surface keeps to its points. */
  readonly sigma: number;
}

export type ProceduralCurve = ExplicitCurve | ParametricCurve;
export type ProceduralSurface = ExplicitSurface | ParametricSurface | GaussianSurface;
export type Implicit = ImplicitCurve | ImplicitSurface;

/** A shape that no B-spline equals. It is evaluated from its own definition. */
export type Procedural = ProceduralCurve | ProceduralSurface | Implicit;

export type Shape = Curve | Surface | Procedural;
