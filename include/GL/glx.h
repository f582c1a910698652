/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __glx_h_
#define __glx_h_

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <GL/gl.h>

#define GLX_H
#define GLX_VERSION_1_1 1
#define GLX_VERSION_1_2 1
#define GLX_VERSION_1_3 1
#define GLX_VERSION_1_4 1
#define GLX_ARB_get_proc_address 1
#define GLX_EXTENSION_NAME "GLX"
#define GLX_PbufferClobber 0

typedef struct __GLXcontextRec *GLXContext;
typedef struct __GLXFBConfigRec *GLXFBConfig;
typedef XID GLXDrawable, GLXWindow, GLXPixmap, GLXPbuffer, GLXContextID, GLXFBConfigID;
typedef void (*__GLXextFuncPtr)(void);

typedef struct {
    int event_type, draw_type;
    unsigned long serial;
    Bool send_event;
    Display *display;
    GLXDrawable drawable;
    unsigned int buffer_mask, aux_buffer;
    int x, y, width, height, count;
} GLXPbufferClobberEvent;

typedef union __GLXEvent {
    GLXPbufferClobberEvent glxpbufferclobber;
    long pad[24];
} GLXEvent;

typedef Display *(*PFNGLXGETCURRENTDISPLAYPROC)(void);
typedef GLXFBConfig *(*PFNGLXGETFBCONFIGSPROC)(Display *, int, int *);
typedef GLXFBConfig *(*PFNGLXCHOOSEFBCONFIGPROC)(Display *, int, const int *, int *);
typedef int (*PFNGLXGETFBCONFIGATTRIBPROC)(Display *, GLXFBConfig, int, int *);
typedef XVisualInfo *(*PFNGLXGETVISUALFROMFBCONFIGPROC)(Display *, GLXFBConfig);
typedef GLXWindow (*PFNGLXCREATEWINDOWPROC)(Display *, GLXFBConfig, Window, const int *);
typedef void (*PFNGLXDESTROYWINDOWPROC)(Display *, GLXWindow);
typedef GLXPixmap (*PFNGLXCREATEPIXMAPPROC)(Display *, GLXFBConfig, Pixmap, const int *);
typedef void (*PFNGLXDESTROYPIXMAPPROC)(Display *, GLXPixmap);
typedef GLXPbuffer (*PFNGLXCREATEPBUFFERPROC)(Display *, GLXFBConfig, const int *);
typedef void (*PFNGLXDESTROYPBUFFERPROC)(Display *, GLXPbuffer);
typedef void (*PFNGLXQUERYDRAWABLEPROC)(Display *, GLXDrawable, int, unsigned int *);
typedef GLXContext (*PFNGLXCREATENEWCONTEXTPROC)(Display *, GLXFBConfig, int, GLXContext, Bool);
typedef Bool (*PFNGLXMAKECONTEXTCURRENTPROC)(Display *, GLXDrawable, GLXDrawable, GLXContext);
typedef GLXDrawable (*PFNGLXGETCURRENTREADDRAWABLEPROC)(void);
typedef int (*PFNGLXQUERYCONTEXTPROC)(Display *, GLXContext, int, int *);
typedef void (*PFNGLXSELECTEVENTPROC)(Display *, GLXDrawable, unsigned long);
typedef void (*PFNGLXGETSELECTEDEVENTPROC)(Display *, GLXDrawable, unsigned long *);
typedef __GLXextFuncPtr (*PFNGLXGETPROCADDRESSPROC)(const GLubyte *);
typedef __GLXextFuncPtr (*PFNGLXGETPROCADDRESSARBPROC)(const GLubyte *);

#ifndef GLX_GLXEXT_LEGACY
#include <GL/glxext.h>
#endif

#define __GLX_NUMBER_EVENTS 17

#define GLX_BAD_SCREEN 1

#define GLX_BAD_ATTRIBUTE 2

#define GLX_NO_EXTENSION 3

#define GLX_BAD_VISUAL 4

#define GLX_BAD_CONTEXT 5

#define GLX_BAD_VALUE 6

#define GLX_BAD_ENUM 7

#define GLX_USE_GL 1

#define GLX_BUFFER_SIZE 2

#define GLX_LEVEL 3

#define GLX_RGBA 4

#define GLX_DOUBLEBUFFER 5

#define GLX_STEREO 6

#define GLX_AUX_BUFFERS 7

#define GLX_RED_SIZE 8

#define GLX_GREEN_SIZE 9

#define GLX_BLUE_SIZE 10

#define GLX_ALPHA_SIZE 11

#define GLX_DEPTH_SIZE 12

#define GLX_STENCIL_SIZE 13

#define GLX_ACCUM_RED_SIZE 14

#define GLX_ACCUM_GREEN_SIZE 15

#define GLX_ACCUM_BLUE_SIZE 16

