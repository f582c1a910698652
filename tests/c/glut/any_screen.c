/* An orange window with a menu, in the locale of the environment. */
#include "common.h"
#include <locale.h>

static void display(void) { fill(1, .5f, 0), glutSwapBuffers(); }
static void key(unsigned char key, int x, int y) { SAY("key %c", key); }

int main(int argc, char **argv) {
    CHECK(setlocale(LC_ALL, ""));
    open_window(&argc, argv, GLUT_DOUBLE, display);
    glutKeyboardFunc(key);
    glutCreateMenu(NULL), glutAddMenuEntry("Entry", 1), glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
}
