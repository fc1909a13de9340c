/* SDL 1.2 and 2 at once, since <SDL.h> may mean either. How the window is made says whose events it gets. keys.ts adds the keys. */
#pragma once
#include <ctype.h>
#include <stddef.h>
#include <stdint.h>

#define SDL_MAJOR_VERSION 2
#define SDL_MINOR_VERSION (SDL_MAJOR_VERSION == 1 ? 2 : 0)
#define SDL_PATCHLEVEL 15
#define SDL_VERSIONNUM(major, minor, patch) ((major) * 1000 + (minor) * 100 + (patch))
#define SDL_VERSION_ATLEAST(major, minor, patch) (SDL_VERSIONNUM(SDL_MAJOR_VERSION, SDL_MINOR_VERSION, SDL_PATCHLEVEL) >= SDL_VERSIONNUM(major, minor, patch))
#define SDL_LIL_ENDIAN 1234
#define SDL_BIG_ENDIAN 4321
#define SDL_BYTEORDER SDL_LIL_ENDIAN
#define SDLCALL
#define SDL_BUTTON(button) (1 << ((button) - 1))
#define SDL_MUSTLOCK(surface) 0
#define SDL_WINDOWPOS_UNDEFINED 0x1FFF0000
#define SDL_WINDOWPOS_CENTERED 0x2FFF0000
#define SDL_HINT_RENDER_VSYNC "SDL_RENDER_VSYNC"
#define SDL_zero(value) memset(&(value), 0, sizeof(value))
#define SDL_malloc malloc
#define SDL_free free
#define SDL_memset memset
#define SDL_memcpy memcpy
#define SDL_Log(...) (printf(__VA_ARGS__), puts(""))
#define SDL_LogError(category, ...) SDL_Log(__VA_ARGS__)
#define SDL_ShowSimpleMessageBox(kind, title, text, window) (puts(text), 0)

typedef uint8_t Uint8;
typedef int8_t Sint8;
typedef uint16_t Uint16;
typedef int16_t Sint16;
typedef uint32_t Uint32;
typedef int32_t Sint32;
typedef uint64_t Uint64;
typedef int64_t Sint64;
typedef int SDL_bool, SDLKey, SDLMod, SDL_Keycode, SDL_Scancode, SDL_Keymod, SDL_GLattr, SDL_EventType, SDL_WindowFlags, SDL_GrabMode;

enum { SDL_FALSE, SDL_TRUE, SDL_RELEASED = 0, SDL_PRESSED, SDL_QUERY = -1, SDL_DISABLE, SDL_ENABLE, SDL_IGNORE = 0,
       SDL_GRAB_QUERY = -1, SDL_GRAB_OFF, SDL_GRAB_ON, SDL_DEFAULT_REPEAT_DELAY = 500, SDL_DEFAULT_REPEAT_INTERVAL = 30 };
enum { SDL_INIT_TIMER = 1, SDL_INIT_AUDIO = 0x10, SDL_INIT_VIDEO = 0x20, SDL_INIT_JOYSTICK = 0x200, SDL_INIT_GAMECONTROLLER = 0x2000,
       SDL_INIT_EVENTS = 0x4000, SDL_INIT_EVERYTHING = 0xFFFF, SDL_INIT_NOPARACHUTE = 0x100000 };
enum { SDL_SWSURFACE, SDL_HWSURFACE, SDL_OPENGL, SDL_ASYNCBLIT = 4, SDL_OPENGLBLIT = 10, SDL_RESIZABLE = 16, SDL_NOFRAME = 32,
       SDL_HWACCEL = 0x100, SDL_SRCCOLORKEY = 0x1000, SDL_RLEACCEL = 0x4000, SDL_SRCALPHA = 0x10000, SDL_FULLSCREEN = 0x8000000,
       SDL_ANYFORMAT = 0x10000000, SDL_HWPALETTE = 0x20000000, SDL_DOUBLEBUF = 0x40000000 };
enum { SDL_WINDOW_FULLSCREEN = 1, SDL_WINDOW_OPENGL, SDL_WINDOW_SHOWN = 4, SDL_WINDOW_HIDDEN = 8, SDL_WINDOW_BORDERLESS = 0x10,
       SDL_WINDOW_RESIZABLE = 0x20, SDL_WINDOW_MINIMIZED = 0x40, SDL_WINDOW_MAXIMIZED = 0x80, SDL_WINDOW_INPUT_GRABBED = 0x100,
       SDL_WINDOW_INPUT_FOCUS = 0x200, SDL_WINDOW_MOUSE_FOCUS = 0x400, SDL_WINDOW_FULLSCREEN_DESKTOP = 0x1001, SDL_WINDOW_ALLOW_HIGHDPI = 0x2000 };
