/* What GLX specifies or allows, and Mesa does not do. */
#include <GL/glx.h>
#include <pthread.h>

#include "expect.h"
#include "x11.h"

static void *take_and_end(void *context) {
    EXPECT(glXMakeCurrent(dpy, None, context));
    glPointSize(5);
    return NULL;
}

int main(void) {
    dpy = XOpenDisplay(NULL);
    XVisualInfo *visual = glXChooseVisual(dpy, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    GLXContext first = glXCreateContext(dpy, visual, NULL, True);
    GLXContext second = glXCreateContext(dpy, visual, NULL, True);
    Window window = new_window(visual, 0);

    /* A thread that ends gives its context back. */
    pthread_t thread;
    pthread_create(&thread, NULL, take_and_end, first);
    pthread_join(thread, NULL);
    EXPECT(glXMakeCurrent(dpy, window, first) && integer(GL_POINT_SIZE) == 5);

    glLineWidth(3);
    glXCopyContext(dpy, first, second, GL_LINE_BIT);
    glXMakeCurrent(dpy, window, second);
    EXPECT(integer(GL_LINE_WIDTH) == 3 && integer(GL_POINT_SIZE) == 1);

    /* The frame that answers a resize already fills the window. */
    XResizeWindow(dpy, window, 90, 70);
    glViewport(0, 0, 90, 70);
    fill(BLUE);
    glXSwapBuffers(dpy, window);
    EXPECT(shown(window, 89, 69) == BLUE);

    /* A drawable needs no current context to be swapped. */
    fill(GREEN);
    glXMakeCurrent(dpy, None, NULL);
    glXSwapBuffers(dpy, window);
    EXPECT(shown(window, 3, 3) == GREEN);

    /* Drawing on after the window, and then the connection, has gone is harmless. */
    glXMakeCurrent(dpy, window, first);
    Font font = XLoadFont(dpy, "fixed");
    XDestroyWindow(dpy, window);
    fill(RED);
    glXSwapBuffers(dpy, window);
    XCloseDisplay(dpy);
    glDrawBuffer(GL_FRONT);
    fill(BLUE);
    glFinish();
    glXUseXFont(font, 'a', 1, 500);
    EXPECT(!glIsList(500) && glGetError() == GL_NO_ERROR);
    return failures != 0;
}
