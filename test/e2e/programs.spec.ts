import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { readScene } from 'evalmesh';
import { isCopper, measure } from '../samples.ts';
import { test } from './harness.ts';
import { expect, programPage, writeSource } from './program-page.ts';

const CURVE = `#include <GL/glut.h>
GLfloat points[3][3] = {{20, 180, 0}, {100, 20, 0}, {180, 180, 0}};
int steps = 4, timers;
void display(void) {
  glClear(GL_COLOR_BUFFER_BIT);
  glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 3, points[0]);
  glMapGrid1f(steps, 0, 1);
  glEvalMesh1(GL_LINE, 0, steps);
  glutSwapBuffers();
}
void say(const char *what, int a, int b) { printf("%s %d %d;", what, a, b); fflush(stdout); glutPostRedisplay(); }
void key(unsigned char code, int x, int y) { steps++; say("key", code, glutGetModifiers()); }
void special(int code, int x, int y) { say("special", code, 0); }
void mouse(int button, int state, int x, int y) { say("mouse", button, state); }
void motion(int x, int y) { points[1][0] = x; points[1][1] = y; say("motion", x, y); }
void menu(int value) { steps *= value; say("menu", value, 0); }
void timer(int value) { if (value) glutTimerFunc(10, timer, value - 1); else say("timers", 3, 0); }
int main(int argc, char **argv) {
  int more;
  printf("Steps? ");
  scanf("%d", &steps);
  glutInitWindowSize(200, 200);
  glutCreateWindow("Arch");
  gluOrtho2D(0, 200, 200, 0);
  glEnable(GL_MAP1_VERTEX_3);
  more = glutCreateMenu(menu);
  glutAddMenuEntry("<b>Twice</b>", 2);
  glutAddMenuEntry("Thrice", 3);
  glutCreateMenu(menu);
  glutAddSubMenu("Finer", more);
  glutAttachMenu(GLUT_RIGHT_BUTTON);
  glutDisplayFunc(display);
  glutKeyboardFunc(key);
  glutSpecialFunc(special);
  glutMouseFunc(mouse);
  glutMotionFunc(motion);
  timer(3);
  glutMainLoop();
}
`;

test.slow();

test('a C file is driven by console, keys, mouse and menu, then captured and saved', async ({ app, folder }, {
  project,
}) => {
  test.skip(project.name === 'chromium' && !!process.env.EVALMESH_TEST_ELECTRON, 'The desktop runs it.');
  const { page } = app;
  const { canvas, log, reaches, drag } = programPage(page);
  // The app's own profile is in the folder, and a change there would start the program again.
  mkdirSync(join(folder, 'program'));
  await app.open(writeSource(folder, 'program/arch.c', CURVE));
  await reaches('Waiting for console input');
  await expect(log).toHaveText('Steps?');
  await page.keyboard.type('5\n');
  await expect(log).toContainText('timers 3 0;');
  await expect(page.getByText('Arch · 200 × 200')).toBeVisible();

  await drag([100, 20], [60, 40]);
  await expect(log).toContainText('mouse 0 0;motion 60 40;mouse 0 1;');
  await page.keyboard.press('Shift+D');
  await page.keyboard.press('ArrowUp');
  await page.mouse.wheel(0, 120);
  await expect(log).toContainText('key 68 1;special 101 0;mouse 4 0;mouse 4 1;');
  await canvas.click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Finer' }).hover();
  await page.getByRole('menuitem', { name: '<b>Twice</b>' }).click();
  await expect(log).toContainText('mouse 4 1;menu 2 0;');
  for (const key of ['Shift+F10', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(log).toContainText('menu 2 0;menu 3 0;');

  await app.menu('Program', 'Capture Frame');
  await expect(page.getByText('1 curve')).toBeVisible();
  const [curve] = readScene(readFileSync(await app.save('arch.evalmesh')), 'arch.evalmesh').scene.objects;
  expect(JSON.stringify(curve.geometry).replace(/[[\]]/g, '')).toContain('20,180,0,60,40,0,180,180,0');
  expect(curve.sampling).toMatchObject({ steps: [36] });
  await page.getByRole('button', { name: 'Return to Program' }).click();
  await reaches('Running');
  await canvas.press('d');
  await expect(log).toContainText('menu 3 0;key 100 0;');
});

test('faults are shown at their lines, and the app outlives them', async ({ app }, { project }) => {
  test.skip(project.name === 'electron', 'Nothing here depends on the host.');
  const { page } = app;
  const { source, findings, reaches, replaceSource, shows } = programPage(page);
  const run = async (text: string) => {
    await replaceSource(text);
    await source.press('ControlOrMeta+Enter');
  };
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'glColor3f(1, .5, 0);\nglRectf(10, 10, 20, 20);');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await shows(isCopper, 0.1);

  await run('glPointSize(2);\n\nglVertex2f(nowhere, 0);');
  await reaches('Failed');
  await findings.getByRole('button', { name: /Pasted.c:3.*nowhere/ }).click();
  await expect(page.locator('.cm-activeLine')).toHaveText('glVertex2f(nowhere, 0);');
  await expect(page.locator('.cm-lintRange-error')).not.toHaveCount(0);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }

  await run('glRectf(0, 0, 1, 1);\nglEnable(12345);');
  await expect(findings).toContainText(/Pasted.c:2.*glEnable/);
  await run('int main() { *(int *)-4 = 1; }');
  await expect(findings).toContainText('crashed');

  await page.clock.install();
  await run('int main() { puts("spinning"); for (;;); }');
  await expect(page.getByRole('log')).toHaveText('spinning');
  await page.clock.fastForward('01:00');
  await expect(findings).toContainText('endless loop');
  await run('glColor3f(0, 0, 1); glRectf(0, 0, 1, 1);');
  await shows((red, _green, blue) => blue > red + 200, 0.1);
});

test('an example runs, and is exported as a picture and as a page that holds it', async ({ app }, { project }) => {
  test.skip(project.name === 'electron', 'Nothing here depends on the host.');
  const { page } = app;
  await page.getByRole('button', { name: 'Lit Patch in C' }).click();
  await programPage(page).shows(isCopper, 0.1);
  async function exported(format: string, name: string) {
    await app.menu('File', 'Export');
    await page.getByLabel('Format').selectOption(format);
    return readFileSync(await app.save(name, () => page.getByRole('button', { name: 'Export…' }).click()));
  }
  expect(measure(await exported('PNG picture', 'patch.png'), isCopper)).toMatchObject({
    width: 1120,
    height: 960,
    share: expect.closeTo(0.22, 1),
  });
  expect(String(await exported('Web page', 'patch.html'))).toContain('class="player"');
});

test('an unchanged program reopens without the compiler, and reruns when it changes on disk', async ({ app, folder }, {
  project,
}) => {
  const path = writeSource(folder, 'hello.c', 'int main() { puts("hello"); }');
  async function loadsCompiler() {
    const requested: string[] = [];
    app.page.on('request', (request) => requested.push(request.url()));
    await app.open(path, () => app.menu('File', 'Open'));
    await programPage(app.page).reaches('Ended');
    await expect(app.page.getByRole('log')).toHaveText('hello');
    return requested.some((url) => /llvm/.test(url));
  }
  expect(await loadsCompiler()).toBe(true);
  await app.restart();
  expect(await loadsCompiler()).toBe(false);

  // The desktop's own watcher has a test of its own.
  if (project.name === 'electron') return;
  await app.restart(path);
  await programPage(app.page).reaches('Ended');
  writeSource(folder, 'hello.c', 'int main() { puts("changed"); }');
  await expect(app.page.getByRole('log')).toHaveText('changed');
});