enum { SDL_GL_RED_SIZE, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE, SDL_GL_ALPHA_SIZE, SDL_GL_BUFFER_SIZE, SDL_GL_DOUBLEBUFFER,
       SDL_GL_DEPTH_SIZE, SDL_GL_STENCIL_SIZE, SDL_GL_ACCUM_RED_SIZE, SDL_GL_ACCUM_GREEN_SIZE, SDL_GL_ACCUM_BLUE_SIZE,
       SDL_GL_ACCUM_ALPHA_SIZE, SDL_GL_STEREO, SDL_GL_MULTISAMPLEBUFFERS, SDL_GL_MULTISAMPLESAMPLES, SDL_GL_ACCELERATED_VISUAL,
       SDL_GL_SWAP_CONTROL, SDL_GL_CONTEXT_MAJOR_VERSION, SDL_GL_CONTEXT_MINOR_VERSION, SDL_GL_CONTEXT_EGL, SDL_GL_CONTEXT_FLAGS,
       SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_SHARE_WITH_CURRENT_CONTEXT, SDL_GL_FRAMEBUFFER_SRGB_CAPABLE };
enum { SDL_GL_CONTEXT_PROFILE_CORE = 1, SDL_GL_CONTEXT_PROFILE_COMPATIBILITY, SDL_GL_CONTEXT_DEBUG_FLAG = 1, SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG };
enum { SDL_NOEVENT, SDL_ACTIVEEVENT, SDL_KEYDOWN, SDL_KEYUP, SDL_MOUSEMOTION, SDL_MOUSEBUTTONDOWN, SDL_MOUSEBUTTONUP, SDL_JOYAXISMOTION,
       SDL_JOYBALLMOTION, SDL_JOYHATMOTION, SDL_JOYBUTTONDOWN, SDL_JOYBUTTONUP, SDL_QUIT, SDL_SYSWMEVENT, SDL_VIDEORESIZE = 16,
       SDL_VIDEOEXPOSE, SDL_WINDOWEVENT, SDL_TEXTINPUT, SDL_TEXTEDITING, SDL_MOUSEWHEEL, SDL_USEREVENT = 24 };
enum { SDL_WINDOWEVENT_SHOWN = 1, SDL_WINDOWEVENT_HIDDEN, SDL_WINDOWEVENT_EXPOSED, SDL_WINDOWEVENT_MOVED, SDL_WINDOWEVENT_RESIZED,
       SDL_WINDOWEVENT_SIZE_CHANGED, SDL_WINDOWEVENT_MINIMIZED, SDL_WINDOWEVENT_MAXIMIZED, SDL_WINDOWEVENT_RESTORED,
       SDL_WINDOWEVENT_ENTER, SDL_WINDOWEVENT_LEAVE, SDL_WINDOWEVENT_FOCUS_GAINED, SDL_WINDOWEVENT_FOCUS_LOST, SDL_WINDOWEVENT_CLOSE };
enum { SDL_APPMOUSEFOCUS = 1, SDL_APPINPUTFOCUS, SDL_APPACTIVE = 4 };
enum { SDL_BUTTON_LEFT = 1, SDL_BUTTON_MIDDLE, SDL_BUTTON_RIGHT, SDL_BUTTON_WHEELUP, SDL_BUTTON_WHEELDOWN, SDL_BUTTON_X1, SDL_BUTTON_X2,
       SDL_BUTTON_LMASK = 1, SDL_BUTTON_MMASK, SDL_BUTTON_RMASK = 4 };
enum { KMOD_NONE, KMOD_LSHIFT, KMOD_RSHIFT, KMOD_SHIFT, KMOD_LCTRL = 0x40, KMOD_RCTRL = 0x80, KMOD_CTRL = 0xC0, KMOD_LALT = 0x100,
       KMOD_RALT = 0x200, KMOD_ALT = 0x300, KMOD_GUI = 0xC00, KMOD_META = 0xC00, KMOD_NUM = 0x1000, KMOD_CAPS = 0x2000 };
