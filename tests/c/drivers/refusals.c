/* Asks twice for each of several contexts and buffers that cannot be had. */
#include <GL/osmesa.h>

#include "expect.h"
#include "pbuffer.h"

int main(void) {
    start();
    OSMesaContext off_screen = OSMesaCreateContext(OSMESA_RGBA, NULL);
    for (int minor = 6; minor > 4; minor--) {
        EGLint count, pixel;
        const EGLint newer[] = {EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, minor, EGL_NONE};
        EXPECT(!eglCreateContext(display, config, NULL, newer));
        EXPECT(!eglBindAPI(EGL_OPENGL_ES_API));
        const EGLint samples[] = {EGL_SAMPLES, 16, EGL_NONE};
        EXPECT(eglChooseConfig(display, samples, NULL, 0, &count) && count == 0);
        EXPECT(!new_pbuffer(20000, 1));
        EXPECT(!OSMesaCreateContext(GL_COLOR_INDEX, NULL));
        EXPECT(!OSMesaMakeCurrent(off_screen, &pixel, GL_INT, 1, 1));
        EXPECT(!OSMesaMakeCurrent(off_screen, &pixel, GL_UNSIGNED_BYTE, 0, 1));
    }
    return failures != 0;
}
