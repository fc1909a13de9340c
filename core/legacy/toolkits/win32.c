#include <evalmesh/win32.h>
#include <wchar.h>

enum { TEXT_LENGTH = 256, MAX_CLASSES = 32, MESSAGE_QUEUE_LENGTH = 256, DEFAULT_WIDTH = 640, DEFAULT_HEIGHT = 480 };

/* It gets a window of the host's, and so an id, with its first GL context. */
typedef struct Win32Window {
  int id, mode, is_shown, is_invalid, is_destroyed;
  WindowPoint size;
  WNDPROC procedure;
  LONG style, user_data, extra;
  char title[TEXT_LENGTH];
  struct Win32Window *parent, *next;
} Win32Window;

static struct { char name[TEXT_LENGTH]; WNDPROC procedure; } win32_classes[MAX_CLASSES];
static int win32_class_count, win32_cursor_count, win32_buttons;
/* `win32_shown` is the first with a context. It takes the pointer's events, and its top-level window the keys. */
static Win32Window *win32_windows, *win32_shown;
/* A key's character waits beside its message for TranslateMessage. */
static struct { MSG message; int character; } win32_queue[MESSAGE_QUEUE_LENGTH];
static int win32_queued, win32_character;

/* Writes narrow or wide text as UTF-8. A wide one's first letter has zero bytes where a narrow one has ended. */
static char *narrow(const void *text, char *to, size_t room) {
  const unsigned char *bytes = text;
  to[0] = 0;
  if ((size_t)text <= 0xffff) return to;
  const wchar_t *wide = text;
  int is_wide = (size_t)text % sizeof *wide == 0 && !bytes[2] && !bytes[3] && wide[0] && (unsigned)wide[1] <= 0xffff && (wide[1] || !bytes[1]);
  if (!is_wide) strlcpy(to, text, room);
  for (char *end = to; is_wide && *wide && (unsigned)*wide <= 0xffff && end + 4 < to + room; wide++) {
    if (*wide >= 0x800) *end++ = 0xe0 | *wide >> 12, *end++ = 0x80 | (*wide >> 6 & 63);
    else if (*wide >= 0x80) *end++ = 0xc0 | *wide >> 6;
    *end++ = *wide < 0x80 ? *wide : 0x80 | (*wide & 63);
    *end = 0;
  }
  return to;
}

/* Nobody can answer, so a question gets a no: the usual one offers the full screen. */
int evalmesh_message_box(const void *text, UINT kind) {
  char line[4 * TEXT_LENGTH];
  puts(narrow(text, line, sizeof line));
  return (kind & 15) == MB_YESNO || (kind & 15) == MB_YESNOCANCEL ? IDNO : IDOK;
}

static ATOM add_class(const void *name, WNDPROC procedure) {
  if (win32_class_count == MAX_CLASSES) return 0;
  narrow(name, win32_classes[win32_class_count].name, TEXT_LENGTH);
  win32_classes[win32_class_count].procedure = procedure;
  return ++win32_class_count;
}

ATOM RegisterClass(const WNDCLASS *class) { return add_class(class->lpszClassName, class->lpfnWndProc); }
ATOM RegisterClassEx(const WNDCLASSEX *class) { return add_class(class->lpszClassName, class->lpfnWndProc); }

/* Buttons and the system's other controls exist, unseen. */
static WNDPROC procedure_of(const void *class) {
  char name[TEXT_LENGTH];
  narrow(class, name, sizeof name);
  for (int i = win32_class_count - 1; i >= 0; i--)
    if ((size_t)class == i + 1 || ((size_t)class > 0xffff && !strcasecmp(name, win32_classes[i].name))) return win32_classes[i].procedure;
  return DefWindowProc;
}

static Win32Window *living(HWND handle) {
  Win32Window *window = win32_windows;
  while (window && window != handle) window = window->next;
  return window && !window->is_destroyed ? window : 0;
}

static Win32Window *top_level_of(Win32Window *window) {
  while (window && window->parent) window = window->parent;
  return window;
}

LRESULT SendMessage(HWND handle, UINT message, WPARAM w, LPARAM l) {
  Win32Window *window = living(handle);
  return window && window->procedure ? window->procedure(window, message, w, l) : 0;
}