#define GLX_ACCUM_ALPHA_SIZE 17

#define GLX_VENDOR 1

#define GLX_VERSION 2

#define GLX_EXTENSIONS 3

#define GLX_WINDOW_BIT 1

#define GLX_PIXMAP_BIT 2

#define GLX_PBUFFER_BIT 4

#define GLX_RGBA_BIT 1

#define GLX_COLOR_INDEX_BIT 2

#define GLX_PBUFFER_CLOBBER_MASK 134217728

#define GLX_FRONT_LEFT_BUFFER_BIT 1

#define GLX_FRONT_RIGHT_BUFFER_BIT 2

#define GLX_BACK_LEFT_BUFFER_BIT 4

#define GLX_BACK_RIGHT_BUFFER_BIT 8

#define GLX_AUX_BUFFERS_BIT 16

#define GLX_DEPTH_BUFFER_BIT 32

#define GLX_STENCIL_BUFFER_BIT 64

#define GLX_ACCUM_BUFFER_BIT 128

#define GLX_CONFIG_CAVEAT 32

#define GLX_X_VISUAL_TYPE 34

#define GLX_TRANSPARENT_TYPE 35

#define GLX_TRANSPARENT_INDEX_VALUE 36

#define GLX_TRANSPARENT_RED_VALUE 37

#define GLX_TRANSPARENT_GREEN_VALUE 38

#define GLX_TRANSPARENT_BLUE_VALUE 39

#define GLX_TRANSPARENT_ALPHA_VALUE 40

#define GLX_DONT_CARE -1

#define GLX_NONE 32768

#define GLX_SLOW_CONFIG 32769

#define GLX_TRUE_COLOR 32770

#define GLX_DIRECT_COLOR 32771

#define GLX_PSEUDO_COLOR 32772

#define GLX_STATIC_COLOR 32773

#define GLX_GRAY_SCALE 32774

#define GLX_STATIC_GRAY 32775

#define GLX_TRANSPARENT_RGB 32776

#define GLX_TRANSPARENT_INDEX 32777

#define GLX_VISUAL_ID 32779

#define GLX_SCREEN 32780

#define GLX_NON_CONFORMANT_CONFIG 32781

#define GLX_DRAWABLE_TYPE 32784

#define GLX_RENDER_TYPE 32785

#define GLX_X_RENDERABLE 32786

#define GLX_FBCONFIG_ID 32787

#define GLX_RGBA_TYPE 32788

#define GLX_COLOR_INDEX_TYPE 32789

#define GLX_MAX_PBUFFER_WIDTH 32790

#define GLX_MAX_PBUFFER_HEIGHT 32791

#define GLX_MAX_PBUFFER_PIXELS 32792

#define GLX_PRESERVED_CONTENTS 32795

#define GLX_LARGEST_PBUFFER 32796

#define GLX_WIDTH 32797

#define GLX_HEIGHT 32798

#define GLX_EVENT_MASK 32799

#define GLX_DAMAGED 32800

#define GLX_SAVED 32801

#define GLX_WINDOW 32802

#define GLX_PBUFFER 32803

#define GLX_PBUFFER_HEIGHT 32832

#define GLX_PBUFFER_WIDTH 32833

#define GLX_SAMPLE_BUFFERS 100000

#define GLX_SAMPLES 100001

#define GLX_CONTEXT_DEBUG_BIT_ARB 1

#define GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB 2

#define GLX_CONTEXT_MAJOR_VERSION_ARB 8337

#define GLX_CONTEXT_MINOR_VERSION_ARB 8338

#define GLX_CONTEXT_FLAGS_ARB 8340

#define GLX_CONTEXT_CORE_PROFILE_BIT_ARB 1

#define GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB 2

#define GLX_CONTEXT_PROFILE_MASK_ARB 37158

#define GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB 8370

#define GLX_SAMPLE_BUFFERS_ARB 100000

#define GLX_SAMPLES_ARB 100001

#define GLX_FRAMEBUFFER_SRGB_CAPABLE_EXT 8370

#define GLX_SWAP_INTERVAL_EXT 8433

#define GLX_MAX_SWAP_INTERVAL_EXT 8434

#define GLX_X_VISUAL_TYPE_EXT 34

#define GLX_TRANSPARENT_TYPE_EXT 35

#define GLX_TRANSPARENT_INDEX_VALUE_EXT 36

#define GLX_TRANSPARENT_RED_VALUE_EXT 37

#define GLX_TRANSPARENT_GREEN_VALUE_EXT 38

#define GLX_TRANSPARENT_BLUE_VALUE_EXT 39

#define GLX_TRANSPARENT_ALPHA_VALUE_EXT 40

#define GLX_NONE_EXT 32768

#define GLX_TRUE_COLOR_EXT 32770

