/* OSMesa as Mesa has it. Mesa passes this too. */
#include <GL/osmesa.h>
#include <string.h>

#include "expect.h"

enum { SIDE = 8, PIXELS = SIDE * SIDE };

static GLuint first_pixels[PIXELS], second_pixels[PIXELS];

static void *depth_buffer(OSMesaContext context, int bytes) {
    GLint width, height, size;
    void *depths = NULL;
    EXPECT(OSMesaGetDepthBuffer(context, &width, &height, &size, &depths));
    EXPECT(width == SIDE && height == SIDE && size == bytes);
    return depths;
}

static void clear_depth(double depth) {
    glClearDepth(depth);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glFinish();
}

static void changes_of_context_flush(void) {
    OSMesaContext first = OSMesaCreateContext(OSMESA_RGBA, NULL);
    OSMesaMakeCurrent(first, first_pixels, GL_UNSIGNED_BYTE, SIDE, SIDE);
    EXPECT(integer(GL_DEPTH_BITS) == 24 && integer(GL_STENCIL_BITS) == 8);
    fill(RED);
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_BGRA, NULL), second_pixels, GL_UNSIGNED_BYTE, SIDE, SIDE);
    EXPECT(!memcmp(first_pixels, "\xFF\0\0\xFF", 4));
    fill(RED);
    OSMesaMakeCurrent(NULL, NULL, 0, 0, 0);
    EXPECT(!memcmp(second_pixels, "\0\0\xFF\xFF", 4));
}

static void depths_follow_the_drawing(void) {
    OSMesaContext deep = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, NULL);
    OSMesaMakeCurrent(deep, first_pixels, GL_UNSIGNED_BYTE, SIDE, SIDE);
    clear_depth(1);
    GLuint *words = depth_buffer(deep, 4);
    EXPECT((words[PIXELS - 1] & 0xFFFFFF) == 0xFFFFFF);
    clear_depth(0);
    EXPECT((words[PIXELS - 1] & 0xFFFFFF) == 0 && depth_buffer(deep, 4) == words);

    OSMesaContext shallow = OSMesaCreateContextExt(OSMESA_RGBA, 16, 0, 0, NULL);
    OSMesaMakeCurrent(shallow, first_pixels, GL_UNSIGNED_BYTE, SIDE, SIDE);
    clear_depth(1);
    GLushort *shorts = depth_buffer(shallow, 2);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, SIDE, 1);
    clear_depth(0x3333 / 65535.0);
    EXPECT(shorts[SIDE - 1] == 0x3333 && shorts[SIDE] == 0xFFFF);
}

/* The lower half is a colour that 8 bits cannot hold, and the upper half is black. */
static void draw_wide(GLenum format, GLenum type, void *pixels) {
    EXPECT(OSMesaMakeCurrent(OSMesaCreateContext(format, NULL), pixels, type, SIDE, SIDE));
    glClearColor(1001 / 65535.f, 0.25f, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(0, 0, 0);
    glRectf(-1, 0, 1, 1);
    glFinish();
}

static void wide_components(void) {
    static GLushort shorts[PIXELS][4];
    static GLfloat floats[PIXELS][4];
    draw_wide(OSMESA_RGBA, GL_UNSIGNED_SHORT, shorts);
    EXPECT(integer(GL_RED_BITS) == 16 && shorts[PIXELS - 1][2] == 0);
    EXPECT(shorts[0][0] == 1001 && shorts[0][1] == 16384 && shorts[0][2] == 0xFFFF);
    draw_wide(OSMESA_RGBA, GL_FLOAT, floats);
    EXPECT(integer(GL_RED_BITS) == 32 && floats[PIXELS - 1][2] == 0);
    EXPECT(floats[0][0] == 1001 / 65535.f && floats[0][1] == 0.25f && floats[0][3] == 1);
    glClearColor(-2, 40, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    EXPECT(floats[0][0] == -2 && floats[0][1] == 40);
}

int main(void) {
    changes_of_context_flush();
    depths_follow_the_drawing();
    wide_components();
    return failures != 0;
}
