/* EGL's X11 windows, judged by what the server shows. Mesa passes this too. */
#include <EGL/egl.h>

#include "expect.h"
#include "x11.h"

int main(void) {
    const EGLint wanted[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8, EGL_NONE};
    dpy = XOpenDisplay(NULL);
    EGLDisplay display = eglGetDisplay(dpy);
    EGLConfig config;
    EGLint count, id, width;
    EXPECT(eglInitialize(display, NULL, NULL) && eglChooseConfig(display, wanted, &config, 1, &count));
    eglGetConfigAttrib(display, config, EGL_NATIVE_VISUAL_ID, &id);
    Window window = new_window(XGetVisualInfo(dpy, VisualIDMask, &(XVisualInfo){.visualid = id}, &count), 0);
    EGLSurface surface = eglCreatePlatformWindowSurface(display, config, &window, NULL);
    EXPECT(!eglCreateWindowSurface(display, config, window, NULL) && eglGetError() == EGL_BAD_ALLOC);
    eglBindAPI(EGL_OPENGL_API);
    /* A context that begins on a pbuffer still draws into the window's back buffer. */
    EGLContext context = eglCreateContext(display, config, NULL, NULL);
    EGLSurface pbuffer = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 90, EGL_HEIGHT, 70, EGL_NONE});
    EXPECT(eglMakeCurrent(display, pbuffer, pbuffer, context) && eglMakeCurrent(display, surface, surface, context));

    XResizeWindow(dpy, window, 90, 70);
    XSync(dpy, False);
    for (int color = RED; color != BLUE; color >>= 8) { /* A swap takes up the new size. */
        fill(color);
        EXPECT(eglSwapBuffers(display, surface));
    }
    EXPECT(eglQuerySurface(display, surface, EGL_WIDTH, &width) && width == 90);
    EXPECT(shown(window, 89, 69) == GREEN);
    return failures != 0;
}
