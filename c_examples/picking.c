/* Click a cube to light it up. The scene is drawn again in selection mode, through a window a few
 * pixels wide about the pointer, and the nearest hit wins. */
#include <GL/glut.h>

#define SIDE 4
#define CUBES (SIDE * SIDE)

static int lit[CUBES];

/* Multiplies the camera onto the projection matrix, and draws each cube under its own name. */
static void scene(void) {
    int i;
    gluPerspective(26, (double)glutGet(GLUT_WINDOW_WIDTH) / glutGet(GLUT_WINDOW_HEIGHT), 3, 30);
    glMatrixMode(GL_MODELVIEW);
    for (i = 0; i < CUBES; i++) {
        glLoadIdentity();
        gluLookAt(7, 7.5, 10, 0, -0.3, 0, 0, 1, 0);
        glTranslatef(1.5f * (i % SIDE) - 2.25f, 0, 1.5f * (i / SIDE) - 2.25f);
        lit[i] ? glColor3f(1, 0.6f, 0.1f) : glColor3f(0.35f, 0.5f, 0.8f);
        glLoadName(i);
        glutSolidCube(1);
    }
}

static void pick(int x, int y) {
    GLuint hits[CUBES][4]; /* each: the count of names, the least and greatest depth, the name */
    GLint viewport[4], count, i, nearest = 0;
    glGetIntegerv(GL_VIEWPORT, viewport);
    glSelectBuffer(4 * CUBES, *hits);
    glRenderMode(GL_SELECT);
    glInitNames(), glPushName(0);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(x, viewport[3] - y, 3, 3, viewport);
    scene();
    count = glRenderMode(GL_RENDER);
    for (i = 1; i < count; i++)
        if (hits[i][1] < hits[nearest][1]) nearest = i;
    if (count > 0) lit[hits[nearest][3]] ^= 1;
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    scene();
    glutSwapBuffers();
}

static void mouse(int button, int state, int x, int y) {
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) pick(x, y);
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    static const GLfloat towards_light[] = {-1, 3, 2.5f, 0};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(480, 360);
    glutCreateWindow("Picking");
    glClearColor(0.08f, 0.08f, 0.12f, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, towards_light);
    glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL);
    pick(250, 165); /* one to start with */
    glutMouseFunc(mouse);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
