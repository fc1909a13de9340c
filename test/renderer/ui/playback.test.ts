import { run } from './headless-editor.ts';
import { beforeEach, expect, test, vi } from 'vitest';
import { distance } from '../../../core/geometry/vector.ts';
import { camera, selectedObjects } from '../../../renderer/ui/document/state.ts';
import { operation } from '../../../renderer/ui/viewport/operation.ts';

let nextFrame: (() => void) | undefined;

function showFrameAt(seconds: number) {
  vi.spyOn(performance, 'now').mockReturnValue(1000 * seconds);
  nextFrame?.();
}

beforeEach(async () => {
  vi.stubGlobal('requestAnimationFrame', (step) => (nextFrame = step));
  vi.stubGlobal('cancelAnimationFrame', () => (nextFrame = undefined));
  showFrameAt(0);
  await run('Circle', 'Fly Along Curve');
});

test('a flight goes round its curve, and then gives back the view and the selection', () => {
  const eyes = [0, 5].map((seconds) => (showFrameAt(seconds), camera.value!.eye));
  expect(selectedObjects.value).toEqual([]);
  showFrameAt(10);
  const [{ centre, axes }] = selectedObjects.value.map(({ geometry }) => geometry);
  expect(distance(eyes[0], centre)).toBeCloseTo(Math.hypot(...axes[0]));
  expect(distance(eyes[0], eyes[1])).toBeCloseTo(2 * Math.hypot(...axes[0]));
  expect([camera.value, operation.value, nextFrame]).toEqual([undefined, undefined, undefined]);
});

test('a command ends a flight first, so that Save keeps the user’s own view', async () => {
  showFrameAt(3);
  await run('Wireframe');
  expect([camera.value, nextFrame]).toEqual([undefined, undefined]);
});
