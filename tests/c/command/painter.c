/* A template: the tests fill in the two words in capitals. */
#include <GL/glut.h>
#include <signal.h>
#include <stdio.h>

static void display(void) {
    glClearColor(RGB, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(32, 24);
    glutCreateWindow("Painter");
    glutDisplayFunc(display);
    STATEMENTS;
    glutMainLoop();
    return 0;
}