/* Keys that other layouts have, and SDL 1.2's names. */
enum { SDLK_UNKNOWN, SDLK_EXCLAIM = '!', SDLK_QUOTEDBL, SDLK_HASH, SDLK_DOLLAR, SDLK_PERCENT, SDLK_AMPERSAND, SDLK_LEFTPAREN = '(',
       SDLK_RIGHTPAREN, SDLK_ASTERISK, SDLK_PLUS, SDLK_COLON = ':', SDLK_LESS = '<', SDLK_GREATER = '>', SDLK_QUESTION, SDLK_AT,
       SDLK_CARET = '^', SDLK_UNDERSCORE, SDLK_KP0 = 256, SDLK_KP1, SDLK_KP2, SDLK_KP3, SDLK_KP4, SDLK_KP5, SDLK_KP6, SDLK_KP7,
       SDLK_KP8, SDLK_KP9, SDLK_NUMLOCK = 300, SDLK_RMETA = 309, SDLK_LMETA, SDLK_LSUPER, SDLK_RSUPER, SDLK_PRINT = 316,
       SDLK_LAST = 323, SDL_SCANCODE_UNKNOWN = 0, SDL_NUM_SCANCODES = 512 };
enum { SDL_PIXELFORMAT_RGB24 = 1, SDL_PIXELFORMAT_BGR24, SDL_PIXELFORMAT_ABGR8888, SDL_PIXELFORMAT_ARGB8888, SDL_PIXELFORMAT_RGBA8888,
       SDL_PIXELFORMAT_RGBA32 = SDL_PIXELFORMAT_ABGR8888, SDL_PIXELFORMAT_BGRA32 = SDL_PIXELFORMAT_ARGB8888 };

typedef struct SDL_Window SDL_Window;
typedef struct SDL_Cursor SDL_Cursor;
typedef struct SDL_Joystick SDL_Joystick;
typedef void *SDL_GLContext;
typedef int SDL_TimerID;
typedef Uint32 (*SDL_TimerCallback)(Uint32, void *), (*SDL_NewTimerCallback)(Uint32, void *);
typedef struct SDL_Point { int x, y; } SDL_Point;
typedef struct SDL_Rect { int x, y, w, h; } SDL_Rect;
typedef struct SDL_Color { Uint8 r, g, b; union { Uint8 a, unused; }; } SDL_Color;
typedef struct SDL_Palette { int ncolors; SDL_Color *colors; } SDL_Palette;
typedef struct SDL_PixelFormat {
  Uint32 format;
  SDL_Palette *palette;
  Uint8 BitsPerPixel, BytesPerPixel, Rshift, Gshift, Bshift, Ashift, Rloss, Gloss, Bloss, Aloss;
  Uint32 Rmask, Gmask, Bmask, Amask;
} SDL_PixelFormat;
typedef struct SDL_Surface { Uint32 flags; SDL_PixelFormat *format; int w, h, pitch; void *pixels; } SDL_Surface;
typedef struct SDL_VideoInfo { Uint32 hw_available, wm_available, blit_hw, video_mem; SDL_PixelFormat *vfmt; int current_w, current_h; } SDL_VideoInfo;
typedef struct SDL_DisplayMode { Uint32 format; int w, h, refresh_rate; void *driverdata; } SDL_DisplayMode;

typedef struct SDL_Keysym { SDL_Scancode scancode; SDL_Keycode sym; Uint16 mod, unicode; } SDL_Keysym, SDL_keysym;
#define SDL_EVENT(Name, ...) typedef struct SDL_##Name##Event { Uint32 type, timestamp, windowID; __VA_ARGS__; } SDL_##Name##Event;
SDL_EVENT(Active, Uint8 gain, state)
SDL_EVENT(Keyboard, Uint8 state, repeat; SDL_Keysym keysym)
SDL_EVENT(TextInput, char text[32])
SDL_EVENT(MouseMotion, Uint32 which, state; Sint32 x, y, xrel, yrel)
SDL_EVENT(MouseButton, Uint32 which; Uint8 button, state, clicks; Sint32 x, y)
SDL_EVENT(MouseWheel, Uint32 which; Sint32 x, y; Uint32 direction; float preciseX, preciseY)
SDL_EVENT(JoyAxis, Uint8 which, axis; Sint16 value)
SDL_EVENT(JoyButton, Uint8 which, button, state)
SDL_EVENT(Resize, int w, h)
SDL_EVENT(Window, Uint8 event; Sint32 data1, data2)
SDL_EVENT(User, Sint32 code; void *data1, *data2)
SDL_EVENT(Quit, Uint8 padding)
typedef union SDL_Event {
  Uint32 type;
  SDL_ActiveEvent active;
  SDL_KeyboardEvent key;
  SDL_TextInputEvent text;
  SDL_MouseMotionEvent motion;
  SDL_MouseButtonEvent button;
  SDL_MouseWheelEvent wheel;
  SDL_JoyAxisEvent jaxis;
  SDL_JoyButtonEvent jbutton;
  SDL_ResizeEvent resize;
  SDL_WindowEvent window;
  SDL_UserEvent user;
  SDL_QuitEvent quit, common;
} SDL_Event;

