/* The raster position, bitmaps, copies, transfer, maps, zoom and pixel buffer objects. */
#include "check.h"

static void raster_position(void) {
    const GLubyte bit[] = {128};
    glColor3f(1, 0.4, 0), glTranslatef(3, 4, 0), glRasterPos2i(10, 10), glColor3f(0, 0, 1), glBitmap(1, 1, 0, 0, 0, 0, bit), AT(13, 14, 1, 0.4, 0, 1);
    clear(), glColor3f(1, 1, 1), glRasterPos2i(-9, 0), TRUE(!get(GL_CURRENT_RASTER_POSITION_VALID)), glBitmap(1, 1, -20, 0, 0, 0, bit), EQUAL(area(), 0);
    glWindowPos2i(-9, 0), glBitmap(1, 1, -20, 0, 0, 0, bit), EQUAL(red(11, 0), 1);
}

static void bitmaps(void) {
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1), glWindowPos2i(SPOT, SPOT), glBitmap(3, 2, 1, 1, -60, -60, (GLubyte[]){0xA0, 0x5F});
    EQUAL(red(63, 63) + red(65, 63) + red(64, 64), 3), EQUAL(area(), 3);
    glPixelStorei(GL_UNPACK_LSB_FIRST, 1), glBitmap(8, 1, 0, 0, 0, 0, (GLubyte[]){0x02}), EQUAL(red(5, 4), 1), EQUAL(area(), 1);
}

static void copies(void) {
    glDrawPixels(3, 1, GL_RED, GL_FLOAT, FLOATS(0.2, 0.4, 0.6)), glWindowPos2i(1, 0), glCopyPixels(0, 0, 3, 1, GL_COLOR);
    AT(1, 0, 0.2, 0, 0, 1), AT(2, 0, 0.4, 0, 0, 1), AT(3, 0, 0.6, 0, 0, 1);
    glEnable(GL_DEPTH_TEST), glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.25)), glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_BYTE, "\7");
    glWindowPos2i(SPOT, SPOT), glCopyPixels(1, 0, 1, 1, GL_DEPTH), glCopyPixels(1, 0, 1, 1, GL_STENCIL);
    NEAR(read_pixel(SPOT, SPOT, GL_DEPTH_COMPONENT), 0.25, 1e-6), EQUAL(read_pixel(SPOT, SPOT, GL_STENCIL_INDEX), 7);
}

static void transfer(void) {
    glPushAttrib(GL_PIXEL_MODE_BIT), glEnable(GL_DEPTH_TEST);
    glPixelTransferf(GL_RED_SCALE, 2), glPixelTransferf(GL_GREEN_BIAS, 0.2), glPixelTransferf(GL_ALPHA_SCALE, 0.5);
    glPixelTransferf(GL_DEPTH_SCALE, 0.5), glPixelTransferf(GL_DEPTH_BIAS, 0.1), glPixelTransferi(GL_INDEX_SHIFT, 2), glPixelTransferi(GL_INDEX_OFFSET, 1);
    glDrawPixels(1, 1, GL_LUMINANCE, GL_FLOAT, FLOATS(0.2)), AT(0, 0, 0.8, 0.6, 0.2, 0.25);
    glWindowPos2i(5, 0), glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.4)), glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_BYTE, "\3");
    glPopAttrib(), AT(0, 0, 0.4, 0.4, 0.2, 0.5), NEAR(read_pixel(5, 0, GL_DEPTH_COMPONENT), 0.3, 1e-6);
    /* Mesa shifts and offsets stencil values only on their way out. */
    if (!mesa) EQUAL(read_pixel(5, 0, GL_STENCIL_INDEX), 13);
    glPixelTransferi(GL_INDEX_SHIFT, 2), glPixelTransferi(GL_INDEX_OFFSET, 1), glClearStencil(3), clear(), EQUAL(read_pixel(5, 0, GL_STENCIL_INDEX), 13);
}

static void maps(void) {
    GLushort back[2];
    for (int i = 0; i < 4; i++) glPixelMapfv(GL_PIXEL_MAP_I_TO_R + i, 2, FLOATS(0, 0.2 * (i + 1))), glPixelMapusv(GL_PIXEL_MAP_R_TO_R + i, 2, (GLushort[]){65535, 0});
    glDrawPixels(1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, "\3"), AT(0, 0, 0.2, 0.4, 0.6, 0.8);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_BITMAP, "\x40"), AT(0, 0, 0, 0, 0, 0), AT(1, 0, 0.2, 0.4, 0.6, 0.8);
    glPixelTransferi(GL_MAP_COLOR, 1), AT(1, 0, 1, 1, 0, 0);
    /* When it draws, Mesa leaves blue and alpha unmapped. */
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(0, 1, 0, 1)), glPixelTransferi(GL_MAP_COLOR, 0), AT(0, 0, 1, 0, !mesa, mesa);
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 2, (GLuint[]){42, 43}), glPixelTransferi(GL_MAP_STENCIL, 1), EQUAL(read_pixel(0, 0, GL_STENCIL_INDEX), 42);
    glGetPixelMapusv(GL_PIXEL_MAP_I_TO_R, back), NEAR(back[1], 0.2 * 65535, 1), EQUAL(get(GL_PIXEL_MAP_I_TO_R_SIZE), 2);
}

static void zoom(void) {
    glWindowPos2i(60, 66), glPixelZoom(4, -3), glDrawPixels(2, 1, GL_RED, GL_FLOAT, FLOATS(0.2, 1));
    AT(63, 63, 0.2, 0, 0, 1), AT(64, 65, 1, 0, 0, 1), NEAR(area(), 12 * 1.2, 0.01);
}

static void pixel_buffers(void) {
    glBindBuffer(GL_PIXEL_PACK_BUFFER_ARB, 1), glBufferData(GL_PIXEL_PACK_BUFFER_ARB, 12, NULL, GL_STREAM_COPY);
    glColor4f(0.2, 0.4, 0.6, 0.8), paint(), glReadPixels(SPOT, SPOT, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *)8);
    glBindBuffer(GL_PIXEL_PACK_BUFFER_ARB, 0), glBindBuffer(GL_PIXEL_UNPACK_BUFFER_ARB, 1);
    glDrawPixels(1, 1, GL_BGRA, GL_UNSIGNED_BYTE, (void *)8), AT(0, 0, 0.6, 0.4, 0.2, 0.8);
    RAISES(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_BGRA, GL_UNSIGNED_BYTE, (void *)9));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (void *)9), glEnable(GL_TEXTURE_2D), glColor3f(1, 1, 1), PAINTS(0.4, 0.6, 0.8, 1);
}

CASES(raster_position, bitmaps, copies, transfer, maps, zoom, pixel_buffers)
