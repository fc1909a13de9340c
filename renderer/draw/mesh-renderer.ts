// Makes the draw calls for meshes and rasters.
import type { Attribute, Regl } from 'regl';
import { IDENTITY, multiply } from '../../core/geometry/matrix.ts';
import { type Vec2, vec3At } from '../../core/geometry/vector.ts';
import type { Mesh } from '../../core/mesh/types.ts';
import type { Appearance, Image } from '../../core/scene/appearance.ts';
import { toScreen } from '../../core/scene/camera.ts';
import type { Raster, SceneObject } from '../../core/scene/types.ts';
import { type MeshBuffers, uploadMeshes } from './mesh-buffers.ts';
import { coarseKeyOf, uploadCoarseGrids } from './coarse-grids.ts';
import type { Expansion } from './vertex-expansion.ts';
import { type Pass, passesOf } from './passes.ts';
import { type DrawCall, deviceState, Pipeline } from './pipeline.ts';
import { ResourceCache } from './resource-cache.ts';
import type { MeshGroup } from './runs.ts';
import {
  alphaTestUniforms,
  blendUniforms,
  clipPlaneUniforms,
  combine,
  fogUniforms,
  lightingUniforms,
  transformUniforms,
  type Shading,
  textureUniforms,
} from './uniforms.ts';
import type { ViewSetup } from './view-setup.ts';
import { type Sampler, stippleOf, textureOf } from './textures.ts';
import { stridesFor, lodGridOf } from './grid-lod.ts';

const PIXELS: Sampler = { magFilter: 'nearest', minFilter: 'nearest', wrap: ['clamp-to-edge', 'clamp-to-edge'] };

/** Mesa floors a bitmap's corner, and rounds an image's. */
const [BITMAP_BIAS, IMAGE_BIAS] = ['0.001', '0.499'];

/** One point, which the shader widens into a raster's rectangle. */
function pointMesh(object: SceneObject): Mesh {
  const [positions, normals, colors, texCoords] = [3, 3, 4, 2].map((size) => new Float32Array(size));
  return { object, primitive: 'points', indices: new Uint16Array(1), positions, normals, colors, texCoords };
}

/** The switches and sizes for lines or points. Undefined where the device's own thin lines serve. */
function widening(pass: Pass, points: boolean, setup: ViewSetup): Shading | undefined {
  const { appearance, instead, cull } = pass;
  const smooth = points ? appearance.smoothPoints : appearance.smoothLines;
  const size = (points ? appearance.pointSize : appearance.lineWidth) ?? 1;
  const asOpenGL = setup.scene.window !== undefined && !smooth;
  const width = Math.max((asOpenGL ? Math.round(size) || 1 : size) * Math.min(...setup.scale), 1);
  const stipple = points ? undefined : appearance.lineStipple;
  const outline = instead === 'lines' || instead === 'points';
  if (!points && width < 1.25 && !smooth && !stipple && !outline) return undefined;
  return {
    defines: {
      WIDE: true,
      LINES: !points,
      SMOOTH: smooth,
      // In a program's window, a smooth point is round and no more, as Mesa draws it.
      SOFT_POINTS: !setup.scene.window,
      SQUARE_ENDS: !asOpenGL,
      LINE_STIPPLE: stipple !== undefined,
      OUTLINE: outline,
    },
    uniforms: {
      width,
      lineStipple: [stipple?.pattern ?? 0, stipple?.factor ?? 1],
      faceSigns: [appearance.clockwiseFront ? -1 : 1, cull ? { back: 1, front: -1 }[cull] : 0],
    },
  };
}

/** The stretches of a batch's indices that belong to meshes in view. */
function rangesOf(
  { starts }: MeshBuffers,
  meshes: readonly Mesh[],
  culled: ReadonlySet<SceneObject>,
): [number, number][] {
  if (culled.size === 0) return [[0, starts[meshes.length]]];
  const ranges: [offset: number, end: number][] = [];
  for (const [index, { object }] of meshes.entries()) {
    if (culled.has(object) || starts[index] === starts[index + 1]) continue;
    const last = ranges.at(-1);
    if (last?.[1] === starts[index]) last[1] = starts[index + 1];
    else ranges.push([starts[index], starts[index + 1]]);
  }
  return ranges;
}

export class MeshRenderer {
  triangles = 0;
  readonly resources = new ResourceCache();
  readonly pipeline: Pipeline;

  constructor(private readonly regl: Regl) {
    this.pipeline = new Pipeline(regl);
  }

