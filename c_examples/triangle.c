/* The smallest program: one triangle, with its colours blended from the corners. */
#include <GL/glut.h>

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_TRIANGLES);
    glColor3f(1, 0, 0);
    glVertex2f(-0.8f, -0.7f);
    glColor3f(0, 1, 0);
    glVertex2f(0.8f, -0.7f);
    glColor3f(0, 0, 1);
    glVertex2f(0, 0.8f);
    glEnd();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(400, 400);
    glutCreateWindow("Triangle");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
