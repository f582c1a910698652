/* Flushes 100,000 times in one callback, the last time in red. With an argument it never stops. */
#include "common.h"

static int endless;

static void display(void) {
    int i;
    SAY("drawing");
    for (i = 0; i < 100000 || endless; i++) {
        glColor3f(endless || i == 99999, 0, 0);
        glRectf(-.05f, -.05f, .05f, .05f);
        glFlush();
        if (endless) sleep(endless - 1);
    }
}

int main(int argc, char **argv) {
    endless = argc > 1 ? 1 + atoi(argv[1]) : 0;
    open_window(&argc, argv, GLUT_SINGLE, display);
    glutMainLoop();
}
