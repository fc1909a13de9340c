// A program's frames, drawn as they were recorded.
import { expect, test } from 'vitest';
import { usePage } from './page.ts';

const session = usePage();

/** Draws three frames of one of the kit's programs, and gives what the last cost. */
const lastFrame = (name) => session.page.evaluate((name) => kit.animate(name), name);

test.each([
  ['quads', { drawCalls: 1, triangles: 800, uploads: 0, evaluations: 0 }],
  ['movingStrips', { drawCalls: 1, triangles: 800, uploads: 1, evaluations: 0 }],
  ['curves', { drawCalls: 1, triangles: 0, uploads: 1, evaluations: 100 }],
  ['spheres', { drawCalls: 25, triangles: 25 * 96, uploads: 0, evaluations: 0 }],
  ['strokes', { drawCalls: 1, triangles: 0, uploads: 1, evaluations: 0 }],
  ['nurbs', { drawCalls: 1, triangles: 800 + 600, uploads: 1, evaluations: 2 }],
  ['nurbsCurves', { drawCalls: 1, triangles: 0, uploads: 1, evaluations: 75 }],
  ['mappedPatches', { drawCalls: 1, triangles: 9 * 32, uploads: 1, evaluations: 9 }],
  ['labels', { drawCalls: 1, triangles: 0, uploads: 0, evaluations: 0 }],
  // The first label is in the view that clears, so it and its line are drawn apart from the rest.
  ['labelledStrokes', { drawCalls: 4, triangles: 0, uploads: 1, evaluations: 0 }],
  ['levelLabelledStrokes', { drawCalls: 32, triangles: 0, uploads: 0, evaluations: 0 }],
])('%s costs %j, and looks as its scene does', async (name, cost) => {
  const { drawn, differing, ...measured } = await lastFrame(name);
  expect(measured).toEqual(cost);
  expect(drawn).toBeGreaterThan(500);
  expect(differing).toBeLessThanOrEqual(drawn / 500);
});
