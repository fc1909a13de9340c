/* 400 moving labels that change: 300 in a bitmap font and 100 in a stroke font. */
#include "stage.h"
enum { N = 20 };

static void draw(float time) {
  char label[32];
  glDisable(GL_LIGHTING);
  for (int i = 0; i < N; i++) for (int j = 0; j < N; j++) {
    float x = 2.f * i / N - 1, y = 2.f * j / N - 1, z = .2f * sinf(time + .3f * (i + j));
    sprintf(label, "P%d,%d %.2f", i, j, z);
    glColor3f((float)i / N, (float)j / N, 1);
    if (j % 4) {
      glRasterPos3f(x, y, z);
      for (char *letter = label; *letter; letter++) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_10, *letter);
      continue;
    }
    glPushMatrix();
    glTranslatef(x, y, z);
    glScalef(.0004f, .0004f, .0004f);
    for (char *letter = label; *letter; letter++) glutStrokeCharacter(GLUT_STROKE_ROMAN, *letter);
    glPopMatrix();
  }
}
