/* SDL_image; and SDL_mixer and SDL_ttf, which succeed so that the program goes on, but play and write nothing. */
#pragma once
#include <evalmesh/sdl.h>

enum { IMG_INIT_JPG = 1, IMG_INIT_PNG, IMG_INIT_TIF = 4 };
#define IMG_Init(formats) (formats)
#define IMG_Quit() ((void)0)
#define IMG_GetError SDL_GetError

typedef struct Mix_Music Mix_Music;
typedef struct Mix_Chunk Mix_Chunk;
enum { MIX_INIT_FLAC = 1, MIX_INIT_MOD, MIX_INIT_MP3 = 8, MIX_INIT_OGG = 16, MIX_DEFAULT_CHANNELS = 2, MIX_MAX_VOLUME = 128,
       MIX_DEFAULT_FREQUENCY = 22050, AUDIO_S16 = 0x8010, AUDIO_S16SYS = AUDIO_S16, MIX_DEFAULT_FORMAT = AUDIO_S16 };
static inline int evalmesh_silence(void) { return 0; }
#define EVALMESH_SILENCE(...) evalmesh_silence()
#define Mix_Init(formats) (formats)
#define Mix_OpenAudio(...) evalmesh_unsupported(__FILE__, __LINE__, "Mix_OpenAudio")
#define Mix_LoadMUS(...) ((Mix_Music *)1)
#define Mix_LoadWAV(...) ((Mix_Chunk *)1)
#define Mix_GetError SDL_GetError

typedef struct _TTF_Font TTF_Font;
#define TTF_Init() 0
#define TTF_WasInit() 1
#define TTF_Quit() ((void)0)
#define TTF_OpenFont(...) ((TTF_Font *)1)
#define TTF_CloseFont(...) ((void)0)
#define TTF_GetError SDL_GetError
#define EVALMESH_NO_TEXT(...) \
  (evalmesh_unsupported(__FILE__, __LINE__, "SDL_ttf"), SDL_CreateRGBSurface(0, 1, 1, 32, 0xff0000, 0xff00, 0xff, 0xff000000))
