/* Each frame is one step redder, and an exit handler hangs. */
#include <unistd.h>

#include "common.h"

static void display(void) {
    static int frame;
    fill(++frame / 255.f, 0, 0);
    glutSwapBuffers();
    glutPostRedisplay();
}

static void hang(void) { puts("leaving"), pause(); }

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_DOUBLE, display);
    atexit(hang);
    glutMainLoop();
}
