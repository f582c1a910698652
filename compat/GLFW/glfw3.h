/* Part of ferrogl. The interface of GLFW 3.4, as ferrogl implements it. */
#ifndef _glfw3_h_
#define _glfw3_h_

#include <stddef.h>
#include <stdint.h>

#include "ferrogl_names.h"

/* A loader such as glad declares OpenGL itself, and takes the guard of <GL/gl.h> to say so. */
#if defined GLFW_INCLUDE_GLCOREARB && !defined GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES 1
#endif
#if !defined GLFW_INCLUDE_NONE && !defined __gl_h_ && !defined __GL_H__ && !defined __gl_glcorearb_h_
#include <GL/gl.h>
#ifdef GLFW_INCLUDE_GLEXT
#include <GL/glext.h>
#endif
#endif
#ifdef GLFW_INCLUDE_GLU
#include <GL/glu.h>
#endif

#define GLFWAPI
#ifndef APIENTRY
#define APIENTRY
#endif

/* Versions, truth and actions */
#define GLFW_VERSION_MAJOR 3
#define GLFW_VERSION_MINOR 4
#define GLFW_VERSION_REVISION 0
#define GLFW_TRUE 1
#define GLFW_FALSE 0
#define GLFW_RELEASE 0
#define GLFW_PRESS 1
#define GLFW_REPEAT 2
#define GLFW_DONT_CARE (-1)
#define GLFW_NO_ERROR 0

