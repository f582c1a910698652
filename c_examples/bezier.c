/* A bicubic Bezier patch, drawn by an evaluator, with its net of control points. The up and down
 * arrows move the four in the middle. */
#include <GL/glut.h>

static GLfloat net[4][4][3];
static float bulge = 2.2f;

static void place_net(void) {
    static const float rim[4][4] = {{0.4f, -0.9f, 0.9f, -0.2f}, {-0.5f, 0, 0, 0.6f}, {0.5f, 0, 0, -0.8f}, {-0.3f, 0.7f, -0.9f, 0.2f}};
    int u, v;
    for (u = 0; u < 4; u++)
        for (v = 0; v < 4; v++) {
            net[u][v][0] = 1.4f * u - 2.1f, net[u][v][1] = 1.4f * v - 2.1f;
            net[u][v][2] = u % 3 && v % 3 ? bulge : rim[u][v];
        }
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 12, 4, 0, 1, 3, 4, **net);
}

static void draw_net(void) {
    int i, j;
    glColor3f(0.55f, 0.55f, 0.65f);
    glBegin(GL_LINES);
    for (i = 0; i < 4; i++)
        for (j = 0; j < 3; j++) {
            glVertex3fv(net[i][j]), glVertex3fv(net[i][j + 1]);
            glVertex3fv(net[j][i]), glVertex3fv(net[j + 1][i]);
        }
    glEnd();
    glColor3f(1, 0.75f, 0.2f);
    for (i = 0; i < 16; i++) {
        glPushMatrix();
        glTranslatef(net[i / 4][i % 4][0], net[i / 4][i % 4][1], net[i / 4][i % 4][2]);
        glutSolidSphere(0.06, 12, 6);
        glPopMatrix();
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(26, (double)glutGet(GLUT_WINDOW_WIDTH) / glutGet(GLUT_WINDOW_HEIGHT), 3, 30);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(5, -9, 6.5, 0, 0, 0.3, 0, 0, 1);
    place_net();
    glEnable(GL_LIGHTING);
    glColor3f(0.2f, 0.55f, 0.9f);
    glEvalMesh2(GL_FILL, 0, 40, 0, 40);
    glDisable(GL_LIGHTING);
    draw_net();
    glutSwapBuffers();
}

static void special(int key, int x, int y) {
    (void)x, (void)y;
    bulge += 0.2f * ((key == GLUT_KEY_UP) - (key == GLUT_KEY_DOWN));
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    static const GLfloat towards_light[] = {-2, 2, 3, 0}, gloss[] = {0.6f, 0.6f, 0.6f, 1};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(480, 360);
    glutCreateWindow("Bezier patch");
    glClearColor(0.08f, 0.08f, 0.12f, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, towards_light);
    glMaterialfv(GL_FRONT, GL_SPECULAR, gloss), glMaterialf(GL_FRONT, GL_SHININESS, 50);
    glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_MAP2_VERTEX_3), glEnable(GL_AUTO_NORMAL);
    glMapGrid2f(40, 0, 1, 40, 0, 1);
    glutSpecialFunc(special);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
