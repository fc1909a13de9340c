// A fragment or an entry that sets no projection is framed by its host. Its port has no host, so it gets that camera.
import { sceneOfFrames } from '../../batch/scene-builder.ts';
import type { RecordedFrame } from '../../batch/types.ts';
import { cameraCalls } from '../../formats/code/matrices.ts';
import { IDENTITY } from '../../geometry/matrix.ts';
import { sceneBounds } from '../../scene/bounds.ts';
import { createScene } from '../../scene/create.ts';

/** The statements to run after `main`. Empty if the frame has a projection. */
export function framingOf(frame: RecordedFrame): string {
  if (frame.views.some(({ camera }) => camera.kind === 'matrices' && camera.projection !== IDENTITY)) return '';
  const scene = createScene(sceneOfFrames([frame]).objects);
  // All of it goes into the projection, since the program may load another modelview matrix.
  const calls = cameraCalls(scene.views[0].camera, 1, sceneBounds(scene), false)
    .filter(({ name }) => name !== 'glMatrixMode' && name !== 'glLoadIdentity')
    .map(({ name, args }) => `gl.${name}(${args.map((value) => Number(Number(value).toPrecision(5)))});`);
  return `
// The original sets no projection. This camera frames what it draws.
gl.glMatrixMode(gl.GL_PROJECTION);
${calls.join('\n')}
gl.glMatrixMode(gl.GL_MODELVIEW);
gl.glutPostRedisplay();
`;
}