/* Keys */
#define GLFW_KEY_UNKNOWN (-1)
#define GLFW_KEY_SPACE 32
#define GLFW_KEY_APOSTROPHE 39
#define GLFW_KEY_COMMA 44
#define GLFW_KEY_MINUS 45
#define GLFW_KEY_PERIOD 46
#define GLFW_KEY_SLASH 47
#define GLFW_KEY_0 48
#define GLFW_KEY_1 49
#define GLFW_KEY_2 50
#define GLFW_KEY_3 51
#define GLFW_KEY_4 52
#define GLFW_KEY_5 53
#define GLFW_KEY_6 54
#define GLFW_KEY_7 55
#define GLFW_KEY_8 56
#define GLFW_KEY_9 57
#define GLFW_KEY_SEMICOLON 59
#define GLFW_KEY_EQUAL 61
#define GLFW_KEY_A 65
#define GLFW_KEY_B 66
#define GLFW_KEY_C 67
#define GLFW_KEY_D 68
#define GLFW_KEY_E 69
#define GLFW_KEY_F 70
#define GLFW_KEY_G 71
#define GLFW_KEY_H 72
#define GLFW_KEY_I 73
#define GLFW_KEY_J 74
#define GLFW_KEY_K 75
#define GLFW_KEY_L 76
#define GLFW_KEY_M 77
#define GLFW_KEY_N 78
#define GLFW_KEY_O 79
#define GLFW_KEY_P 80
#define GLFW_KEY_Q 81
#define GLFW_KEY_R 82
#define GLFW_KEY_S 83
#define GLFW_KEY_T 84
#define GLFW_KEY_U 85
#define GLFW_KEY_V 86
#define GLFW_KEY_W 87
#define GLFW_KEY_X 88
#define GLFW_KEY_Y 89
#define GLFW_KEY_Z 90
#define GLFW_KEY_LEFT_BRACKET 91
#define GLFW_KEY_BACKSLASH 92
#define GLFW_KEY_RIGHT_BRACKET 93
#define GLFW_KEY_GRAVE_ACCENT 96
#define GLFW_KEY_WORLD_1 161
#define GLFW_KEY_WORLD_2 162
#define GLFW_KEY_ESCAPE 256
#define GLFW_KEY_ENTER 257
#define GLFW_KEY_TAB 258
#define GLFW_KEY_BACKSPACE 259
#define GLFW_KEY_INSERT 260
#define GLFW_KEY_DELETE 261
#define GLFW_KEY_RIGHT 262
#define GLFW_KEY_LEFT 263
#define GLFW_KEY_DOWN 264
#define GLFW_KEY_UP 265
#define GLFW_KEY_PAGE_UP 266
#define GLFW_KEY_PAGE_DOWN 267
#define GLFW_KEY_HOME 268
#define GLFW_KEY_END 269
#define GLFW_KEY_CAPS_LOCK 280
#define GLFW_KEY_SCROLL_LOCK 281
#define GLFW_KEY_NUM_LOCK 282
#define GLFW_KEY_PRINT_SCREEN 283
#define GLFW_KEY_PAUSE 284
#define GLFW_KEY_F1 290
#define GLFW_KEY_F2 291
#define GLFW_KEY_F3 292
#define GLFW_KEY_F4 293
#define GLFW_KEY_F5 294
#define GLFW_KEY_F6 295
#define GLFW_KEY_F7 296
#define GLFW_KEY_F8 297
#define GLFW_KEY_F9 298
#define GLFW_KEY_F10 299
#define GLFW_KEY_F11 300
#define GLFW_KEY_F12 301
#define GLFW_KEY_F13 302
#define GLFW_KEY_F14 303
#define GLFW_KEY_F15 304
#define GLFW_KEY_F16 305
#define GLFW_KEY_F17 306
#define GLFW_KEY_F18 307
#define GLFW_KEY_F19 308
#define GLFW_KEY_F20 309
#define GLFW_KEY_F21 310
#define GLFW_KEY_F22 311
#define GLFW_KEY_F23 312
#define GLFW_KEY_F24 313
#define GLFW_KEY_F25 314
#define GLFW_KEY_KP_0 320
#define GLFW_KEY_KP_1 321
#define GLFW_KEY_KP_2 322
#define GLFW_KEY_KP_3 323
#define GLFW_KEY_KP_4 324
#define GLFW_KEY_KP_5 325
#define GLFW_KEY_KP_6 326
#define GLFW_KEY_KP_7 327
#define GLFW_KEY_KP_8 328
#define GLFW_KEY_KP_9 329
#define GLFW_KEY_KP_DECIMAL 330
#define GLFW_KEY_KP_DIVIDE 331
#define GLFW_KEY_KP_MULTIPLY 332
#define GLFW_KEY_KP_SUBTRACT 333
#define GLFW_KEY_KP_ADD 334
#define GLFW_KEY_KP_ENTER 335
#define GLFW_KEY_KP_EQUAL 336
#define GLFW_KEY_LEFT_SHIFT 340
#define GLFW_KEY_LEFT_CONTROL 341
#define GLFW_KEY_LEFT_ALT 342
#define GLFW_KEY_LEFT_SUPER 343
#define GLFW_KEY_RIGHT_SHIFT 344
#define GLFW_KEY_RIGHT_CONTROL 345
#define GLFW_KEY_RIGHT_ALT 346
#define GLFW_KEY_RIGHT_SUPER 347
#define GLFW_KEY_MENU 348
#define GLFW_KEY_LAST 348
#define GLFW_MOD_SHIFT 1
#define GLFW_MOD_CONTROL 2
#define GLFW_MOD_ALT 4
#define GLFW_MOD_SUPER 8
#define GLFW_MOD_CAPS_LOCK 16
#define GLFW_MOD_NUM_LOCK 32

/* Buttons */
#define GLFW_MOUSE_BUTTON_1 0
#define GLFW_MOUSE_BUTTON_2 1
#define GLFW_MOUSE_BUTTON_3 2
#define GLFW_MOUSE_BUTTON_4 3
#define GLFW_MOUSE_BUTTON_5 4
#define GLFW_MOUSE_BUTTON_6 5
#define GLFW_MOUSE_BUTTON_7 6
#define GLFW_MOUSE_BUTTON_8 7
#define GLFW_MOUSE_BUTTON_LAST 7
#define GLFW_MOUSE_BUTTON_LEFT 0
#define GLFW_MOUSE_BUTTON_RIGHT 1
#define GLFW_MOUSE_BUTTON_MIDDLE 2

