/* Checks drawing and state against values computed from the specification. Mesa passes it too.
 * It prints each failure, and exits with 1 if there was any. */
#include <GL/glu.h>
#include <GL/osmesa.h>
#include <string.h>

#include "gl/expect.h"

#define SIZE 64

static GLubyte buffer[SIZE][SIZE][4];

static int red(int x, int y) {
    GLubyte pixel[4];
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[0];
}

static int lit_pixels(void) {
    int count = 0;
    glFinish();
    for (int i = 0; i < SIZE * SIZE; i++) count += buffer[i / SIZE][i % SIZE][0] != 0;
    glClear(GL_COLOR_BUFFER_BIT);
    return count;
}

static void matrix_is(const double *want) {
    double got[16];
    glGetDoublev(GL_MODELVIEW_MATRIX, got);
    for (int i = 0; i < 16; i++) NEAR(got[i], want[i], 1e-5);
    glLoadIdentity();
}

static void projections(void) {
    glFrustum(-1, 3, -2, 4, 2, 10);
    matrix_is((double[]){1, 0, 0, 0, 0, 4 / 6.0, 0, 0, 0.5, 2 / 6.0, -1.5, -1, 0, 0, -5, 0});
    glOrtho(-1, 3, -2, 4, 2, 10);
    matrix_is((double[]){0.5, 0, 0, 0, 0, 2 / 6.0, 0, 0, 0, 0, -0.25, 0, -0.5, -2 / 6.0, -1.5, 1});
    gluPerspective(90, 2, 2, 10);
    matrix_is((double[]){0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1.5, -1, 0, 0, -5, 0});
    gluLookAt(5, 0, 0, 0, 0, 0, 0, 1, 0);
    matrix_is((double[]){0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -5, 1});

    double m[16], x, y, z;
    GLint view[] = {10, 20, 100, 200};
    glScalef(0.5f, 0.5f, 0.5f), glGetDoublev(GL_MODELVIEW_MATRIX, m);
    gluProject(2, -2, 1, m, m, view, &x, &y, &z);
    NEAR(x, 85, 1e-9), NEAR(y, 70, 1e-9), NEAR(z, 0.625, 1e-9);
    gluUnProject(x, y, z, m, m, view, &x, &y, &z);
    NEAR(x, 2, 1e-9), NEAR(y, -2, 1e-9), NEAR(z, 1, 1e-9);
}

static void lighting(void) {
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_NORMALIZE);
    glLightfv(GL_LIGHT0, GL_POSITION, (float[]){3, 0, 4, 1});
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.05f);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 60), glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (float[]){0.5f, 0, 0, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 10);
    glPointSize(4), glNormal3f(0, 0, 7);
    glBegin(GL_POINTS), glVertex2f(0, 0), glEnd();
    double strength = 0.8 * 0.8 / 1.25, half = 1.8 / hypot(0.6, 1.8);
    NEAR(red(32, 32), 255 * (0.04 + strength * (0.8 * 0.8 + 0.5 * pow(half, 10))), 1);

    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glColorMaterial(GL_BACK, GL_EMISSION), glEnable(GL_COLOR_MATERIAL), glColor3f(0.5f, 0, 0);
    glRectf(1, -1, -1, 1);
    NEAR(red(5, 5), 255 * 0.54, 1);
}

static void perspective(void) {
    glBegin(GL_QUADS);
    glColor3f(0, 0, 0), glVertex4f(-1, 1, 0, 1), glVertex4f(-1, -1, 0, 1);
    glColor3f(1, 0, 0), glVertex4f(4, -4, 0, 4), glVertex4f(4, 4, 0, 4);
    glEnd();
    for (int x = 0; x < SIZE; x++) {
        double t = (x + 0.5) / SIZE;
        NEAR(red(x, 20), 255 * (t / 4) / (1 - t + t / 4), 1);
    }
}

/* Draws the window with s from `left` to `right`, and t constant. */
static void textured(float left, float right) {
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_QUADS);
    glTexCoord2f(left, 0.5f), glVertex2f(-1, 1), glVertex2f(-1, -1);
    glTexCoord2f(right, 0.5f), glVertex2f(1, -1), glVertex2f(1, 1);
    glEnd();
}

