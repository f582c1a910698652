/* Answers to keys, the mouse, a menu, its standard input and its arguments. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

static float corners[8][2], shade, size;
static int count, is_green;
static const char *label;

static void display(void) {
    const char *at;
    int i;
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glOrtho(0, 96, 72, 0, -1, 1);
    glBegin(GL_TRIANGLE_FAN);
    for (i = 0; i < count; i++) glColor3f(shade, is_green, i / 3.f), glVertex2fv(corners[i]);
    glEnd();
    glColor3f(1, 1, 1);
    glRectf(0, 0, size, size);
    glRasterPos2i(40, 66);
    for (at = label; *at; at++) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, *at);
    glutSwapBuffers();
}

static void key(unsigned char key, int x, int y) {
    if (key == 27) exit(3);
    shade = key == 'r';
    glutPostRedisplay();
}

static void click(int button, int state, int x, int y) {
    if (state == GLUT_DOWN) corners[count][0] = x, corners[count++][1] = y;
    glutPostRedisplay();
}

static void pick(int value) {
    is_green = value;
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    label = argv[1];
    if (scanf("%f", &size) != 1) return 1;
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow("Paint");
    glutDisplayFunc(display);
    glutKeyboardFunc(key);
    glutMouseFunc(click);
    glutCreateMenu(pick);
    glutAddMenuEntry("Green", 1);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
    return 0;
}
