/* Stipple, smoothing, point parameters, sprites, polygon offset and depth clamp. */
#include "check.h"

static void line_stipple(void) {
    /* The pattern runs on from one segment of a strip to the next. */
    glEnable(GL_LINE_STIPPLE), glLineStipple(2, 0x1C47);
    glBegin(GL_LINE_STRIP), glVertex2f(0.5, 5.5), glVertex2f(21.5, 5.5), glVertex2f(70.5, 5.5), glEnd();
    for (int x = 0; x < 70; x++) EQUAL(red(x, 5), 0x1C47 >> x / 2 % 16 & 1);
}

static void polygon_stipple(void) {
    GLubyte mask[128], back[128];
    for (int i = 0; i < 128; i++) mask[i] = i * 37;
    glPolygonStipple(mask), glGetPolygonStipple(back), EQUAL(memcmp(mask, back, 128), 0);
    glEnable(GL_POLYGON_STIPPLE), fill();
    for (int i = 0; i < SIZE; i++) EQUAL(red(i, 79 - i), mask[(79 - i) % 32 * 4 + i % 32 / 8] >> (7 - i % 8) & 1);
}

static void smoothing(void) {
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE), glEnable(GL_POINT_SMOOTH), glEnable(GL_LINE_SMOOTH), glEnable(GL_POLYGON_SMOOTH);
    glPointSize(20), point(SPOT, SPOT), EQUAL(red(SPOT, SPOT), 1), EQUAL(red(SPOT + 8, SPOT + 8), 0);
    /* Mesa's discs fade inside their rim, and so come out a tenth too small. */
    NEAR(area(), M_PI * 100, mesa ? 35 : 3);
    glLineWidth(3), glBegin(GL_LINES), glVertex2i(10, 10), glVertex2i(70, 10), glEnd();
    NEAR(red(30, 11), 0.5, 0.05), NEAR(red(30, 10), 1, 0.05), NEAR(area(), 180, 6);
    /* Mesa ignores GL_POLYGON_SMOOTH, which §3.5.6 does not allow. */
    if (!mesa) glRectf(10.25, 10, 20.5, 20), NEAR(red(10, 15), 0.75, 0.01), NEAR(red(20, 15), 0.5, 0.01), NEAR(area(), 102.5, 1.5);
}

static void point_attenuation(void) {
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), glOrtho(-40, 40, -40, 40, 0, 9), glMatrixMode(GL_MODELVIEW), glTranslatef(0, 0, -2);
    glPointSize(24), glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(2, 3, 2)), point(0, 0), EQUAL(area(), 6 * 6);
    glPointParameterf(GL_POINT_SIZE_MIN, 8), point(0, 0), EQUAL(area(), 8 * 8);
    glPointParameterf(GL_POINT_SIZE_MIN, 1), glPointParameteri(GL_POINT_SIZE_MAX, 4), point(0, 0), EQUAL(area(), 4 * 4);
}

static void point_sprites(void) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RED, GL_FLOAT, FLOATS(0.2, 0.4, 0.6, 0.8)), filter(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    glEnable(GL_TEXTURE_2D), glEnable(GL_POINT_SPRITE_ARB), glPointSize(8), point(SPOT, SPOT), AT(66, 62, 0.2, 0, 0, 1);
    glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE), point(SPOT, SPOT);
    AT(62, 66, 0.2, 0, 0, 1), AT(66, 66, 0.4, 0, 0, 1), AT(62, 62, 0.6, 0, 0, 1), AT(66, 62, 0.8, 0, 0, 1);
}

static void polygon_offset(void) {
    const GLenum switches[] = {GL_POLYGON_OFFSET_POINT, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_FILL};
    glEnable(GL_DEPTH_TEST), glDepthFunc(GL_ALWAYS), glPolygonOffset(10, 4096), glTranslatef(10.5, 10.5, 0);
    for (int mode = 0; mode < 3; mode++)
        for (int on = 0; on < 3; on++) {
            /* Mesa offsets filled polygons under any of the three switches. */
            if (mesa && mode == 2 && on < 2) continue;
            /* Depth grows by 0.005 a pixel. A unit is one or two steps of the depth buffer. */
            ABOUT("mode %d, offset %d", mode, on), clear(), glPolygonMode(GL_FRONT, GL_POINT + mode), glEnable(switches[on]);
            glBegin(GL_TRIANGLES), glVertex3f(0, 0, 0), glVertex3f(40, 0, -0.4), glVertex3f(0, 40, 0), glEnd(), glDisable(switches[on]);
            double depth = read_pixel(mode ? 20 : 10, mode == 2 ? 15 : 10, GL_DEPTH_COMPONENT) - (mode ? 0.55 : 0.5);
            NEAR(depth, mode == on ? 0.05 + 1.5 * 0x1p-12 : 0, 0.55 * 0x1p-12);
        }
}

static void depth_clamp(void) {
    glEnable(GL_DEPTH_TEST), glDepthRange(0.25, 0.75), glTranslatef(0, 0, 3), paint(), EQUAL(area(), 0);
    glEnable(GL_DEPTH_CLAMP), paint(), EQUAL(area(), 4), NEAR(read_pixel(SPOT, SPOT, GL_DEPTH_COMPONENT), 0.25, 1e-6);
    clear(), glTranslatef(0, 0, -6), paint(), NEAR(read_pixel(SPOT, SPOT, GL_DEPTH_COMPONENT), 0.75, 1e-6);
}

CASES(line_stipple, polygon_stipple, smoothing, point_attenuation, point_sprites, polygon_offset, depth_clamp)
