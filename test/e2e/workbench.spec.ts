import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { encodePng } from '../../core/formats/png.ts';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { findCommand } from '../../platform/runtimes.ts';
import { likeness } from '../likeness.ts';
import { isCopper, measure } from '../samples.ts';
import { test } from './harness.ts';
import { expect, programPage, writeSource } from './program-page.ts';

/** One unit is 50 pixels, from the lower left corner. The space bar moves it all right by one. */
const BOAT = `#include <GL/glut.h>
static GLfloat hull[2][3][3] = {
  {{0.5f, 0.5f, 0}, {2.0f, 0.5f, 0}, {3.5f, 0.5f, 0}}, /* keel, caf\xe9 */
  {{0.5f, 1.5f, 0}, {2.0f, 1.5f, 0}, {3.5f, 1.5f, 0}},
};
static float drift;
static void drawSail(void) {
  GLfloat cloth[4][3];
  for (int i = 0; i < 4; i++) cloth[i][0] = 1 + i % 2 * 1.25, cloth[i][1] = 3 + i / 2 * 0.75, cloth[i][2] = 0;
  glColor3f(1, 1, 1);
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, cloth[0]);
  glEvalMesh2(GL_FILL, 0, 16, 0, 16);
}
static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT);
  glLoadIdentity();
  glTranslatef(drift, 0, 0);
  glColor3f(0.9f, 0.5f, 0.2f);
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 3, 0, 1, 9, 2, &hull[0][0][0]);
  glEvalMesh2(GL_FILL, 0, 16, 0, 16); /* the hull */
  drawSail();
  glutSwapBuffers();
}
static void key(unsigned char code, int x, int y) { drift++; glutPostRedisplay(); }
int main(int argc, char **argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutInitWindowSize(250, 200);
  glutCreateWindow("Boat");
  glMatrixMode(GL_PROJECTION);
  gluOrtho2D(0, 5, 0, 4);
  glMatrixMode(GL_MODELVIEW);
  glEnable(GL_MAP2_VERTEX_3);
  glMapGrid2f(16, 0, 1, 16, 0, 1);
  glutDisplayFunc(display);
  glutKeyboardFunc(key);
  glutMainLoop();
}
`.replaceAll('\n', '\r\n');

const isWhite = (red: number, green: number, blue: number) => Math.min(red, green, blue) > 250;
const hasMesa =
  findCommand('xvfb-run') && spawnSync('gcc', ['-E', '-'], { input: '#include <GL/glut.h>' }).status === 0;

function drawWithMesa(folder: string, source: string) {
  const harness = join(PACKAGE_FOLDER, 'test/core/formats/code/save-frame.c');
  execFileSync('gcc', ['-DglutSwapBuffers=save_frame', source, harness, '-lglut', '-lGLU', '-lGL'], { cwd: folder });
  execFileSync('xvfb-run', ['-a', '-s', '-screen 0 640x480x24', './a.out'], {
    cwd: folder,
    env: { ...process.env, FRAME: 'frame' },
  });
  return writeSource(
    folder,
    'mesa.png',
    encodePng({ width: 250, height: 200, pixels: readFileSync(join(folder, 'frame')) }),
  );
}

test.slow();

test('a patch leads to its lines, and a dragged point changes its own numbers and no others', async ({ app, folder }, {
  project,
}) => {
  const { page } = app;
  const { canvas, source, reaches, drag, shows } = programPage(page);
  const tools = page.getByRole('group', { name: 'Workbench' });
  const marked = async (kind: string) =>
    (await page.locator(`.source-mark[data-kind=${kind}]`).allTextContents()).join('');
  const path = writeSource(folder, 'boat.c', Buffer.from(BOAT, 'latin1'));
  await app.open(path);
  await shows(isCopper, 0.1);
  await canvas.press('Space');
  await tools.getByRole('button', { name: 'Pause' }).click();
  await reaches('Paused');
  await expect(page.getByRole('treeitem', { name: /glTranslatef\(1, 0, 0\)/ })).toBeVisible();

  await drag([150, 150], [150, 150]);
  await expect(page.locator('.cm-activeLine')).toContainText('/* the hull */');
  await expect(tools).toContainText('hull');
  expect(await marked('map')).toContain('&hull[0][0][0]');
  expect(await marked('array')).toMatch(/^hull0.5f, 0.5f, 0/);

  await page.locator('.cm-line', { hasText: 'drawSail();' }).click();
  await expect(tools).toContainText('drawSail');
  await shows((red, _green, blue) => blue > 250 && red < 200, 0.03);
  await drag([100, 50], [80, 50]);
  await expect(page.getByRole('alert')).toContainText('The numbers in cloth are computed. boat.c:9');
  await expect(page.getByRole('button', { name: 'Copy Array' })).toBeVisible();
  await page.getByRole('button', { name: 'Discard the change' }).click();

  // The rerun gets the key again, so the boat stays where it has drifted.
  await drag([150, 150], [150, 150]);
  await drag([150, 125], [160, 50]);
  await expect(source).toContainText('{2.2f, 3.0f, 0}');
  await expect(page.getByRole('treeitem', { name: /glTranslatef\(1, 0, 0\)/ })).toBeAttached();
  expect(readFileSync(path, 'latin1')).toBe(BOAT);
  await expect(source).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(source).toContainText('{2.0f, 1.5f, 0}');
  await page.keyboard.press('ControlOrMeta+Shift+z');

  if (project.name === 'electron') await page.keyboard.press('ControlOrMeta+s');
  else await app.save('boat.c');
  await expect.poll(() => readFileSync(path, 'latin1')).toBe(BOAT.replace('{2.0f, 1.5f, 0}', '{2.2f, 3.0f, 0}'));
  if (!hasMesa) return;
  const mesa = drawWithMesa(folder, path);
  // The deck bulges by a third of the point's rise, over its length of 3.
  expect(measure(readFileSync(mesa), isCopper).share).toBeCloseTo((3 + 1.5) / 20, 2);
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await reaches('Running');
  const drawn = async () => Buffer.from(await canvas.screenshot({ style: 'canvas { position: fixed; inset: 0 }' }));
  await expect.poll(async () => likeness(mesa, writeSource(folder, 'ours.png', await drawn()))).toBeGreaterThan(0.98);
});

