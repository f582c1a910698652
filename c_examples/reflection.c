/* A polished floor. The stencil buffer keeps the mirror image and the shadows on the floor, and lets
 * a shadow darken each pixel only once. */
#include <GL/glut.h>

static const GLfloat light[] = {-5, 6, 5, 1};
static float angle = 20;

static void objects(void) {
    glLightfv(GL_LIGHT0, GL_POSITION, light);
    glPushMatrix();
    glRotatef(angle, 0, 1, 0);
    glTranslatef(-1, 0.8f, 0);
    glColor3f(0.95f, 0.5f, 0.15f);
    glutSolidTeapot(1);
    glTranslatef(2.5f, 0.15f, 1.2f);
    glColor3f(0.2f, 0.75f, 0.6f);
    glutSolidTorus(0.25, 0.7, 24, 48);
    glPopMatrix();
}

static void floor_tiles(void) {
    int x, z;
    glBegin(GL_QUADS);
    for (x = -3; x < 3; x++)
        for (z = -3; z < 3; z++) {
            float shade = (x + z) % 2 ? 0.55f : 0.8f;
            glColor4f(shade, shade, shade + 0.1f, 0.55f);
            glVertex3i(x, 0, z), glVertex3i(x, 0, z + 1), glVertex3i(x + 1, 0, z + 1), glVertex3i(x + 1, 0, z);
        }
    glEnd();
}

/* Slides each point along its ray from the light, down to y = 0. */
static void flatten(void) {
    GLfloat matrix[4][4] = {{0}};
    matrix[0][0] = matrix[2][2] = matrix[3][3] = light[1];
    matrix[1][0] = -light[0], matrix[1][2] = -light[2], matrix[1][3] = -1;
    glMultMatrixf(*matrix);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(26, (double)glutGet(GLUT_WINDOW_WIDTH) / glutGet(GLUT_WINDOW_HEIGHT), 3, 30);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(2, 5.5, 11, -0.3, -0.1, 0, 0, 1, 0);

    /* Mark the floor's pixels. */
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 1, 1), glStencilOp(GL_REPLACE, GL_KEEP, GL_KEEP);
    floor_tiles();

    /* The objects upside down, seen through the floor. */
    glStencilFunc(GL_EQUAL, 1, 1), glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glEnable(GL_LIGHTING);
    glPushMatrix(), glScalef(1, -1, 1), objects(), glPopMatrix();
    glDisable(GL_LIGHTING), glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    floor_tiles();

    /* A shadow halves what is there, and rubs out the mark. */
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO), glDisable(GL_DEPTH_TEST);
    glBlendColor(0.5f, 0.5f, 0.55f, 1), glBlendFunc(GL_ZERO, GL_CONSTANT_COLOR);
    glPushMatrix(), flatten(), objects(), glPopMatrix();

    glDisable(GL_STENCIL_TEST), glDisable(GL_BLEND), glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHTING);
    objects();
    glDisable(GL_LIGHTING);
    glutSwapBuffers();
}

static void idle(void) {
    angle += 0.5f;
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    static const GLfloat white[] = {1, 1, 1, 1};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL);
    glutInitWindowSize(560, 360);
    glutCreateWindow("Reflection and shadows");
    glClearColor(0.08f, 0.08f, 0.12f, 1);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white), glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL);
    glutIdleFunc(idle);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
