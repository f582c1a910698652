// Leaves the main loop by throwing, as programs did before glutLeaveMainLoop, and then goes back in.
// The other calls that run callbacks let an exception out too.
#include "common.h"

static void leave(int value) { throw value; }
static void leave_on_destruction() { throw 3; }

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
    glutCreateMenu(leave), glutMenuDestroyFunc(leave_on_destruction), glutCloseFunc(leave_on_destruction);
    try { glutDestroyMenu(glutGetMenu()); } catch (int) { SAY("from a menu"); }
    try { glutExit(); } catch (int) { SAY("from a window"); }
}
