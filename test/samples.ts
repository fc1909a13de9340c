import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';

const PROGRAM = `#include <GL/glut.h>
static GLfloat net[2][2][3] = {{{-1, -1, 0}, {1, -1, 0}}, {{-1, 1, 0}, {1, 1, 0}}};
static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT);
  glColor3f(0, 1, 0);
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, &net[0][0][0]);
  glEnable(GL_MAP2_VERTEX_3);
  glMapGrid2f(4, 0, 1, 4, 0, 1);
  glEvalMesh2(GL_FILL, 0, 4, 0, 4);
  glFlush();
}
int main(int argc, char **argv) {
  glutInit(&argc, argv);
  glutInitWindowSize(120, 80);
  glutCreateWindow("green");
  glutDisplayFunc(display);
  glutMainLoop();
}
`;

/** A program that fills its 120 × 80 window with green, and a flat 3 × 2 patch. */
export function writeSamples(folder: string) {
  const paths = { program: join(folder, 'green', 'green.c'), patch: join(folder, 'flat.bpt') };
  mkdirSync(join(folder, 'green'));
  writeFileSync(paths.program, PROGRAM);
  writeFileSync(paths.patch, '1\n1 1\n0 0 0\n3 0 0\n0 2 0\n3 2 0\n');
  return paths;
}

/** The size of a PNG picture, and the share of it whose colour passes `test`. */
export function measure(png: Buffer, test: (red: number, green: number, blue: number) => boolean) {
  const { width, height, data } = PNG.sync.read(png);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) if (test(data[i], data[i + 1], data[i + 2])) count++;
  return { width, height, share: count / (width * height) };
}

export const isGreen = (red: number, green: number, blue: number) => green > 250 && red + blue < 5;
/** The default look of a surface is copper, on a cool background. */
export const isCopper = (red: number, _green: number, blue: number) => red > blue + 30;
