/* Two subwindows, one within the other's bounds. It prints their status, and whether each display
 * is for damage. A key raises the smaller, moves it half out, or posts a redisplay. */
#include "common.h"

static void status(int state) { SAY("%d status %d", glutGetWindow(), state); }
static void small(void) { SAY("damaged %d", glutLayerGet(GLUT_NORMAL_DAMAGED)), fill(1, 0, 0); }
static void large(void) { fill(0, 1, 0); }

static void key(unsigned char key, int x, int y) {
    glutSetWindow(2);
    if (key == 'r') glutPopWindow();
    if (key == 'm') glutPushWindow(), glutPositionWindow(5, 20);
    if (key == 'p') glutPostRedisplay();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, glFlush);
    glutKeyboardFunc(key);
    glutCreateSubWindow(1, 20, 20, 10, 10), glutDisplayFunc(small), glutWindowStatusFunc(status);
    glutCreateSubWindow(1, 10, 10, 50, 50), glutDisplayFunc(large), glutWindowStatusFunc(status);
    glutInitDisplayString("rgb num=2");
    CHECK(!glutGet(GLUT_DISPLAY_MODE_POSSIBLE));
    glutMainLoop();
}
