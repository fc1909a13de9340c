/* As much of SDL's surfaces as loading a texture takes. Channels have 8 bits. */
#include <windows.h>

static Uint8 shift_of(Uint32 mask) { return mask ? __builtin_ctz(mask) : 0; }
static Uint8 *pixel_at(SDL_Surface *surface, int x, int y) { return (Uint8 *)surface->pixels + y * surface->pitch + x * surface->format->BytesPerPixel; }

SDL_Surface *SDL_CreateRGBSurface(Uint32 flags, int width, int height, int bits, Uint32 r, Uint32 g, Uint32 b, Uint32 a) {
  int pitch = (width * (bits / 8) + 3) & ~3;
  struct { SDL_Surface surface; SDL_PixelFormat format; SDL_Palette palette; SDL_Color colors[256]; Uint8 pixels[]; } *all;
  if (width < 0 || height < 0 || !(all = calloc(1, sizeof *all + pitch * height))) return 0;
  if (bits > 8 && !(r | g | b)) r = 0xff0000, g = 0xff00, b = 0xff;
  all->palette = (SDL_Palette){256, all->colors};
  all->format = (SDL_PixelFormat){0, bits == 8 ? &all->palette : 0, bits, bits / 8, shift_of(r), shift_of(g), shift_of(b), shift_of(a), .Rmask = r, g, b, a};
  all->surface = (SDL_Surface){flags, &all->format, width, height, pitch, all->pixels};
  return &all->surface;
}

void SDL_FreeSurface(SDL_Surface *surface) { if (surface && surface->pixels) free(surface); }

Uint32 SDL_MapRGBA(const SDL_PixelFormat *format, Uint8 r, Uint8 g, Uint8 b, Uint8 a) {
  return (Uint32)r << format->Rshift | (Uint32)g << format->Gshift | (Uint32)b << format->Bshift | ((Uint32)a << format->Ashift & format->Amask);
}

void SDL_GetRGBA(Uint32 pixel, const SDL_PixelFormat *format, Uint8 *r, Uint8 *g, Uint8 *b, Uint8 *a) {
  SDL_Color color = {pixel >> format->Rshift, pixel >> format->Gshift, pixel >> format->Bshift};
  if (format->palette) color = format->palette->colors[pixel & 255];
  *r = color.r, *g = color.g, *b = color.b, *a = format->Amask ? pixel >> format->Ashift : 255;
}

static SDL_Color color_at(SDL_Surface *surface, int x, int y) {
  Uint32 pixel = 0;
  SDL_Color color;
  memcpy(&pixel, pixel_at(surface, x, y), surface->format->BytesPerPixel);
  SDL_GetRGBA(pixel, surface->format, &color.r, &color.g, &color.b, &color.a);
  return color;
}

static void set_color(SDL_Surface *surface, int x, int y, SDL_Color color) {
  Uint32 pixel = SDL_MapRGBA(surface->format, color.r, color.g, color.b, color.a);
  memcpy(pixel_at(surface, x, y), &pixel, surface->format->BytesPerPixel);
}

/* It copies, and does not blend. */
int SDL_BlitSurface(SDL_Surface *from, const SDL_Rect *part, SDL_Surface *to, SDL_Rect *place) {
  if (!from || !to || !to->pixels) return -1;
  SDL_Rect area = part ? *part : (SDL_Rect){0, 0, from->w, from->h};
  int right = (place ? place->x : 0) - area.x, down = (place ? place->y : 0) - area.y;
  for (int y = __max(area.y, __max(0, -down)); y < __min(area.y + area.h, __min(from->h, to->h - down)); y++) {
    for (int x = __max(area.x, __max(0, -right)); x < __min(area.x + area.w, __min(from->w, to->w - right)); x++)
      set_color(to, x + right, y + down, color_at(from, x, y));
  }
  return 0;
}

int SDL_FillRect(SDL_Surface *surface, const SDL_Rect *part, Uint32 pixel) {
  if (!surface || !surface->pixels) return -1;
  SDL_Rect area = part ? *part : (SDL_Rect){0, 0, surface->w, surface->h};
  for (int y = __max(area.y, 0); y < __min(area.y + area.h, surface->h); y++) {
    for (int x = __max(area.x, 0); x < __min(area.x + area.w, surface->w); x++)
      memcpy(pixel_at(surface, x, y), &pixel, surface->format->BytesPerPixel);
  }
  return 0;
}

