/* A solar system on the matrix stack: each body is placed relative to the one that it circles. */
#include <GL/glut.h>

static const struct {
    float orbit, radius, year, color[3];
    int moons, ringed;
} planets[] = {{2.0f, 0.22f, 88, {0.8f, 0.7f, 0.6f}, 0, 0},
               {3.4f, 0.42f, 365, {0.25f, 0.55f, 1}, 1, 0},
               {5.0f, 0.32f, 687, {1, 0.4f, 0.2f}, 2, 0},
               {7.0f, 0.62f, 1500, {0.95f, 0.8f, 0.5f}, 0, 1}};
static GLUquadric *quadric;
static float day = 430;

/* A flat ring about the origin, which gives its own light. One of no width is a line. */
static void ring(float inner, float outer, float red, float green, float blue) {
    glPushAttrib(GL_CURRENT_BIT | GL_LIGHTING_BIT);
    glDisable(GL_LIGHTING);
    glColor3f(red, green, blue);
    gluQuadricDrawStyle(quadric, inner < outer ? GLU_FILL : GLU_SILHOUETTE);
    gluDisk(quadric, inner, outer, 96, 1);
    glPopAttrib();
}

static void orbit(float radius, float period) {
    glRotatef(360 * day / period, 0, 0, 1);
    glTranslatef(radius, 0, 0);
}

static void display(void) {
    static const GLfloat sun[] = {0, 0, 0, 1};
    int i, moon;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, -17, 9, 0, -0.9, 0, 0, 0, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, sun);
    glDisable(GL_LIGHTING);
    glColor3f(1, 0.85f, 0.3f);
    glutSolidSphere(1.1, 48, 24);
    glEnable(GL_LIGHTING);

    for (i = 0; i < 4; i++) {
        ring(planets[i].orbit, planets[i].orbit, 0.2f, 0.22f, 0.35f);
        glPushMatrix();
        orbit(planets[i].orbit, planets[i].year);
        glColor3fv(planets[i].color);
        glutSolidSphere(planets[i].radius, 32, 16);
        glColor3f(0.85f, 0.85f, 0.85f);
        for (moon = 0; moon < planets[i].moons; moon++) {
            glPushMatrix();
            orbit(planets[i].radius + 0.3f + 0.25f * moon, 27 + 18 * moon);
            glutSolidSphere(0.1, 16, 8);
            glPopMatrix();
        }
        glRotatef(20, 1, 0, 0);
        if (planets[i].ringed) ring(0.85f, 1.25f, 0.65f, 0.55f, 0.4f);
        glPopMatrix();
    }
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(28, (double)width / height, 5, 40);
    glMatrixMode(GL_MODELVIEW);
}

static void idle(void) {
    day += 0.5f;
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    static const GLfloat starlight[] = {0.35f, 0.35f, 0.35f, 1};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(640, 360);
    glutCreateWindow("Solar system");
    quadric = gluNewQuadric();
    glClearColor(0.02f, 0.02f, 0.06f, 1);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, starlight);
    glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL);
    glutReshapeFunc(reshape);
    glutIdleFunc(idle);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
