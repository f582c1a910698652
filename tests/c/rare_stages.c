/* Draws with the stages that common scenes leave out, and prints a checksum of each picture. */
#include "gl/check.h"

static GLubyte noise[1 << 14];
#define FROM_NOISE 0, GL_RGBA, GL_UNSIGNED_BYTE, noise

static float random_fraction(void) {
    static unsigned state;
    return ((state = state * 1664525 + 1013904223) >> 16) / 65535.0f;
}

/* Overlapping primitives of each kind in perspective, with every attribute varying. */
static void draw(void) {
    for (int i = 0; i < COUNT(noise); i++) noise[i] = 255 * random_fraction();
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA), glPointSize(7), glLineWidth(3);
    EACH(mode, GL_TRIANGLES, GL_LINES, GL_POINTS) {
        glBegin(mode);
        for (int i = 0; i < 18; i++) {
            GLfloat r[10];
            for (int j = 0; j < 10; j++) r[j] = random_fraction();
            glColor4fv(r), glTexCoord3f(4 * r[4] - 2, 2 * r[5] - 1, 2 * r[6] - 1), glMultiTexCoord2f(GL_TEXTURE1, r[1], r[5]);
            glVertex4f(SIZE * r[7] * (1 + r[9]), SIZE * r[8] * (1 + r[9]), r[2], 1 + r[9]);
        }
        glEnd();
    }
    if (get(GL_SAMPLES)) resolve();
    GLubyte picture[SIZE * SIZE * 4];
    unsigned long sum = 0;
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    for (int i = 0; i < COUNT(picture); i++) sum = sum * 1000003 + picture[i];
    printf("%s %lx\n", subject, sum), TRUE(area() > 20);
}

static void texture(GLenum target, GLenum internal) {
    for (int i = 0; i < COUNT(noise); i++) noise[i] = 255 * random_fraction();
    glEnable(target), glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE), filter(target, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    if (target == GL_TEXTURE_3D) glTexImage3D(target, 0, internal, 16, 12, 16, FROM_NOISE);
    else if (target == GL_TEXTURE_2D) glTexImage2D(target, 0, internal, 64, 50, FROM_NOISE);
    else for (int face = 0; face < 6; face++) glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, internal, 32, 32, FROM_NOISE + 99 * face);
}

static void stencil(void) { glEnable(GL_STENCIL_TEST), glStencilFunc(GL_GREATER, 2, 3), glStencilOp(GL_INVERT, GL_DECR, GL_INCR), glEnable(GL_DEPTH_TEST), draw(); }
static void cube(void) { texture(GL_TEXTURE_CUBE_MAP, GL_RGBA), draw(); }
static void volume(void) { texture(GL_TEXTURE_3D, GL_RGBA), draw(); }
static void anisotropic(void) { texture(GL_TEXTURE_2D, GL_RGB), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 16), draw(); }
static void srgb(void) { texture(GL_TEXTURE_2D, GL_SRGB8_ALPHA8_EXT), framebuffer(GL_SRGB8_ALPHA8_EXT, 0, SIZE), glEnable(GL_FRAMEBUFFER_SRGB), clear(), draw(); }
static void smooth(void) { glEnable(GL_POINT_SMOOTH), glEnable(GL_LINE_SMOOTH), glEnable(GL_POLYGON_SMOOTH), draw(); }
static void stipple(void) { glEnable(GL_LINE_STIPPLE), glLineStipple(2, 0x1C47), glEnable(GL_POLYGON_STIPPLE), glPolygonStipple(noise), draw(); }
static void multisample(void) { framebuffer(GL_RGBA8, 4, SIZE), clear(), glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE), glEnable(GL_DEPTH_TEST), draw(); }

static void combine(void) {
    for (int unit = 0; unit < 2; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit), texture(GL_TEXTURE_2D, GL_RGBA), glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, unit ? GL_ADD_SIGNED : GL_DOT3_RGB), glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_INTERPOLATE);
        glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 4);
    }
    draw();
}

static void depth_comparison(void) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 16, 16, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, noise), glEnable(GL_TEXTURE_2D);
    filter(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE), draw();
}

CASES(stencil, cube, volume, anisotropic, srgb, smooth, stipple, multisample, combine, depth_comparison)
