#include <evalmesh/glfw.h>

#define GLFW_CALLBACK_FIELD(Name, name, ...) GLFW##name##fun on_##name;
struct GLFWwindow {
  int id, should_close, cursor_mode, sticky_keys, sticky_buttons;
  void *user_pointer;
  char keys[GLFW_KEY_LAST + 1], buttons[GLFW_MOUSE_BUTTON_LAST + 1];
  GLFWwindow *next;
  GLFW_CALLBACKS(GLFW_CALLBACK_FIELD)
};

#define GLFW_CALLBACK_SETTER(Name, name, ...) \
  GLFW##name##fun glfwSet##Name##Callback(GLFWwindow *window, GLFW##name##fun callback) { \
    GLFW##name##fun previous = window->on_##name; \
    window->on_##name = callback; \
    return previous; \
  }
GLFW_CALLBACKS(GLFW_CALLBACK_SETTER)
#define GLFW_NOTIFY(window, name, ...) if (window->on_##name) window->on_##name(window, ##__VA_ARGS__)

enum { GLFW_DEFAULT_MODE = GLUT_DOUBLE | GLUT_ALPHA | GLUT_DEPTH | GLUT_STENCIL };
/* Released, but it reads as pressed once more. */
enum { GLFW_STUCK = 3 };

/* The oldest window comes first. It is the one that is shown, and it takes the events. */
static GLFWwindow *glfw_windows, *glfw_current;
static int glfw_mode = GLFW_DEFAULT_MODE, glfw_has_empty_event;
static double glfw_time_offset;

void glfwDefaultWindowHints(void) { glfw_mode = GLFW_DEFAULT_MODE; }

void glfwWindowHint(int hint, int value) {
  int bit = hint == GLFW_DOUBLEBUFFER ? GLUT_DOUBLE : hint == GLFW_ALPHA_BITS ? GLUT_ALPHA : hint == GLFW_DEPTH_BITS ? GLUT_DEPTH
          : hint == GLFW_STENCIL_BITS ? GLUT_STENCIL : hint == GLFW_SAMPLES ? GLUT_MULTISAMPLE : 0;
  if (value != GLFW_DONT_CARE) glfw_mode = value > (hint == GLFW_SAMPLES) ? glfw_mode | bit : glfw_mode & ~bit;
}

GLFWwindow *glfwCreateWindow(int width, int height, const char *title, GLFWmonitor *monitor, GLFWwindow *share) {
  GLFWwindow **last = &glfw_windows, *window = calloc(1, sizeof *window);
  while (*last) last = &(*last)->next;
  *last = window;
  window->id = window_open(width, height, glfw_mode);
  window->cursor_mode = GLFW_CURSOR_NORMAL;
  window_set_title(window->id, title);
  glfwMakeContextCurrent(glfw_current);
  return window;
}

/* Its memory stays, since programs go on to ask whether it should close. */
void glfwDestroyWindow(GLFWwindow *window) {
  GLFWwindow **link = &glfw_windows;
  while (*link && *link != window) link = &(*link)->next;
  if (!*link) return;
  *link = window->next;
  window->should_close = GLFW_TRUE;
  window_close(window->id);
  if (glfw_current == window) glfw_current = 0;
}

void glfwTerminate(void) { while (glfw_windows) glfwDestroyWindow(glfw_windows); }

void glfwMakeContextCurrent(GLFWwindow *window) {
  glfw_current = window;
  if (window) window_make_current(window->id);
}

GLFWwindow *glfwGetCurrentContext(void) { return glfw_current; }
void glfwSwapBuffers(GLFWwindow *window) { window_swap(window->id); }
int glfwWindowShouldClose(GLFWwindow *window) { return window->should_close; }
void glfwSetWindowShouldClose(GLFWwindow *window, int value) { window->should_close = value; }
void glfwSetWindowTitle(GLFWwindow *window, const char *title) { window_set_title(window->id, title); }
void glfwGetWindowSize(GLFWwindow *window, int *width, int *height) { store_pair(width, height, window_size(window->id)); }
void glfwGetFramebufferSize(GLFWwindow *window, int *width, int *height) { glfwGetWindowSize(window, width, height); }
void glfwSetWindowSize(GLFWwindow *window, int width, int height) { window_resize(window->id, width, height); }
void glfwGetWindowPos(GLFWwindow *window, int *x, int *y) { store_pair(x, y, (WindowPoint){0, 0}); }
void glfwSetWindowUserPointer(GLFWwindow *window, void *pointer) { window->user_pointer = pointer; }
void *glfwGetWindowUserPointer(GLFWwindow *window) { return window->user_pointer; }

void glfwGetWindowContentScale(GLFWwindow *window, float *x, float *y) {
  if (x) *x = 1;
  if (y) *y = 1;
}

int glfwGetWindowAttrib(GLFWwindow *window, int name) {
  if (name == GLFW_CLIENT_API) return GLFW_OPENGL_API;
  return name == GLFW_FOCUSED || name == GLFW_HOVERED || name == GLFW_VISIBLE || name == GLFW_RESIZABLE || name == GLFW_DECORATED ||
         name == GLFW_CONTEXT_VERSION_MAJOR || name == GLFW_CONTEXT_VERSION_MINOR;
}

