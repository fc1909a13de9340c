/* The aux library of the first Red Book, on top of GLUT. */
#pragma once
#include <windows.h>

enum { AUX_RGB = 0, AUX_RGBA = 0, AUX_SINGLE = 0, AUX_DIRECT = 0, AUX_DOUBLE = 2, AUX_ACCUM = 4, AUX_ALPHA = 8,
       AUX_DEPTH = 16, AUX_DEPTH16 = 16, AUX_DEPTH24 = 16, AUX_STENCIL = 32 };
enum { AUX_RETURN = 13, AUX_ESCAPE = 27, AUX_SPACE = 32, AUX_LEFT = 256 + GLUT_KEY_LEFT, AUX_UP, AUX_RIGHT, AUX_DOWN };
enum { AUX_0 = '0', AUX_1, AUX_2, AUX_3, AUX_4, AUX_5, AUX_6, AUX_7, AUX_8, AUX_9 };
#define AUX_LETTERS(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, first) \
  enum { AUX_##a = first, AUX_##b, AUX_##c, AUX_##d, AUX_##e, AUX_##f, AUX_##g, AUX_##h, AUX_##i, AUX_##j, AUX_##k, AUX_##l, \
         AUX_##m, AUX_##n, AUX_##o, AUX_##p, AUX_##q, AUX_##r, AUX_##s, AUX_##t, AUX_##u, AUX_##v, AUX_##w, AUX_##x, AUX_##y, AUX_##z };
AUX_LETTERS(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, 'a')
AUX_LETTERS(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z, 'A')
enum { AUX_LEFTBUTTON = GLUT_LEFT_BUTTON, AUX_MIDDLEBUTTON, AUX_RIGHTBUTTON };
enum { AUX_MOUSEDOWN = GLUT_DOWN, AUX_MOUSEUP, AUX_MOUSEX = 0, AUX_MOUSEY, AUX_MOUSESTATUS = 3 };
typedef struct { GLint event, data[4]; } AUX_EVENTREC;
typedef struct { GLint sizeX, sizeY; unsigned char *data; } AUX_RGBImageRec;

static void (*aux_keys[512])(void), (*aux_buttons[3][2])(AUX_EVENTREC *), (*aux_idle)(void);
static inline void aux_press(int key) { if (aux_keys[key]) aux_keys[key](), glutPostRedisplay(); }
static inline void aux_on_key(unsigned char key, int x, int y) { aux_press(key); }
static inline void aux_on_special(int key, int x, int y) { aux_press(256 + key); }
static inline void aux_on_idle(void) { aux_idle(); glutPostRedisplay(); }
static inline void aux_on_mouse(int button, int state, int x, int y) {
  AUX_EVENTREC event = {state, {x, y, 0, button}};
  if (button < 3 && aux_buttons[button][state]) aux_buttons[button][state](&event), glutPostRedisplay();
}

#define auxInitDisplayMode glutInitDisplayMode
#define auxInitPosition(x, y, width, height) glutInitWindowSize(width, height)
#define auxInitWindow(title) glutCreateWindow((const char *)(title))
#define auxReshapeFunc(callback) glutReshapeFunc((void (*)(int, int))(callback))
#define auxKeyFunc(key, callback) (aux_keys[key] = (callback), glutKeyboardFunc(aux_on_key), glutSpecialFunc(aux_on_special))
#define auxMouseFunc(button, state, callback) (aux_buttons[button][state] = (callback), glutMouseFunc(aux_on_mouse))
#define auxIdleFunc(callback) glutIdleFunc((aux_idle = (callback)) ? aux_on_idle : 0)
#define auxMainLoop(callback) (glutDisplayFunc((void (*)(void))(callback)), glutMainLoop())
#define auxSwapBuffers glutSwapBuffers
#define auxQuit() exit(0)

#define AUX_SHAPES(Style) \
  static inline void aux##Style##Sphere(double radius) { glut##Style##Sphere(radius, 16, 16); } \
  static inline void aux##Style##Cube(double size) { glut##Style##Cube(size); } \
  static inline void aux##Style##Teapot(double size) { glut##Style##Teapot(size); } \
  static inline void aux##Style##Torus(double inner, double outer) { glut##Style##Torus(inner, outer, 8, 15); } \
  static inline void aux##Style##Cone(double base, double height) { glut##Style##Cone(base, height, 15, 10); } \
  static inline void aux##Style##Box(double x, double y, double z) { glPushMatrix(); glScaled(x, y, z); glut##Style##Cube(1); glPopMatrix(); }
AUX_SHAPES(Wire)
AUX_SHAPES(Solid)

/* Reads an uncompressed BMP of 8, 24 or 32 bits a pixel. */
static inline AUX_RGBImageRec *auxDIBImageLoad(const char *name) {
  BITMAPFILEHEADER start;
  BITMAPINFOHEADER info;
  RGBQUAD palette[256], pixel;
  FILE *file = fopen(name, "rb");
  if (!file || !fread(&start, sizeof start, 1, file) || !fread(&info, sizeof info, 1, file)) return 0;
  fread(palette, 4, 256, file);
  int size = info.biBitCount / 8, width = info.biWidth, height = abs((int)info.biHeight);
  if (info.biCompression != BI_RGB || (size != 1 && size != 3 && size != 4)) return 0;
  AUX_RGBImageRec *image = (AUX_RGBImageRec *)malloc(sizeof *image);
  unsigned char *out = image->data = (unsigned char *)malloc(3 * width * height);
  image->sizeX = width, image->sizeY = height;
  for (int y = 0; y < height; y++) {
    fseek(file, start.bfOffBits + (info.biHeight < 0 ? height - 1 - y : y) * ((width * size + 3) & ~3), SEEK_SET);
    for (int x = 0; x < width; x++) {
      fread(&pixel, size, 1, file);
      if (size == 1) pixel = palette[pixel.rgbBlue];
      *out++ = pixel.rgbRed, *out++ = pixel.rgbGreen, *out++ = pixel.rgbBlue;
    }
  }
  fclose(file);
  return image;
}
#define auxDIBImageLoadA auxDIBImageLoad
