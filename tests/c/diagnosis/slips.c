/* A square, drawn with one mistake that raises no error, or in an unusual way that is right. */
#include <stdio.h>
#include <stdlib.h>

#include "topic.h"

static const GLfloat corners[][2] = {{-.5f, -.5f}, {.5f, -.5f}, {.5f, .5f}, {-.5f, .5f}};

static void corner(int i) {
    if (wrong("integers")) glVertex2i(corners[i][0], corners[i][1]);
    else glVertex2fv(corners[wrong("twisted") && i > 1 ? 5 - i : i]);
}

static void square(void) {
    if (about("array")) {
        if (!mistaken) glEnableClientState(GL_VERTEX_ARRAY);
        glVertexPointer(2, GL_FLOAT, 0, corners), glDrawArrays(GL_QUADS, 0, 4);
        return;
    }
    if (about("element")) {
        glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, mistaken ? NULL : corners);
        glBegin(GL_TRIANGLES), glArrayElement(0), glArrayElement(1), glArrayElement(2), glEnd();
        return;
    }
    if (about("map")) {
        if (!mistaken) glEnable(GL_MAP1_VERTEX_4);
        glMap1f(GL_MAP1_VERTEX_4, 0, 1, 4, 2, (GLfloat[]){0, 0, 0, 1, 1, 1, 0, 1});
    }
    if (about("colors")) {
        if (!mistaken) glEnableClientState(GL_COLOR_ARRAY);
        glColorPointer(3, GL_FLOAT, 0, (GLfloat[12]){1});
    }
    if (about("early-end")) glBegin(GL_POINTS), glVertex2f(0, 0);
    if (about("early-end") && !mistaken) glEnd();
    if (!wrong("begin")) glBegin(wrong("singular") ? GL_LINE : GL_QUADS);
    for (int i = wrong("few"); i < 4; i++) glTexCoord2fv(corners[about("palette") ? 2 : i]), corner(i);
    if (!wrong("begin") && !wrong("end")) glEnd();
}

static void text(void) {
    if (wrong("lit-text")) glEnable(GL_LIGHTING);
    glColor3f(!wrong("raster-color"), 0, 0), glRasterPos2f(wrong("raster-position") ? 20 : 0, 0), glColor3f(1, 0, 0);
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 'x');
}

static void display(void) {
    GLubyte pixel[4];
    if (!wrong("uncleared")) glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (wrong("late-color")) glClearColor(0, 0, 1, 1);
    if (about("drift") && !mistaken) glLoadIdentity();
    if (about("drift")) glTranslatef(.6f, 0, 0);
    if (about("flat")) glColor3f(0, 0, 1), glRectf(-1, -1, 1, 1), glColor3f(1, 1, 0);
    if (about("raster-position") || about("raster-color") || about("lit-text")) text();
    else if (wrong("zeros")) glRectf(0, 0, 0, 0);
    else if (about("no-list")) glCallList(1);
    else if (!wrong("key") && !wrong("input") && !wrong("uncalled") && !about("cleared")) square();
    if (about("covered") && mistaken) glColor3f(0, 0, 1), glRectf(-1, -1, 1, 1), glColor3f(1, 1, 1);
    if (about("road")) glBegin(GL_QUADS), glVertex2f(-1, -1), glVertex2f(-1, 0), glVertex2f(9000, 0), glVertex2f(9000, -1), glEnd();
    if (about("push")) glPushMatrix(), glScalef(2, .2f, 1), square();
    if (about("push") && !mistaken) glPopMatrix();
    if (about("wiped") && mistaken) glClear(GL_COLOR_BUFFER_BIT);
    if (about("wiped")) glRectf(.6f, .6f, .9f, .9f);
    if (wrong("two-swaps")) glutSwapBuffers(), glutSwapBuffers(), exit(0);
    if (about("accumulated")) glAccum(GL_LOAD, 1), glClear(GL_COLOR_BUFFER_BIT), glAccum(GL_RETURN, 1);
    if (about("screenshot")) glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel), exit(0);
    glutSwapBuffers();
    if (!about("timer") && !about("late-color") && !about("push")) glutPostRedisplay();
}

static void tick(int value) {
    if (!mistaken) glutPostRedisplay();
    glutTimerFunc(10, tick, value);
}

static void key(unsigned char code, int x, int y) { (void)code, (void)x, (void)y; }

/* Five columns of red and blue, in rows of 15 bytes that are `stride` apart. */
static void texture(int stride) {
    static GLubyte texels[5 * 16];
    for (int y = 0; y < 5; y++)
        for (int x = 0; x < 5; x++) texels[y * stride + 3 * x + x % 2 * 2] = 255;
    glPixelStorei(GL_UNPACK_ALIGNMENT, wrong("alignment") || about("padded") ? 4 : 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 5, 5, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST), glEnable(GL_TEXTURE_2D);
}

int main(int argc, char **argv) {
    choose_topic(argc, argv);
    glutInitDisplayMode(wrong("index") ? GLUT_INDEX | GLUT_DOUBLE : GLUT_DOUBLE | GLUT_DEPTH | GLUT_ACCUM);
    if (wrong("early")) glClearColor(0, 0, 1, 1);
    glutInitWindowSize(96, 96), glutCreateWindow("slips");
    if (about("replaced")) gluPerspective(40, 0, 1, 9), glLoadIdentity();
    if (about("panel")) glEnable(GL_SCISSOR_TEST), glScissor(0, 0, 80, 80), glClearColor(0, 0, 1, 1);
    if (about("input") || about("zeros")) getchar();
    if (about("uncalled")) glMatrixMode(GL_PROJECTION), gluOrtho2D(-1, 1, -1, 1);
    if (about("uncleared") || (about("late-color") && !mistaken)) glClearColor(0, 0, 1, 1);
    if (about("clear-bytes")) glClearColor(mistaken ? 135 : .5f, mistaken ? 206 : .8f, 0, 1);
    if (about("color-bytes")) glColor3f(mistaken ? 135 : .5f, mistaken ? 206 : .8f, 0);
    if (about("color-ints")) mistaken ? glColor3i(255, 0, 0) : glColor3ub(255, 0, 0);
    if (about("fog")) glFogf(GL_FOG_DENSITY, .5f);
    if (about("fog") && !mistaken) glEnable(GL_FOG);
    if (about("no-list") && !mistaken) glNewList(1, GL_COMPILE), square(), glEndList();
    if (about("alignment") || about("padded") || about("black") || about("palette")) texture(15 + about("padded"));
    if (wrong("black")) glColor3f(0, 0, 0);
    if (about("index")) glColor3f(1, 1, 0);
    if (about("blend") || about("blend-function")) {
        glColor4f(1, 0, 0, .5f);
        if (!wrong("blend")) glEnable(GL_BLEND);
        if (!wrong("blend-function")) glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    }
    if (about("flat")) glEnable(GL_DEPTH_TEST), glDepthFunc(mistaken ? GL_LESS : GL_LEQUAL);
    if (about("glowing")) glEnable(GL_LIGHTING), glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){1, 1, 0, 1});
    if (about("list")) glNewList(1, GL_COMPILE), square();
    if (about("list") && !mistaken) glEndList();
    if (about("timer")) glutTimerFunc(10, tick, 0);
    if (about("key")) glutKeyboardFunc(key);
    if (!wrong("callback")) glutDisplayFunc(display);
    if (!wrong("loop")) glutMainLoop();
    return 0;
}
