/* GLFW 3. keys.ts adds the keys. */
#pragma once
#include <stddef.h>
#include <stdint.h>

#define _glfw3_h_
#define GLFW_VERSION_MAJOR 3
#define GLFW_VERSION_MINOR 3
#define GLFW_VERSION_REVISION 8
#define GLFW_TRUE 1
#define GLFW_FALSE 0
#define GLFW_RELEASE 0
#define GLFW_PRESS 1
#define GLFW_REPEAT 2
#define GLFW_DONT_CARE -1
#define GLFW_KEY_UNKNOWN -1
#define GLFW_KEY_LAST 348
#define GLFW_MOUSE_BUTTON_LEFT 0
#define GLFW_MOUSE_BUTTON_RIGHT 1
#define GLFW_MOUSE_BUTTON_MIDDLE 2
#define GLFW_MOUSE_BUTTON_LAST 7

enum { GLFW_MOUSE_BUTTON_1, GLFW_MOUSE_BUTTON_2, GLFW_MOUSE_BUTTON_3, GLFW_MOUSE_BUTTON_4, GLFW_MOUSE_BUTTON_5,
       GLFW_MOUSE_BUTTON_6, GLFW_MOUSE_BUTTON_7, GLFW_MOUSE_BUTTON_8 };
enum { GLFW_MOD_SHIFT = 1, GLFW_MOD_CONTROL = 2, GLFW_MOD_ALT = 4, GLFW_MOD_SUPER = 8, GLFW_MOD_CAPS_LOCK = 16, GLFW_MOD_NUM_LOCK = 32 };
enum { GLFW_JOYSTICK_1, GLFW_JOYSTICK_2, GLFW_JOYSTICK_LAST = 15, GLFW_NO_ERROR = 0 };
enum { GLFW_FOCUSED = 0x20001, GLFW_ICONIFIED, GLFW_RESIZABLE, GLFW_VISIBLE, GLFW_DECORATED, GLFW_AUTO_ICONIFY, GLFW_FLOATING,
       GLFW_MAXIMIZED, GLFW_CENTER_CURSOR, GLFW_TRANSPARENT_FRAMEBUFFER, GLFW_HOVERED, GLFW_FOCUS_ON_SHOW };
enum { GLFW_RED_BITS = 0x21001, GLFW_GREEN_BITS, GLFW_BLUE_BITS, GLFW_ALPHA_BITS, GLFW_DEPTH_BITS, GLFW_STENCIL_BITS,
       GLFW_ACCUM_RED_BITS, GLFW_ACCUM_GREEN_BITS, GLFW_ACCUM_BLUE_BITS, GLFW_ACCUM_ALPHA_BITS, GLFW_AUX_BUFFERS, GLFW_STEREO,
       GLFW_SAMPLES, GLFW_SRGB_CAPABLE, GLFW_REFRESH_RATE, GLFW_DOUBLEBUFFER };
enum { GLFW_CLIENT_API = 0x22001, GLFW_CONTEXT_VERSION_MAJOR, GLFW_CONTEXT_VERSION_MINOR, GLFW_CONTEXT_REVISION,
       GLFW_CONTEXT_ROBUSTNESS, GLFW_OPENGL_FORWARD_COMPAT, GLFW_OPENGL_DEBUG_CONTEXT, GLFW_OPENGL_PROFILE,
       GLFW_CONTEXT_RELEASE_BEHAVIOR, GLFW_CONTEXT_NO_ERROR, GLFW_CONTEXT_CREATION_API, GLFW_SCALE_TO_MONITOR,
       GLFW_COCOA_RETINA_FRAMEBUFFER = 0x23001 };
