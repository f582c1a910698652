/* Selection and feedback. */
#include "check.h"

static void selection(void) {
    GLuint hits[16];
    glSelectBuffer(16, hits), glRenderMode(GL_SELECT), glInitNames(), glPushName(7);
    glBegin(GL_LINES), glVertex3f(1, 1, 0.5), glVertex3f(9, 9, 0), glEnd();
    glLoadName(8), point(-5, 5), glEnable(GL_CULL_FACE), glRecti(9, 0, 0, 9);
    glPushName(9), paint(), glPopName();
    EQUAL(glRenderMode(GL_RENDER), 2), EQUAL(area(), 0);
    EQUAL(hits[0], 1), NEAR(hits[1], 0x1p30, 512), NEAR(hits[2], 0x1p31, 512), EQUAL(hits[3], 7);
    EQUAL(hits[4], 2), EQUAL(hits[7], 8), EQUAL(hits[8], 9);
    glSelectBuffer(2, hits), glRenderMode(GL_SELECT), paint(), EQUAL(glRenderMode(GL_RENDER), -1);
}

#define FED(...) fed(__LINE__, COUNT(FLOATS(__VA_ARGS__)), FLOATS(__VA_ARGS__))
static GLfloat values[64];

static void start(GLenum type) { glFeedbackBuffer(64, type, values), glRenderMode(GL_FEEDBACK); }
static void fed(int line, int count, const GLfloat *want) {
    near(line, "the count", glRenderMode(GL_RENDER), count, 0);
    for (int i = 0; i < count; i++) near(line, "a value", values[i], want[i], 0.005);
}

static void feedback(void) {
    glColor4f(1, 0.2, 0.4, 0.6), glTexCoord2f(3, 4), glRasterPos2i(5, 6);
    start(GL_2D), glPassThrough(42), point(1, 2), FED(GL_PASS_THROUGH_TOKEN, 42, GL_POINT_TOKEN, 1, 2);
    /* Mesa forgets that each separate line restarts the stipple (§3.4.2), if it is clipped. */
    start(GL_3D), glBegin(GL_LINES), glVertex2i(-10, 0), glVertex2i(10, 20), glEnd(), FED(mesa ? GL_LINE_TOKEN : GL_LINE_RESET_TOKEN, 0, 10, 0.5, 10, 20, 0.5);
    start(GL_2D), glBegin(GL_TRIANGLES), glVertex2i(1, 2), glVertex2i(9, 2), glVertex2i(1, 7), glEnd(), FED(GL_POLYGON_TOKEN, 3, 1, 2, 9, 2, 1, 7);
    start(GL_3D_COLOR), point(1, 2), FED(GL_POINT_TOKEN, 1, 2, 0.5, 1, 0.2, 0.4, 0.6);
    start(GL_4D_COLOR_TEXTURE), point(1, 2), FED(GL_POINT_TOKEN, 1, 2, 0.5, 1, 1, 0.2, 0.4, 0.6, 3, 4, 0, 1);
    start(GL_2D), glBitmap(1, 1, 0, 0, 1, 0, (GLubyte[]){128}), glDrawPixels(1, 1, GL_RED, GL_FLOAT, values + 63), glCopyPixels(0, 0, 1, 1, GL_COLOR);
    FED(GL_BITMAP_TOKEN, 5, 6, GL_DRAW_PIXEL_TOKEN, 6, 6, GL_COPY_PIXEL_TOKEN, 6, 6), EQUAL(area(), 0);
}

CASES(selection, feedback)
