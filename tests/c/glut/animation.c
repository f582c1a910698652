/* Each frame is one step redder. With an argument it runs a loop of its own. */
#include "common.h"

static int frame;

static void display(void) {
    fill(++frame / 255.f, 0, 0);
    glutSwapBuffers();
    if (frame % 30 == 0) SAY("%d %d", frame, glutGet(GLUT_ELAPSED_TIME));
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_DOUBLE, display);
    while (argc > 1 && !strcmp(argv[1], "turns")) glutPostRedisplay(), glutMainLoopEvent();
    while (argc > 1) display();
    glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
}
