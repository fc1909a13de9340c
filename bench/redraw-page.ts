// Runs in a window: what peers/mesa-redraw.c does, by the library and its renderer.
import { createContext } from '../core/context/context.ts';
import { meshStats } from '../core/mesh/kernel.ts';
import { createRenderer } from '../renderer/draw/index.ts';

export interface Redrawn {
  readonly times: number[];
  /** After the first frame. */
  readonly evaluationsAndUploads: number;
  readonly triangles: number;
  readonly device: string;
  /** The last frame's red channel. */
  readonly reds: number[];
}

export function redraw(side: number, steps: number, frames: number, exact: boolean, nets: number[][]): Redrawn {
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const renderer = createRenderer(canvas, { antialias: false, exact });
  const webgl = canvas.getContext('webgl')!;
  const pixels = new Uint8Array(4 * side * side);
  const work = (): number => meshStats.evaluations + renderer.stats.uploads;

  const gl = createContext();
  for (const feature of [gl.GL_DEPTH_TEST, gl.GL_LIGHTING, gl.GL_LIGHT0, gl.GL_AUTO_NORMAL, gl.GL_MAP2_VERTEX_3])
    gl.glEnable(feature);
  gl.glMatrixMode(gl.GL_PROJECTION);
  gl.gluPerspective(40, 1, 1, 30);
  gl.glMatrixMode(gl.GL_MODELVIEW);
  gl.glMapGrid2f(steps, 0, 1, steps, 0, 1);

  let workOfFirst = 0;
  const times = Array.from({ length: frames }, (_, frame) => {
    const start = performance.now();
    gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT);
    gl.glLoadIdentity();
    gl.gluLookAt(0.2 * frame, -9, 5, 0, 0, 1.5, 0, 0, 1);
    for (const net of nets) {
      gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 12, 4, 0, 1, 3, 4, net);
      gl.glEvalMesh2(gl.GL_FILL, 0, steps, 0, steps);
    }
    renderer.draw(gl.scene());
    // Reading a pixel waits for the frame, which WebGL's own finish does not.
    webgl.readPixels(0, 0, 1, 1, webgl.RGBA, webgl.UNSIGNED_BYTE, pixels);
    workOfFirst ||= work();
    return performance.now() - start;
  });
  webgl.readPixels(0, 0, side, side, webgl.RGBA, webgl.UNSIGNED_BYTE, pixels);
  const device = webgl.getParameter(webgl.getExtension('WEBGL_debug_renderer_info')!.UNMASKED_RENDERER_WEBGL);
  return {
    times,
    evaluationsAndUploads: work() - workOfFirst,
    triangles: renderer.stats.triangles,
    device,
    reds: Array.from({ length: side * side }, (_, at) => pixels[4 * at]),
  };
}
