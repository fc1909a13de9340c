/* SDL_image and SOIL, for BMP, PNG and JPEG files. */
#include <evalmesh/soil.h>

typedef struct { int width, height, channels; } ImageShape;
EVALMESH_HOST(decodeImage) Uint8 *decode_image(const void *file, long length, ImageShape *shape);

static SDL_Surface *read_png_or_jpeg(FILE *file) {
  fseek(file, 0, SEEK_END);
  long length = ftell(file);
  void *bytes = malloc(length);
  rewind(file);
  ImageShape shape;
  Uint8 *pixels = decode_image(bytes, fread(bytes, 1, length, file), &shape), *from = pixels;
  free(bytes);
  if (!pixels) return 0;
  int has_alpha = shape.channels % 2 == 0, is_colored = shape.channels > 2;
  SDL_Surface *surface = SDL_CreateRGBSurface(0, shape.width, shape.height, has_alpha ? 32 : 24, 0xff, 0xff00, 0xff0000, has_alpha ? 0xff000000 : 0);
  for (int y = 0; y < shape.height; y++) {
    for (int x = 0; x < shape.width; x++, from += shape.channels)
      set_color(surface, x, y, (SDL_Color){from[0], from[is_colored], from[2 * is_colored], from[shape.channels - 1]});
  }
  free(pixels);
  return surface;
}

static SDL_Surface *read_image(FILE *file) {
  SDL_Surface *bitmap = read_bmp(file);
  return bitmap ? bitmap : read_png_or_jpeg(file);
}

SDL_Surface *IMG_Load(const char *name) { return load_surface(name, read_image, "a BMP, PNG or JPEG file"); }

const char *SOIL_last_result(void) { return SDL_GetError(); }

unsigned char *SOIL_load_image(const char *name, int *width, int *height, int *channels, int wanted) {
  SDL_Surface *image = IMG_Load(name);
  if (!image) return 0;
  int own = image->format->Amask ? SOIL_LOAD_RGBA : SOIL_LOAD_RGB, count = wanted ? wanted : own;
  unsigned char *pixels = malloc(count * image->w * image->h), *to = pixels;
  for (int y = 0; y < image->h; y++) {
    for (int x = 0; x < image->w; x++, to += count) {
      SDL_Color color = color_at(image, x, y);
      Uint8 grey[] = {(77 * color.r + 150 * color.g + 29 * color.b) >> 8, color.a};
      memcpy(to, count < SOIL_LOAD_RGB ? (void *)grey : &color, count);
    }
  }
  store_pair(width, height, (WindowPoint){image->w, image->h});
  if (channels) *channels = own;
  SDL_FreeSurface(image);
  return pixels;
}

unsigned SOIL_load_OGL_texture(const char *name, int wanted, unsigned texture, unsigned flags) {
  static const GLenum FORMATS[] = {0, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA};
  int width, height, own;
  unsigned char *pixels = SOIL_load_image(name, &width, &height, &own, SOIL_LOAD_RGBA);
  if (!pixels) return 0;
  Uint32 (*rows)[width] = (void *)pixels, spare[width];
  for (int y = 0; flags & SOIL_FLAG_INVERT_Y && y < height / 2; y++) {
    memcpy(spare, rows[y], sizeof spare);
    memcpy(rows[y], rows[height - 1 - y], sizeof spare);
    memcpy(rows[height - 1 - y], spare, sizeof spare);
  }
  if (!texture) (glGenTextures)(1, &texture);
  (glBindTexture)(GL_TEXTURE_2D, texture);
  GLenum format = FORMATS[wanted ? wanted : own], wrap = flags & SOIL_FLAG_TEXTURE_REPEATS ? GL_REPEAT : GL_CLAMP;
  if (flags & SOIL_FLAG_MIPMAPS) (gluBuild2DMipmaps)(GL_TEXTURE_2D, format, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  else (glTexImage2D)(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  (glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, flags & SOIL_FLAG_MIPMAPS ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
  (glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
  (glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
  (glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
  free(pixels);
  return texture;
}
