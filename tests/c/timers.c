/* Single-buffered: a timer paints the window red, prints the time, and exits with status 7. */
#include <GL/glut.h>
#include <stdio.h>

static void display(void) { glClear(GL_COLOR_BUFFER_BIT); }

static void finish(int status) {
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 1);
    glFlush();
    printf("%d\n", glutGet(GLUT_ELAPSED_TIME));
    exit(status);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutCreateWindow("Timers");
    glutDisplayFunc(display);
    glutTimerFunc(500, finish, 7);
    glutMainLoop();
    return 0;
}