/* Joysticks */
#define GLFW_JOYSTICK_1 0
#define GLFW_JOYSTICK_2 1
#define GLFW_JOYSTICK_3 2
#define GLFW_JOYSTICK_4 3
#define GLFW_JOYSTICK_5 4
#define GLFW_JOYSTICK_6 5
#define GLFW_JOYSTICK_7 6
#define GLFW_JOYSTICK_8 7
#define GLFW_JOYSTICK_9 8
#define GLFW_JOYSTICK_10 9
#define GLFW_JOYSTICK_11 10
#define GLFW_JOYSTICK_12 11
#define GLFW_JOYSTICK_13 12
#define GLFW_JOYSTICK_14 13
#define GLFW_JOYSTICK_15 14
#define GLFW_JOYSTICK_16 15
#define GLFW_JOYSTICK_LAST 15
#define GLFW_HAT_CENTERED 0
#define GLFW_HAT_UP 1
#define GLFW_HAT_RIGHT 2
#define GLFW_HAT_DOWN 4
#define GLFW_HAT_LEFT 8
#define GLFW_HAT_RIGHT_UP 3
#define GLFW_HAT_RIGHT_DOWN 6
#define GLFW_HAT_LEFT_UP 9
#define GLFW_HAT_LEFT_DOWN 12
#define GLFW_GAMEPAD_BUTTON_A 0
#define GLFW_GAMEPAD_BUTTON_B 1
#define GLFW_GAMEPAD_BUTTON_X 2
#define GLFW_GAMEPAD_BUTTON_Y 3
#define GLFW_GAMEPAD_BUTTON_LEFT_BUMPER 4
#define GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER 5
#define GLFW_GAMEPAD_BUTTON_BACK 6
#define GLFW_GAMEPAD_BUTTON_START 7
#define GLFW_GAMEPAD_BUTTON_GUIDE 8
#define GLFW_GAMEPAD_BUTTON_LEFT_THUMB 9
#define GLFW_GAMEPAD_BUTTON_RIGHT_THUMB 10
#define GLFW_GAMEPAD_BUTTON_DPAD_UP 11
#define GLFW_GAMEPAD_BUTTON_DPAD_RIGHT 12
#define GLFW_GAMEPAD_BUTTON_DPAD_DOWN 13
#define GLFW_GAMEPAD_BUTTON_DPAD_LEFT 14
#define GLFW_GAMEPAD_BUTTON_LAST 14
#define GLFW_GAMEPAD_BUTTON_CROSS 0
#define GLFW_GAMEPAD_BUTTON_CIRCLE 1
#define GLFW_GAMEPAD_BUTTON_SQUARE 2
#define GLFW_GAMEPAD_BUTTON_TRIANGLE 3
#define GLFW_GAMEPAD_AXIS_LEFT_X 0
#define GLFW_GAMEPAD_AXIS_LEFT_Y 1
#define GLFW_GAMEPAD_AXIS_RIGHT_X 2
#define GLFW_GAMEPAD_AXIS_RIGHT_Y 3
#define GLFW_GAMEPAD_AXIS_LEFT_TRIGGER 4
#define GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER 5
#define GLFW_GAMEPAD_AXIS_LAST 5

/* Errors */
#define GLFW_NOT_INITIALIZED 0x10001
#define GLFW_NO_CURRENT_CONTEXT 0x10002
#define GLFW_INVALID_ENUM 0x10003
#define GLFW_INVALID_VALUE 0x10004
#define GLFW_OUT_OF_MEMORY 0x10005
#define GLFW_API_UNAVAILABLE 0x10006
#define GLFW_VERSION_UNAVAILABLE 0x10007
#define GLFW_PLATFORM_ERROR 0x10008
#define GLFW_FORMAT_UNAVAILABLE 0x10009
#define GLFW_NO_WINDOW_CONTEXT 0x1000A
#define GLFW_CURSOR_UNAVAILABLE 0x1000B
#define GLFW_FEATURE_UNAVAILABLE 0x1000C
#define GLFW_FEATURE_UNIMPLEMENTED 0x1000D
#define GLFW_PLATFORM_UNAVAILABLE 0x1000E