static void glfw_deliver(GLFWwindow *window, const WindowEvent *event) {
  static const int BUTTONS[] = {GLFW_MOUSE_BUTTON_LEFT, GLFW_MOUSE_BUTTON_MIDDLE, GLFW_MOUSE_BUTTON_RIGHT};
  int action = event->is_repeat ? GLFW_REPEAT : event->is_down;
  switch (event->type) {
    case EVENT_KEY:
      if (event->glfw_key >= 0) window->keys[event->glfw_key] = event->is_down ? GLFW_PRESS : window->sticky_keys ? GLFW_STUCK : GLFW_RELEASE;
      GLFW_NOTIFY(window, key, event->glfw_key, event->scancode, action, event->modifiers);
      if (!event->is_down || event->character < ' ' || event->character == 127) return;
      GLFW_NOTIFY(window, charmods, event->character, event->modifiers);
      GLFW_NOTIFY(window, char, event->character);
      return;
    case EVENT_BUTTON:
      window->buttons[BUTTONS[event->value]] = event->is_down ? GLFW_PRESS : window->sticky_buttons ? GLFW_STUCK : GLFW_RELEASE;
      GLFW_NOTIFY(window, mousebutton, BUTTONS[event->value], action, event->modifiers);
      return;
    case EVENT_WHEEL: GLFW_NOTIFY(window, scroll, 0, event->value); return;
    case EVENT_MOTION: GLFW_NOTIFY(window, cursorpos, event->x, event->y); return;
    case EVENT_HOVER: GLFW_NOTIFY(window, cursorenter, event->value); return;
    case EVENT_RESIZE:
      GLFW_NOTIFY(window, framebuffersize, event->x, event->y);
      GLFW_NOTIFY(window, windowsize, event->x, event->y);
      return;
    case EVENT_EXPOSE: GLFW_NOTIFY(window, windowrefresh); return;
  }
}

void glfwWaitEventsTimeout(double seconds) {
  window_poll(glfw_has_empty_event ? 0 : 1000 * seconds);
  glfw_has_empty_event = 0;
  for (WindowEvent event; window_next_event(&event);)
    if (glfw_windows) glfw_deliver(glfw_windows, &event);
}

void glfwPollEvents(void) { glfwWaitEventsTimeout(0); }
void glfwWaitEvents(void) { glfwWaitEventsTimeout(INFINITY); }
void glfwPostEmptyEvent(void) { glfw_has_empty_event = 1; }

static int glfw_read_state(char *states, unsigned count, unsigned index) {
  if (index >= count) return GLFW_RELEASE;
  if (states[index] != GLFW_STUCK) return states[index];
  states[index] = GLFW_RELEASE;
  return GLFW_PRESS;
}

int glfwGetKey(GLFWwindow *window, int key) { return glfw_read_state(window->keys, sizeof window->keys, key); }
int glfwGetMouseButton(GLFWwindow *window, int button) { return glfw_read_state(window->buttons, sizeof window->buttons, button); }

const char *glfwGetKeyName(int key, int scancode) {
  static char name[2];
  name[0] = key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key;
  return key > ' ' && key < 127 ? name : 0;
}

void glfwGetCursorPos(GLFWwindow *window, double *x, double *y) {
  if (x) *x = window_pointer().x;
  if (y) *y = window_pointer().y;
}

void glfwSetCursorPos(GLFWwindow *window, double x, double y) { window_warp_pointer(x, y); }

void glfwSetInputMode(GLFWwindow *window, int mode, int value) {
  if (mode == GLFW_STICKY_KEYS) window->sticky_keys = value;
  if (mode == GLFW_STICKY_MOUSE_BUTTONS) window->sticky_buttons = value;
  if (mode != GLFW_CURSOR) return;
  window->cursor_mode = value;
  window_show_cursor(value == GLFW_CURSOR_NORMAL);
}

int glfwGetInputMode(GLFWwindow *window, int mode) {
  return mode == GLFW_CURSOR ? window->cursor_mode : mode == GLFW_STICKY_KEYS ? window->sticky_keys
       : mode == GLFW_STICKY_MOUSE_BUTTONS && window->sticky_buttons;
}

double glfwGetTime(void) { return window_time() / 1000 + glfw_time_offset; }
void glfwSetTime(double seconds) { glfw_time_offset = seconds - window_time() / 1000; }

static struct GLFWmonitor { GLFWvidmode mode; } glfw_monitor = {{SCREEN_WIDTH, SCREEN_HEIGHT, 8, 8, 8, SCREEN_HERTZ}};

GLFWmonitor *glfwGetPrimaryMonitor(void) { return &glfw_monitor; }
const GLFWvidmode *glfwGetVideoMode(GLFWmonitor *monitor) { return &glfw_monitor.mode; }

GLFWmonitor **glfwGetMonitors(int *count) {
  static GLFWmonitor *all[] = {&glfw_monitor};
  *count = 1;
  return all;
}

const GLFWvidmode *glfwGetVideoModes(GLFWmonitor *monitor, int *count) {
  *count = 1;
  return &glfw_monitor.mode;
}

void glfwGetMonitorWorkarea(GLFWmonitor *monitor, int *x, int *y, int *width, int *height) {
  store_pair(x, y, (WindowPoint){0, 0});
  store_pair(width, height, (WindowPoint){SCREEN_WIDTH, SCREEN_HEIGHT});
}

void glfwGetVersion(int *major, int *minor, int *revision) {
  store_pair(major, minor, (WindowPoint){GLFW_VERSION_MAJOR, GLFW_VERSION_MINOR});
  if (revision) *revision = GLFW_VERSION_REVISION;
}
