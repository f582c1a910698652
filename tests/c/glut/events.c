/* Prints every event. Window 1 is blue, with a menu on the right button, and holds window 2, which
 * is green and lies at 100 20. Some keys make requests. */
#include "common.h"

static int colours;
static float red;

#define LOG(format, ...) SAY("%d " format, glutGetWindow(), __VA_ARGS__)

static void display(void) {
    fill(red, glutGetWindow() == 2, glutGetWindow() != 2);
    glutSwapBuffers();
}

static void reshape(int w, int h) { LOG("reshape %d %d", w, h), glViewport(0, 0, w, h); }
static void key_up(unsigned char key, int x, int y) { LOG("keyup %d", key); }
static void special(int key, int x, int y) { LOG("special %d", key); }
static void mouse(int b, int up, int x, int y) { LOG("mouse %d %d at %d %d", b, up, x, y); }
static void wheel(int wheel, int way, int x, int y) { LOG("wheel %d %d", wheel, way); }
static void motion(int x, int y) { LOG("drag %d %d", x, y); }
static void passive(int x, int y) { LOG("move %d %d", x, y); }
static void entry(int inside) { LOG("entry %d", inside); }
static void visible(int seen) { LOG("visible %d", seen); }
static void closed(void) { LOG("%s", "close"); }
static void status(int open, int x, int y) { LOG("menu status %d", open); }

static void pick(int value) {
    LOG("pick %d of menu %d", value, glutGetMenu());
    red = value == 1;
    glutPostRedisplay();
}

static void listen(void);

static void key(unsigned char key, int x, int y) {
    LOG("key %d with %d at %d %d", key, glutGetModifiers(), x, y);
    switch (key) {
    case 'w': glutWarpPointer(7, 9); break;
    case 'r': glutReshapeWindow(320, 240); break;
    case 'f': glutFullScreenToggle(); break;
    case 'p': glutPositionWindow(40, 30); break;
    case '?': LOG("is at %d %d", glutGet(GLUT_WINDOW_X), glutGet(GLUT_WINDOW_Y)); break;
    case 'h': glutSetWindow(2), glutHideWindow(); break;
    case 's': glutSetWindow(2), glutShowWindow(); break;
    case 'd': glutDestroyWindow(2); break;
    case 'i': glutIgnoreKeyRepeat(1); break;
    case 'c': glutSetCursor(GLUT_CURSOR_NONE), glutSetCursor(GLUT_CURSOR_WAIT); break;
    case 'o': glutInitWindowPosition(600, 0), glutCreateWindow("Other"), listen(); break;
    case 'q': glutLeaveMainLoop(); break;
    }
}

static void listen(void) {
    glutDisplayFunc(display), glutReshapeFunc(reshape), glutVisibilityFunc(visible);
    glutKeyboardFunc(key), glutKeyboardUpFunc(key_up), glutSpecialFunc(special);
    glutMouseFunc(mouse), glutMotionFunc(motion), glutPassiveMotionFunc(passive);
    glutEntryFunc(entry), glutCloseFunc(closed);
}

int main(int argc, char **argv) {
    int top = open_window(&argc, argv, GLUT_DOUBLE, display);
    listen();
    glutCreateSubWindow(top, 100, 20, 50, 40);
    listen();
    glutMouseWheelFunc(wheel);
    glutSetWindow(top);
    colours = glutCreateMenu(pick);
    glutAddMenuEntry("Red", 1), glutAddMenuEntry("Blue", 2), glutAddMenuEntry("Blue", 3);
    glutCreateMenu(pick);
    glutAddMenuEntry("Say \"hi\" #1", 10), glutAddSubMenu("Colour", colours);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMenuStatusFunc(status);
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_CONTINUE_EXECUTION);
    glutMainLoop();
    SAY("returned");
    return 0;
}
