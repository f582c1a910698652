/* Framebuffer objects of OpenGL 3.3: wide formats, draw buffers, layers and samples. */
#include "check.h"

#define HOLDS(x, y, ...) holds(__LINE__, x, y, FLOATS(__VA_ARGS__))
static void holds(int line, int x, int y, const GLfloat *want) {
    GLfloat got[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_FLOAT, got);
    for (int i = 0; i < 4; i++) near(line, "a component", got[i], want[i], 1e-4);
}

static void attach(GLenum point, GLuint name, GLenum internal) {
    glBindTexture(GL_TEXTURE_2D, name), glTexStorage2D(GL_TEXTURE_2D, 1, internal, SIZE, SIZE), filter(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    glFramebufferTexture(GL_FRAMEBUFFER, point, name, 0);
}

static void blit(GLuint from, GLuint to, int width, GLbitfield mask, GLenum filter) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from), glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, width, SIZE, mask, filter), glBindFramebuffer(GL_FRAMEBUFFER, to);
}

static void floats(void) {
    EACH(internal, GL_RGBA16F, GL_RGBA32F) {
        framebuffer(internal, 0, SIZE), glClearColor(-3, 100, 0.5, 2), clear(), HOLDS(0, 0, -3, 100, 0.5, 2), TRUE(get(GL_RGBA_FLOAT_MODE_ARB));
        glColorMask(0, 1, 0, 0), glClearBufferfv(GL_COLOR, 0, FLOATS(9, 9, 9, 9)), glColorMask(1, 1, 1, 1), HOLDS(SPOT, SPOT, -3, 9, 0.5, 2);
        glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE), HOLDS(0, 0, 0, 1, 0.5, 1), glClampColor(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);
        glWindowPos2i(1, 1), glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(7, -7, 0, 1)), HOLDS(1, 1, 7, -7, 0, 1);
        glWindowPos2i(SPOT, SPOT), glCopyPixels(1, 1, 1, 1, GL_COLOR), HOLDS(SPOT, SPOT, 7, -7, 0, 1);
        GLfloat got[4];
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RG32F, 1, 1, 1, 1, 0), glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, got), EQUAL(got[0], 7), EQUAL(got[1], -7);
    }
}

static void draw_buffers(void) {
    GLint got[4];
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    for (int i = 0; i < 8; i++) attach(GL_COLOR_ATTACHMENT0 + i, 1 + i, i == 7 ? GL_RG32I : i % 2 ? GL_RGB16F : GL_RGBA8);
    glDrawBuffers(3, (GLenum[]){GL_COLOR_ATTACHMENT7, GL_NONE, GL_COLOR_ATTACHMENT1}), EQUAL(get(GL_DRAW_BUFFER2), GL_COLOR_ATTACHMENT1);
    glClearBufferiv(GL_COLOR, 0, (GLint[]){INT_MIN, 16777217, 5, 5}), glClearBufferfv(GL_COLOR, 2, FLOATS(2, 3, 4, 5));
    glReadBuffer(GL_COLOR_ATTACHMENT7), glReadPixels(SPOT, SPOT, 1, 1, GL_RGBA_INTEGER, GL_INT, got), EQUAL(got[0], INT_MIN), EQUAL(got[1], 16777217), EQUAL(got[3], 1);
    RAISES(GL_INVALID_OPERATION, red(0, 0)), glReadBuffer(GL_COLOR_ATTACHMENT1), HOLDS(0, 0, 2, 3, 4, 1);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT7, 0, 0);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1}), glClearColor(0, 0, 0, 0), clear(), glColorMaski(1, 1, 0, 1, 1), glColor4f(1, 1, 0, 0), paint();
    HOLDS(SPOT, SPOT, 1, 0, 0, 1), glReadBuffer(GL_COLOR_ATTACHMENT0), HOLDS(SPOT, SPOT, 1, 1, 0, 0);
    RAISES(GL_INVALID_OPERATION, glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT0}));
    RAISES(GL_INVALID_ENUM, glDrawBuffers(1, (GLenum[]){GL_FRONT})), RAISES(GL_INVALID_VALUE, glClearBufferfv(GL_DEPTH, 1, FLOATS(0)));
    /* What one image takes from two outputs is undefined, but drawing must end. */
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, 1, 0), glColorMask(1, 1, 1, 1), glColor3f(0, 0, 1), PAINTS(0, 0, 1, 1);
}

/* Each pass adds to the other texture's picture. */
static void ping_pong(void) {
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1), attach(GL_COLOR_ATTACHMENT0, 1, GL_RGBA16F), clear(), attach(GL_COLOR_ATTACHMENT1, 2, GL_RGBA16F);
    glEnable(GL_TEXTURE_2D), glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD), glColor3f(0.125, 0, 0.0625), glTexCoord2f(0.99, 0.99);
    for (int pass = 0; pass < 6; pass++) glDrawBuffer(GL_COLOR_ATTACHMENT1 - pass % 2), glBindTexture(GL_TEXTURE_2D, 1 + pass % 2), fill();
    AT(0, 0, 0.75, 0, 0.375, 0);
    /* Whether this is clamped depends on the framebuffer, which has the same texture. */
    GLfloat border[4];
    glDrawBuffer(GL_COLOR_ATTACHMENT1), glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FLOATS(3, 0, 0, 0));
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, border), EQUAL(border[0], 3);
}

