/* A state that depends on chance, on time and on when each input came. It is printed at the end. */
#include "common.h"
#include <time.h>

static unsigned state, held;

static void mix(int value) { state = state * 31 + value + glutGet(GLUT_ELAPSED_TIME) + rand() % 7; }
static void display(void) { mix(0), fill(state % 256 / 255.f, 0, 1), glutSwapBuffers(); }
static void step(int value) { mix(held), glutPostRedisplay(), glutTimerFunc(25, step, 0); }
static void note(const char *what, int value) { SAY("%s %d", what, value), mix(value), glutPostRedisplay(); }
static void key_up(unsigned char key, int x, int y) { held = 0; }
static void special(int key, int x, int y) { note("special", key); }
static void mouse(int button, int up, int x, int y) { note("mouse", button * 1000 + x + y); }
static void look(int x, int y) { mix(x - y); if (x != 50 || y != 50) glutWarpPointer(50, 50); }
static void pick(int value) { note("pick", value); }
static void reshape(int width, int height) { note("reshape", width); }
static void report(void) { SAY("state %u", state); }

static void key(unsigned char key, int x, int y) {
    held = key;
    note("key", key + 1000 * glutGetModifiers());
    if (key == 'm') glutPassiveMotionFunc(look);
    if (key == 'q') exit(0);
}

int main(int argc, char **argv) {
    srand(time(NULL));
    open_window(&argc, argv, GLUT_DOUBLE, display);
    glutKeyboardFunc(key), glutKeyboardUpFunc(key_up), glutSpecialFunc(special);
    glutMouseFunc(mouse), glutReshapeFunc(reshape), glutTimerFunc(25, step, 0);
    glutCreateMenu(pick);
    glutAddMenuEntry("Same", 1), glutAddMenuEntry("Same", 2), glutAttachMenu(GLUT_RIGHT_BUTTON);
    atexit(report);
    glutMainLoop();
}
