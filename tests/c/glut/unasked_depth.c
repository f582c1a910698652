/* Draws near red and then far green without GLUT_DEPTH. With an argument it clears depth first. */
#include "common.h"

static GLbitfield cleared = GL_COLOR_BUFFER_BIT;

static void display(void) {
    glClear(cleared), glEnable(GL_DEPTH_TEST);
    glColor3f(1, 0, 0), glRectf(-1, -1, 1, 1);
    glTranslatef(0, 0, .5f), glColor3f(0, 1, 0), glRectf(-1, -1, 1, 1);
}

int main(int argc, char **argv) {
    if (argc > 1) cleared |= GL_DEPTH_BUFFER_BIT;
    open_window(&argc, argv, GLUT_SINGLE, display);
    glutMainLoop();
}
