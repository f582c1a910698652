/* The three kinds of light: directional on a torus, a point beside a cone, and a spot on a sphere. */
#include <GL/glut.h>

static void light(float x, float y, float z, float w, float falloff, float cutoff) {
    GLfloat position[4];
    position[0] = x, position[1] = y, position[2] = z, position[3] = w;
    glLightfv(GL_LIGHT0, GL_POSITION, position);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, falloff);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, cutoff);
}

static void display(void) {
    static const GLfloat white[] = {1, 1, 1, 1};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(28, (double)glutGet(GLUT_WINDOW_WIDTH) / glutGet(GLUT_WINDOW_HEIGHT), 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    glMaterialf(GL_FRONT, GL_SHININESS, 60);

    glTranslatef(-2.4f, 0, -8);
    light(1, 1, 1, 0, 0, 180); /* w = 0: a direction */
    glColor3f(1, 0.5f, 0.2f);
    glutSolidTorus(0.3, 0.7, 32, 48);

    glTranslatef(2.4f, 0, 0);
    light(1, 0, 1.5f, 1, 0.2f, 180); /* w = 1: a place */
    glColor3f(0.3f, 0.9f, 0.4f);
    glPushMatrix();
    glTranslatef(0, -0.8f, 0);
    glRotatef(-90, 1, 0, 0);
    glutSolidCone(0.9, 1.8, 48, 16);
    glPopMatrix();

    glTranslatef(2.4f, 0, 0);
    light(-0.2f, 0.2f, 3, 1, 0, 14); /* a spot shines down -z unless told otherwise */
    glColor3f(0.3f, 0.5f, 1);
    glutSolidSphere(1, 128, 128);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(600, 300);
    glutCreateWindow("Lights");
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
