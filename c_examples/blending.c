/* Three discs. On the left they are translucent, so their order matters. On the right they add
 * up like light. */
#include <GL/glut.h>
#include <math.h>

#define TURN 6.283185307179586

static void discs(void) {
    int disc, step;
    for (disc = 0; disc < 3; disc++) {
        glColor4f(disc == 0, disc == 1, disc == 2, 0.7f);
        glBegin(GL_POLYGON);
        for (step = 0; step < 64; step++)
            glVertex2d(0.33 * sin(disc * TURN / 3) + 0.55 * cos(step * TURN / 64),
                       0.33 * cos(disc * TURN / 3) + 0.55 * sin(step * TURN / 64));
        glEnd();
    }
}

static void display(void) {
    int half = glutGet(GLUT_WINDOW_WIDTH) / 2, height = glutGet(GLUT_WINDOW_HEIGHT);
    glClear(GL_COLOR_BUFFER_BIT);
    glViewport(0, 0, half, height);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    discs();
    glViewport(half, 0, half, height);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    discs();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(600, 300);
    glutCreateWindow("Blending");
    glEnable(GL_BLEND);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
