/* A square, drawn with one mistake that raises no error, or in an unusual way that is right. */
#include <stdlib.h>

#include "topic.h"

static const GLfloat corners[][2] = {{-.5f, -.5f}, {.5f, -.5f}, {.5f, .5f}, {-.5f, .5f}};

static void square(void) {
    if (about("array")) {
        if (!mistaken) glEnableClientState(GL_VERTEX_ARRAY);
        glVertexPointer(2, GL_FLOAT, 0, corners), glDrawArrays(GL_QUADS, 0, 4);
        return;
    }
    if (!wrong("begin")) glBegin(GL_QUADS);
    for (int i = wrong("few"); i < 4; i++) glTexCoord2fv(corners[about("palette") ? 2 : i]), glVertex2fv(corners[i]);
    if (!wrong("begin") && !wrong("end")) glEnd();
}

static void text(void) {
    glColor3f(!wrong("raster-color"), 0, 0), glRasterPos2f(wrong("raster-position") ? 20 : 0, 0), glColor3f(1, 0, 0);
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 'x');
}

static void display(void) {
    GLubyte pixel[4];
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (about("drift") && !mistaken) glLoadIdentity();
    if (about("drift")) glTranslatef(.6f, 0, 0);
    if (about("flat")) glColor3f(0, 0, 1), glRectf(-1, -1, 1, 1), glColor3f(1, 1, 0);
    if (about("raster-position") || about("raster-color")) text();
    else if (!wrong("key")) square();
    if (about("accumulated")) glAccum(GL_LOAD, 1), glClear(GL_COLOR_BUFFER_BIT), glAccum(GL_RETURN, 1);
    if (about("screenshot")) glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel), exit(0);
    glutSwapBuffers();
    if (!about("timer")) glutPostRedisplay();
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
    glutInitWindowSize(64, 64), glutCreateWindow("slips");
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