enum { GLFW_NO_API, GLFW_OPENGL_API = 0x30001, GLFW_OPENGL_ES_API };
enum { GLFW_OPENGL_ANY_PROFILE, GLFW_OPENGL_CORE_PROFILE = 0x32001, GLFW_OPENGL_COMPAT_PROFILE };
enum { GLFW_CURSOR = 0x33001, GLFW_STICKY_KEYS, GLFW_STICKY_MOUSE_BUTTONS, GLFW_LOCK_KEY_MODS, GLFW_RAW_MOUSE_MOTION };
enum { GLFW_CURSOR_NORMAL = 0x34001, GLFW_CURSOR_HIDDEN, GLFW_CURSOR_DISABLED };
enum { GLFW_ARROW_CURSOR = 0x36001, GLFW_IBEAM_CURSOR, GLFW_CROSSHAIR_CURSOR, GLFW_HAND_CURSOR, GLFW_HRESIZE_CURSOR, GLFW_VRESIZE_CURSOR };

typedef struct GLFWwindow GLFWwindow;
typedef struct GLFWmonitor GLFWmonitor;
typedef struct GLFWcursor GLFWcursor;
typedef struct GLFWvidmode { int width, height, redBits, greenBits, blueBits, refreshRate; } GLFWvidmode;
typedef struct GLFWimage { int width, height; unsigned char *pixels; } GLFWimage;
typedef void (*GLFWglproc)(void);
typedef void (*GLFWerrorfun)(int, const char *);

/* Each callback's setter, type and parameters. */
#define GLFW_CALLBACKS(EACH) \
  EACH(Key, key, int, int, int, int) EACH(Char, char, unsigned) EACH(CharMods, charmods, unsigned, int) \
  EACH(MouseButton, mousebutton, int, int, int) EACH(CursorPos, cursorpos, double, double) EACH(CursorEnter, cursorenter, int) \
  EACH(Scroll, scroll, double, double) EACH(Drop, drop, int, const char **) EACH(WindowSize, windowsize, int, int) \
  EACH(FramebufferSize, framebuffersize, int, int) EACH(WindowPos, windowpos, int, int) EACH(WindowClose, windowclose) \
  EACH(WindowRefresh, windowrefresh) EACH(WindowFocus, windowfocus, int) EACH(WindowIconify, windowiconify, int) \
  EACH(WindowMaximize, windowmaximize, int) EACH(WindowContentScale, windowcontentscale, float, float)
