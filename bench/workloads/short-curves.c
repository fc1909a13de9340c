/* 4,900 swaying blades of grass, each a cubic of 8 steps in its own colour. */
#include "stage.h"
enum { N = 70 };

static void draw(float time) {
  glDisable(GL_LIGHTING);
  glEnable(GL_MAP1_VERTEX_3);
  glMapGrid1f(8, 0, 1);
  for (int i = 0; i < N; i++) for (int j = 0; j < N; j++) {
    float x = 2.f * i / N - 1, y = 2.f * j / N - 1, sway = .1f * sinf(time + .2f * (i + j));
    float points[4][3] = {{x, y, 0}, {x, y, .1f}, {x + sway / 2, y, .2f}, {x + sway, y, .25f}};
    glColor3f((float)i / N, .8f, (float)j / N);
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 4, points[0]);
    glEvalMesh1(GL_LINE, 0, 8);
  }
}
