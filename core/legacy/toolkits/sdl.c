#include <evalmesh/sdl.h>
#include <time.h>

struct SDL_Window { int id; Uint32 flags; };

enum { SDL_ATTRIBUTES = 32, SDL_QUEUE_LENGTH = 256 };
static int sdl_attributes[SDL_ATTRIBUTES] = {8, 8, 8, [SDL_GL_DOUBLEBUFFER] = 1, [SDL_GL_DEPTH_SIZE] = 16};
/* The first window takes the events. Only SDL 1.2 has a screen surface. */
static SDL_Window *sdl_first, *sdl_current;
static SDL_Surface *sdl_screen;
static char sdl_error[256], sdl_caption[256];
static SDL_Event sdl_queue[SDL_QUEUE_LENGTH];
static unsigned sdl_queued, sdl_taken;
static Uint8 sdl_keys[SDLK_LAST], sdl_scancodes[SDL_NUM_SCANCODES];
static int sdl_modifiers, sdl_buttons, sdl_repeats_keys, sdl_is_cursor_hidden, sdl_has_pointer;
static WindowPoint sdl_pointer, sdl_travel;

char *SDL_GetError(void) { return sdl_error; }
Uint32 SDL_GetTicks(void) { return window_time(); }
Uint64 SDL_GetPerformanceCounter(void) { return window_time() * 1000; }
void SDL_Delay(Uint32 milliseconds) { nanosleep(&(struct timespec){milliseconds / 1000, milliseconds % 1000 * 1000000}, 0); }

SDL_TimerID SDL_AddTimer(Uint32 interval, SDL_TimerCallback callback, void *data) {
  Timer *timer = timer_start(interval, data, callback);
  return timer ? timer->id : 0;
}

SDL_bool SDL_RemoveTimer(SDL_TimerID id) {
  if (id < 1 || id > MAX_TIMERS) return SDL_FALSE;
  timers[id - 1].interval = 0;
  return SDL_TRUE;
}

int SDL_GL_SetAttribute(SDL_GLattr name, int value) {
  if ((unsigned)name < SDL_ATTRIBUTES) sdl_attributes[name] = value;
  return 0;
}

int SDL_GL_GetAttribute(SDL_GLattr name, int *value) {
  *value = (unsigned)name < SDL_ATTRIBUTES ? sdl_attributes[name] : 0;
  return 0;
}

SDL_Window *SDL_CreateWindow(const char *title, int x, int y, int width, int height, Uint32 flags) {
  const int *asked = sdl_attributes;
  int mode = (asked[SDL_GL_DOUBLEBUFFER] ? GLUT_DOUBLE : 0) | (asked[SDL_GL_DEPTH_SIZE] ? GLUT_DEPTH : 0) |
             (asked[SDL_GL_STENCIL_SIZE] ? GLUT_STENCIL : 0) | (asked[SDL_GL_ALPHA_SIZE] ? GLUT_ALPHA : 0) |
             (asked[SDL_GL_MULTISAMPLESAMPLES] > 1 ? GLUT_MULTISAMPLE : 0);
  SDL_Window *window = sdl_current = malloc(sizeof *window);
  window->id = window_open(width ? width : SCREEN_WIDTH, height ? height : SCREEN_HEIGHT, mode);
  window->flags = flags | SDL_WINDOW_SHOWN | SDL_WINDOW_INPUT_FOCUS | SDL_WINDOW_MOUSE_FOCUS;
  window_set_title(window->id, title);
  if (!sdl_first) sdl_first = window;
  return window;
}

void SDL_DestroyWindow(SDL_Window *window) {
  if (window) window_close(window->id);
  if (window == sdl_first) sdl_first = 0;
}

void SDL_Quit(void) {
  SDL_DestroyWindow(sdl_first);
  sdl_screen = 0;
}

int SDL_GL_MakeCurrent(SDL_Window *window, SDL_GLContext context) {
  sdl_current = window;
  if (window) window_make_current(window->id);
  return 0;
}

SDL_GLContext SDL_GL_CreateContext(SDL_Window *window) {
  SDL_GL_MakeCurrent(window, window);
  return window;
}

SDL_Window *SDL_GL_GetCurrentWindow(void) { return sdl_current; }
void SDL_GL_SwapWindow(SDL_Window *window) { window_swap(window->id); }
void SDL_SetWindowTitle(SDL_Window *window, const char *title) { window_set_title(window->id, title); }
void SDL_GetWindowSize(SDL_Window *window, int *width, int *height) { store_pair(width, height, window_size(window->id)); }
void SDL_SetWindowSize(SDL_Window *window, int width, int height) { window_resize(window->id, width, height); }
Uint32 SDL_GetWindowID(SDL_Window *window) { return window->id; }
Uint32 SDL_GetWindowFlags(SDL_Window *window) { return window->flags; }