  /** Draws groups of one primitive with the transform and appearance of `like`. Gives how many meshes had to wait. */
  meshes(setup: ViewSetup, like: SceneObject, groups: readonly MeshGroup[], culled: ReadonlySet<SceneObject>): number {
    const { scene, camera } = setup;
    const [first] = groups[0].meshes;
    const { primitive } = first;
    const waiting = new Set<readonly Mesh[]>();
    for (const pass of passesOf(like.appearance, first, scene.display?.mode)) {
      const { appearance, instead } = pass;
      const polygons = primitive === 'triangles' && instead !== 'edges' ? (instead ?? 'fill') : undefined;
      const wide = polygons === 'fill' ? undefined : widening(pass, (instead ?? primitive) === 'points', setup);
      const flat = appearance.flatShading === true && primitive !== 'points';
      const stipple = wide?.defines?.LINE_STIPPLE ? this.#stippling(setup, like) : undefined;
      const expansion: Expansion = { instead, wide: wide !== undefined, flat, pixelOf: stipple?.pixelOf };
      const variant = [instead, expansion.wide, flat, stipple?.key].join();
      const plainColor: Attribute = { constant: [...appearance.color] };
      const calls: DrawCall[] = [];
      for (const { key, meshes } of groups) {
        if (!this.resources.hasTimeFor(key, variant)) {
          waiting.add(meshes);
          continue;
        }
        const buffers = this.resources.get(key, () => uploadMeshes(this.regl, meshes, expansion), variant);
        const attributes = { ...buffers.attributes, color: (!pass.plain && buffers.attributes.color) || plainColor };
        const thinned = polygons === 'fill' ? this.#thinned(setup, like, meshes[0]) : undefined;
        for (const [offset, end] of rangesOf(buffers, meshes, culled)) {
          calls.push({ attributes, elements: buffers.elements, offset, count: end - offset, ...thinned });
        }
      }
      if (polygons === 'fill') for (const { count } of calls) this.triangles += count / 3;
      const shading = combine([
        { defines: { FLAT: flat } },
        transformUniforms(camera, like.transform),
        this.#fragmentShading(setup, appearance),
        appearance.lighting && lightingUniforms(appearance.lighting, scene.lights, camera.view, polygons !== undefined),
        appearance.clipPlanes && clipPlaneUniforms(appearance.clipPlanes, camera.view),
        this.#texturing(setup, appearance),
        polygons === 'fill' && this.#polygonStipple(appearance),
        wide,
      ]);
      const state = deviceState(appearance, setup, polygons, wide ? undefined : pass.cull);
      this.pipeline.draw({ ...shading, state }, calls);
    }
    return [...waiting].reduce((count, meshes) => count + meshes.length, 0);
  }

  raster(setup: ViewSetup, object: SceneObject, { anchor, offset, image: index, bitmap, zoom = [1, 1] }: Raster): void {
    const image = setup.scene.images?.[index];
    if (!image?.pixels.length) return;
    const { appearance, transform } = object;
    const quad = this.resources.get('raster', () =>
      uploadMeshes(this.regl, [pointMesh(object)], { wide: true, flat: false }),
    );
    const box = [...offset, image.width * zoom[0], image.height * zoom[1]];
    const shading = combine([
      transformUniforms(setup.camera, multiply(transform, [...IDENTITY.slice(0, 12), ...anchor, 1])),
      this.#fragmentShading(setup, appearance),
      {
        defines: { WIDE: true, RASTER: bitmap ? BITMAP_BIAS : IMAGE_BIAS, BITMAP: bitmap },
        uniforms: {
          image: textureOf(this.regl, this.resources, [image], PIXELS),
          rasterBox: box.map((value, i) => value * setup.scale[i % 2]),
          width: 1,
        },
      },
    ]);
    const attributes = { ...quad.attributes, color: { constant: [...appearance.color] } };
    const state = deviceState(appearance, setup);
    this.pipeline.draw({ ...shading, state }, [{ attributes, elements: quad.elements, offset: 0, count: 6 }]);
  }

  #thinned(setup: ViewSetup, { transform }: SceneObject, mesh: Mesh): Omit<DrawCall, 'attributes'> | undefined {
    const shape = setup.lodBend > 0 && lodGridOf(mesh);
    if (!shape) return undefined;
    const grids = this.resources.get(coarseKeyOf(shape), () => uploadCoarseGrids(this.regl, shape));
    const strides = stridesFor(mesh, shape, setup, transform);
    return strides && { elements: grids.elements, ...grids.rangeOf(strides) };
  }

  /** Holds on to the buffers of a group that is out of view for now, so that looking back uploads nothing. */
  keep({ key, meshes }: MeshGroup): void {
    const shape = lodGridOf(meshes[0]);
    if (shape) this.resources.keep(coarseKeyOf(shape));
    this.resources.keep(key);
  }

  #fragmentShading({ size, crop, toWindow, view }: ViewSetup, { fog, alphaTest, blend }: Appearance): Shading {
    const uniforms = { viewportSize: size, crop, toWindow };
    // WebGL's depth range must rise.
    const defines = { REVERSED_DEPTH: view.depthRange && view.depthRange[0] > view.depthRange[1] };
    return combine([
      { defines, uniforms },
      fog && fogUniforms(fog),
      alphaTest && alphaTestUniforms(alphaTest),
      blend && blendUniforms(blend),
    ]);
  }

  #texturing({ scene, camera }: ViewSetup, { texture }: Appearance): Shading | undefined {
    const levels: Image[] = texture?.levels.flatMap((index) => scene.images?.[index] ?? []) ?? [];
    if (!texture || !levels[0]?.pixels.length) return undefined;
    const image = textureOf(this.regl, this.resources, levels, texture);
    return combine([textureUniforms(texture, levels[0], camera.view), { uniforms: { image } }]);
  }

  #polygonStipple({ polygonStipple: rows }: Appearance): Shading | undefined {
    return (
      rows && {
        defines: { POLYGON_STIPPLE: true },
        uniforms: { polygonStipple: stippleOf(this.regl, this.resources, rows) },
      }
    );
  }

  /** A stipple runs on along a strip in the window's pixels, so its layout depends on the view. */
  #stippling(
    { camera, size, scale }: ViewSetup,
    { transform }: SceneObject,
  ): Pick<Expansion, 'pixelOf'> & { key: string } {
    const placed = { ...camera, view: multiply(camera.view, transform) };
    const window: Vec2 = [size[0] / scale[0], size[1] / scale[1]];
    return {
      key: [placed.view, placed.projection, window].join(),
      pixelOf({ positions }, vertex) {
        const [x, y] = toScreen(placed, vec3At(positions, 3 * vertex), window) ?? [NaN, NaN];
        return [x, y];
      },
    };
  }
}
