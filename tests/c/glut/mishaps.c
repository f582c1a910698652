/* Single-buffered. It draws a red frame, and in the next, after clearing to blue and flushing, meets
   with what its argument names. */
#include "common.h"
#include <signal.h>

static const char *mishap;
static int frame;

static int is(const char *name) { return !strcmp(mishap, name); }
static int recurse(volatile char *above) { volatile char own[256] = {*above}; return recurse(own) + own[1]; }
static void leave(int signal) { exit(9); }

static void display(void) {
    fill(!frame, 0, frame), glFlush();
    if (!frame && is("alarm")) signal(SIGALRM, leave), alarm(1);
    if (!frame++ || is("alarm")) return;
    if (is("crash")) *(volatile int *)8 = 0;
    if (is("overflow")) recurse("");
    if (is("abort")) abort();
    if (is("interrupt") || is("handled")) kill(getpid(), SIGINT);
    if (is("terminate")) kill(getpid(), SIGTERM);
    for (;;) pause();
}

int main(int argc, char **argv) {
    mishap = argv[1];
    signal(SIGINT, is("handled") ? leave : SIG_DFL);
    open_window(&argc, argv, GLUT_SINGLE, display);
    glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
}
