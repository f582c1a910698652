/* Checks what GLUT answers. It passes on freeglut too. Its arguments must be
 * `first -geometry 120x90+5+6 -gldebug second`. */
#include "common.h"

static int calls;

static void display(void *count) { ++*(int *)count; }
static void farewell(void) { calls += 100; }
static void pick(int value) {}

int main(int argc, char **argv) {
    int top, inner, menu, turn;
    CHECK(!glutGet(GLUT_INIT_STATE));
    glutInit(&argc, argv);
    CHECK(argc == 3 && !strcmp(argv[1], "first") && !strcmp(argv[2], "second"));
    CHECK(glutGet(GLUT_INIT_STATE) && glutGet(GLUT_SCREEN_WIDTH) == 1280);
    CHECK(glutGet(GLUT_INIT_WINDOW_WIDTH) == 120 && glutGet(GLUT_INIT_WINDOW_Y) == 6);
    CHECK(glutGet(GLUT_INIT_DISPLAY_MODE) == GLUT_DEPTH && glutGet(GLUT_DISPLAY_MODE_POSSIBLE));
    glutInitDisplayString("rgb double depth>=16");
    CHECK(glutGet(GLUT_INIT_DISPLAY_MODE) == (GLUT_DOUBLE | GLUT_DEPTH));

    top = glutCreateWindow("Test");
    glutDisplayFuncUcall(display, &calls);
    glutSetWindowData(&top);
    CHECK(glutGet(GLUT_WINDOW_DOUBLEBUFFER) && glutGet(GLUT_WINDOW_RGBA));
    CHECK(glutGet(GLUT_WINDOW_DEPTH_SIZE) >= 16 && glutGet(GLUT_WINDOW_RED_SIZE) == 8);
    CHECK(glutGet(GLUT_WINDOW_CURSOR) == GLUT_CURSOR_INHERIT);
    glutSetCursor(GLUT_CURSOR_TEXT);
    CHECK(glutGet(GLUT_WINDOW_CURSOR) == GLUT_CURSOR_TEXT);
    glEnable(GL_BLEND);

    inner = glutCreateSubWindow(top, 10, 20, 30, 40);
    glutDisplayFuncUcall(display, &calls);
    CHECK(top == 1 && inner == 2 && glutGet(GLUT_WINDOW_PARENT) == top);
    CHECK(!glIsEnabled(GL_BLEND) && !glutGetWindowData());
    for (turn = 0; turn < 50 && calls < 2; turn++) glutMainLoopEvent(), usleep(100000);
    CHECK(calls >= 2);
    glutSetWindow(inner);
    CHECK(glutGet(GLUT_WINDOW_X) == 10 && glutGet(GLUT_WINDOW_HEIGHT) == 40);
    glutSetWindow(top);
    CHECK(glIsEnabled(GL_BLEND) && glutGetWindowData() == &top);
    CHECK(glutGet(GLUT_WINDOW_NUM_CHILDREN) == 1 && glutGet(GLUT_WINDOW_WIDTH) == 120);

    glutSetOption(GLUT_GEOMETRY_VISUALIZE_NORMALS, 1);
    CHECK(glutGet(GLUT_GEOMETRY_VISUALIZE_NORMALS) == 1);

    menu = glutCreateMenu(pick);
    glutAddMenuEntry("a", 1), glutAddMenuEntry("b", 2), glutRemoveMenuItem(1);
    CHECK(glutGetMenu() == menu && glutGet(GLUT_MENU_NUM_ITEMS) == 1);
    calls = 0;
    glutMenuDestroyFunc(farewell), glutDestroyMenu(menu);
    CHECK(calls == 100 && !glutGetMenu());

    CHECK(glutDeviceGet(GLUT_HAS_KEYBOARD) && glutDeviceGet(GLUT_HAS_MOUSE));
    CHECK(!glutDeviceGet(GLUT_HAS_TABLET) && !glutDeviceGet(GLUT_NUM_DIALS));
    CHECK(!glutLayerGet(GLUT_OVERLAY_POSSIBLE) && glutLayerGet(GLUT_OVERLAY_DAMAGED) == -1);
    CHECK(!glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE) && !glutGameModeGet(GLUT_GAME_MODE_ACTIVE));
    CHECK(glutExtensionSupported("GL_EXT_bgra") && !glutExtensionSupported("GL_EXT_bgr"));
    CHECK(glutGetProcAddress("glutInit") && glutGetProcAddress("glClear"));
    SAY("passed");
    return 0;
}
