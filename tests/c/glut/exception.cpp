// Leaves the main loop by throwing, as programs did before glutLeaveMainLoop, and then goes back in.
#include "common.h"

static void leave(int value) { throw value; }

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, glFlush);
    for (int round = 1; round < 3; round++) {
        try {
            glutTimerFunc(10, leave, round);
            glutMainLoop();
        } catch (int value) {
            SAY("caught %d", value);
        }
    }
}