/* Hints and attributes of windows */
#define GLFW_FOCUSED 0x20001
#define GLFW_ICONIFIED 0x20002
#define GLFW_RESIZABLE 0x20003
#define GLFW_VISIBLE 0x20004
#define GLFW_DECORATED 0x20005
#define GLFW_AUTO_ICONIFY 0x20006
#define GLFW_FLOATING 0x20007
#define GLFW_MAXIMIZED 0x20008
#define GLFW_CENTER_CURSOR 0x20009
#define GLFW_TRANSPARENT_FRAMEBUFFER 0x2000A
#define GLFW_HOVERED 0x2000B
#define GLFW_FOCUS_ON_SHOW 0x2000C
#define GLFW_MOUSE_PASSTHROUGH 0x2000D
#define GLFW_POSITION_X 0x2000E
#define GLFW_POSITION_Y 0x2000F
#define GLFW_RED_BITS 0x21001
#define GLFW_GREEN_BITS 0x21002
#define GLFW_BLUE_BITS 0x21003
#define GLFW_ALPHA_BITS 0x21004
#define GLFW_DEPTH_BITS 0x21005
#define GLFW_STENCIL_BITS 0x21006
#define GLFW_ACCUM_RED_BITS 0x21007
#define GLFW_ACCUM_GREEN_BITS 0x21008
#define GLFW_ACCUM_BLUE_BITS 0x21009
#define GLFW_ACCUM_ALPHA_BITS 0x2100A
#define GLFW_AUX_BUFFERS 0x2100B
#define GLFW_STEREO 0x2100C
#define GLFW_SAMPLES 0x2100D
#define GLFW_SRGB_CAPABLE 0x2100E
#define GLFW_REFRESH_RATE 0x2100F
#define GLFW_DOUBLEBUFFER 0x21010
#define GLFW_CLIENT_API 0x22001
#define GLFW_CONTEXT_VERSION_MAJOR 0x22002
#define GLFW_CONTEXT_VERSION_MINOR 0x22003
#define GLFW_CONTEXT_REVISION 0x22004
#define GLFW_CONTEXT_ROBUSTNESS 0x22005
#define GLFW_OPENGL_FORWARD_COMPAT 0x22006
#define GLFW_CONTEXT_DEBUG 0x22007
#define GLFW_OPENGL_PROFILE 0x22008
#define GLFW_CONTEXT_RELEASE_BEHAVIOR 0x22009
#define GLFW_CONTEXT_NO_ERROR 0x2200A
#define GLFW_CONTEXT_CREATION_API 0x2200B
#define GLFW_SCALE_TO_MONITOR 0x2200C
#define GLFW_SCALE_FRAMEBUFFER 0x2200D
#define GLFW_OPENGL_DEBUG_CONTEXT 0x22007
#define GLFW_COCOA_RETINA_FRAMEBUFFER 0x23001
#define GLFW_COCOA_FRAME_NAME 0x23002
#define GLFW_COCOA_GRAPHICS_SWITCHING 0x23003
#define GLFW_X11_CLASS_NAME 0x24001
#define GLFW_X11_INSTANCE_NAME 0x24002
#define GLFW_WIN32_KEYBOARD_MENU 0x25001
#define GLFW_WIN32_SHOWDEFAULT 0x25002
#define GLFW_WAYLAND_APP_ID 0x26001

