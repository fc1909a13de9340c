/* A GLU NURBS surface with a round hole. The arrow keys turn it and resize the hole. */
#include <GL/glut.h>
#include <math.h>

static GLUnurbsObj *nurbs;
static GLfloat net[4][4][3], turn = 20, radius = 0.2f;

static void trim(void) {
  GLfloat border[5][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
  GLfloat knots[12] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}, circle[9][3];
  GLfloat square[9][2] = {{1, 0}, {1, -1}, {0, -1}, {-1, -1}, {-1, 0}, {-1, 1}, {0, 1}, {1, 1}, {1, 0}};
  for (int i = 0; i < 9; i++) {
    GLfloat weight = circle[i][2] = i % 2 ? sqrtf(0.5f) : 1;
    for (int k = 0; k < 2; k++) circle[i][k] = weight * (0.5f + radius * square[i][k]);
  }

  /* What lies to the left of a loop is kept, so the hole runs clockwise. */
  gluBeginTrim(nurbs);
  gluPwlCurve(nurbs, 5, border[0], 2, GLU_MAP1_TRIM_2);
  gluEndTrim(nurbs);
  gluBeginTrim(nurbs);
  gluNurbsCurve(nurbs, 12, knots, 3, circle[0], 3, GLU_MAP1_TRIM_3);
  gluEndTrim(nurbs);
}

static void display(void) {
  GLfloat knots[8] = {0, 0, 0, 0, 1, 1, 1, 1};
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, -5, 5, 0, 0, 0.3, 0, 0, 1);
  glRotatef(turn, 0, 0, 1);
  gluBeginSurface(nurbs);
  gluNurbsSurface(nurbs, 8, knots, 8, knots, 12, 3, &net[0][0][0], 4, 4, GL_MAP2_VERTEX_3);
  trim();
  gluEndSurface(nurbs);
  glutSwapBuffers();
}

static void reshape(int width, int height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(35, (double)width / height, 1, 20);
  glMatrixMode(GL_MODELVIEW);
}

static void special(int key, int x, int y) {
  if (key == GLUT_KEY_LEFT) turn -= 5;
  if (key == GLUT_KEY_RIGHT) turn += 5;
  if (key == GLUT_KEY_UP) radius = fminf(radius + 0.02f, 0.46f);
  if (key == GLUT_KEY_DOWN) radius = fmaxf(radius - 0.02f, 0.04f);
  glutPostRedisplay();
}

int main(int argc, char **argv) {
  GLfloat teal[] = {0.2f, 0.7f, 0.7f, 1};
  for (int u = 0; u < 4; u++)
    for (int v = 0; v < 4; v++) {
      net[u][v][0] = u - 1.5f;
      net[u][v][1] = v - 1.5f;
      net[u][v][2] = 0.9f * ((u % 3 != 0) + (v % 3 != 0));
    }

  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
  glutInitWindowSize(560, 480);
  glutCreateWindow("Trimmed dome");
  glClearColor(0.08f, 0.09f, 0.12f, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_AUTO_NORMAL);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, teal);
  nurbs = gluNewNurbsRenderer();
  gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 10);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutSpecialFunc(special);
  glutMainLoop();
  return 0;
}