int SDL_GetDesktopDisplayMode(int display, SDL_DisplayMode *mode) {
  *mode = (SDL_DisplayMode){SDL_PIXELFORMAT_ARGB8888, SCREEN_WIDTH, SCREEN_HEIGHT, SCREEN_HERTZ};
  return 0;
}

static SDL_PixelFormat sdl_screen_format = {SDL_PIXELFORMAT_ARGB8888, 0, 32, 4, 16, 8, 0, .Rmask = 0xff0000, 0xff00, 0xff};

const SDL_VideoInfo *SDL_GetVideoInfo(void) {
  static const SDL_VideoInfo info = {1, 1, 1, 0, &sdl_screen_format, SCREEN_WIDTH, SCREEN_HEIGHT};
  return &info;
}

/* Called again after a resize, it keeps the context, as on X11. */
SDL_Surface *SDL_SetVideoMode(int width, int height, int bits, Uint32 flags) {
  static SDL_Surface screen;
  if (sdl_first) window_resize(sdl_first->id, width, height);
  else SDL_CreateWindow(sdl_caption, 0, 0, width, height, 0);
  WindowPoint size = window_size(sdl_first->id);
  screen = (SDL_Surface){flags, &sdl_screen_format, size.x, size.y};
  return sdl_screen = &screen;
}

SDL_Surface *SDL_GetVideoSurface(void) { return sdl_screen; }
void SDL_GL_SwapBuffers(void) { if (sdl_first) window_swap(sdl_first->id); }

void SDL_WM_SetCaption(const char *title, const char *icon) {
  strlcpy(sdl_caption, title ? title : "", sizeof sdl_caption);
  if (sdl_first) window_set_title(sdl_first->id, sdl_caption);
}

int SDL_PushEvent(SDL_Event *event) {
  if (sdl_queued - sdl_taken == SDL_QUEUE_LENGTH) return -1;
  SDL_Event *queued = &sdl_queue[sdl_queued++ % SDL_QUEUE_LENGTH];
  *queued = *event;
  queued->common.timestamp = SDL_GetTicks();
  queued->common.windowID = sdl_first ? sdl_first->id : 0;
  return !sdl_screen;
}
#define SDL_PUSH(member, kind, ...) SDL_PushEvent(&(SDL_Event){.member = {kind, 0, 0, __VA_ARGS__}})

static void sdl_translate_key(const WindowEvent *event) {
  sdl_keys[event->sdl_key] = sdl_scancodes[event->scancode] = event->is_down;
  if (event->is_repeat && sdl_screen && !sdl_repeats_keys) return;
  SDL_Keysym keysym = {event->scancode, event->sdl_key, sdl_modifiers, event->character};
  SDL_PUSH(key, event->is_down ? SDL_KEYDOWN : SDL_KEYUP, event->is_down, event->is_repeat, keysym);
  int typed = event->character;
  if (sdl_screen || !event->is_down || typed < ' ' || typed == 127) return;
  if (typed < 128) SDL_PUSH(text, SDL_TEXTINPUT, {typed});
  else SDL_PUSH(text, SDL_TEXTINPUT, {0xc0 | typed >> 6, 0x80 | (typed & 63)});
}

static void sdl_translate_motion(int x, int y) {
  WindowPoint step = {sdl_has_pointer ? x - sdl_pointer.x : 0, sdl_has_pointer ? y - sdl_pointer.y : 0};
  sdl_has_pointer = 1;
  sdl_pointer = (WindowPoint){x, y};
  sdl_travel = (WindowPoint){sdl_travel.x + step.x, sdl_travel.y + step.y};
  SDL_PUSH(motion, SDL_MOUSEMOTION, 0, sdl_buttons, x, y, step.x, step.y);
}

static void sdl_translate_button(int button, int is_down, const WindowEvent *event) {
  sdl_buttons = is_down ? sdl_buttons | SDL_BUTTON(button) : sdl_buttons & ~SDL_BUTTON(button);
  SDL_PUSH(button, is_down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP, 0, button, is_down, 1, event->x, event->y);
}

