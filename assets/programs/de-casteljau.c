/* De Casteljau's construction, moving along a curve that OpenGL evaluates. */
#include <GL/glut.h>
#include <math.h>
#include <string.h>

#define MAX_ORDER 12
#define STEPS 80

static GLfloat points[MAX_ORDER][3] = {{60, 400}, {110, 110}, {330, 60}, {300, 380}, {500, 200}};
static int order = 5, held = -1;

static void polygon(GLfloat (*corners)[3], int count) {
  GLenum modes[] = {GL_LINE_STRIP, GL_POINTS};
  for (int m = 0; m < 2; m++) {
    glBegin(modes[m]);
    for (int i = 0; i < count; i++) glVertex3fv(corners[i]);
    glEnd();
  }
}

static void display(void) {
  GLfloat level[MAX_ORDER][3], t = 0.5f - 0.5f * cosf(glutGet(GLUT_ELAPSED_TIME) / 1500.f + 1.2f);

  glClear(GL_COLOR_BUFFER_BIT);
  glColor3f(0.36f, 0.72f, 1);
  glLineWidth(3);
  glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, order, points[0]);
  glMapGrid1f(STEPS, 0, 1);
  glEvalMesh1(GL_LINE, 0, STEPS);

  glLineWidth(1);
  memcpy(level, points, sizeof level);
  for (int count = order; count > 0; count--) {
    float depth = 1 - (count - 1.f) / (order - 1);
    glColor3f(0.6f + 0.4f * depth, 0.6f + 0.1f * depth, 0.65f - 0.5f * depth);
    glPointSize(count == order || count == 1 ? 9 : 5);
    polygon(level, count);
    for (int i = 0; i < count - 1; i++)
      for (int k = 0; k < 2; k++) level[i][k] += t * (level[i + 1][k] - level[i][k]);
  }

  glColor3f(0.75f, 0.78f, 0.85f);
  glRasterPos2i(12, 22);
  for (const char *c = "Drag a point, or click to add one. Backspace removes the last."; *c; c++)
    glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, *c);
  glutSwapBuffers();
}

static void reshape(int width, int height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluOrtho2D(0, width, height, 0);
  glMatrixMode(GL_MODELVIEW);
}

static void motion(int x, int y) {
  if (held < 0) return;
  points[held][0] = x;
  points[held][1] = y;
}

static void mouse(int button, int state, int x, int y) {
  held = -1;
  if (button != GLUT_LEFT_BUTTON || state != GLUT_DOWN) return;
  for (int i = 0; i < order; i++)
    if (hypotf(points[i][0] - x, points[i][1] - y) < 12) held = i;
  if (held < 0 && order < MAX_ORDER) held = order++;
  motion(x, y);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == '\b' && order > 2) order--;
}

static void animate(int unused) {
  glutPostRedisplay();
  glutTimerFunc(16, animate, 0);
}

int main(int argc, char **argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB);
  glutInitWindowSize(560, 480);
  glutCreateWindow("De Casteljau");
  glClearColor(0.08f, 0.09f, 0.12f, 1);
  glEnable(GL_MAP1_VERTEX_3);
  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutMouseFunc(mouse);
  glutMotionFunc(motion);
  glutKeyboardFunc(keyboard);
  animate(0);
  glutMainLoop();
  return 0;
}
