/* Part of ferrogl. GLEW's interface to GLX, with nothing to load. */
#ifndef __glxew_h__
#define __glxew_h__
#define __GLXEW_H__

#ifndef GLX_GLXEXT_PROTOTYPES
#define GLX_GLXEXT_PROTOTYPES 1
#endif
#include <GL/glew.h>
#include <GL/glx.h>
#include <GL/glxext.h>

static __inline__ GLenum glxewInit(void) { return GLEW_OK; }

/* Whether each of the versions and extensions in a list is offered. */
static __inline__ GLboolean glxewIsSupported(const char *names) {
    Display *display = glXGetCurrentDisplay();
    const char *offered = display ? glXQueryExtensionsString(display, DefaultScreen(display)) : "";
    while (*(names += __builtin_strspn(names, " \t\n"))) {
        size_t length = __builtin_strcspn(names, " \t\n");
        const char *at = offered;
        int found = length == 15 && !__builtin_strncmp(names, "GLX_VERSION_1_", 14) && names[14] <= '4';
        while (!found && at && *(at += __builtin_strspn(at, " "))) {
            found = __builtin_strcspn(at, " ") == length && !__builtin_strncmp(at, names, length);
            at += __builtin_strcspn(at, " ");
        }
        if (!found) return GL_FALSE;
        names += length;
    }
    return GL_TRUE;
}

#define glxewGetExtension glxewIsSupported
#define GLXEW_VERSION_1_0 GL_TRUE
#define GLXEW_VERSION_1_1 GL_TRUE
#define GLXEW_VERSION_1_2 GL_TRUE
#define GLXEW_VERSION_1_3 GL_TRUE
#define GLXEW_VERSION_1_4 GL_TRUE
#define GLXEW_ARB_create_context glxewIsSupported("GLX_ARB_create_context")
#define GLXEW_ARB_create_context_profile glxewIsSupported("GLX_ARB_create_context_profile")
#define GLXEW_ARB_framebuffer_sRGB glxewIsSupported("GLX_ARB_framebuffer_sRGB")
#define GLXEW_ARB_multisample glxewIsSupported("GLX_ARB_multisample")
#define GLXEW_EXT_swap_control glxewIsSupported("GLX_EXT_swap_control")
#define GLXEW_EXT_swap_control_tear glxewIsSupported("GLX_EXT_swap_control_tear")
#define GLXEW_MESA_swap_control glxewIsSupported("GLX_MESA_swap_control")
#define GLXEW_SGI_swap_control glxewIsSupported("GLX_SGI_swap_control")
#define GLXEW_SGI_video_sync glxewIsSupported("GLX_SGI_video_sync")

#endif