static void send_size(Win32Window *window) {
  window->is_invalid = 1;
  SendMessage(window, WM_SIZE, SIZE_RESTORED, MAKELPARAM(window->size.x, window->size.y));
}

BOOL ShowWindow(HWND handle, int command) {
  Win32Window *window = living(handle);
  if (!window || window->is_shown || command == SW_HIDE) return window && window->is_shown;
  window->is_shown = 1;
  SendMessage(window, WM_SHOWWINDOW, TRUE, 0);
  if (!window->parent) {
    SendMessage(window, WM_ACTIVATEAPP, TRUE, 0);
    SendMessage(window, WM_ACTIVATE, WA_ACTIVE, 0);
    SendMessage(window, WM_SETFOCUS, 0, 0);
  }
  send_size(window);
  return FALSE;
}

HWND CreateWindowEx(DWORD extended, const void *class, const void *title, DWORD style, int x, int y, int width, int height,
                    HWND parent, HMENU menu, HINSTANCE instance, LPVOID parameter) {
  Win32Window *window = calloc(1, sizeof *window);
  if (width == CW_USEDEFAULT) width = DEFAULT_WIDTH, height = DEFAULT_HEIGHT;
  *window = (Win32Window){.size = {width, height}, .procedure = procedure_of(class), .style = style,
                          .parent = style & WS_CHILD ? living(parent) : 0, .next = win32_windows};
  narrow(title, window->title, TEXT_LENGTH);
  win32_windows = window;
  CREATESTRUCT creation = {parameter, instance, menu, parent, height, width, y, x, style, title, class, extended};
  SendMessage(window, WM_NCCREATE, 0, (LPARAM)&creation);
  if (SendMessage(window, WM_CREATE, 0, (LPARAM)&creation) == -1) DestroyWindow(window);
  if (style & WS_VISIBLE) ShowWindow(window, SW_SHOW);
  return living(window);
}

BOOL DestroyWindow(HWND handle) {
  Win32Window *window = living(handle);
  if (!window) return FALSE;
  WNDPROC procedure = window->procedure;
  window->procedure = 0;
  if (procedure) procedure(window, WM_DESTROY, 0, 0);
  for (Win32Window *child = win32_windows; child; child = child->next) if (child->parent == window) DestroyWindow(child);
  EACH_TIMER(timer) if (timer->owner == window) timer->interval = 0;
  window->is_destroyed = 1;
  window_close(window->id);
  if (win32_shown == window) win32_shown = 0;
  return TRUE;
}

HWND GetParent(HWND window) { return living(window) ? living(window)->parent : 0; }
HWND GetActiveWindow(void) { return top_level_of(win32_shown); }

BOOL SetWindowText(HWND handle, const void *title) {
  Win32Window *window = living(handle);
  if (!window) return FALSE;
  narrow(title, window->title, TEXT_LENGTH);
  if (window == GetActiveWindow()) window_set_title(win32_shown->id, window->title);
  return TRUE;
}

int GetSystemMetrics(int what) {
  return what == SM_CXSCREEN || what == SM_CXFULLSCREEN ? SCREEN_WIDTH : what == SM_CYSCREEN || what == SM_CYFULLSCREEN ? SCREEN_HEIGHT : 0;
}

BOOL GetClientRect(HWND window, RECT *area) {
  WindowPoint size = living(window) ? living(window)->size : (WindowPoint){SCREEN_WIDTH, SCREEN_HEIGHT};
  return SetRect(area, 0, 0, size.x, size.y);
}

BOOL SetWindowPos(HWND handle, HWND after, int x, int y, int width, int height, UINT flags) {
  Win32Window *window = living(handle);
  if (!window) return FALSE;
  if (!(flags & SWP_NOSIZE) && (width != window->size.x || height != window->size.y)) {
    window_resize(window->id, width, height);
    window->size = window->id ? window_size(window->id) : (WindowPoint){width, height};
    send_size(window);
  }
  if (flags & SWP_SHOWWINDOW) ShowWindow(window, SW_SHOW);
  return TRUE;
}

static LONG *window_long(HWND handle, int index) {
  Win32Window *window = living(handle);
  if (!window) return 0;
  return index == GWL_WNDPROC ? (LONG *)&window->procedure : index == GWL_STYLE ? &window->style
       : index == GWL_USERDATA ? &window->user_data : index == 0 ? &window->extra : 0;
}

