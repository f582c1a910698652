/* Paints a quarter of the window from each of main, display, a key and a click, in a different way. */
#include "common.h"

static void quarter(int which) { glRectf(which / 2.f - 1, -1, which / 2.f - .5f, 1); }
static void display(void) { glColor3f(0, 1, 0), quarter(1), glFinish(); }
static void key(unsigned char key, int x, int y) { glColor3f(0, 0, 1), quarter(2), glutSwapBuffers(); }
static void mouse(int button, int state, int x, int y) { glColor3f(1, 1, 1), quarter(3); }

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, display);
    glutKeyboardFunc(key), glutMouseFunc(mouse);
    glColor3f(1, 0, 0), quarter(0), glFlush();
    glutMainLoop();
}
