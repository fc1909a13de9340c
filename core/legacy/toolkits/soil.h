/* SOIL's loading of images and of plain textures. */
#pragma once

enum { SOIL_LOAD_AUTO, SOIL_LOAD_L, SOIL_LOAD_LA, SOIL_LOAD_RGB, SOIL_LOAD_RGBA, SOIL_CREATE_NEW_ID = 0 };
enum { SOIL_FLAG_POWER_OF_TWO = 1, SOIL_FLAG_MIPMAPS, SOIL_FLAG_TEXTURE_REPEATS = 4, SOIL_FLAG_MULTIPLY_ALPHA = 8, SOIL_FLAG_INVERT_Y = 16,
       SOIL_FLAG_COMPRESS_TO_DXT = 32, SOIL_FLAG_DDS_LOAD_DIRECT = 64, SOIL_FLAG_NTSC_SAFE_RGB = 128 };

#ifdef __cplusplus
extern "C" {
#endif
unsigned SOIL_load_OGL_texture(const char *, int, unsigned, unsigned);
unsigned char *SOIL_load_image(const char *, int *, int *, int *, int);
const char *SOIL_last_result(void);
#ifdef __cplusplus
}
#endif

static inline void SOIL_free_image_data(unsigned char *pixels) { free(pixels); }
