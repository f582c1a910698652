#include <GL/glx.h>

#define GLX_ARB_create_context 1
#define GLX_ARB_create_context_profile 1
#define GLX_ARB_multisample 1
#define GLX_EXT_swap_control 1
#define GLX_EXT_visual_info 1
#define GLX_EXT_visual_rating 1
#define GLX_MESA_swap_control 1
#define GLX_SGIX_fbconfig 1
#define GLX_SGI_make_current_read 1
#define GLX_SGI_swap_control 1

typedef GLXFBConfig GLXFBConfigSGIX;
typedef XID GLXFBConfigIDSGIX;

typedef GLXContext (*PFNGLXCREATECONTEXTATTRIBSARBPROC)(Display *, GLXFBConfig, GLXContext, Bool, const int *);
typedef void (*PFNGLXSWAPINTERVALEXTPROC)(Display *, GLXDrawable, int);
typedef int (*PFNGLXGETSWAPINTERVALMESAPROC)(void);
typedef int (*PFNGLXSWAPINTERVALMESAPROC)(unsigned int);
typedef Bool (*PFNGLXMAKECURRENTREADSGIPROC)(Display *, GLXDrawable, GLXDrawable, GLXContext);
typedef GLXDrawable (*PFNGLXGETCURRENTREADDRAWABLESGIPROC)(void);
typedef int (*PFNGLXSWAPINTERVALSGIPROC)(int);
typedef int (*PFNGLXGETFBCONFIGATTRIBSGIXPROC)(Display *, GLXFBConfigSGIX, int, int *);
typedef GLXFBConfigSGIX *(*PFNGLXCHOOSEFBCONFIGSGIXPROC)(Display *, int, int *, int *);
typedef GLXPixmap (*PFNGLXCREATEGLXPIXMAPWITHCONFIGSGIXPROC)(Display *, GLXFBConfigSGIX, Pixmap);
typedef GLXContext (*PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC)(Display *, GLXFBConfigSGIX, int, GLXContext, Bool);
typedef XVisualInfo *(*PFNGLXGETVISUALFROMFBCONFIGSGIXPROC)(Display *, GLXFBConfigSGIX);
typedef GLXFBConfigSGIX (*PFNGLXGETFBCONFIGFROMVISUALSGIXPROC)(Display *, XVisualInfo *);

#ifdef GLX_GLXEXT_PROTOTYPES
#ifdef __cplusplus
extern "C" {
#endif
GLXContext glXCreateContextAttribsARB(Display *, GLXFBConfig, GLXContext, Bool, const int *);
void glXSwapIntervalEXT(Display *, GLXDrawable, int);
int glXGetSwapIntervalMESA(void);
int glXSwapIntervalMESA(unsigned int);
Bool glXMakeCurrentReadSGI(Display *, GLXDrawable, GLXDrawable, GLXContext);
GLXDrawable glXGetCurrentReadDrawableSGI(void);
int glXSwapIntervalSGI(int);
int glXGetFBConfigAttribSGIX(Display *, GLXFBConfigSGIX, int, int *);
GLXFBConfigSGIX *glXChooseFBConfigSGIX(Display *, int, int *, int *);
GLXPixmap glXCreateGLXPixmapWithConfigSGIX(Display *, GLXFBConfigSGIX, Pixmap);
GLXContext glXCreateContextWithConfigSGIX(Display *, GLXFBConfigSGIX, int, GLXContext, Bool);
XVisualInfo *glXGetVisualFromFBConfigSGIX(Display *, GLXFBConfigSGIX);
GLXFBConfigSGIX glXGetFBConfigFromVisualSGIX(Display *, XVisualInfo *);
#ifdef __cplusplus
}
#endif
#endif
