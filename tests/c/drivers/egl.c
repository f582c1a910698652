/* EGL without a display, against its specification. Mesa passes this too. */
#include <pthread.h>

#include "expect.h"
#include "pbuffer.h"

#define REFUSED(call, error) EXPECT(!(call) && eglGetError() == error)

static EGLSurface surface;

static int surface_value(EGLSurface of, EGLint name) {
    EGLint value = -1;
    eglQuerySurface(display, of, name, &value);
    return value;
}

static void errors(void) {
    const EGLint unknown[] = {0x1234, 1, EGL_NONE}, too_deep[] = {EGL_DEPTH_SIZE, 64, EGL_NONE};
    const EGLint no_such_version[] = {EGL_CONTEXT_MINOR_VERSION, 9, EGL_NONE};
    EGLint value;
    REFUSED(eglInitialize((EGLDisplay)&value, NULL, NULL), EGL_BAD_DISPLAY);
    REFUSED(eglChooseConfig(display, unknown, NULL, 0, &value), EGL_BAD_ATTRIBUTE);
    REFUSED(eglGetConfigs(display, NULL, 0, NULL), EGL_BAD_PARAMETER);
    REFUSED(eglCreateContext(display, config, NULL, no_such_version), EGL_BAD_MATCH);
    REFUSED(new_pbuffer(-1, 1), EGL_BAD_PARAMETER);
    REFUSED(eglMakeCurrent(display, surface, EGL_NO_SURFACE, context), EGL_BAD_MATCH);
    REFUSED(eglQuerySurface(display, EGL_NO_SURFACE, EGL_WIDTH, &value), EGL_BAD_SURFACE);
    EXPECT(eglChooseConfig(display, too_deep, NULL, 0, &value) && value == 0);
    EXPECT(eglGetError() == EGL_SUCCESS && eglGetCurrentContext() == context);
}

static void separate_reading(void) {
    EGLSurface other = new_pbuffer(8, 8);
    fill(RED);
    eglMakeCurrent(display, other, surface, context);
    fill(GREEN);
    EXPECT(pixel(1, 1) == RED && eglGetCurrentSurface(EGL_READ) == surface);
    eglMakeCurrent(display, other, other, context);
    EXPECT(eglDestroySurface(display, other) && pixel(1, 1) == GREEN);
    eglMakeCurrent(display, surface, surface, context);
    REFUSED(eglMakeCurrent(display, other, other, context), EGL_BAD_SURFACE);
}

static void *make_a_list(void *unused) {
    eglBindAPI(EGL_OPENGL_API);
    REFUSED(eglMakeCurrent(display, NULL, NULL, context), EGL_BAD_ACCESS);
    EGLContext own = eglCreateContext(display, EGL_NO_CONFIG_KHR, context, NULL);
    EXPECT(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, own));
    glNewList(7, GL_COMPILE);
    fill(BLUE);
    glEndList();
    EXPECT(eglReleaseThread() && !eglGetCurrentContext() && eglDestroyContext(display, own));
    return unused;
}

int main(void) {
    surface = start();
    EXPECT(surface_value(surface, EGL_WIDTH) == 32 && surface_value(surface, EGL_HEIGHT) == 16);
    EXPECT(integer(GL_DEPTH_BITS) >= 24 && integer(GL_STENCIL_BITS) == 8);
    errors();
    separate_reading();
    EXPECT(integer(GL_DRAW_BUFFER) == GL_BACK);
    glDrawBuffer(GL_BACK);
    glReadBuffer(GL_BACK);
    EXPECT(glGetError() == GL_NO_ERROR);

    pthread_t thread;
    pthread_create(&thread, NULL, make_a_list, NULL);
    pthread_join(thread, NULL);
    glCallList(7);
    EXPECT(pixel(31, 15) == BLUE);

    EGLSync fence = eglCreateSync(display, EGL_SYNC_FENCE, NULL);
    EXPECT(eglClientWaitSync(display, fence, 0, EGL_FOREVER) == EGL_CONDITION_SATISFIED);
    EXPECT(eglDestroySync(display, fence));

    /* What is current outlives its display. */
    EXPECT(eglTerminate(display));
    fill(GREEN);
    EXPECT(pixel(0, 0) == GREEN);
    REFUSED(new_pbuffer(1, 1), EGL_NOT_INITIALIZED);
    EXPECT(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
    return failures != 0;
}
