/* Swaps new windows while another thread reads the events, and so any errors. */
#include <GL/glx.h>
#include <pthread.h>
#include <unistd.h>

#include "expect.h"
#include "x11.h"

static void *read_events(void *unused) {
    for (XEvent event;;) XNextEvent(dpy, &event);
    return unused;
}

int main(void) {
    XInitThreads();
    dpy = XOpenDisplay(NULL);
    XVisualInfo *visual = glXChooseVisual(dpy, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    GLXContext context = glXCreateContext(dpy, visual, NULL, True);
    pthread_create(&(pthread_t){0}, NULL, read_events, NULL);
    for (int i = 0; i < 30; i++) {
        Window window = new_window(visual, i);
        glXMakeCurrent(dpy, window, context);
        fill(BLUE);
        glXSwapBuffers(dpy, window);
        EXPECT(shown(window, 3, 3) == BLUE);
        usleep(2000);
    }
    fflush(stdout);
    _exit(failures != 0);
}
