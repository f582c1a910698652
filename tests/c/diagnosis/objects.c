/* Three squares, of which the last is drawn with one mistake. */
#include "topic.h"

static void square(float x, float z, float size) {
    glPushMatrix(), glTranslatef(x, 0, z), glScalef(size, size, 1);
    glRectf(-1, -1, 1, 1);
    glPopMatrix();
}

static void display(void) {
    static int frame;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDisable(GL_LIGHTING), glDisable(GL_TEXTURE_2D), glFrontFace(GL_CCW), glViewport(0, 0, 64, 64);
    glColor3f(1, 0, 0), square(-.6f, 0, .25f);
    glColor3f(0, 1, 0), square(0, 0, .25f);
    glColor4f(!wrong("color"), !wrong("color"), wrong("color") * .5f, !wrong("transparent"));
    if (wrong("culled")) glFrontFace(GL_CW);
    if (wrong("viewport")) glViewport(0, 0, 0, 64);
    if (wrong("lit")) glEnable(GL_LIGHTING);
    if (wrong("textured")) glEnable(GL_TEXTURE_2D);
    if (about("entering")) square(3 - .1f * frame++, 0, .25f);
    else if (about("loop")) for (int i = 0; i < 3; i++) square(.5f + .2f * i, wrong("loop") && i == 1 ? 5 : 0, .1f);
    else if (wrong("few")) glBegin(GL_TRIANGLES), glVertex2f(0, 0), glVertex2f(1, 1), glEnd();
    else if (about("hidden")) square(0, mistaken ? 0 : .1f, .125f);
    else square(wrong("aside") ? 6 : .6f, wrong("deep") ? -5 : 0, wrong("flattened") ? 0 : .25f); /* the last square */
    glutSwapBuffers(), glutPostRedisplay();
}

int main(int argc, char **argv) {
    choose_topic(argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH), glutInitWindowSize(64, 64), glutCreateWindow("objects");
    glMatrixMode(GL_PROJECTION), gluOrtho2D(-1, 1, -1, 1), glMatrixMode(GL_MODELVIEW);
    glClearColor(0, 0, .5f, 1), glEnable(GL_DEPTH_TEST), glEnable(GL_CULL_FACE);
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (!about("transparent")) glDisable(GL_BLEND);
    glEnable(GL_LIGHT0), glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0, 0, -1, 0});
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[4]){0}), glTexCoord2f(.5f, .5f);
    glutDisplayFunc(display), glutMainLoop();
    return 0;
}
