/* A smooth triangle far larger than the window, and through the near plane. Red is x / 4 + 1 / 2. */
#include "common.h"

static void display(void) {
    glBegin(GL_TRIANGLES);
    glColor3f(0, 0, 0), glVertex3f(-2, -2, 0);
    glColor3f(1, 0, 0), glVertex3f(2, -2, 0);
    glColor3f(.5f, 0, 0), glVertex3f(0, 40000, -900);
    glEnd();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, display);
    glutMainLoop();
}
