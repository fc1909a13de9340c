/* All that the toolkits ask of the host: windows, and one queue of events. host/window-imports.ts answers. */
#include <evalmesh/prelude.h>

#define WINDOW_IMPORT(name) __attribute__((import_module("window"), import_name(#name)))

enum { EVENT_KEY, EVENT_BUTTON, EVENT_WHEEL, EVENT_MOTION, EVENT_HOVER, EVENT_RESIZE, EVENT_EXPOSE, EVENT_MENU, EVENT_TICK };

typedef struct {
  int type;
  /* The pointer's position, or the new size. */
  int x, y;
  /* The button as GLUT numbers it, the wheel's notches, the menu item, or whether every timer is due. */
  int value;
  int is_down, is_repeat, modifiers;
  int character, glfw_key, sdl_key, scancode, virtual_key;
} WindowEvent;

typedef struct { int x, y; } WindowPoint;

/* The mode is made of GLUT's bits. The new window's context becomes current. */
WINDOW_IMPORT(open) int window_open(int width, int height, int mode);
WINDOW_IMPORT(close) void window_close(int id);
WINDOW_IMPORT(makeCurrent) void window_make_current(int id);
WINDOW_IMPORT(swap) void window_swap(int id);
WINDOW_IMPORT(resize) void window_resize(int id, int width, int height);
WINDOW_IMPORT(size) void window_get_size(int id, WindowPoint *size);
WINDOW_IMPORT(setTitle) void window_set_title(int id, const char *title);
/* Puts the menu of the program's resource script on the middle button. */
WINDOW_IMPORT(attachMenu) void window_attach_menu(int id);
WINDOW_IMPORT(showCursor) void window_show_cursor(int is_shown);
WINDOW_IMPORT(pointer) void window_get_pointer(WindowPoint *position);
WINDOW_IMPORT(warpPointer) void window_warp_pointer(int x, int y);
WINDOW_IMPORT(isDown) int window_is_down(int virtual_key);
/* Milliseconds since the program started. */
WINDOW_IMPORT(time) double window_time(void);
/* Fills the queue, waiting for at most so many milliseconds. A page suspends the program here. */
WINDOW_IMPORT(poll) void window_poll(double timeout);
WINDOW_IMPORT(next) int window_next_event(WindowEvent *event);
WINDOW_IMPORT(pollForGlut) void window_poll_for_glut(void);
WINDOW_IMPORT(dispatchToGlut) void window_dispatch_to_glut(void);

enum { SCREEN_WIDTH = 1920, SCREEN_HEIGHT = 1080, SCREEN_HERTZ = 60 };

static WindowPoint window_size(int id) {
  WindowPoint size = {0, 0};
  window_get_size(id, &size);
  return size;
}

static WindowPoint window_pointer(void) {
  WindowPoint position;
  window_get_pointer(&position);
  return position;
}

static void store_pair(int *first, int *second, WindowPoint pair) {
  if (first) *first = pair.x;
  if (second) *second = pair.y;
}

/* Timers fire only at a tick, so that a script's pictures repeat. A free one has no interval. */
typedef struct { double due; unsigned interval, id; void *owner, *callback; } Timer;
enum { MAX_TIMERS = 64 };
static Timer timers[MAX_TIMERS];
#define EACH_TIMER(timer) for (Timer *timer = timers; timer < timers + MAX_TIMERS; timer++)

static Timer *timer_start(unsigned interval, void *owner, void *callback) {
  EACH_TIMER(timer) {
    if (timer->interval) continue;
    *timer = (Timer){window_time() + interval, interval ? interval : 1, timer - timers + 1, owner, callback};
    return timer;
  }
  return 0;
}

/* Whether the timer fires at this tick. If so, its next interval starts. */
static int timer_fires(Timer *timer, const WindowEvent *tick) {
  if (!timer->interval || (!tick->value && timer->due > window_time())) return 0;
  timer->due = fmax(timer->due + timer->interval, window_time());
  return 1;
}

static double time_to_next_timer(void) {
  double wait = INFINITY;
  EACH_TIMER(timer) if (timer->interval) wait = fmin(wait, fmax(timer->due - window_time(), 1));
  return wait;
}

void glutMainLoopEvent(void) {
  window_poll_for_glut();
  window_dispatch_to_glut();
}
