/* Times Mesa's evaluators, and GLU's NURBS, on patches read from standard input. It prints the median time in
   milliseconds, then what was made, for the caller to check.

   Input: MODE PATCHES ORDER WIDTH STEPS, then each patch's numbers with v varying fastest. WIDTH is 3, or 4 if rational.
   Mode "grid" prints the first patch's points. Mode "trim" reads a clockwise hole (9 weighted points of a circle) after
   the patch, and prints the number of triangles and their area. */
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <GL/glu.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { ROUNDS = 9 };

static int patches, order, width, steps;
static float *nets, hole[27];

static void readFloats(float *into, int count) {
  for (int i = 0; i < count; i++)
    if (scanf("%f", into + i) != 1) exit(1);
}

static GLenum target(void) { return width == 4 ? GL_MAP2_VERTEX_4 : GL_MAP2_VERTEX_3; }

static void loadMap(int patch) {
  glMap2f(target(), 0, 1, order * width, order, 0, 1, width, order, nets + patch * order * order * width);
}

/* As points that are then discarded: each vertex is evaluated once, and nothing is drawn. */
static void evaluateGrids(void) {
  for (int patch = 0; patch < patches; patch++) {
    loadMap(patch);
    glEvalMesh2(GL_POINT, 0, steps, 0, steps);
  }
  glFinish();
}

/* Feedback gives window coordinates, so the view maps -8..8 to 0..1 on each axis. */
static void printFirstGrid(void) {
  int size = 4 * (steps + 1) * (steps + 1);
  float *buffer = malloc(size * sizeof *buffer);
  glDisable(GL_RASTERIZER_DISCARD);
  glOrtho(-8, 8, -8, 8, 8, -8);
  glFeedbackBuffer(size, GL_3D, buffer);
  glRenderMode(GL_FEEDBACK);
  loadMap(0);
  glBegin(GL_POINTS);
  for (int i = 0; i <= steps; i++)
    for (int j = 0; j <= steps; j++) glEvalPoint2(i, j);
  glEnd();
  size = glRenderMode(GL_RENDER);
  for (int i = 0; i < size; i++)
    if (i % 4) printf("%.7f ", 16 * buffer[i] - 8);
}

static GLenum primitive;
static float corners[3][3];
static int cornerCount, triangles;
static double area;

static void onBegin(GLenum mode) { primitive = mode, cornerCount = 0; }
static void onNormal(float *normal) { (void)normal; }

static void onVertex(float *point) {
  int slot = primitive == GL_TRIANGLE_FAN && cornerCount ? 2 - cornerCount % 2 : cornerCount % 3;
  for (int axis = 0; axis < 3; axis++) corners[slot][axis] = point[axis];
  if (++cornerCount < 3 || (primitive == GL_TRIANGLES && cornerCount % 3)) return;
  float a[3], b[3];
  for (int i = 0; i < 3; i++) a[i] = corners[1][i] - corners[0][i], b[i] = corners[2][i] - corners[0][i];
  float x = a[1] * b[2] - a[2] * b[1], y = a[2] * b[0] - a[0] * b[2], z = a[0] * b[1] - a[1] * b[0];
  area += sqrtf(x * x + y * y + z * z) / 2;
  triangles++;
}

static void tessellateTrimmed(void) {
  float knots[64], square[] = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0}, ring[] = {0, 0, 0, .25, .25, .5, .5, .75, .75, 1, 1, 1};
  for (int i = 0; i < 2 * order; i++) knots[i] = i >= order;
  GLUnurbs *nurbs = gluNewNurbsRenderer();
  gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
  gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
  gluNurbsProperty(nurbs, GLU_U_STEP, steps);
  gluNurbsProperty(nurbs, GLU_V_STEP, steps);
  gluNurbsCallback(nurbs, GLU_NURBS_BEGIN, (_GLUfuncptr)onBegin);
  gluNurbsCallback(nurbs, GLU_NURBS_NORMAL, (_GLUfuncptr)onNormal);
  gluNurbsCallback(nurbs, GLU_NURBS_VERTEX, (_GLUfuncptr)onVertex);
  area = triangles = 0;
  gluBeginSurface(nurbs);
  gluNurbsSurface(nurbs, 2 * order, knots, 2 * order, knots, order * width, width, nets, order, order, target());
  gluBeginTrim(nurbs);
  gluPwlCurve(nurbs, 5, square, 2, GLU_MAP1_TRIM_2);
  gluEndTrim(nurbs);
  gluBeginTrim(nurbs);
  gluNurbsCurve(nurbs, 12, ring, 3, hole, 3, GLU_MAP1_TRIM_3);
  gluEndTrim(nurbs);
  gluEndSurface(nurbs);
  gluDeleteNurbsRenderer(nurbs);
}

static int rising(const void *a, const void *b) { return *(double *)a > *(double *)b ? 1 : -1; }

static double medianTime(void (*work)(void)) {
  double times[ROUNDS];
  for (int i = 0; i < ROUNDS; i++) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    work();
    clock_gettime(CLOCK_MONOTONIC, &end);
    times[i] = (end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6;
  }
  qsort(times, ROUNDS, sizeof *times, rising);
  return times[ROUNDS / 2];
}

int main(void) {
  static GLubyte pixel[4];
  char mode[8];
  if (scanf("%7s %d %d %d %d", mode, &patches, &order, &width, &steps) != 5) return 1;
  nets = malloc(patches * order * order * width * sizeof *nets);
  readFloats(nets, patches * order * order * width);
  if (!OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixel, GL_UNSIGNED_BYTE, 1, 1)) return 1;
  glEnable(GL_AUTO_NORMAL);
  if (mode[0] == 't') {
    readFloats(hole, 27);
    double time = medianTime(tessellateTrimmed);
    printf("%f %d %f", time, triangles, area);
    return 0;
  }
  glEnable(target());
  glMapGrid2f(steps, 0, 1, steps, 0, 1);
  glEnable(GL_RASTERIZER_DISCARD);
  printf("%f ", medianTime(evaluateGrids));
  printFirstGrid();
  return 0;
}
