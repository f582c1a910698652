/* One row of cubes through two cameras. Orthographic, on the left, keeps parallel lines parallel.
 * Perspective, on the right, shrinks what is farther away. */
#include <GL/glut.h>

static void cubes(void) {
    int i;
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(2.5, 2, 4, 0, 0, 0, 0, 1, 0);
    glTranslatef(0, 0, 1.5f);
    for (i = 0; i < 3; i++) {
        glColor3f(1 - 0.4f * i, 0.8f, 0.2f + 0.4f * i);
        glutWireCube(1);
        glTranslatef(0, 0, -1.5f);
    }
}

static void display(void) {
    int side, half = glutGet(GLUT_WINDOW_WIDTH) / 2, height = glutGet(GLUT_WINDOW_HEIGHT);
    double aspect = (double)half / height;
    glClear(GL_COLOR_BUFFER_BIT);
    for (side = 0; side < 2; side++) {
        glViewport(side * half, 0, half, height);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        if (side == 0)
            glOrtho(-2.4 * aspect, 2.4 * aspect, -2.4, 2.4, 1, 10);
        else
            gluPerspective(55, aspect, 1, 10);
        cubes();
    }
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(600, 300);
    glutCreateWindow("Projections");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