/* Values of hints */
#define GLFW_NO_API 0
#define GLFW_OPENGL_API 0x30001
#define GLFW_OPENGL_ES_API 0x30002
#define GLFW_NO_ROBUSTNESS 0
#define GLFW_NO_RESET_NOTIFICATION 0x31001
#define GLFW_LOSE_CONTEXT_ON_RESET 0x31002
#define GLFW_OPENGL_ANY_PROFILE 0
#define GLFW_OPENGL_CORE_PROFILE 0x32001
#define GLFW_OPENGL_COMPAT_PROFILE 0x32002
#define GLFW_ANY_RELEASE_BEHAVIOR 0
#define GLFW_RELEASE_BEHAVIOR_FLUSH 0x35001
#define GLFW_RELEASE_BEHAVIOR_NONE 0x35002
#define GLFW_NATIVE_CONTEXT_API 0x36001
#define GLFW_EGL_CONTEXT_API 0x36002
#define GLFW_OSMESA_CONTEXT_API 0x36003
#define GLFW_ANY_POSITION 0x80000000

/* Modes of input, and cursors */
#define GLFW_CURSOR 0x33001
#define GLFW_STICKY_KEYS 0x33002
#define GLFW_STICKY_MOUSE_BUTTONS 0x33003
#define GLFW_LOCK_KEY_MODS 0x33004
#define GLFW_RAW_MOUSE_MOTION 0x33005
#define GLFW_CURSOR_NORMAL 0x34001
#define GLFW_CURSOR_HIDDEN 0x34002
#define GLFW_CURSOR_DISABLED 0x34003
#define GLFW_CURSOR_CAPTURED 0x34004
#define GLFW_ARROW_CURSOR 0x36001
#define GLFW_IBEAM_CURSOR 0x36002
#define GLFW_CROSSHAIR_CURSOR 0x36003
#define GLFW_POINTING_HAND_CURSOR 0x36004
#define GLFW_RESIZE_EW_CURSOR 0x36005
#define GLFW_RESIZE_NS_CURSOR 0x36006
#define GLFW_RESIZE_NWSE_CURSOR 0x36007
#define GLFW_RESIZE_NESW_CURSOR 0x36008
#define GLFW_RESIZE_ALL_CURSOR 0x36009
#define GLFW_NOT_ALLOWED_CURSOR 0x3600A
#define GLFW_HAND_CURSOR 0x36004
#define GLFW_HRESIZE_CURSOR 0x36005
#define GLFW_VRESIZE_CURSOR 0x36006

/* Devices and platforms */
#define GLFW_CONNECTED 0x40001
#define GLFW_DISCONNECTED 0x40002
#define GLFW_JOYSTICK_HAT_BUTTONS 0x50001
#define GLFW_ANGLE_PLATFORM_TYPE 0x50002
#define GLFW_PLATFORM 0x50003
#define GLFW_COCOA_CHDIR_RESOURCES 0x51001
#define GLFW_COCOA_MENUBAR 0x51002
#define GLFW_X11_XCB_VULKAN_SURFACE 0x52001
#define GLFW_WAYLAND_LIBDECOR 0x53001
#define GLFW_WAYLAND_PREFER_LIBDECOR 0x38001
#define GLFW_WAYLAND_DISABLE_LIBDECOR 0x38002
#define GLFW_ANY_PLATFORM 0x60000
#define GLFW_PLATFORM_WIN32 0x60001
#define GLFW_PLATFORM_COCOA 0x60002
#define GLFW_PLATFORM_WAYLAND 0x60003
#define GLFW_PLATFORM_X11 0x60004
#define GLFW_PLATFORM_NULL 0x60005

