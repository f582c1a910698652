/* What the GLUT test programs share. */
#include "../say.h"
#include <GL/freeglut.h>
#include <string.h>
#include <unistd.h>

static inline void fill(float red, float green, float blue) {
    glClearColor(red, green, blue, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* A window of 200 by 100 at the screen's corner. */
static inline int open_window(int *argc, char **argv, unsigned mode, void (*display)(void)) {
    int window;
    glutInit(argc, argv);
    glutInitDisplayMode(mode);
    glutInitWindowSize(200, 100);
    glutInitWindowPosition(0, 0);
    window = glutCreateWindow("Test");
    glutDisplayFunc(display);
    return window;
}
