/* A spot on one quad and a highlight on a coarse sphere: lit at each vertex, and at each pixel. */
#include <GL/glut.h>
#include <GL/ferrogl.h>

static void panel(int x, GLenum shading, GLenum specular) {
    glViewport(x, 0, 160, 160);
    glShadeModel(shading);
    glLightModeli(FERROGL_SPECULAR_MODEL, specular);
    glColor3f(0.8f, 0.8f, 0.7f);
    glNormal3f(0, 0, 1);
    glRectf(-9, -9, 9, 9);
    glColor3f(0.8f, 0.2f, 0.15f);
    glutSolidSphere(1, 12, 8);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    panel(0, GL_SMOOTH, FERROGL_BLINN);
    panel(160, FERROGL_PER_PIXEL, FERROGL_BLINN);
    panel(320, FERROGL_PER_PIXEL, FERROGL_PHONG);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    static const GLfloat white[] = {1, 1, 1, 1}, place[] = {-1, -1, 5, 1}, aim[] = {1, 1, -5};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(480, 160);
    glutCreateWindow("Per-pixel lighting");
    glMatrixMode(GL_PROJECTION);
    gluPerspective(36, 1, 1, 30);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(0, -3, 6, 0, 0, 0, 0, 1, 0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glLightfv(GL_LIGHT0, GL_POSITION, place);
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, aim);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 20);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 16);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    glMaterialf(GL_FRONT, GL_SHININESS, 100);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
