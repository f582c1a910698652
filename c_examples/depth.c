/* Two triangles that pass through each other. On the left, with no depth test, the later one
 * simply covers the earlier. On the right, the depth buffer keeps the nearer at each pixel. */
#include <GL/glut.h>

static void triangles(void) {
    glBegin(GL_TRIANGLES);
    glColor3f(1, 0.6f, 0.2f);
    glVertex3f(-0.8f, -0.7f, 0.5f);
    glVertex3f(-0.8f, 0.7f, 0.5f);
    glVertex3f(0.8f, 0.1f, -0.5f);
    glColor3f(0.2f, 0.6f, 1);
    glVertex3f(0.8f, -0.7f, 0.5f);
    glVertex3f(0.8f, 0.7f, 0.5f);
    glVertex3f(-0.8f, -0.1f, -0.5f);
    glEnd();
}

static void display(void) {
    int half = glutGet(GLUT_WINDOW_WIDTH) / 2, height = glutGet(GLUT_WINDOW_HEIGHT);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glViewport(0, 0, half, height);
    glDisable(GL_DEPTH_TEST);
    triangles();
    glViewport(half, 0, half, height);
    glEnable(GL_DEPTH_TEST);
    triangles();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(600, 300);
    glutCreateWindow("Depth");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