#ifdef __cplusplus
extern "C" {
#endif

typedef struct GLFWmonitor GLFWmonitor;
typedef struct GLFWwindow GLFWwindow;
typedef struct GLFWcursor GLFWcursor;

typedef void (*GLFWglproc)(void);
typedef void (*GLFWvkproc)(void);
typedef void *(*GLFWallocatefun)(size_t size, void *user);
typedef void *(*GLFWreallocatefun)(void *block, size_t size, void *user);
typedef void (*GLFWdeallocatefun)(void *block, void *user);
typedef void (*GLFWerrorfun)(int code, const char *description);
typedef void (*GLFWmonitorfun)(GLFWmonitor *monitor, int event);
typedef void (*GLFWjoystickfun)(int joystick, int event);
typedef void (*GLFWwindowposfun)(GLFWwindow *window, int x, int y);
typedef void (*GLFWwindowsizefun)(GLFWwindow *window, int width, int height);
typedef void (*GLFWwindowclosefun)(GLFWwindow *window);
typedef void (*GLFWwindowrefreshfun)(GLFWwindow *window);
typedef void (*GLFWwindowfocusfun)(GLFWwindow *window, int focused);
typedef void (*GLFWwindowiconifyfun)(GLFWwindow *window, int iconified);
typedef void (*GLFWwindowmaximizefun)(GLFWwindow *window, int maximized);
typedef void (*GLFWframebuffersizefun)(GLFWwindow *window, int width, int height);
typedef void (*GLFWwindowcontentscalefun)(GLFWwindow *window, float x, float y);
typedef void (*GLFWkeyfun)(GLFWwindow *window, int key, int scancode, int action, int mods);
typedef void (*GLFWcharfun)(GLFWwindow *window, unsigned int codepoint);
typedef void (*GLFWcharmodsfun)(GLFWwindow *window, unsigned int codepoint, int mods);
typedef void (*GLFWmousebuttonfun)(GLFWwindow *window, int button, int action, int mods);
typedef void (*GLFWcursorposfun)(GLFWwindow *window, double x, double y);
typedef void (*GLFWcursorenterfun)(GLFWwindow *window, int entered);
typedef void (*GLFWscrollfun)(GLFWwindow *window, double x, double y);
typedef void (*GLFWdropfun)(GLFWwindow *window, int count, const char *paths[]);

typedef struct GLFWvidmode { int width, height, redBits, greenBits, blueBits, refreshRate; } GLFWvidmode;
typedef struct GLFWgammaramp { unsigned short *red, *green, *blue; unsigned int size; } GLFWgammaramp;
typedef struct GLFWimage { int width, height; unsigned char *pixels; } GLFWimage;
typedef struct GLFWgamepadstate { unsigned char buttons[15]; float axes[6]; } GLFWgamepadstate;
typedef struct GLFWallocator {
    GLFWallocatefun allocate;
    GLFWreallocatefun reallocate;
    GLFWdeallocatefun deallocate;
    void *user;
} GLFWallocator;

/* The library */
int glfwInit(void);
void glfwTerminate(void);
void glfwInitHint(int hint, int value);
void glfwInitAllocator(const GLFWallocator *allocator);
void glfwGetVersion(int *major, int *minor, int *revision);
const char *glfwGetVersionString(void);
int glfwGetError(const char **description);
GLFWerrorfun glfwSetErrorCallback(GLFWerrorfun callback);
int glfwGetPlatform(void);
int glfwPlatformSupported(int platform);
double glfwGetTime(void);
void glfwSetTime(double time);
uint64_t glfwGetTimerValue(void);
uint64_t glfwGetTimerFrequency(void);

/* The monitor */
GLFWmonitor **glfwGetMonitors(int *count);
GLFWmonitor *glfwGetPrimaryMonitor(void);
void glfwGetMonitorPos(GLFWmonitor *monitor, int *x, int *y);
void glfwGetMonitorWorkarea(GLFWmonitor *monitor, int *x, int *y, int *width, int *height);
void glfwGetMonitorPhysicalSize(GLFWmonitor *monitor, int *width, int *height);
void glfwGetMonitorContentScale(GLFWmonitor *monitor, float *x, float *y);
const char *glfwGetMonitorName(GLFWmonitor *monitor);
void glfwSetMonitorUserPointer(GLFWmonitor *monitor, void *pointer);
void *glfwGetMonitorUserPointer(GLFWmonitor *monitor);
GLFWmonitorfun glfwSetMonitorCallback(GLFWmonitorfun callback);
const GLFWvidmode *glfwGetVideoModes(GLFWmonitor *monitor, int *count);
const GLFWvidmode *glfwGetVideoMode(GLFWmonitor *monitor);
void glfwSetGamma(GLFWmonitor *monitor, float gamma);
const GLFWgammaramp *glfwGetGammaRamp(GLFWmonitor *monitor);
void glfwSetGammaRamp(GLFWmonitor *monitor, const GLFWgammaramp *ramp);

/* Windows */
void glfwDefaultWindowHints(void);
void glfwWindowHint(int hint, int value);
void glfwWindowHintString(int hint, const char *value);
GLFWwindow *glfwCreateWindow(int width, int height, const char *title, GLFWmonitor *monitor, GLFWwindow *share);
void glfwDestroyWindow(GLFWwindow *window);
int glfwWindowShouldClose(GLFWwindow *window);
void glfwSetWindowShouldClose(GLFWwindow *window, int value);
const char *glfwGetWindowTitle(GLFWwindow *window);
void glfwSetWindowTitle(GLFWwindow *window, const char *title);
void glfwSetWindowIcon(GLFWwindow *window, int count, const GLFWimage *images);
void glfwGetWindowPos(GLFWwindow *window, int *x, int *y);
void glfwSetWindowPos(GLFWwindow *window, int x, int y);
void glfwGetWindowSize(GLFWwindow *window, int *width, int *height);
void glfwSetWindowSize(GLFWwindow *window, int width, int height);
void glfwSetWindowSizeLimits(GLFWwindow *window, int min_width, int min_height, int max_width, int max_height);
void glfwSetWindowAspectRatio(GLFWwindow *window, int numerator, int denominator);
void glfwGetFramebufferSize(GLFWwindow *window, int *width, int *height);
void glfwGetWindowFrameSize(GLFWwindow *window, int *left, int *top, int *right, int *bottom);
void glfwGetWindowContentScale(GLFWwindow *window, float *x, float *y);
float glfwGetWindowOpacity(GLFWwindow *window);
void glfwSetWindowOpacity(GLFWwindow *window, float opacity);
void glfwIconifyWindow(GLFWwindow *window);
void glfwRestoreWindow(GLFWwindow *window);
void glfwMaximizeWindow(GLFWwindow *window);
void glfwShowWindow(GLFWwindow *window);
void glfwHideWindow(GLFWwindow *window);
void glfwFocusWindow(GLFWwindow *window);
void glfwRequestWindowAttention(GLFWwindow *window);
GLFWmonitor *glfwGetWindowMonitor(GLFWwindow *window);
void glfwSetWindowMonitor(GLFWwindow *window, GLFWmonitor *monitor, int x, int y, int width, int height, int rate);
int glfwGetWindowAttrib(GLFWwindow *window, int attribute);
void glfwSetWindowAttrib(GLFWwindow *window, int attribute, int value);
void glfwSetWindowUserPointer(GLFWwindow *window, void *pointer);
void *glfwGetWindowUserPointer(GLFWwindow *window);

/* Events */
void glfwPollEvents(void);
void glfwWaitEvents(void);
void glfwWaitEventsTimeout(double timeout);
void glfwPostEmptyEvent(void);
GLFWwindowposfun glfwSetWindowPosCallback(GLFWwindow *window, GLFWwindowposfun callback);
GLFWwindowsizefun glfwSetWindowSizeCallback(GLFWwindow *window, GLFWwindowsizefun callback);
GLFWwindowclosefun glfwSetWindowCloseCallback(GLFWwindow *window, GLFWwindowclosefun callback);
GLFWwindowrefreshfun glfwSetWindowRefreshCallback(GLFWwindow *window, GLFWwindowrefreshfun callback);
GLFWwindowfocusfun glfwSetWindowFocusCallback(GLFWwindow *window, GLFWwindowfocusfun callback);
GLFWwindowiconifyfun glfwSetWindowIconifyCallback(GLFWwindow *window, GLFWwindowiconifyfun callback);
GLFWwindowmaximizefun glfwSetWindowMaximizeCallback(GLFWwindow *window, GLFWwindowmaximizefun callback);
GLFWframebuffersizefun glfwSetFramebufferSizeCallback(GLFWwindow *window, GLFWframebuffersizefun callback);
GLFWwindowcontentscalefun glfwSetWindowContentScaleCallback(GLFWwindow *window, GLFWwindowcontentscalefun callback);
GLFWkeyfun glfwSetKeyCallback(GLFWwindow *window, GLFWkeyfun callback);
GLFWcharfun glfwSetCharCallback(GLFWwindow *window, GLFWcharfun callback);
GLFWcharmodsfun glfwSetCharModsCallback(GLFWwindow *window, GLFWcharmodsfun callback);
GLFWmousebuttonfun glfwSetMouseButtonCallback(GLFWwindow *window, GLFWmousebuttonfun callback);
GLFWcursorposfun glfwSetCursorPosCallback(GLFWwindow *window, GLFWcursorposfun callback);
GLFWcursorenterfun glfwSetCursorEnterCallback(GLFWwindow *window, GLFWcursorenterfun callback);
GLFWscrollfun glfwSetScrollCallback(GLFWwindow *window, GLFWscrollfun callback);
GLFWdropfun glfwSetDropCallback(GLFWwindow *window, GLFWdropfun callback);

/* Input */
int glfwGetInputMode(GLFWwindow *window, int mode);
void glfwSetInputMode(GLFWwindow *window, int mode, int value);
int glfwRawMouseMotionSupported(void);
const char *glfwGetKeyName(int key, int scancode);
int glfwGetKeyScancode(int key);
int glfwGetKey(GLFWwindow *window, int key);
int glfwGetMouseButton(GLFWwindow *window, int button);
void glfwGetCursorPos(GLFWwindow *window, double *x, double *y);
void glfwSetCursorPos(GLFWwindow *window, double x, double y);
GLFWcursor *glfwCreateCursor(const GLFWimage *image, int hot_x, int hot_y);
GLFWcursor *glfwCreateStandardCursor(int shape);
void glfwDestroyCursor(GLFWcursor *cursor);
void glfwSetCursor(GLFWwindow *window, GLFWcursor *cursor);
void glfwSetClipboardString(GLFWwindow *window, const char *text);
const char *glfwGetClipboardString(GLFWwindow *window);

/* Joysticks, of which there are none */
int glfwJoystickPresent(int joystick);
const float *glfwGetJoystickAxes(int joystick, int *count);
const unsigned char *glfwGetJoystickButtons(int joystick, int *count);
const unsigned char *glfwGetJoystickHats(int joystick, int *count);
const char *glfwGetJoystickName(int joystick);
const char *glfwGetJoystickGUID(int joystick);
void glfwSetJoystickUserPointer(int joystick, void *pointer);
void *glfwGetJoystickUserPointer(int joystick);
int glfwJoystickIsGamepad(int joystick);
GLFWjoystickfun glfwSetJoystickCallback(GLFWjoystickfun callback);
int glfwUpdateGamepadMappings(const char *mappings);
const char *glfwGetGamepadName(int joystick);
int glfwGetGamepadState(int joystick, GLFWgamepadstate *state);

/* Contexts */
void glfwMakeContextCurrent(GLFWwindow *window);
GLFWwindow *glfwGetCurrentContext(void);
void glfwSwapBuffers(GLFWwindow *window);
void glfwSwapInterval(int interval);
int glfwExtensionSupported(const char *extension);
GLFWglproc glfwGetProcAddress(const char *name);
int glfwVulkanSupported(void);
const char **glfwGetRequiredInstanceExtensions(uint32_t *count);

#ifdef __cplusplus
}
#endif

#endif
