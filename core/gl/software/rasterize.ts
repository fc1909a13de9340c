// Draws frames without a GPU, for the calls that read the picture back at once. It does not smooth edges.
import { clamp } from '../../geometry/vector.ts';
import { StripSums } from '../../mesh/strips.ts';
import { meshOf } from '../../mesh/tessellate.ts';
import type { Appearance, Fog } from '../../scene/appearance.ts';
import type { Raster, SceneObject } from '../../scene/types.ts';
import type { Rectangle } from '../../scene/view.ts';
import { eachPixel, intersection } from '../rectangles.ts';
import { Framebuffer } from './framebuffer.ts';
import { primitivesOf, type Corner } from './primitives.ts';
import { doubledArea, scanLine, scanPoint, scanTriangle, type Visit } from './scan-conversion.ts';
import { texelOf, textured } from './texturing.ts';
import type { RecordedScene } from './vertices.ts';

/** One object on its way into part of a framebuffer. */
interface DrawTarget {
  readonly scene: RecordedScene;
  readonly appearance: Appearance;
  readonly target: Framebuffer;
  readonly box: Rectangle;
}

const DEPTH_STEP = 2 ** -23;

function fogged(color: readonly number[], fog: Fog, depth: number): number[] {
  const share =
    fog.mode === 'linear'
      ? (fog.end - depth) / (fog.end - fog.start || 1)
      : Math.exp(-((fog.density * depth) ** (fog.mode === 'exp' ? 1 : 2)));
  return color.map((value, c) => (c === 3 ? value : fog.color[c] + clamp(share, 0, 1) * (value - fog.color[c])));
}

/** One level of detail for a whole triangle, by the ratio of its areas. */
function levelOfDetail({ scene, appearance: { texture } }: DrawTarget, corners: readonly Corner[]): number {
  if (!texture || corners.length < 3) return 0;
  const { width, height } = scene.images![texture.levels[0]];
  const [a, b, c] = corners.map(({ texCoord: [s, t, , q] }) => [(width * s) / q, (height * t) / q]);
  const pixels = doubledArea(corners[0].window, corners[1].window, corners[2].window);
  return Math.log2(Math.abs(doubledArea(a, b, c) / pixels)) / 2;
}

function offsetOf({ polygonOffset }: Appearance, corners: readonly Corner[]): number {
  if (!polygonOffset?.modes.includes('fill') || corners.length < 3) return 0;
  const areaIn = (i: number, j: number): number => {
    const [a, b, c] = corners.map(({ window }) => [window[i], window[j]]);
    return Math.abs(doubledArea(a, b, c));
  };
  return (
    (polygonOffset.factor * Math.max(areaIn(0, 2), areaIn(1, 2))) / areaIn(0, 1) + polygonOffset.units * DEPTH_STEP
  );
}

function shader(draw: DrawTarget, corners: readonly Corner[]): Visit {
  const { scene, appearance, target } = draw;
  const { texture, fog, polygonStipple } = appearance;
  const [detail, offset] = [levelOfDetail(draw, corners), offsetOf(appearance, corners)];
  return (x, y, weights) => {
    if (polygonStipple && corners.length === 3 && !((polygonStipple[y & 31] >>> (31 - (x & 31))) & 1)) return;
    let [z, total] = [offset, 0];
    for (let i = 0; i < corners.length; i++) {
      z += weights[i] * corners[i].window[2];
      total += weights[i] / corners[i].window[3];
    }
    function interpolated(name: 'color' | 'texCoord' | 'eye'): number[] {
      const sum = [0, 0, 0, 0];
      for (let i = 0; i < corners.length; i++) {
        const [values, weight] = [corners[i][name], weights[i] / corners[i].window[3] / total];
        for (let c = 0; c < 4; c++) sum[c] += weight * values[c];
      }
      return sum;
    }
    let color = interpolated('color');
    if (texture) {
      const [s, t, , q] = interpolated('texCoord');
      color = textured(texture, color, texelOf(texture, scene.images!, [s / q, t / q], detail));
    }
    if (fog) color = fogged(color, fog, Math.abs(interpolated('eye')[2]));
    target.write(target.indexOf(x, y), z, color, appearance);
  };
}

function rasterizeShape(draw: DrawTarget, object: SceneObject): void {
  const { appearance, box } = draw;
  const { positions, primitive } = meshOf(object);
  const stipple = appearance.lineStipple && new StripSums(positions.length / 3, primitive === 'triangles');
  for (const { corners, ends: [from, to] = [] } of primitivesOf(draw.scene, object)) {
    const [first, second] = corners;
    if (corners.length === 1) scanPoint(first.window, appearance, box, shader(draw, corners));
    if (corners.length === 2) {
      const counter = stipple?.before(from, to) ?? 0;
      const length = scanLine([first.window, second.window], counter, appearance, box, shader(draw, corners));
      stipple?.add(from, to, length);
    }
    for (let i = 2; i < corners.length; i++) {
      const triangle = [first, corners[i - 1], corners[i]];
      scanTriangle(
        triangle.map(({ window }) => window),
        box,
        shader(draw, triangle),
      );
    }
  }
}

/** A context anchors its rasters in the middle of the window. */
function rasterizeImage({ scene, appearance, target, box }: DrawTarget, raster: Raster): void {
  const { anchor, offset, bitmap, zoom = [1, 1] } = raster;
  const { width, height, pixels } = scene.images![raster.image];
  const [left, bottom] = [scene.window!.width, scene.window!.height].map((size, i) =>
    Math.floor(size / 2 + offset[i] + (bitmap ? 0.001 : 0.499)),
  );
  const [across, up] = [Math.round(width * zoom[0]), Math.round(height * zoom[1])];
  const covered = [left + Math.min(across, 0), bottom + Math.min(up, 0), Math.abs(across), Math.abs(up)] as const;
  eachPixel(intersection(covered, box), (x, y) => {
    const at = 4 * (Math.floor((y + 0.5 - bottom) / zoom[1]) * width + Math.floor((x + 0.5 - left) / zoom[0]));
    if (bitmap && !pixels[at + 3]) return;
    const color = bitmap ? appearance.color : [0, 1, 2, 3].map((c) => pixels[at + c] / 255);
    target.write(target.indexOf(x, y), (anchor[2] + 1) / 2, color, appearance);
  });
}

/** What the frames, each painted over the last, leave in an area of the window. */
export function rasterize(frames: readonly RecordedScene[], area: Rectangle): Framebuffer {
  const target = new Framebuffer(area);
  for (const scene of frames) {
    let next = 0;
    for (const [index, { clear, scissor }] of scene.views.entries()) {
      if (clear) target.clear(clear, scissor);
      for (; scene.objects[next]?.view === index; next++) {
        const object = scene.objects[next];
        const draw = { scene, appearance: object.appearance, target, box: intersection(area, scissor) };
        if (object.geometry.kind === 'raster') rasterizeImage(draw, object.geometry);
        else rasterizeShape(draw, object);
      }
    }
  }
  return target;
}