#ifdef __cplusplus
extern "C" {
#endif
void SDL_Quit(void), SDL_Delay(Uint32);
char *SDL_GetError(void);
Uint32 SDL_GetTicks(void);
Uint64 SDL_GetPerformanceCounter(void);
SDL_TimerID SDL_AddTimer(Uint32, SDL_TimerCallback, void *);
SDL_bool SDL_RemoveTimer(SDL_TimerID);
int SDL_GL_SetAttribute(SDL_GLattr, int), SDL_GL_GetAttribute(SDL_GLattr, int *);

SDL_Surface *SDL_SetVideoMode(int, int, int, Uint32), *SDL_GetVideoSurface(void);
const SDL_VideoInfo *SDL_GetVideoInfo(void);
void SDL_GL_SwapBuffers(void), SDL_WM_SetCaption(const char *, const char *), SDL_WarpMouse(int, int);
int SDL_EnableKeyRepeat(int, int);

SDL_Window *SDL_CreateWindow(const char *, int, int, int, int, Uint32), *SDL_GL_GetCurrentWindow(void);
void SDL_DestroyWindow(SDL_Window *), SDL_GL_SwapWindow(SDL_Window *), SDL_SetWindowTitle(SDL_Window *, const char *);
void SDL_GetWindowSize(SDL_Window *, int *, int *), SDL_SetWindowSize(SDL_Window *, int, int);
SDL_GLContext SDL_GL_CreateContext(SDL_Window *);
int SDL_GL_MakeCurrent(SDL_Window *, SDL_GLContext), SDL_GetDesktopDisplayMode(int, SDL_DisplayMode *);
Uint32 SDL_GetWindowID(SDL_Window *), SDL_GetWindowFlags(SDL_Window *);

void SDL_PumpEvents(void);
int SDL_PollEvent(SDL_Event *), SDL_WaitEvent(SDL_Event *), SDL_WaitEventTimeout(SDL_Event *, int), SDL_PushEvent(SDL_Event *);
Uint8 *SDL_GetKeyState(int *);
const Uint8 *SDL_GetKeyboardState(int *);
SDL_Keymod SDL_GetModState(void);
char *SDL_GetKeyName(SDL_Keycode);
Uint32 SDL_GetMouseState(int *, int *), SDL_GetRelativeMouseState(int *, int *);
int SDL_ShowCursor(int);

SDL_Surface *SDL_LoadBMP(const char *), *IMG_Load(const char *), *SDL_CreateRGBSurface(Uint32, int, int, int, Uint32, Uint32, Uint32, Uint32);
SDL_Surface *SDL_ConvertSurface(SDL_Surface *, const SDL_PixelFormat *, Uint32), *SDL_ConvertSurfaceFormat(SDL_Surface *, Uint32, Uint32);
void SDL_FreeSurface(SDL_Surface *);
int SDL_BlitSurface(SDL_Surface *, const SDL_Rect *, SDL_Surface *, SDL_Rect *), SDL_FillRect(SDL_Surface *, const SDL_Rect *, Uint32);
Uint32 SDL_MapRGBA(const SDL_PixelFormat *, Uint8, Uint8, Uint8, Uint8);
void SDL_GetRGBA(Uint32, const SDL_PixelFormat *, Uint8 *, Uint8 *, Uint8 *, Uint8 *);
#ifdef __cplusplus
}
#endif