SDL_Surface *SDL_ConvertSurface(SDL_Surface *from, const SDL_PixelFormat *format, Uint32 flags) {
  if (!from) return 0;
  SDL_Surface *to = SDL_CreateRGBSurface(flags, from->w, from->h, format->BitsPerPixel, format->Rmask, format->Gmask, format->Bmask, format->Amask);
  SDL_BlitSurface(from, 0, to, 0);
  return to;
}

SDL_Surface *SDL_ConvertSurfaceFormat(SDL_Surface *from, Uint32 name, Uint32 flags) {
  static const SDL_PixelFormat FORMATS[] = {
    [SDL_PIXELFORMAT_RGB24] = {.BitsPerPixel = 24, .Rmask = 0xff, 0xff00, 0xff0000},
    [SDL_PIXELFORMAT_BGR24] = {.BitsPerPixel = 24, .Rmask = 0xff0000, 0xff00, 0xff},
    [SDL_PIXELFORMAT_ABGR8888] = {.BitsPerPixel = 32, .Rmask = 0xff, 0xff00, 0xff0000, 0xff000000},
    [SDL_PIXELFORMAT_ARGB8888] = {.BitsPerPixel = 32, .Rmask = 0xff0000, 0xff00, 0xff, 0xff000000},
    [SDL_PIXELFORMAT_RGBA8888] = {.BitsPerPixel = 32, .Rmask = 0xff000000, 0xff0000, 0xff00, 0xff},
  };
  return name >= SDL_PIXELFORMAT_RGB24 && name <= SDL_PIXELFORMAT_RGBA8888 ? SDL_ConvertSurface(from, &FORMATS[name], flags) : 0;
}

static SDL_Surface *read_bmp(FILE *file) {
  enum { BIT_FIELDS = 3, MAX_SIDE = 16384 };
  BITMAPFILEHEADER start;
  BITMAPINFOHEADER info;
  Uint32 masks[4] = {0xff0000, 0xff00, 0xff, 0};
  if (!fread(&start, sizeof start, 1, file) || !fread(&info, sizeof info, 1, file) || memcmp(&start, "BM", 2)) return 0;
  int bits = info.biBitCount, height = labs(info.biHeight);
  if (info.biCompression == BIT_FIELDS) fread(masks, 4, info.biSize > sizeof info ? 4 : 3, file);
  else if (info.biCompression != BI_RGB) return 0;
  if ((bits != 8 && bits != 24 && bits != 32) || info.biWidth > MAX_SIDE || height > MAX_SIDE) return 0;
  SDL_Surface *surface = SDL_CreateRGBSurface(0, info.biWidth, height, bits, masks[0], masks[1], masks[2], masks[3]);
  if (!surface) return 0;
  fseek(file, sizeof start + info.biSize, SEEK_SET);
  RGBQUAD entry;
  for (int i = 0; bits == 8 && i < 256 && fread(&entry, sizeof entry, 1, file); i++)
    surface->format->palette->colors[i] = (SDL_Color){entry.rgbRed, entry.rgbGreen, entry.rgbBlue, 255};
  fseek(file, start.bfOffBits, SEEK_SET);
  for (int y = 0; y < height; y++) fread(pixel_at(surface, 0, info.biHeight < 0 ? y : height - 1 - y), 1, surface->pitch, file);
  return surface;
}

static SDL_Surface *load_surface(const char *name, SDL_Surface *(*read)(FILE *), const char *kind) {
  FILE *file = fopen(name, "rb");
  SDL_Surface *surface = file ? read(file) : 0;
  if (!surface) snprintf(sdl_error, sizeof sdl_error, file ? "%s is not %s" : "Couldn't open %s", name, kind);
  if (file) fclose(file);
  return surface;
}

SDL_Surface *SDL_LoadBMP(const char *name) { return load_surface(name, read_bmp, "an uncompressed BMP of 8, 24 or 32 bits"); }
