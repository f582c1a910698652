/* A lit, textured teapot in fog, which turns with the frames and with the virtual clock. */
#include <GL/glut.h>
#include "checks.h"

static void display(void) {
    static int frame;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 1.5, 3.5, 0, 0, 0, 0, 1, 0);
    glRotatef(TURN * frame++ + glutGet(GLUT_ELAPSED_TIME) / 4.f, 0, 1, 0);
    glutSolidTeapot(1);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutCreateWindow("Solids");
    glMatrixMode(GL_PROJECTION);
    gluPerspective(40, 4 / 3., 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_FOG);
    glFogf(GL_FOG_DENSITY, 0.1f);
    set_checks();
    glutDisplayFunc(display);
    glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
    return 0;
}
