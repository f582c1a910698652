/* Three meshing gears. Drag to turn the view; space pauses, w shows the wireframe, Escape quits. */
#include <GL/glut.h>
#include <math.h>
#include <stdlib.h>

#define TURN 6.283185307179586

static const struct {
    int teeth;
    float x, y, phase, direction, color[4];
} gears[] = {{24, -1.3f, -1.2f, 0, 1, {0.9f, 0.45f, 0.1f, 1}},
             {12, 2.3f, -1.2f, 15, -1, {0.15f, 0.7f, 0.55f, 1}},
             {16, -1.3f, 2.8f, 11.25f, -1, {0.3f, 0.45f, 0.95f, 1}}};
static GLuint lists;
static float turned, pitch = -25, yaw = 25;
static int paused, wireframe, last_x, last_y;

/* Corner `i` of the outline, four to a tooth. With `hub`, the point of the hole that faces it. */
static void corner(int teeth, int i, int hub, double *p) {
    double angle = (i - 0.5) * TURN / (4 * teeth);
    double radius = hub ? 0.5 : 0.1 * teeth + (i % 4 < 2 ? 0.18 : -0.22);
    p[0] = radius * cos(angle), p[1] = radius * sin(angle);
}

static void wall(const double *from, const double *to) {
    glNormal3d(to[1] - from[1], from[0] - to[0], 0);
    glVertex3d(from[0], from[1], 0.4), glVertex3d(from[0], from[1], -0.4);
    glVertex3d(to[0], to[1], -0.4), glVertex3d(to[0], to[1], 0.4);
}

static void gear(int teeth) {
    double p[4][2];
    int i, k;
    glBegin(GL_QUADS);
    for (i = 0; i < 4 * teeth; i++) {
        corner(teeth, i, 1, p[0]), corner(teeth, i, 0, p[1]);
        corner(teeth, i + 1, 0, p[2]), corner(teeth, i + 1, 1, p[3]);
        glNormal3f(0, 0, 1);
        for (k = 0; k < 4; k++) glVertex3d(p[k][0], p[k][1], 0.4);
        glNormal3f(0, 0, -1);
        for (k = 3; k >= 0; k--) glVertex3d(p[k][0], p[k][1], -0.4);
        wall(p[1], p[2]);
        wall(p[3], p[0]);
    }
    glEnd();
}

static void display(void) {
    int i;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPolygonMode(GL_FRONT_AND_BACK, wireframe ? GL_LINE : GL_FILL);
    for (i = 0; i < 3; i++) {
        glLoadIdentity();
        glTranslatef(0, -0.1f, -16);
        glRotatef(pitch, 1, 0, 0);
        glRotatef(yaw, 0, 1, 0);
        glTranslatef(gears[i].x, gears[i].y, 0);
        glRotatef(gears[i].phase + gears[i].direction * turned / gears[i].teeth, 0, 0, 1);
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, gears[i].color);
        glCallList(lists + i);
    }
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(32, (double)width / height, 5, 30);
    glMatrixMode(GL_MODELVIEW);
}

static void idle(void) {
    turned += 24;
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y) {
    (void)x, (void)y;
    if (key == 27) exit(0);
    if (key == 'w') wireframe = !wireframe;
    if (key == ' ') paused = !paused;
    glutIdleFunc(paused ? NULL : idle);
    glutPostRedisplay();
}

static void mouse(int button, int state, int x, int y) {
    (void)button, (void)state;
    last_x = x, last_y = y;
}

static void motion(int x, int y) {
    yaw += 0.5f * (x - last_x), pitch += 0.5f * (y - last_y);
    last_x = x, last_y = y;
    glutPostRedisplay();
}

static void set_up(void) {
    static const GLfloat towards_light[] = {1, 2, 3, 0};
    int i;
    glClearColor(0.08f, 0.08f, 0.12f, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, towards_light);
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_NORMALIZE);
    glEnable(GL_DEPTH_TEST), glEnable(GL_CULL_FACE);
    lists = glGenLists(3);
    for (i = 0; i < 3; i++) {
        glNewList(lists + i, GL_COMPILE);
        gear(gears[i].teeth);
        glEndList();
    }
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Gears");
    set_up();
    glutReshapeFunc(reshape);
    glutIdleFunc(idle);
    glutKeyboardFunc(keyboard);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