#define GLFW_DECLARE_CALLBACK(Name, name, ...) \
  typedef void (*GLFW##name##fun)(GLFWwindow *, ##__VA_ARGS__); \
  GLFW##name##fun glfwSet##Name##Callback(GLFWwindow *, GLFW##name##fun);

#ifdef __cplusplus
extern "C" {
#endif
GLFW_CALLBACKS(GLFW_DECLARE_CALLBACK)
void glfwTerminate(void), glfwDefaultWindowHints(void), glfwWindowHint(int, int);
GLFWwindow *glfwCreateWindow(int, int, const char *, GLFWmonitor *, GLFWwindow *), *glfwGetCurrentContext(void);
void glfwDestroyWindow(GLFWwindow *), glfwMakeContextCurrent(GLFWwindow *), glfwSwapBuffers(GLFWwindow *);
int glfwWindowShouldClose(GLFWwindow *), glfwGetWindowAttrib(GLFWwindow *, int);
void glfwSetWindowShouldClose(GLFWwindow *, int), glfwSetWindowTitle(GLFWwindow *, const char *);
void glfwGetWindowSize(GLFWwindow *, int *, int *), glfwGetFramebufferSize(GLFWwindow *, int *, int *);
void glfwSetWindowSize(GLFWwindow *, int, int), glfwGetWindowPos(GLFWwindow *, int *, int *);
void glfwSetWindowUserPointer(GLFWwindow *, void *), *glfwGetWindowUserPointer(GLFWwindow *);
void glfwPollEvents(void), glfwWaitEvents(void), glfwWaitEventsTimeout(double), glfwPostEmptyEvent(void);
int glfwGetKey(GLFWwindow *, int), glfwGetMouseButton(GLFWwindow *, int), glfwGetInputMode(GLFWwindow *, int);
void glfwGetCursorPos(GLFWwindow *, double *, double *), glfwSetCursorPos(GLFWwindow *, double, double);
void glfwSetInputMode(GLFWwindow *, int, int), glfwSetTime(double);
const char *glfwGetKeyName(int, int);
double glfwGetTime(void);
GLFWmonitor *glfwGetPrimaryMonitor(void), **glfwGetMonitors(int *);
const GLFWvidmode *glfwGetVideoMode(GLFWmonitor *), *glfwGetVideoModes(GLFWmonitor *, int *);
void glfwGetMonitorWorkarea(GLFWmonitor *, int *, int *, int *, int *), glfwGetVersion(int *, int *, int *);
void glfwGetWindowContentScale(GLFWwindow *, float *, float *);
#ifdef __cplusplus
}
#endif

static inline int glfwInit(void) { return GLFW_TRUE; }
static inline const char *glfwGetVersionString(void) { return "3.3.8 EvalMesh"; }
static inline uint64_t glfwGetTimerFrequency(void) { return 1000000; }
static inline uint64_t glfwGetTimerValue(void) { return (uint64_t)(glfwGetTime() * 1e6); }
static inline int glfwExtensionSupported(const char *name) { return glutExtensionSupported(name); }
static inline GLFWglproc glfwGetProcAddress(const char *name) { return 0; }

/* Nothing here fails, so there is no error to tell. */
static inline GLFWerrorfun glfwSetErrorCallback(GLFWerrorfun callback) { return 0; }
static inline int glfwGetError(const char **text) { if (text) *text = 0; return GLFW_NO_ERROR; }

/* There is no joystick, and the clipboard stays empty. */
static inline const float *glfwGetJoystickAxes(int joystick, int *count) { *count = 0; return 0; }
static inline const unsigned char *glfwGetJoystickButtons(int joystick, int *count) { *count = 0; return 0; }
static inline const char *glfwGetClipboardString(GLFWwindow *window) { return ""; }
#define glfwSetClipboardString(...) ((void)0)

/* The host places, decorates and paces the window, on one monitor. */
typedef void (*GLFWmonitorfun)(GLFWmonitor *, int);
#define glfwSetMonitorCallback(...) ((GLFWmonitorfun)0)
#define glfwGetMonitorPos(monitor, x, y) glfwGetWindowPos(0, x, y)
#define glfwGetMonitorContentScale(monitor, x, y) glfwGetWindowContentScale(0, x, y)
#define glfwSetWindowOpacity(...) ((void)0)
#define glfwInitHint(...) ((void)0)
#define glfwSwapInterval(...) ((void)0)
#define glfwSetWindowPos(...) ((void)0)
#define glfwSetWindowIcon(...) ((void)0)
#define glfwSetWindowAttrib(...) ((void)0)
#define glfwSetWindowMonitor(...) ((void)0)
#define glfwSetWindowSizeLimits(...) ((void)0)
#define glfwSetWindowAspectRatio(...) ((void)0)
#define glfwShowWindow(...) ((void)0)
#define glfwHideWindow(...) ((void)0)
#define glfwFocusWindow(...) ((void)0)
#define glfwIconifyWindow(...) ((void)0)
#define glfwMaximizeWindow(...) ((void)0)
#define glfwRestoreWindow(...) ((void)0)
#define glfwSetCursor(...) ((void)0)
#define glfwDestroyCursor(...) ((void)0)
#define glfwCreateStandardCursor(...) ((GLFWcursor *)0)
#define glfwGetWindowMonitor(...) ((GLFWmonitor *)0)
#define glfwGetMonitorName(...) "EvalMesh"
#define glfwJoystickPresent(...) GLFW_FALSE
#define glfwRawMouseMotionSupported() GLFW_FALSE