static void filters(void) {
    static const GLubyte levels[3][4] = {{0, 40, 80, 200}, {100, 160}, {250}};
    for (int i = 0; i < 3; i++)
        glTexImage2D(GL_TEXTURE_2D, i, GL_LUMINANCE, 4 >> i, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, levels[i]);
    /* At pixel 0, s is 0.45 and a pixel is 2^0.25 texels: u is 1.8 in level 0 and 0.9 in level 1. */
    const double step = pow(2, 0.25) / 4, fine = 40 + 0.3 * 40, coarse = 100 + 0.4 * 60;
    const double cases[][2] = {{GL_NEAREST, 40}, {GL_NEAREST_MIPMAP_NEAREST, 40}, {GL_NEAREST_MIPMAP_LINEAR, 55},
                               {GL_LINEAR, fine}, {GL_LINEAR_MIPMAP_NEAREST, fine},
                               {GL_LINEAR_MIPMAP_LINEAR, 0.75 * fine + 0.25 * coarse}};
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    for (int i = 0; i < 6; i++) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, cases[i][0]);
        textured(0.45 - step / 2, 0.45 + step * (SIZE - 0.5));
        NEAR(red(0, 9), cases[i][1], 3.5); /* The level of detail may be approximate. */
    }

    const int wraps[][2] = {{GL_REPEAT, 20}, {GL_MIRRORED_REPEAT, 140}, {GL_CLAMP, 100}, {GL_CLAMP_TO_EDGE, 200}, {GL_CLAMP_TO_BORDER, 0}};
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    for (int i = 0; i < 5; i++) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wraps[i][0]);
        textured(1.25f, 1.25f);
        NEAR(red(9, 9), wraps[i][1], 1);
    }

    const int modes[][2] = {{GL_REPLACE, 40}, {GL_MODULATE, 24}, {GL_ADD, 193}, {GL_BLEND, 169}};
    glColor3f(0.6f, 0, 0), glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (float[]){1, 0, 0, 1});
    for (int i = 0; i < 4; i++) {
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, modes[i][0]);
        textured(0.375f, 0.375f);
        NEAR(red(9, 9), modes[i][1], 1);
    }
}

static void fragments(void) {
    float depth;
    glEnable(GL_FOG), glEnable(GL_DEPTH_TEST), glTranslatef(0, 0, -0.5f), glRectf(-1, -1, 1, 1);
    NEAR(red(1, 1), 255 * exp(-0.5), 1);
    glReadPixels(1, 1, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth), NEAR(depth, 0.25, 1e-6);
    glDisable(GL_FOG), glDisable(GL_DEPTH_TEST), glClear(GL_COLOR_BUFFER_BIT);

    glEnable(GL_SCISSOR_TEST), glScissor(3, 5, 7, 11), glRectf(-1, -1, 1, 1), glDisable(GL_SCISSOR_TEST);
    EQUAL(lit_pixels(), 77);
    glColor4f(1, 1, 1, 0.25f), glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, 0.5f), glRectf(-1, -1, 1, 1);
    glDisable(GL_ALPHA_TEST), glColorMask(0, 1, 1, 1), glRectf(-1, -1, 1, 1), glColorMask(1, 1, 1, 1);
    EQUAL(lit_pixels(), 0);
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glRectf(-1, -1, 1, 1), glRectf(-1, -1, 1, 1);
    NEAR(red(1, 1), 255 * (1 - 0.75 * 0.75), 1);
}

static void lines_and_points(void) {
    gluOrtho2D(0, SIZE, 0, SIZE);
    glBegin(GL_LINES), glVertex2f(2.5f, 3.5f), glVertex2f(22.5f, 10.5f), glEnd();
    EQUAL(red(2, 3), 255), EQUAL(red(22, 10), 0), EQUAL(lit_pixels(), 20);
    glBegin(GL_LINE_LOOP), glVertex2i(10, 10), glVertex2i(20, 10), glVertex2i(20, 20), glVertex2i(10, 20), glEnd();
    EQUAL(red(15, 9), 255), EQUAL(red(9, 15), 255);
    glClear(GL_COLOR_BUFFER_BIT), glLineWidth(3);
    glBegin(GL_LINES), glVertex2f(30.5f, 40.5f), glVertex2f(33.5f, 10.5f), glEnd();
    EQUAL(lit_pixels(), 90);
    glPointSize(5), glBegin(GL_POINTS), glVertex2f(9.5f, 9.5f), glEnd();
    EQUAL(red(7, 11), 255), EQUAL(lit_pixels(), 25);
}

/* Primitives too long for one chunk, directly and from an array, cover what short ones would. */
static void long_primitives(void) {
    enum { N = 40000 };
    static float strip[N][2];
    for (int i = 0; i < N; i++) strip[i][0] = i / 2 * 2.0f / (N / 2 - 1) - 1, strip[i][1] = i % 2 ? -1 : 1;
    glEnable(GL_CULL_FACE), glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, strip);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, N);
    EQUAL(lit_pixels(), SIZE * SIZE);
    glNewList(1, GL_COMPILE), glDrawArrays(GL_QUAD_STRIP, 0, N), glEndList();
    EQUAL(lit_pixels(), 0);
    glCallList(1);
    EQUAL(lit_pixels(), SIZE * SIZE);
    glDisable(GL_CULL_FACE), glBegin(GL_TRIANGLE_FAN), glVertex2f(0, -1000);
    for (int i = 0; i < N; i++) glVertex2f(2 * strip[i][0], 1);
    glEnd();
    EQUAL(lit_pixels(), SIZE * SIZE);
}

