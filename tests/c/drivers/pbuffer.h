/* An OpenGL context with no window system. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <stddef.h>

static EGLDisplay display;
static EGLConfig config;
static EGLContext context;

static inline EGLSurface new_pbuffer(int width, int height) {
    const EGLint size[] = {EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE};
    return eglCreatePbufferSurface(display, config, size);
}

/* Returns the surface that the new context draws into. */
static inline EGLSurface start(void) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                             EGL_RED_SIZE, 8, EGL_DEPTH_SIZE, 24, EGL_STENCIL_SIZE, 8, EGL_NONE};
    EGLint count;
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    eglInitialize(display, NULL, NULL);
    eglChooseConfig(display, wanted, &config, 1, &count);
    eglBindAPI(EGL_OPENGL_API);
    context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);
    EGLSurface surface = new_pbuffer(32, 16);
    eglMakeCurrent(display, surface, surface, context);
    return surface;
}
