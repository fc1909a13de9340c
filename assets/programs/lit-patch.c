/* A lit Bezier patch. Drag to turn it, press + or - to change the grid, and right-click for a menu. */
#include <GL/glut.h>
#include <stdio.h>

static GLfloat net[4][4][3] = {
  {{-1.5, -1.5,  0.6}, {-0.5, -1.5, -0.4}, {0.5, -1.5,  0.9}, {1.5, -1.5,  0.0}},
  {{-1.5, -0.5, -0.5}, {-0.5, -0.5,  2.2}, {0.5, -0.5,  0.4}, {1.5, -0.5, -0.6}},
  {{-1.5,  0.5,  0.4}, {-0.5,  0.5,  0.2}, {0.5,  0.5, -1.8}, {1.5,  0.5,  0.8}},
  {{-1.5,  1.5, -0.3}, {-0.5,  1.5,  0.8}, {0.5,  1.5,  0.5}, {1.5,  1.5, -0.2}},
};
static int steps = 24, lastX, lastY;
static GLenum mode = GL_FILL;
static GLfloat turn = 25, tilt = -55;

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, 0, 7, 0, 0, 0, 0, 1, 0);
  glRotatef(tilt, 1, 0, 0);
  glRotatef(turn, 0, 0, 1);
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 12, 4, &net[0][0][0]);
  glMapGrid2f(steps, 0, 1, steps, 0, 1);
  glEvalMesh2(mode, 0, steps, 0, steps);
  glutSwapBuffers();
}

static void reshape(int width, int height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(35, (double)width / height, 1, 20);
  glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == '+') steps++;
  if (key == '-' && steps > 1) steps--;
  printf("%d steps\n", steps);
  glutPostRedisplay();
}

static void mouse(int button, int state, int x, int y) {
  lastX = x;
  lastY = y;
}

static void motion(int x, int y) {
  turn += (x - lastX) * 0.5f;
  tilt += (y - lastY) * 0.5f;
  lastX = x;
  lastY = y;
  glutPostRedisplay();
}

static void choose(int chosen) {
  mode = chosen;
  glutPostRedisplay();
}

int main(int argc, char **argv) {
  GLfloat copper[] = {0.86f, 0.56f, 0.32f, 1}, shine[] = {0.5f, 0.5f, 0.5f, 1}, light[] = {1, 2, 3, 0};

  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
  glutInitWindowSize(560, 480);
  glutCreateWindow("Lit patch");

  glClearColor(0.08f, 0.09f, 0.12f, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_MAP2_VERTEX_3);
  glEnable(GL_AUTO_NORMAL);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glLightfv(GL_LIGHT0, GL_POSITION, light);
  glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, copper);
  glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, shine);
  glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 50);

  glutCreateMenu(choose);
  glutAddMenuEntry("Filled", GL_FILL);
  glutAddMenuEntry("Lines", GL_LINE);
  glutAddMenuEntry("Points", GL_POINT);
  glutAttachMenu(GLUT_RIGHT_BUTTON);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutMouseFunc(mouse);
  glutMotionFunc(motion);
  glutMainLoop();
  return 0;
}