static void layers(void) {
    GLfloat got[3];
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1), glBindTexture(GL_TEXTURE_2D_ARRAY, 1), glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_R32F, 1, 1, 3);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0), glClearBufferfv(GL_COLOR, 0, FLOATS(5, 0, 0, 0));
    attach(GL_DEPTH_ATTACHMENT, 2, GL_DEPTH_COMPONENT24), EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0, 1), glClearBufferfv(GL_COLOR, 0, FLOATS(6, 0, 0, 0));
    glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 2, 1, 1, 1, GL_RED, GL_FLOAT, FLOATS(7));
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RED, GL_FLOAT, got), EQUAL(got[0], 5), EQUAL(got[1], 6), EQUAL(got[2], 7);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0, 2), HOLDS(0, 0, 7, 0, 0, 1);
}

static void float_depth(void) {
    GLubyte stencil;
    glBindFramebufferEXT(GL_FRAMEBUFFER, 9), attach(GL_COLOR_ATTACHMENT0, 1, GL_RGBA8), attach(GL_DEPTH_STENCIL_ATTACHMENT, 2, GL_DEPTH32F_STENCIL8);
    clear(), glClearBufferfi(GL_DEPTH_STENCIL, 0, 0x1p-40, 0x1A5), EQUAL(read_pixel(0, 0, GL_DEPTH_COMPONENT), 0x1p-40), EQUAL(get(GL_DEPTH_BITS), 32);
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &stencil), EQUAL(stencil, 0xA5);
    /* No 24-bit buffer could tell these depths apart. */
    glEnable(GL_DEPTH_TEST), glDepthRange(0x1p-39, 0x1p-39), PAINTS(0, 0, 0, 0), glDepthRange(0x1p-41, 0x1p-41), PAINTS(1, 1, 1, 1);
    RAISES(GL_INVALID_OPERATION, blit(9, framebuffer(GL_RGBA8, 0, SIZE), SIZE, GL_DEPTH_BUFFER_BIT, GL_NEAREST));
}

static void resolving(void) {
    GLuint samples = framebuffer(GL_RGBA16F, 4, SIZE);
    glClearColor(8, -4, 0, 1), clear(), glEnable(GL_SAMPLE_MASK), glSampleMaski(0, 1), glColor4f(0, 0, 1, 1), paint();
    EACH(internal, GL_RGBA16F, GL_RGBA32F) blit(samples, framebuffer(internal, 0, SIZE), SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST), HOLDS(SPOT, SPOT, 6, -3, 0.25, 1), HOLDS(0, 0, 8, -4, 0, 1);
    /* A part goes row by row, to the same result. */
    glEnable(GL_SCISSOR_TEST), glScissor(SPOT, SPOT, 1, 1), blit(samples, framebuffer(GL_RGBA16F, 0, SIZE), SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST), HOLDS(SPOT, SPOT, 6, -3, 0.25, 1);
}

static void multisample_textures(void) {
    GLint samples;
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, 1), glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 2, GL_RGB8, SIZE, SIZE, GL_FALSE);
    glGetTexLevelParameteriv(GL_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_SAMPLES, &samples), EQUAL(samples, 4);
    framebuffer(GL_RGB8, 4, SIZE), glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D_MULTISAMPLE, 1, 0);
    EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGB8, SIZE, SIZE, GL_TRUE), clear(), glRectf(0, 0, SPOT + 0.5, SIZE), resolve(), AT(SPOT, SPOT, 0.5, 0.5, 0.5, 1);
}

static void converting_blits(void) {
    GLuint source = framebuffer(GL_RG32F, 0, SIZE), numbers = framebuffer(GL_R8UI, 0, SIZE);
    glBindFramebuffer(GL_FRAMEBUFFER, source), glWindowPos2i(0, 0), glDrawPixels(2, 1, GL_RG, GL_FLOAT, FLOATS(10, -1, 20, 2));
    blit(source, framebuffer(GL_RGBA16F, 0, SIZE), SIZE / 2, GL_COLOR_BUFFER_BIT, GL_LINEAR), HOLDS(0, 0, 15, 0.5, 0, 1);
    blit(source, 0, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST), AT(0, 0, 1, 0, 0, 1);
    RAISES(GL_INVALID_OPERATION, blit(source, numbers, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST));
}

CASES(floats, draw_buffers, ping_pong, layers, float_depth, resolving, multisample_textures, converting_blits)
