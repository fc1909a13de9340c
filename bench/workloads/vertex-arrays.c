/* A moving height field of 80,000 triangles, drawn from vertex, normal and colour arrays. */
#include "stage.h"
enum { N = 200, SIDE = N + 1 };
static float positions[SIDE * SIDE][3], normals[SIDE * SIDE][3], colors[SIDE * SIDE][3];
static unsigned indices[N * N][6];

static void draw(float time) {
  for (int i = 0; i < SIDE; i++) {
    float wave = sinf(time + .1f * i);
    for (int j = 0; j < SIDE; j++) {
      float x = 2.f * i / N - 1, y = 2.f * j / N - 1, *p = positions[i * SIDE + j], *n = normals[i * SIDE + j], *c = colors[i * SIDE + j];
      p[0] = x, p[1] = y, p[2] = .2f * wave * y;
      n[0] = wave * y, n[1] = -wave, n[2] = 1;
      c[0] = .5f + .5f * wave, c[1] = .5f + .5f * y, c[2] = .5f;
    }
  }
  if (!indices[0][1]) for (int i = 0; i < N * N; i++) {
    unsigned at = i / N * SIDE + i % N, corners[] = {at, at + SIDE, at + 1, at + 1, at + SIDE, at + SIDE + 1};
    for (int k = 0; k < 6; k++) indices[i][k] = corners[k];
  }
  glEnable(GL_COLOR_MATERIAL);
  glEnableClientState(GL_VERTEX_ARRAY); glEnableClientState(GL_NORMAL_ARRAY); glEnableClientState(GL_COLOR_ARRAY);
  glVertexPointer(3, GL_FLOAT, 0, positions); glNormalPointer(GL_FLOAT, 0, normals); glColorPointer(3, GL_FLOAT, 0, colors);
  glDrawElements(GL_TRIANGLES, 6 * N * N, GL_UNSIGNED_INT, indices);
}