static inline int SDL_Init(Uint32 parts) { return 0; }
static inline Uint32 SDL_WasInit(Uint32 parts) { return parts; }
static inline Uint64 SDL_GetPerformanceFrequency(void) { return 1000000; }
static inline Uint32 SDL_MapRGB(const SDL_PixelFormat *format, Uint8 r, Uint8 g, Uint8 b) { return SDL_MapRGBA(format, r, g, b, 255); }
static inline void SDL_GetRGB(Uint32 pixel, const SDL_PixelFormat *format, Uint8 *r, Uint8 *g, Uint8 *b) { Uint8 a; SDL_GetRGBA(pixel, format, r, g, b, &a); }
static inline void *SDL_GL_GetProcAddress(const char *name) { return 0; }
#define SDL_DisplayFormat(surface) SDL_ConvertSurface(surface, SDL_GetVideoInfo()->vfmt, 0)
#define SDL_DisplayFormatAlpha(surface) SDL_ConvertSurfaceFormat(surface, SDL_PIXELFORMAT_ARGB8888, 0)
#define SDL_ListModes(format, flags) ((SDL_Rect **)-1)
#define SDL_GL_GetCurrentContext SDL_GL_GetCurrentWindow
#define SDL_GetKeyboardFocus SDL_GL_GetCurrentWindow
#define SDL_GetMouseFocus SDL_GL_GetCurrentWindow
#define SDL_GetGlobalMouseState SDL_GetMouseState
#define SDL_GetWindowPosition(window, x, y) (*(x) = *(y) = 0)
#define SDL_GetCurrentVideoDriver() "evalmesh"
#define SDL_GetNumVideoDisplays() 1
#define SDL_InitSubSystem SDL_Init
#define SDL_GetTicks64 SDL_GetTicks
#define SDL_GL_GetDrawableSize SDL_GetWindowSize
#define SDL_GetCurrentDisplayMode SDL_GetDesktopDisplayMode
#define SDL_WarpMouseInWindow(window, x, y) SDL_WarpMouse(x, y)
#define SDL_SetRelativeMouseMode(is_on) (SDL_ShowCursor(!(is_on)), 0)
#define SDL_VideoModeOK(width, height, bits, flags) 32
#define SDL_GetAppState() (SDL_APPMOUSEFOCUS | SDL_APPINPUTFOCUS | SDL_APPACTIVE)

/* The host places, decorates and paces the window, and has no joystick. Surfaces need no lock. */
#define SDL_SetMainReady() ((void)0)
#define SDL_QuitSubSystem(...) ((void)0)
#define SDL_ClearError() ((void)0)
#define SDL_SetHint(...) SDL_TRUE
#define SDL_putenv(...) 0
#define SDL_GL_SetSwapInterval(...) 0
#define SDL_GL_DeleteContext(...) ((void)0)
#define SDL_WM_SetIcon(...) ((void)0)
#define SDL_WM_GrabInput(mode) ((mode) == SDL_GRAB_ON)
#define SDL_WM_ToggleFullScreen(...) 0
#define SDL_SetWindowIcon(...) ((void)0)
#define SDL_SetWindowGrab(...) ((void)0)
#define SDL_SetWindowPosition(...) ((void)0)
#define SDL_SetWindowResizable(...) ((void)0)
#define SDL_SetWindowMinimumSize(...) ((void)0)
#define SDL_SetWindowFullscreen(...) 0
#define SDL_ShowWindow(...) ((void)0)
#define SDL_RaiseWindow(...) ((void)0)
#define SDL_CaptureMouse(...) 0
#define SDL_EnableUNICODE(...) 1
#define SDL_StartTextInput() ((void)0)
#define SDL_StopTextInput() ((void)0)
#define SDL_CreateCursor(...) ((SDL_Cursor *)1)
#define SDL_CreateSystemCursor(...) ((SDL_Cursor *)1)
#define SDL_SetCursor(...) ((void)0)
#define SDL_FreeCursor(...) ((void)0)
#define SDL_NumJoysticks() 0
#define SDL_JoystickOpen(...) ((SDL_Joystick *)0)
#define SDL_JoystickClose(...) ((void)0)
#define SDL_JoystickEventState(...) 0
#define SDL_Flip(...) 0
#define SDL_SetAlpha(...) 0
#define SDL_SetSurfaceBlendMode(...) 0
#define SDL_LockSurface(...) 0
#define SDL_UnlockSurface(...) ((void)0)

#define SDL_SetColorKey(...) evalmesh_unsupported(__FILE__, __LINE__, "SDL_SetColorKey")
#define SDL_SaveBMP(...) evalmesh_unsupported(__FILE__, __LINE__, "SDL_SaveBMP")