static void bitmaps_and_attributes(void) {
    float position[4], width;
    glPushAttrib(GL_CURRENT_BIT | GL_ENABLE_BIT), glColor3f(0, 0, 0), glEnable(GL_FOG), glLineWidth(2);
    glGetFloatv(GL_CURRENT_COLOR, position), EQUAL(position[0], 0);
    glPopAttrib(), glGetFloatv(GL_LINE_WIDTH, &width);
    EQUAL(glIsEnabled(GL_FOG), 0), EQUAL(width, 2);
    glRasterPos2f(0, 0), glBitmap(3, 2, 1, 0, 5, 0, (GLubyte[]){0xBF, 0, 0, 0, 0x40});
    EQUAL(red(31, 32), 255), EQUAL(red(33, 32), 255), EQUAL(red(32, 33), 255), EQUAL(lit_pixels(), 3);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, position), EQUAL(position[0], 37);
    glRasterPos2f(2, 0), glBitmap(1, 1, 0, 0, 0, 0, (GLubyte[]){0x80}), EQUAL(lit_pixels(), 0);
}

static void errors(void) {
    glEnable(0), glPopMatrix();
    EQUAL(glGetError(), GL_INVALID_ENUM), EQUAL(glGetError(), GL_NO_ERROR);
    glPopMatrix(), EQUAL(glGetError(), GL_STACK_UNDERFLOW);
    glEnd(), EQUAL(glGetError(), GL_INVALID_OPERATION);
    glBegin(GL_POINTS), glLoadIdentity(), glEnd(), EQUAL(glGetError(), GL_INVALID_OPERATION);
    glLineWidth(0), EQUAL(glGetError(), GL_INVALID_VALUE);
    glBegin(GL_TRIANGLES), glVertex2f(NAN, 0), glVertex2f(INFINITY, 1), glVertex2f(0, 1e30f), glEnd();
    glRectf(-1e6f, -1e6f, 1e6f, 1e6f), EQUAL(lit_pixels(), SIZE * SIZE);
}

static void osmesa_formats(void) {
    const GLenum formats[] = {OSMESA_RGBA, OSMESA_BGRA, OSMESA_ARGB, OSMESA_RGB};
    const char *bytes[] = {"\x33\x66\x99\xCC", "\x99\x66\x33\xCC", "\xCC\x33\x66\x99", "\x33\x66\x99\x33"};
    for (int i = 0; i < 4; i++) {
        OSMesaMakeCurrent(OSMesaCreateContext(formats[i], NULL), buffer, GL_UNSIGNED_BYTE, SIZE, SIZE);
        glClearColor(0.2f, 0.4f, 0.6f, 0.8f), glClear(GL_COLOR_BUFFER_BIT), glFinish();
        EQUAL(memcmp(buffer, bytes[i], 4), 0);
    }
    EQUAL(OSMesaGetProcAddress("glBegin") != NULL, 1);
}

static void osmesa_layout(void) {
    GLushort rows[2][4] = {{0}};
    GLint width, height, bytes;
    void *depths;
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGB_565, 24, 0, 0, NULL);
    EQUAL(OSMesaMakeCurrent(context, rows, GL_UNSIGNED_SHORT_5_6_5, 2, 2), GL_TRUE);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 4), OSMesaPixelStore(OSMESA_Y_UP, 0);
    glClearDepth(0), glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glColor3f(0, 1, 0), glRectf(-1, -1, 0, 0), glFinish();
    EQUAL(rows[1][0], 0x07E0), EQUAL(rows[0][0] | rows[0][2] | rows[1][1], 0);
    EQUAL(OSMesaGetDepthBuffer(context, &width, &height, &bytes, &depths), GL_TRUE);
    EQUAL(width, 2), EQUAL(bytes, 4), EQUAL(*(GLuint *)depths & 0xFFFFFF, 0);
}

/* Coarse depth must forget what it knew when another function moves the depths back. */
static void depth_functions(void) {
    glEnable(GL_DEPTH_TEST), glScalef(9, 9, 1);
    glTranslatef(0, 0, -0.5f), glColor3ub(10, 0, 0), glRectf(-1, -1, 1, 1);
    glDepthFunc(GL_ALWAYS), glTranslatef(0, 0, 1), glColor3ub(20, 0, 0), glRectf(-1, -1, 1, 1);
    glDepthFunc(GL_LESS), glTranslatef(0, 0, -0.5f), glColor3ub(30, 0, 0), glRectf(-1, -1, 1, 1);
    glTranslatef(0, 0, 0.25f), glColor3ub(40, 0, 0), glRectf(-1, -1, 1, 1);
    EQUAL(red(56, 8), 30), EQUAL(red(8, 56), 30);
}

int main(void) {
    void (*const checks[])(void) = {projections, lighting, perspective, filters, fragments,
                                    lines_and_points, long_primitives, bitmaps_and_attributes, errors,
                                    osmesa_formats, osmesa_layout, depth_functions};
    for (unsigned i = 0; i < sizeof checks / sizeof *checks; i++) {
        OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), buffer, GL_UNSIGNED_BYTE, SIZE, SIZE);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        checks[i]();
        EQUAL(glGetError(), GL_NO_ERROR);
    }
    return failed != 0;
}
