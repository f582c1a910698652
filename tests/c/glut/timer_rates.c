/* Counts the runs of three timers that set themselves again, for one second. */
#include "common.h"

static int runs[21];

static void again(int period) {
    runs[period]++;
    CHECK(!period || glutGet(GLUT_ELAPSED_TIME) == runs[period] * period);
    glutTimerFunc(period, again, period);
}

static void tell(int unused) { SAY("%d %d", runs[5], runs[20]), CHECK(runs[0] >= 60), exit(0); }

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, glFlush);
    glutTimerFunc(0, again, 0), glutTimerFunc(5, again, 5), glutTimerFunc(20, again, 20);
    glutTimerFunc(1001, tell, 0);
    glutMainLoop();
}