LONG GetWindowLong(HWND window, int index) { return window_long(window, index) ? *window_long(window, index) : 0; }

LONG SetWindowLong(HWND window, int index, LONG value) {
  LONG previous = GetWindowLong(window, index);
  if (window_long(window, index)) *window_long(window, index) = value;
  return previous;
}

BOOL InvalidateRect(HWND handle, const RECT *area, BOOL erases) {
  for (Win32Window *window = win32_windows; window; window = window->next)
    if (!handle || window == handle || window->parent == handle) window->is_invalid = 1;
  return TRUE;
}

BOOL ValidateRect(HWND window, const RECT *area) {
  if (living(window)) living(window)->is_invalid = 0;
  return TRUE;
}

static int needs_paint(Win32Window *window) { return window && window->is_invalid && window->is_shown && !window->is_destroyed; }

BOOL UpdateWindow(HWND window) {
  if (needs_paint(living(window))) SendMessage(window, WM_PAINT, 0, 0);
  return TRUE;
}

HDC BeginPaint(HWND window, PAINTSTRUCT *paint) {
  ValidateRect(window, 0);
  *paint = (PAINTSTRUCT){window};
  GetClientRect(window, &paint->rcPaint);
  return window;
}

LRESULT DefWindowProc(HWND window, UINT message, WPARAM w, LPARAM l) {
  if (message == WM_CLOSE) DestroyWindow(window);
  if (message == WM_PAINT) ValidateRect(window, 0);
  if (message == WM_SYSCOMMAND && w == SC_CLOSE) SendMessage(window, WM_CLOSE, 0, 0);
  return message == WM_NCCREATE;
}

BOOL KillTimer(HWND window, UINT_PTR id) {
  EACH_TIMER(timer) if (timer->owner == window && timer->id == id) timer->interval = 0;
  return TRUE;
}

UINT_PTR SetTimer(HWND window, UINT_PTR id, UINT interval, TIMERPROC callback) {
  KillTimer(window, id);
  Timer *timer = timer_start(interval, window, callback);
  if (!timer) return 0;
  if (window) timer->id = id;
  return timer->id ? timer->id : 1;
}

static BOOL queue_message(int place, HWND window, UINT message, WPARAM w, LPARAM l, int character) {
  if (win32_queued == MESSAGE_QUEUE_LENGTH) return FALSE;
  memmove(win32_queue + place + 1, win32_queue + place, (win32_queued++ - place) * sizeof *win32_queue);
  win32_queue[place].message = (MSG){window, message, w, l, window_time(), {window_pointer().x, window_pointer().y}};
  win32_queue[place].character = character;
  return TRUE;
}

BOOL PostMessage(HWND window, UINT message, WPARAM w, LPARAM l) { return queue_message(win32_queued, window, message, w, l, 0); }
void PostQuitMessage(int code) { PostMessage(0, WM_QUIT, code, 0); }

BOOL TranslateMessage(const MSG *message) {
  return message->message == WM_KEYDOWN && win32_character && queue_message(0, message->hwnd, WM_CHAR, win32_character, message->lParam, 0);
}

LRESULT DispatchMessage(const MSG *message) {
  if (message->message != WM_TIMER || !message->lParam) return SendMessage(message->hwnd, message->message, message->wParam, message->lParam);
  ((TIMERPROC)message->lParam)(message->hwnd, WM_TIMER, message->wParam, message->time);
  return 0;
}

static void win32_translate_key(const WindowEvent *event) {
  int key = event->virtual_key;
  if (key >= VK_LSHIFT && key <= VK_RMENU) key = VK_SHIFT + (key - VK_LSHIFT) / 2;
  LPARAM details = 1 | (event->is_repeat || !event->is_down) << 30 | (unsigned)!event->is_down << 31;
  queue_message(win32_queued, GetActiveWindow(), event->is_down ? WM_KEYDOWN : WM_KEYUP, key, details, key == VK_DELETE ? 0 : event->character);
}

