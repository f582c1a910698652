/* Null callbacks, numbers of nothing, absurd sizes, and callbacks that pull the rug from under the
 * loop. Key x exits from a callback, and any other destroys the window whose callback it is. */
#include "common.h"
#include <limits.h>

static void display(void) { fill(1, 0, 0); }
static void doomed(void) { glutDestroyWindow(glutGetWindow()), fill(0, 1, 0), glutSwapBuffers(); }
static void closed(void) { SAY("close %d", glutGetWindow()), glutDestroyWindow(glutGetWindow()); }
static void at_exit(void) { glutPostRedisplay(), glutSwapBuffers(), SAY("exit handler"); }
static void warned(const char *format, va_list list) { vprintf(format, list), putchar('\n'); }
static void vanish(int value) { glutDestroyMenu(glutGetMenu()), SAY("picked %d", value); }

static void key(unsigned char key, int x, int y) {
    if (key == 'x') exit(5);
    glutDestroyWindow(1);
}

int main(int argc, char **argv) {
    glutPostRedisplay(), glutSwapBuffers(), glutWarpPointer(0, 0), glutDisplayFunc(display);
    glutAddMenuEntry("none", 1), glutAttachMenu(0), glutFullScreen(), glutSetColor(0, 0, 0, 0);
    glutInit(NULL, NULL), glutInitDisplayString(NULL), glutGameModeString(NULL);
    glutInitWindowSize(-1, INT_MIN);
    glutCreateWindow(NULL);
    atexit(at_exit);
    glutDisplayFunc(display), glutKeyboardFunc(key), glutCloseFunc(closed);
    glutReshapeFunc(NULL), glutIdleFunc(NULL), glutMouseFunc(NULL), glutTimerFunc(0, NULL, 0);
    glutSetWindow(99), glutDestroyWindow(-1), glutSetMenu(99), glutDestroyMenu(99);
    CHECK(!glutCreateSubWindow(99, 0, 0, 1, 1) && glutGet(12345) == -1);
    glutWarpPointer(INT_MAX, INT_MIN), glutSetCursor(-7), glutSetWindowTitle(NULL);

    glutCreateMenu(NULL);
    glutAddMenuEntry("Nothing", 1), glutAddMenuEntry(NULL, 2), glutAddSubMenu("Itself", 1);
    glutAddSubMenu("Absent", 99), glutChangeToMenuEntry(INT_MIN, "", 0), glutRemoveMenuItem(0);
    glutAttachMenu(GLUT_RIGHT_BUTTON), glutAttachMenu(-1);
    glutCreateMenu(vanish);
    glutAddMenuEntry("Vanish", 7), glutAttachMenu(GLUT_LEFT_BUTTON);

    glutCreateSubWindow(1, INT_MAX, INT_MIN, -5, INT_MAX);
    glutCreateSubWindow(1, 0, 0, 10, 10);
    glutDisplayFunc(doomed), glutCloseFunc(closed);
    glutInitWarningFunc(warned), glutSetWindow(100);
    glutMainLoop();
}
