/* No glutInit, display mode or reshape callback; GL before the window; illegal calls inside glBegin;
 * a version that ferrogl does not have. It draws a white cube over the whole window all the same. */
#include "common.h"

static void display(void) {
    glBegin(GL_POINTS), glEnable(GL_BLEND), glutSwapBuffers(), glEnd();
    CHECK(glGetError() == GL_INVALID_OPERATION && !glIsEnabled(GL_BLEND));
    glEnd();
    CHECK(glGetError() == GL_INVALID_OPERATION);
    glutSolidCube(1.999);
    glFlush();
}

int main(int argc, char **argv) {
    glClearColor(1, 0, 0, 1), glEnable(GL_BLEND);
    CHECK(glutBitmapWidth(GLUT_BITMAP_9_BY_15, 'a') == 9);
    glutInitContextVersion(4, 3);
    glutInitContextProfile(GLUT_COMPATIBILITY_PROFILE);
    glutCreateWindow("Test");
    glutDisplayFunc(display);
    glutMainLoop();
}
