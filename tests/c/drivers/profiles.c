/* Profiles and flags through EGL and OSMesa, with no display. */
#include <GL/osmesa.h>

#include "expect.h"
#include "pbuffer.h"
#include "profiles.h"

static int egl(EGLint name, EGLint value) {
    const EGLint asked[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 2, name, value, EGL_NONE};
    EGLContext made = eglCreateContext(display, config, NULL, asked);
    return made && eglMakeCurrent(display, NULL, NULL, made);
}

static int osmesa(int profile) {
    static GLuint pixel;
    OSMesaContext made = OSMesaCreateContextAttribs((int[]){OSMESA_PROFILE, profile, 0}, NULL);
    return OSMesaMakeCurrent(made, &pixel, GL_UNSIGNED_BYTE, 1, 1);
}

int main(void) {
    start();
    EXPECT(is_context(COMPATIBILITY, 0));
    EXPECT(egl(EGL_NONE, 0) && is_context(CORE, 0));
    EXPECT(egl(EGL_CONTEXT_OPENGL_PROFILE_MASK, COMPATIBILITY) && is_context(COMPATIBILITY, 0));
    EXPECT(egl(EGL_CONTEXT_OPENGL_DEBUG, 1) && is_context(CORE, DEBUG));
    EXPECT(egl(EGL_CONTEXT_FLAGS_KHR, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR));
    EXPECT(is_context(CORE, FORWARD_COMPATIBLE));
    EXPECT(!egl(EGL_CONTEXT_OPENGL_PROFILE_MASK, 4) && eglGetError() == EGL_BAD_MATCH);
    EXPECT(osmesa(OSMESA_CORE_PROFILE) && is_context(CORE, 0) && !eglGetCurrentContext());
    EXPECT(osmesa(OSMESA_COMPAT_PROFILE) && is_context(COMPATIBILITY, 0));
    return failures != 0;
}
