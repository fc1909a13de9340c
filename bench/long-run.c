/* A little of everything, changing in every frame, for as long as it is left to run. It counts its frames in thousands. */
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>

static void drawSurfaces(float time) {
  static float knots[] = {0, 0, 0, 1, 1, 1}, edge[] = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0};
  float net[3][3][3], side = .6f + .2f * sinf(time), hole[] = {.3f, .3f, .3f, side, side, .3f, .3f, .3f};
  for (int i = 0; i < 9; i++) {
    float *point = net[i / 3][i % 3];
    point[0] = i / 3 * .4f - .9f, point[1] = i % 3 * .4f - .9f, point[2] = .2f * sinf(time + i);
  }
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 9, 3, 0, 1, 3, 3, net[0][0]);
  glMapGrid2f(8, 0, 1, 8, 0, 1);
  glEvalMesh2(GL_LINE, 0, 8, 0, 8);

  GLUnurbsObj *nurbs = gluNewNurbsRenderer();
  glTranslatef(1, 0, 0);
  gluBeginSurface(nurbs);
  gluNurbsSurface(nurbs, 6, knots, 6, knots, 9, 3, net[0][0], 3, 3, GL_MAP2_VERTEX_3);
  gluBeginTrim(nurbs); gluPwlCurve(nurbs, 5, edge, 2, GLU_MAP1_TRIM_2); gluEndTrim(nurbs);
  gluBeginTrim(nurbs); gluPwlCurve(nurbs, 4, hole, 2, GLU_MAP1_TRIM_2); gluEndTrim(nurbs);
  gluEndSurface(nurbs);
  gluDeleteNurbsRenderer(nurbs);
}

static void drawFrame(int frame) {
  char label[16];
  float time = frame * .01f;
  glClear(GL_COLOR_BUFFER_BIT);
  glLoadIdentity();
  glColor3f(1, .5f + .5f * sinf(time), 0);
  glBegin(GL_LINE_STRIP);
  for (int i = 0; i < 500 + frame % 500; i++) glVertex2f(i / 500.f - 1, .5f + .2f * sinf(time + i * .02f));
  glEnd();
  glutWireSphere(.1 + .05 * sin(time), 8, 8);
  sprintf(label, "%d", frame);
  glRasterPos2f(-.9f, .8f);
  for (char *letter = label; *letter; letter++) glutBitmapCharacter(GLUT_BITMAP_9_BY_15, *letter);
  drawSurfaces(time);
  glutSwapBuffers();
}

/* Several frames for each refresh, so that ten thousand do not take three minutes. */
static void display(void) {
  static int frame;
  for (int i = 0; i < 10; i++) drawFrame(++frame);
  if (frame % 1000 == 0) printf("%d frames\n", frame);
}

int main(int argc, char **argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutCreateWindow("Long run");
  glEnable(GL_MAP2_VERTEX_3);
  glutDisplayFunc(display);
  glutIdleFunc(glutPostRedisplay);
  glutMainLoop();
  return 0;
}
