/* Depth of field. The accumulation buffer averages views from many points on a lens, which agree
 * only at the distance in focus. The up and down arrows move that distance. */
#include <GL/glut.h>
#include <math.h>

#define VIEWS 24
#define APERTURE 0.16
#define GOLDEN_ANGLE 2.39996323

static double focus = 8;

static void scene(void) {
    static const GLfloat colors[][3] = {{0.8f, 0.42f, 0.4f}, {0.85f, 0.62f, 0.3f}, {0.38f, 0.68f, 0.5f}, {0.4f, 0.55f, 0.85f}, {0.65f, 0.48f, 0.8f}};
    int i;
    for (i = 0; i < 5; i++) {
        glPushMatrix();
        glTranslatef((0.98f + 0.17f * i) * i - 0.98f, 0.42f * i - 0.35f, -5 - 3.0f * i);
        glRotatef(20, 1, 0, 0), glRotatef(35, 0, 1, 0);
        glColor3fv(colors[i]);
        glutSolidTeapot(0.6);
        glPopMatrix();
    }
}

/* Moves the eye by (x, y), and shears the frustum so that the plane in focus stays put. */
static void look_from(double x, double y) {
    double top = 0.22, right = top * glutGet(GLUT_WINDOW_WIDTH) / glutGet(GLUT_WINDOW_HEIGHT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-right - x / focus, right - x / focus, -top - y / focus, top - y / focus, 1, 30);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(-x, -y, 0);
}

static void display(void) {
    int i;
    for (i = 0; i < VIEWS; i++) {
        double radius = APERTURE * sqrt((i + 0.5) / VIEWS); /* a sunflower covers the lens evenly */
        look_from(radius * cos(i * GOLDEN_ANGLE), radius * sin(i * GOLDEN_ANGLE));
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        scene();
        glAccum(i == 0 ? GL_LOAD : GL_ACCUM, 1.0f / VIEWS);
    }
    glAccum(GL_RETURN, 1);
    glutSwapBuffers();
}

static void special(int key, int x, int y) {
    (void)x, (void)y;
    if (key == GLUT_KEY_UP && focus < 17) focus += 3;
    if (key == GLUT_KEY_DOWN && focus > 5) focus -= 3;
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    static const GLfloat towards_light[] = {-1, 2, 3, 0}, grey[] = {0.6f, 0.6f, 0.6f, 1};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_ACCUM);
    glutInitWindowSize(560, 300);
    glutCreateWindow("Depth of field");
    glClearColor(0.62f, 0.64f, 0.68f, 1);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, grey), glLightfv(GL_LIGHT0, GL_DIFFUSE, grey);
    glLightfv(GL_LIGHT0, GL_POSITION, towards_light);
    glMaterialfv(GL_FRONT, GL_SPECULAR, grey), glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL);
    glutSpecialFunc(special);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