#define GLX_DIRECT_COLOR_EXT 32771

#define GLX_PSEUDO_COLOR_EXT 32772

#define GLX_STATIC_COLOR_EXT 32773

#define GLX_GRAY_SCALE_EXT 32774

#define GLX_STATIC_GRAY_EXT 32775

#define GLX_TRANSPARENT_RGB_EXT 32776

#define GLX_TRANSPARENT_INDEX_EXT 32777

#define GLX_VISUAL_CAVEAT_EXT 32

#define GLX_SLOW_VISUAL_EXT 32769

#define GLX_NON_CONFORMANT_VISUAL_EXT 32781

#define GLX_WINDOW_BIT_SGIX 1

#define GLX_PIXMAP_BIT_SGIX 2

#define GLX_RGBA_BIT_SGIX 1

#define GLX_COLOR_INDEX_BIT_SGIX 2

#define GLX_DRAWABLE_TYPE_SGIX 32784

#define GLX_RENDER_TYPE_SGIX 32785

#define GLX_X_RENDERABLE_SGIX 32786

#define GLX_FBCONFIG_ID_SGIX 32787

#define GLX_RGBA_TYPE_SGIX 32788

#define GLX_COLOR_INDEX_TYPE_SGIX 32789

#define GLX_SCREEN_EXT 32780

#ifdef __cplusplus
extern "C" {
#endif

GLXFBConfig *glXGetFBConfigs(Display *dpy, int screen, int *count);

GLXFBConfig *glXChooseFBConfig(Display *dpy, int screen, const int *attributes, int *count);

int glXGetFBConfigAttrib(Display *dpy, GLXFBConfig config, int name, int *value);

XVisualInfo *glXGetVisualFromFBConfig(Display *dpy, GLXFBConfig config);

XVisualInfo *glXChooseVisual(Display *dpy, int screen, int *attributes);

int glXGetConfig(Display *dpy, XVisualInfo *visual, int name, int *value);

GLXContext glXCreateContext(Display *dpy, XVisualInfo *visual, GLXContext share, Bool _direct);

GLXContext glXCreateNewContext(Display *dpy,
                               GLXFBConfig config,
                               int render_type,
                               GLXContext share,
                               Bool _direct);

void glXDestroyContext(Display *dpy, GLXContext context);

void glXCopyContext(Display *dpy, GLXContext source, GLXContext target, unsigned long groups);

Bool glXMakeCurrent(Display *dpy, GLXDrawable drawable, GLXContext context);

Bool glXMakeContextCurrent(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext context);

Bool glXIsDirect(Display *dpy, GLXContext context);

int glXQueryContext(Display *dpy, GLXContext context, int name, int *value);

GLXContext glXGetCurrentContext(void);

GLXDrawable glXGetCurrentDrawable(void);

GLXDrawable glXGetCurrentReadDrawable(void);

Display *glXGetCurrentDisplay(void);

void glXWaitGL(void);

void glXWaitX(void);

void glXUseXFont(Font font, int first, int count, int list_base);

GLXWindow glXCreateWindow(Display *dpy, GLXFBConfig config, Window window, const int *_attributes);

void glXDestroyWindow(Display *dpy, GLXWindow window);

GLXPixmap glXCreatePixmap(Display *dpy, GLXFBConfig config, Pixmap pixmap, const int *_attributes);

void glXDestroyPixmap(Display *dpy, GLXPixmap pixmap);

GLXPixmap glXCreateGLXPixmap(Display *dpy, XVisualInfo *visual, Pixmap pixmap);

void glXDestroyGLXPixmap(Display *dpy, GLXPixmap pixmap);

GLXPbuffer glXCreatePbuffer(Display *dpy, GLXFBConfig config, const int *attributes);

void glXDestroyPbuffer(Display *dpy, GLXPbuffer pbuffer);

void glXQueryDrawable(Display *dpy, GLXDrawable drawable, int name, unsigned int *value);

void glXSelectEvent(Display *dpy, GLXDrawable drawable, unsigned long mask);

void glXGetSelectedEvent(Display *dpy, GLXDrawable drawable, unsigned long *mask);

void glXSwapBuffers(Display *dpy, GLXDrawable drawable);

Bool glXQueryExtension(Display *dpy, int *error_base, int *event_base);

Bool glXQueryVersion(Display *_dpy, int *major, int *minor);

const char *glXQueryExtensionsString(Display *_dpy, int _screen);

const char *glXQueryServerString(Display *_dpy, int _screen, int name);

const char *glXGetClientString(Display *_dpy, int name);

__GLXextFuncPtr glXGetProcAddress(const GLubyte *name);

__GLXextFuncPtr glXGetProcAddressARB(const GLubyte *name);

#ifdef __cplusplus
}
#endif

#endif  /* __glx_h_ */
