/* Clears to cell 20 and draws the right half in cell 21. A key changes cell 21 and draws nothing. */
#include "common.h"

static void display(void) {
    glClearIndex(20), glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(21), glRectf(0, -1, 1, 1);
}

static void key(unsigned char key, int x, int y) { glutSetColor(21, 0, 1, 0); }

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_INDEX, display);
    glutKeyboardFunc(key);
    glutSetColor(20, 0, 0, 1), glutSetColor(21, 7, 1, -1);
    CHECK(!glutGet(GLUT_WINDOW_RGBA) && glutGet(GLUT_WINDOW_COLORMAP_SIZE) == 256);
    CHECK(glutGetColor(21, GLUT_RED) == 1 && glutGetColor(256, GLUT_RED) == -1);
    glutMainLoop();
}