test('the waving flag pauses, steps and keeps its state through a capture', async ({ app }) => {
  const { page } = app;
  const { reaches } = programPage(page);
  const map = page.getByRole('treeitem', { name: /GL_MAP2_VERTEX_3/ }).locator('code');
  /** Of the second point: a sine that goes on by 0.4 in each frame. */
  const height = async () => Number((await map.getAttribute('title'))!.split('{')[1].split(', ')[5]);
  await app.open(join(PACKAGE_FOLDER, 'test/fixtures/programs/waving-flag/main.cpp'));
  await expect(page.getByText('Waving flag · 400 × 300')).toBeVisible();
  await app.menu('Workbench', 'Pause');
  await reaches('Paused');
  const heights = [await height()];
  const still = await app.pixels();
  for (const step of [1, 2]) {
    await page.getByRole('button', { name: 'Step Frame' }).click();
    await expect.poll(height).not.toBe(heights[step - 1]);
    heights.push(await height());
  }
  // Neighbouring values of a sine obey this, so no frame was skipped.
  expect(heights[0] + heights[2]).toBeCloseTo(2 * Math.cos(0.4) * heights[1], 4);
  expect(await app.pixels()).not.toBe(still);

  await page.getByRole('button', { name: 'Capture Frame' }).click();
  await expect(page.getByRole('row', { name: 'net' })).toBeVisible();
  await app.answer('Don’t Save', () => page.getByRole('button', { name: 'Return to Program' }).click());
  await reaches('Paused');
  expect(await height()).toBe(heights[2]);
  await app.menu('Workbench', 'Pause');
  await reaches('Running');
});

test('a fix is applied, and a frame is searched, built up, orbited and edited by its knots', async ({ app, folder }, {
  project,
}) => {
  test.skip(project.name === 'electron', 'Nothing here depends on the host.');
  const more = `GLfloat knots[] = {0, 0, 0.50, 1, 1}, rope[] = {4, 1, 0, 1, 8, 4, 0, 2, 4, 3, 0, 1};
  static GLUnurbs *nurbs; if (!nurbs) nurbs = gluNewNurbsRenderer();
  gluNurbsCurve(nurbs, 5, knots, 4, rope, 2, GL_MAP1_VERTEX_4);
  glBegin(GL_POINTS); for (int i = 0; i < 100000; i++) glVertex2i(-1, i); glEnd();
  glutSwapBuffers();`;
  const text = BOAT.replace('glEnable(GL_MAP2_VERTEX_3);', '').replace('glutSwapBuffers();', more);
  const path = writeSource(folder, 'boat.c', text);
  await app.restart(path);
  const { page } = app;
  const { canvas, source, shows, drag } = programPage(page);
  await page.getByRole('button', { name: 'Add glEnable(GL_MAP2_VERTEX_3)' }).first().click();
  await shows(isCopper, 0.1);

  await page.keyboard.press('ControlOrMeta+\\');
  await page.getByRole('searchbox', { name: 'Search calls' }).fill('glvertex 99999');
  await expect(page.getByRole('treeitem')).toHaveText([/glVertex2i\(-1, 99999\)/]);
  await page.getByRole('searchbox').clear();
  await page.keyboard.press('F7');
  await expect(page.getByRole('treeitem', { selected: true })).toContainText(/glEvalMesh2\(GL_FILL.*hull/);
  await expect(page.getByRole('region', { name: 'State' })).toContainText('u: 0 to 1, stride 3, order 3');
  expect(measure(await canvas.screenshot(), isWhite).share).toBeLessThan(0.02);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
  await page.getByRole('treeitem', { name: /gluNurbsCurve/ }).click();
  await shows(isWhite, 0.04);

  await page.getByRole('tab', { name: 'Net' }).click();
  const knot = page.getByRole('button', { name: 'u knot 2' });
  await knot.hover();
  await page.mouse.down();
  const { x, y } = (await knot.boundingBox())!;
  await page.mouse.move(x + 100, y);
  await page.mouse.up();
  await expect(source).toContainText(/knots\[\] = \{0, 0, 0\.[6-9]\d+, 1, 1\}/);
  await page.keyboard.down('Shift');
  await drag([200, 100], [200, 20]);
  await page.keyboard.up('Shift');
  await expect(source).toContainText('{4, 1, 0, 1, 16, 8, 0, 4, 4, 3, 0, 1}');

  const front = await app.pixels();
  await drag([20, 20], [70, 40]);
  expect(await app.pixels()).not.toBe(front);
  await page.getByRole('button', { name: 'Own Camera' }).click();
  expect(await app.pixels()).toBe(front);

  writeSource(folder, 'boat.c', text.replace('"Boat"', '"Ship"'));
  await expect(page.locator('.difference .cm-deletedChunk', { hasText: 'Ship' })).toBeAttached();
});
