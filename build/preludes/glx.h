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
