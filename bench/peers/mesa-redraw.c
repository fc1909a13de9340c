/* Times Mesa drawing lit bicubic patches with glEvalMesh2 as the camera moves.
   Input: SIDE STEPS FRAMES PATCHES, then each patch's 48 numbers.
   Output: the median time of a frame in milliseconds, then the red of each pixel of the last frame. */
#include <GL/osmesa.h>
#include <GL/glu.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static int rising(const void *a, const void *b) { return *(double *)a > *(double *)b ? 1 : -1; }

int main(void) {
  int side, steps, frames, patches;
  if (scanf("%d %d %d %d", &side, &steps, &frames, &patches) != 4) return 1;
  float *nets = malloc(48 * patches * sizeof *nets);
  for (int i = 0; i < 48 * patches; i++)
    if (scanf("%f", nets + i) != 1) return 1;
  GLubyte *pixels = malloc(4 * side * side);
  OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 0, NULL);
  if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, side, side)) return 1;

  GLenum features[] = {GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_AUTO_NORMAL, GL_MAP2_VERTEX_3};
  for (int i = 0; i < 5; i++) glEnable(features[i]);
  glMatrixMode(GL_PROJECTION);
  gluPerspective(40, 1, 1, 30);
  glMatrixMode(GL_MODELVIEW);
  glMapGrid2f(steps, 0, 1, steps, 0, 1);

  double *times = malloc(frames * sizeof *times);
  for (int frame = 0; frame < frames; frame++) {
    double start = now();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0.2 * frame, -9, 5, 0, 0, 1.5, 0, 0, 1);
    for (int patch = 0; patch < patches; patch++) {
      glMap2f(GL_MAP2_VERTEX_3, 0, 1, 12, 4, 0, 1, 3, 4, nets + 48 * patch);
      glEvalMesh2(GL_FILL, 0, steps, 0, steps);
    }
    glFinish();
    times[frame] = now() - start;
  }
  qsort(times, frames, sizeof *times, rising);
  printf("%f", times[frames / 2]);
  for (int i = 0; i < side * side; i++) printf(" %d", pixels[4 * i]);
  return 0;
}
