/* The two colour buffers of a window. */
#define DISPLAY_MODE (GLUT_RGB | GLUT_DOUBLE)
#include "check.h"

static void both_are(double front, double back) {
    glReadBuffer(GL_FRONT), NEAR(red(SPOT, SPOT), front, 0.003), glReadBuffer(GL_BACK), NEAR(red(SPOT, SPOT), back, 0.003);
}

static void drawing_and_swapping(void) {
    EQUAL(get(GL_DRAW_BUFFER), GL_BACK), RAISES(GL_INVALID_OPERATION, glDrawBuffer(GL_RIGHT));
    glDrawBuffer(GL_FRONT_AND_BACK), glColor3f(0.2, 0, 0), paint(), both_are(0.2, 0.2);
    glDrawBuffer(GL_FRONT), glColor3f(0.4, 0, 0), paint(), both_are(0.4, 0.2);
    glDrawBuffer(GL_NONE), glColor3f(0.6, 0, 0), paint(), both_are(0.4, 0.2);
    glDrawBuffer(GL_BACK), paint(), both_are(0.4, 0.6);
    /* After a swap, llvmpipe goes on reading the old front buffer. */
    if (!mesa) glutSwapBuffers(), glReadBuffer(GL_FRONT), NEAR(red(SPOT, SPOT), 0.6, 0.003);
}

CASES(drawing_and_swapping)
