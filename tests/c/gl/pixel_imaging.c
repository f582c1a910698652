/* GL_ARB_imaging. Mesa has dropped it, so these cases run on ferrogl alone. */
#include "check.h"

static void draw(GLenum format, int width, int height, const GLfloat *pixels) { glWindowPos2i(0, 0), glDrawPixels(width, height, format, GL_FLOAT, pixels); }

static void colour_tables(void) {
    GLfloat got[4];
    GLint width;
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, FLOATS(0.5, 1, 1, 1));
    glColorTable(GL_COLOR_TABLE, GL_LUMINANCE, 4, GL_RED, GL_FLOAT, FLOATS(4, 1.2, 0.8, 0)), glEnable(GL_COLOR_TABLE);
    draw(GL_RGBA, 1, 1, FLOATS(0, 0.3, 1, 0.2)), glDisable(GL_COLOR_TABLE), AT(0, 0, 1, 0.6, 0, 0.2);
    glColorSubTable(GL_COLOR_TABLE, 3, 1, GL_RED, GL_FLOAT, FLOATS(0.5)), glCopyColorSubTable(GL_COLOR_TABLE, 2, 0, 0, 1);
    glGetColorTable(GL_COLOR_TABLE, GL_LUMINANCE, GL_FLOAT, got), EQUAL(got[0], 1), EQUAL(got[2], 0.5), EQUAL(got[3], 0.25);
    RAISES(GL_INVALID_VALUE, glColorTable(GL_COLOR_TABLE, GL_RGB, 3, GL_RED, GL_FLOAT, got)), RAISES(GL_INVALID_VALUE, glColorSubTable(GL_COLOR_TABLE, 3, 2, GL_RED, GL_FLOAT, got));
    RAISES(GL_TABLE_TOO_LARGE, glCopyColorTable(GL_COLOR_TABLE, GL_RGB, 0, 0, 1 << 30)), glColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 1 << 20, GL_RED, GL_FLOAT, NULL);
    glGetColorTableParameteriv(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH, &width), EQUAL(width, 0);
}

static void convolution_borders(void) {
    const struct { GLenum mode; double want[3]; } borders[] = {
        {GL_REDUCE, {0.1 + 0.4 + 0.2, 0, 0}}, {GL_CONSTANT_BORDER, {0.5 + 0.2 + 0.1, 0.7, 0.2 + 0.8 + 0.25}}, {GL_REPLICATE_BORDER, {0.1 + 0.2 + 0.1, 0.7, 0.2 + 0.8 + 0.2}},
    };
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 3, 1, GL_RED, GL_FLOAT, FLOATS(1, 2, 0.5));
    glConvolutionParameterfv(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_COLOR, FLOATS(0.5, 0, 0, 0));
    for (int i = 0; i < COUNT(borders); i++) {
        ABOUT("mode %#x", borders[i].mode), clear(), glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, borders[i].mode);
        glEnable(GL_CONVOLUTION_2D), glPixelTransferf(GL_POST_CONVOLUTION_RED_SCALE, 0.5), draw(GL_RED, 3, 1, FLOATS(0.1, 0.2, 0.4));
        glDisable(GL_CONVOLUTION_2D), glPixelTransferf(GL_POST_CONVOLUTION_RED_SCALE, 1);
        for (int x = 0; x < 3; x++) NEAR(red(x, 0), borders[i].want[x] / 2, 0.003);
    }
}

static void convolution_on_every_path(void) {
    GLfloat image[] = {0.2, 0.4, 0.6, 0.8}, got[2] = {-1, -1}, column[2];
    GLint width;
    draw(GL_RED, 2, 2, image), glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 2, 2, GL_RED, GL_FLOAT, FLOATS(1, 0.5), FLOATS(0.25, 0.5)), glEnable(GL_SEPARABLE_2D);
    double want = 0.25 * (0.2 + 0.2) + 0.5 * (0.6 + 0.4);
    glReadPixels(0, 0, 2, 2, GL_RED, GL_FLOAT, got), NEAR(got[0], want, 1e-6), EQUAL(got[1], -1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, 2, 2, 0, GL_RED, GL_FLOAT, image), glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_FLOAT, got), NEAR(got[0], want, 1e-6), EQUAL(got[1], -1);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 0, 0, 3, 2, 0), glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width), EQUAL(width, 2);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 2, 2, GL_RED, GL_FLOAT, image), glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_FLOAT, got), NEAR(got[0], want, 0.003), NEAR(got[1], want, 0.003);
    glWindowPos2i(5, 5), glCopyPixels(0, 0, 2, 2, GL_COLOR), glDisable(GL_SEPARABLE_2D), AT(5, 5, want, 0, 0, 1), AT(6, 5, 0, 0, 0, 0);
    glGetSeparableFilter(GL_SEPARABLE_2D, GL_RED, GL_FLOAT, got, column, NULL), EQUAL(got[1], 0.5), EQUAL(column[0], 0.25);
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_INTENSITY, 3, GL_RED, GL_FLOAT, FLOATS(-1, 0, 2)), glEnable(GL_CONVOLUTION_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_R32F, 4, 0, GL_RED, GL_FLOAT, image), glGetTexImage(GL_TEXTURE_1D, 0, GL_RED, GL_FLOAT, got), NEAR(got[0], 1, 1e-6), NEAR(got[1], 1.2, 1e-6);
}

static void colour_matrix(void) {
    glMatrixMode(GL_COLOR), glPushMatrix(), glLoadMatrixf(FLOATS(0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0.5)), EQUAL(get(GL_COLOR_MATRIX_STACK_DEPTH), 2);
    glPushAttrib(GL_PIXEL_MODE_BIT), glPixelTransferf(GL_POST_COLOR_MATRIX_BLUE_BIAS, 0.4), glEnable(GL_POST_COLOR_MATRIX_COLOR_TABLE);
    glColorTable(GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_ALPHA, 2, GL_ALPHA, GL_FLOAT, FLOATS(0.2, 1));
    draw(GL_RGBA, 1, 1, FLOATS(0.2, 0.4, 0.6, 0.8)), glPopAttrib(), glPopMatrix(), AT(0, 0, 0.6, 0.2, 0.8, 0.2);
}

static void statistics(void) {
    GLfloat pixels[] = {0, 1, 0.3, 1, 0.4, 1, 1, 0.7}, range[4];
    GLushort counts[8];
    glNewList(1, GL_COMPILE), glHistogram(GL_HISTOGRAM, 4, GL_RGB, GL_FALSE), glMinmax(GL_MINMAX, GL_RGB, GL_TRUE), glEndList(), glCallList(1);
    glEnable(GL_HISTOGRAM), glEnable(GL_MINMAX), draw(GL_RG, 4, 1, pixels), glDisable(GL_HISTOGRAM), glDisable(GL_MINMAX), AT(0, 0, 0, 0, 0, 0);
    glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_RED, GL_UNSIGNED_SHORT, counts), EQUAL(counts[0], 1), EQUAL(counts[1], 2), EQUAL(counts[2], 0), EQUAL(counts[3], 1);
    /* Only red has been reset. */
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RG, GL_UNSIGNED_SHORT, counts), EQUAL(counts[2], 0), EQUAL(counts[5], 1), EQUAL(counts[7], 3);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RG, GL_FLOAT, range), EQUAL(range[0], 0), EQUAL(range[1], 0.7f), EQUAL(range[2], 1), EQUAL(range[3], 1);
    glResetMinmax(GL_MINMAX), glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, range), TRUE(range[0] > 1e30 && range[1] < -1e30);
}

CASES(colour_tables, convolution_borders, convolution_on_every_path, colour_matrix, statistics)
