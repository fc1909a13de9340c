/* A window has one context, so one pointer serves as HWND, HDC and HGLRC. */
static Win32Window *wgl_current;

/* A format's number is its mode. Windows gives a depth buffer whether or not one is asked for. */
int ChoosePixelFormat(HDC context, const PIXELFORMATDESCRIPTOR *format) {
  return GLUT_DEPTH | (format->dwFlags & PFD_DOUBLEBUFFER ? GLUT_DOUBLE : 0) | (format->cStencilBits ? GLUT_STENCIL : 0) | (format->cAlphaBits ? GLUT_ALPHA : 0);
}

int DescribePixelFormat(HDC context, int mode, UINT size, PIXELFORMATDESCRIPTOR *format) {
  DWORD flags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | (mode & GLUT_DOUBLE ? PFD_DOUBLEBUFFER : 0);
  if (format)
    *format = (PIXELFORMATDESCRIPTOR){sizeof *format, 1, flags, PFD_TYPE_RGBA, 32, 8, 16, 8, 8, 8, 0, mode & GLUT_ALPHA ? 8 : 0,
                                      .cDepthBits = 24, .cStencilBits = mode & GLUT_STENCIL ? 8 : 0};
  return GLUT_DOUBLE | GLUT_ALPHA | GLUT_DEPTH | GLUT_STENCIL;
}

BOOL SetPixelFormat(HDC context, int mode, const PIXELFORMATDESCRIPTOR *format) {
  if (living(context)) living(context)->mode = mode & (GLUT_DOUBLE | GLUT_ALPHA | GLUT_STENCIL);
  return living(context) != 0;
}

HGLRC wglCreateContext(HDC context) {
  Win32Window *window = living(context);
  if (!window || window->id) return window;
  window->id = window_open(window->size.x, window->size.y, window->mode | GLUT_DEPTH);
  window_set_title(window->id, top_level_of(window)->title);
  window_attach_menu(window->id);
  if (!window->is_shown) window->size = window_size(window->id);
  if (!win32_shown) win32_shown = window;
  if (wgl_current) window_make_current(wgl_current->id);
  return window;
}

BOOL wglMakeCurrent(HDC context, HGLRC rendering) {
  wgl_current = living(rendering);
  if (wgl_current) window_make_current(wgl_current->id);
  return TRUE;
}

HGLRC wglGetCurrentContext(void) { return wgl_current; }
HDC wglGetCurrentDC(void) { return wgl_current; }

BOOL SwapBuffers(HDC context) {
  if (living(context)) window_swap(living(context)->id);
  return living(context) != 0;
}

/* The nearest of GLUT's fonts stands in for the system's. A font's handle is its entry here. */
static void *const WGL_FONTS[] = {GLUT_BITMAP_8_BY_13, GLUT_BITMAP_9_BY_15, GLUT_BITMAP_TIMES_ROMAN_10, GLUT_BITMAP_TIMES_ROMAN_24,
                                  GLUT_BITMAP_HELVETICA_10, GLUT_BITMAP_HELVETICA_12, GLUT_BITMAP_HELVETICA_18};
enum { WGL_FIXED = 0, WGL_SERIF = 2, WGL_SANS = 4 };
static void *const *wgl_font = &WGL_FONTS[WGL_SANS + 1];

HFONT CreateFont(int height, int width, int escapement, int orientation, int weight, DWORD italic, DWORD underline, DWORD strike,
                 DWORD charset, DWORD precision, DWORD clipping, DWORD quality, DWORD pitch, const void *face) {
  char name[TEXT_LENGTH];
  int size = height ? abs(height) : 12;
  narrow(face, name, sizeof name);
  int is_fixed = pitch & FIXED_PITCH || strcasestr(name, "courier") || strcasestr(name, "consol");
  int index = is_fixed ? WGL_FIXED + (size > 13) : strcasestr(name, "times") ? WGL_SERIF + (size > 16) : WGL_SANS + (size > 11) + (size > 15);
  return (HFONT)&WGL_FONTS[index];
}

HGDIOBJ SelectObject(HDC context, HGDIOBJ object) {
  HGDIOBJ previous = (HGDIOBJ)wgl_font;
  if ((size_t)object - (size_t)WGL_FONTS < sizeof WGL_FONTS) wgl_font = object;
  return previous;
}

/* The names in parentheses pass over the macros that would give this file's lines to findings. */
BOOL wglUseFontBitmaps(HDC context, DWORD first, DWORD count, DWORD base) {
  for (DWORD i = 0; i < count; i++) {
    (glNewList)(base + i, GL_COMPILE);
    (glutBitmapCharacter)(*wgl_font, first + i);
    (glEndList)();
  }
  return TRUE;
}

BOOL wglUseFontOutlines(HDC context, DWORD first, DWORD count, DWORD base, FLOAT deviation, FLOAT depth, int format, GLYPHMETRICSFLOAT *metrics) {
  const float STROKE_EM = 152.38f, CAPITAL_HEIGHT = 100 / STROKE_EM;
  for (DWORD i = 0; i < count; i++) {
    float advance = (glutStrokeWidthf)(GLUT_STROKE_ROMAN, first + i) / STROKE_EM;
    (glNewList)(base + i, GL_COMPILE);
    (glPushMatrix)();
    (glScalef)(1 / STROKE_EM, 1 / STROKE_EM, 1);
    (glutStrokeCharacter)(GLUT_STROKE_ROMAN, first + i);
    (glPopMatrix)();
    (glTranslatef)(advance, 0, 0);
    (glEndList)();
    if (metrics) metrics[i] = (GLYPHMETRICSFLOAT){advance, CAPITAL_HEIGHT, {0, CAPITAL_HEIGHT}, advance, 0};
  }
  return TRUE;
}

/* A bitmap from a file, the bottom row first. A resource is not found. */
HANDLE LoadImage(HINSTANCE instance, const void *name, UINT kind, int width, int height, UINT flags) {
  char path[MAX_PATH];
  SDL_Surface *image = kind == IMAGE_BITMAP && flags & LR_LOADFROMFILE ? SDL_LoadBMP(narrow(name, path, sizeof path)) : 0;
  if (!image) return 0;
  BITMAP *bitmap = malloc(sizeof *bitmap + image->pitch * image->h);
  *bitmap = (BITMAP){0, image->w, image->h, image->pitch, 1, image->format->BitsPerPixel, bitmap + 1};
  for (int y = 0; y < image->h; y++) memcpy((char *)bitmap->bmBits + y * image->pitch, pixel_at(image, 0, image->h - 1 - y), image->pitch);
  SDL_FreeSurface(image);
  return bitmap;
}

int GetObject(HANDLE bitmap, int size, LPVOID to) {
  if (!bitmap || size != sizeof(BITMAP)) return 0;
  memcpy(to, bitmap, size);
  return size;
}