static void win32_translate(const WindowEvent *event) {
  static const struct { int bit, message; } BUTTONS[] = {{MK_LBUTTON, WM_LBUTTONDOWN}, {MK_MBUTTON, WM_MBUTTONDOWN}, {MK_RBUTTON, WM_RBUTTONDOWN}};
  Win32Window *window = win32_shown;
  int value = event->value;
  if (event->type == EVENT_BUTTON) win32_buttons = event->is_down ? win32_buttons | BUTTONS[value].bit : win32_buttons & ~BUTTONS[value].bit;
  WPARAM held = win32_buttons | (event->modifiers & GLUT_ACTIVE_SHIFT ? MK_SHIFT : 0) | (event->modifiers & GLUT_ACTIVE_CTRL ? MK_CONTROL : 0);
  LPARAM position = MAKELPARAM(event->x, event->y);
  switch (event->type) {
    case EVENT_KEY: win32_translate_key(event); return;
    case EVENT_BUTTON: PostMessage(window, BUTTONS[value].message + !event->is_down, held, position); return;
    case EVENT_MOTION: PostMessage(window, WM_MOUSEMOVE, held, position); return;
    case EVENT_WHEEL: PostMessage(GetActiveWindow(), WM_MOUSEWHEEL, MAKEWPARAM(held, value * WHEEL_DELTA), position); return;
    case EVENT_MENU: PostMessage(GetActiveWindow(), WM_COMMAND, value, 0); return;
    case EVENT_RESIZE:
      if (!window || (window->size.x == event->x && window->size.y == event->y)) return;
      window->size = (WindowPoint){event->x, event->y};
      send_size(window);
      return;
    case EVENT_TICK: EACH_TIMER(timer) if (timer_fires(timer, event)) PostMessage(timer->owner, WM_TIMER, timer->id, (LPARAM)timer->callback);
  }
}

static void win32_pump(double timeout) {
  window_poll(timeout);
  for (WindowEvent event; window_next_event(&event);) win32_translate(&event);
}

/* Posted messages come first. WM_PAINT comes whenever there is no other, until the window is validated. */
static BOOL take_message(MSG *message, UINT first, UINT last, int removes) {
  for (int i = 0; i < win32_queued; i++) {
    UINT kind = win32_queue[i].message.message;
    if (last && kind != WM_QUIT && (kind < first || kind > last)) continue;
    *message = win32_queue[i].message;
    win32_character = win32_queue[i].character;
    if (removes) memmove(win32_queue + i, win32_queue + i + 1, (--win32_queued - i) * sizeof *win32_queue);
    return TRUE;
  }
  Win32Window *window = win32_windows;
  while (window && !needs_paint(window)) window = window->next;
  if (!window || (last && (WM_PAINT < first || WM_PAINT > last))) return FALSE;
  *message = (MSG){window, WM_PAINT};
  return TRUE;
}

/* Only input holds back more input: a program that posts a message for each frame never finds the queue empty. */
static void look_for_input(UINT is_filtered) {
  for (int i = 0; i < win32_queued && !is_filtered; i++)
    if (win32_queue[i].message.message >= WM_KEYDOWN && win32_queue[i].message.message <= WM_MOUSEWHEEL) return;
  win32_pump(0);
}

BOOL PeekMessage(MSG *message, HWND window, UINT first, UINT last, UINT flags) {
  look_for_input(last);
  return take_message(message, first, last, flags & PM_REMOVE);
}

BOOL WaitMessage(void) {
  for (MSG message; !take_message(&message, 0, 0, 0);) win32_pump(time_to_next_timer());
  return TRUE;
}

BOOL GetMessage(MSG *message, HWND window, UINT first, UINT last) {
  look_for_input(last);
  while (!take_message(message, first, last, 1)) win32_pump(time_to_next_timer());
  return message->message != WM_QUIT;
}

SHORT GetAsyncKeyState(int key) {
  int left = VK_LSHIFT + 2 * (key - VK_SHIFT);
  int is_down = key >= VK_SHIFT && key <= VK_MENU ? window_is_down(left) || window_is_down(left + 1) : window_is_down(key);
  return is_down ? (SHORT)0x8000 : 0;
}

BOOL GetCursorPos(POINT *position) {
  *position = (POINT){window_pointer().x, window_pointer().y};
  return TRUE;
}

BOOL SetCursorPos(int x, int y) {
  window_warp_pointer(x, y);
  return TRUE;
}

int ShowCursor(BOOL shows) {
  win32_cursor_count += shows ? 1 : -1;
  window_show_cursor(win32_cursor_count >= 0);
  return win32_cursor_count;
}
