/* Animates for ever within one callback, single-buffered. Each picture is flushed twice: when it is
   black, and when it is green. */
#include "common.h"

static void display(void) {
    for (glColor3f(0, 1, 0);;) fill(0, 0, 0), glFlush(), glRectf(-1, -1, 1, 1), glFlush();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, display);
    glutMainLoop();
}
