// The floor under a frame: its triangles and lines, uploaded once, unlit, and drawn by WebGL with nothing around it.
import { meshInWorld } from '../core/batch/block-mesh.ts';
import type { RecordedFrame } from '../core/batch/types.ts';
import { multiply } from '../core/geometry/matrix.ts';
import { CORNERS } from '../core/mesh/topology.ts';
import { cameraMatrices } from '../core/scene/camera.ts';
import { FlushPacing } from '../renderer/draw/flush-pacing.ts';

const [WARM_FRAMES, MILLISECONDS] = [5, 2000];
const VERTEX_SHADER = `attribute vec3 position; attribute vec4 color; uniform mat4 toClip; varying vec4 shade;
  void main() { gl_Position = toClip * vec4(position, 1); shade = color; }`;
const FRAGMENT_SHADER = 'precision highp float; varying vec4 shade; void main() { gl_FragColor = shade; }';

function useShaders(gl: WebGLRenderingContext): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ] as const) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  return program;
}

/** The mean time of a frame, in place of the page's canvas if it has one. Only the last batch's kind of primitive is drawn. */
export async function bareTime({ batches, views, window }: RecordedFrame): Promise<number> {
  const { width, height } = window!;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const place = document.querySelector('canvas');
  if (place) place.replaceWith(canvas);
  else document.body.append(canvas);
  const gl = canvas.getContext('webgl', { antialias: false, alpha: false })!;
  gl.getExtension('OES_element_index_uint');
  const program = useShaders(gl);
  const drawable = batches.filter(({ block }) => block.primitive !== 'rasters');
  const { block, view } = drawable.at(-1)!;
  const { primitive, positions, colors, indices } = meshInWorld(
    drawable.filter((one) => one.block.primitive === block.primitive),
  );
  for (const [name, values, size] of [
    ['position', positions, 3],
    ['color', colors!, 4],
  ] as const) {
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, values, gl.STATIC_DRAW);
    gl.enableVertexAttribArray(gl.getAttribLocation(program, name));
    gl.vertexAttribPointer(gl.getAttribLocation(program, name), size, gl.FLOAT, false, 0, 0);
  }
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, Uint32Array.from(indices), gl.STATIC_DRAW);
  const camera = cameraMatrices(views[view].camera, width / height);
  gl.uniformMatrix4fv(gl.getUniformLocation(program, 'toClip'), false, [...multiply(camera.projection, camera.view)]);
  gl.enable(gl.DEPTH_TEST);

  const pacing = new FlushPacing();
  async function drawFrame(): Promise<void> {
    await new Promise(requestAnimationFrame);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    pacing.beginFrame(width * height);
    for (const { offset, count } of pacing.split([{ offset: 0, count: indices.length }], CORNERS[primitive]).flat()) {
      gl.drawElements(primitive === 'lines' ? gl.LINES : gl.TRIANGLES, count, gl.UNSIGNED_INT, 4 * offset);
      gl.flush();
    }
  }
  for (let frame = 0; frame < WARM_FRAMES; frame++) await drawFrame();
  const start = performance.now();
  let frames = 0;
  for (; performance.now() - start < MILLISECONDS; frames++) await drawFrame();
  return (performance.now() - start) / frames;
}
