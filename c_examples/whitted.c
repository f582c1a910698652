/* Ray tracing: a ball of glass and a mirror ball over a chequered floor, after Whitted's picture of 1980. */
#include <GL/glut.h>
#include <GL/ferrogl.h>

static void material(GLfloat red, GLfloat green, GLfloat blue, GLfloat reflectivity, GLfloat transparency) {
    glColor3f(red, green, blue);
    glMaterialf(GL_FRONT, FERROGL_REFLECTIVITY, reflectivity);
    glMaterialf(GL_FRONT, FERROGL_TRANSPARENCY, transparency);
}

static void ball(GLfloat x, GLfloat y, GLfloat z, GLfloat radius) {
    glPushMatrix();
    glTranslatef(x, y, z);
    glutSolidSphere(radius, 48, 24);
    glPopMatrix();
}

static void display(void) {
    static const GLfloat light[] = {3, 9, 6, 1}, white[] = {1, 1, 1, 1}, black[] = {0, 0, 0, 1};
    int x, z;

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 2.2, 7, 0, 1.3, 0, 0, 1, 0);
    glRotatef(glutGet(GLUT_ELAPSED_TIME) / 50.0f, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, light);

    glMaterialfv(GL_FRONT, GL_SPECULAR, black);
    glNormal3f(0, 1, 0);
    glBegin(GL_QUADS);
    for (z = -10; z < 4; z++)
        for (x = -5; x < 5; x++) {
            material(0.9f, (x + z) % 2 ? 0.85f : 0.15f, 0.1f, 0, 0);
            glVertex3i(x, 0, z), glVertex3i(x, 0, z + 1), glVertex3i(x + 1, 0, z + 1), glVertex3i(x + 1, 0, z);
        }
    glEnd();

    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    material(0.7f, 0.7f, 0.75f, 0.7f, 0);
    ball(1.2f, 1.1f, -1, 1);
    material(1, 1, 1, 0, 0.9f);
    ball(-0.5f, 1.6f, 1.5f, 1);
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(38, (double)width / height, 1, 40);
    glMatrixMode(GL_MODELVIEW);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(320, 280);
    glutCreateWindow("Whitted");
    glClearColor(0.25f, 0.45f, 0.8f, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glMaterialf(GL_FRONT, GL_SHININESS, 100);

    glEnable(FERROGL_RAY_TRACING);
    glMaterialf(GL_FRONT, FERROGL_REFRACTIVE_INDEX, 1.5f);

    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
    return 0;
}