static void sdl_translate(const WindowEvent *event) {
  int held = event->modifiers, value = event->value;
  if (event->type <= EVENT_MOTION)
    sdl_modifiers = (held & GLUT_ACTIVE_SHIFT ? KMOD_LSHIFT : 0) | (held & GLUT_ACTIVE_CTRL ? KMOD_LCTRL : 0) | (held & GLUT_ACTIVE_ALT ? KMOD_LALT : 0);
  switch (event->type) {
    case EVENT_KEY: sdl_translate_key(event); return;
    case EVENT_MOTION: sdl_translate_motion(event->x, event->y); return;
    case EVENT_BUTTON: sdl_translate_button(value + 1, event->is_down, event); return;
    case EVENT_WHEEL:
      if (!sdl_screen) SDL_PUSH(wheel, SDL_MOUSEWHEEL, 0, 0, value, 0, 0, value);
      else for (int is_down = 1; is_down >= 0; is_down--) sdl_translate_button(value > 0 ? SDL_BUTTON_WHEELUP : SDL_BUTTON_WHEELDOWN, is_down, event);
      return;
    case EVENT_HOVER:
      sdl_has_pointer = 0;
      /* SDL 1.2's would be an SDL_ACTIVEEVENT, which many programs take for being minimised. */
      if (!sdl_screen) SDL_PUSH(window, SDL_WINDOWEVENT, value ? SDL_WINDOWEVENT_ENTER : SDL_WINDOWEVENT_LEAVE);
      return;
    case EVENT_RESIZE:
      if (sdl_screen) SDL_PUSH(resize, SDL_VIDEORESIZE, event->x, event->y);
      else for (int kind = SDL_WINDOWEVENT_SIZE_CHANGED; kind >= SDL_WINDOWEVENT_RESIZED; kind--) SDL_PUSH(window, SDL_WINDOWEVENT, kind, event->x, event->y);
      return;
    case EVENT_EXPOSE:
      if (sdl_screen) SDL_PUSH(quit, SDL_VIDEOEXPOSE);
      else SDL_PUSH(window, SDL_WINDOWEVENT, SDL_WINDOWEVENT_EXPOSED);
      return;
    case EVENT_TICK:
      EACH_TIMER(timer) {
        if (!timer_fires(timer, event)) continue;
        Uint32 next = ((SDL_TimerCallback)timer->callback)(timer->interval, timer->owner);
        if (timer->interval) timer->interval = next;
      }
  }
}

static void sdl_pump(double timeout) {
  window_poll(timeout);
  for (WindowEvent event; window_next_event(&event);) sdl_translate(&event);
}

static int sdl_take(SDL_Event *event) {
  if (sdl_taken == sdl_queued) return 0;
  if (event) *event = sdl_queue[sdl_taken++ % SDL_QUEUE_LENGTH];
  return 1;
}

void SDL_PumpEvents(void) { sdl_pump(0); }

int SDL_PollEvent(SDL_Event *event) {
  if (sdl_taken == sdl_queued) sdl_pump(0);
  return sdl_take(event);
}

/* A program that pushes an event for each frame never finds the queue empty, so only input holds back more input. */
int SDL_WaitEventTimeout(SDL_Event *event, int timeout) {
  Uint32 next = sdl_queue[sdl_taken % SDL_QUEUE_LENGTH].type;
  if (sdl_taken != sdl_queued && next < SDL_USEREVENT && next != SDL_VIDEOEXPOSE) return sdl_take(event);
  double end = timeout < 0 ? INFINITY : window_time() + timeout;
  do sdl_pump(sdl_taken != sdl_queued ? 0 : fmin(time_to_next_timer(), timeout < 0 ? INFINITY : fmax(end - window_time(), 0)));
  while (sdl_taken == sdl_queued && (timeout < 0 || window_time() < end));
  return sdl_take(event);
}

int SDL_WaitEvent(SDL_Event *event) { return SDL_WaitEventTimeout(event, -1); }

Uint8 *SDL_GetKeyState(int *count) {
  if (count) *count = SDLK_LAST;
  return sdl_keys;
}

const Uint8 *SDL_GetKeyboardState(int *count) {
  if (count) *count = SDL_NUM_SCANCODES;
  return sdl_scancodes;
}

SDL_Keymod SDL_GetModState(void) { return sdl_modifiers; }

char *SDL_GetKeyName(SDL_Keycode key) {
  static char name[16];
  if (key > ' ' && key < 127) sprintf(name, "%c", sdl_screen ? key : toupper(key));
  else sprintf(name, "key %d", key);
  return name;
}

int SDL_EnableKeyRepeat(int delay, int interval) {
  sdl_repeats_keys = delay > 0;
  return 0;
}

Uint32 SDL_GetMouseState(int *x, int *y) {
  store_pair(x, y, sdl_pointer);
  return sdl_buttons;
}

Uint32 SDL_GetRelativeMouseState(int *x, int *y) {
  store_pair(x, y, sdl_travel);
  sdl_travel = (WindowPoint){0, 0};
  return sdl_buttons;
}

void SDL_WarpMouse(int x, int y) {
  sdl_pointer = (WindowPoint){x, y};
  window_warp_pointer(x, y);
}

int SDL_ShowCursor(int toggle) {
  int was_shown = !sdl_is_cursor_hidden;
  if (toggle != SDL_QUERY) sdl_is_cursor_hidden = !toggle;
  window_show_cursor(!sdl_is_cursor_hidden);
  return was_shown;
}
