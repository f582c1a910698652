/* The accumulation buffer, and framebuffer objects. */
#include "check.h"

static void accumulation(void) {
    glClearAccum(0.1, 0, 0, 0), glClear(GL_ACCUM_BUFFER_BIT), glColor4f(0.2, 0.4, 0.8, 1), paint();
    glAccum(GL_ACCUM, 0.5), glAccum(GL_RETURN, 1), AT(SPOT, SPOT, 0.2, 0.2, 0.4, 0.5);
    glAccum(GL_MULT, 0.5), glAccum(GL_ADD, -0.15), glAccum(GL_RETURN, 4), AT(SPOT, SPOT, 0, 0, 0.2, 0.4);
    paint(), glAccum(GL_LOAD, 0.25), glColorMask(1, 1, 0, 1), glAccum(GL_RETURN, 2), AT(SPOT, SPOT, 0.1, 0.2, 0.8, 0.5);
}

static void renderbuffers(void) {
    GLint value;
    GLuint name = framebuffer(GL_RGB8, 0, 70);
    EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE), EQUAL(get(GL_STENCIL_BITS), 8), EQUAL(get(GL_ALPHA_BITS), 0);
    glGetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH, &value), EQUAL(value, 70);
    clear(), glEnable(GL_DEPTH_TEST), glColor4f(0, 1, 0, 0), paint(), glColor3f(1, 0, 0), PAINTS(0, 1, 0, 1);
    glDeleteFramebuffers(1, &name), AT(SPOT, SPOT, 0, 0, 0, 0);
}

static void drawing_into_textures(void) {
    GLfloat got[2];
    glBindTexture(GL_TEXTURE_2D, 1), texel(GL_RGBA, FLOATS(0, 0, 0, 0)), glDisable(GL_TEXTURE_2D), glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT), RAISES(GL_INVALID_FRAMEBUFFER_OPERATION, clear());
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0), glColor3f(0.2, 0.4, 1), fill();
    glBindTexture(GL_TEXTURE_3D, 2), glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, 2, 0, GL_RED, GL_FLOAT, FLOATS(0, 0)), filter(GL_TEXTURE_3D, GL_LINEAR, GL_LINEAR);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 2, 0, 1), fill();
    glGetTexImage(GL_TEXTURE_3D, 0, GL_BLUE, GL_FLOAT, got), EQUAL(got[0], 0), EQUAL(got[1], 1);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 0), glEnable(GL_TEXTURE_2D), glColor3f(1, 1, 0.5), PAINTS(0.2, 0.4, 0.5, 1);
}

static void srgb_writes(void) {
    framebuffer(GL_SRGB8_ALPHA8_EXT, 0, SIZE), glColor4f(0.3185, 0, 1, 0.4), PAINTS(0.3185, 0, 1, 0.4);
    glEnable(GL_FRAMEBUFFER_SRGB), paint(), glDisable(GL_FRAMEBUFFER_SRGB), AT(SPOT, SPOT, 0.6, 0, 1, 0.4);
}

static void blits(void) {
    GLuint name = framebuffer(GL_RGBA8, 0, 8);
    glClearDepth(0.25), clear(), glRecti(1, 0, 2, 1), glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0), EQUAL(get(GL_READ_FRAMEBUFFER_BINDING), name);
    glBlitFramebuffer(0, 0, 2, 1, 68, 0, 60, 3, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, GL_NEAREST);
    glBlitFramebuffer(0, 0, 2, 1, 0, 0, 4, 1, GL_COLOR_BUFFER_BIT, GL_LINEAR), glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    EQUAL(red(63, 2), 1), EQUAL(red(64, 2), 0), NEAR(read_pixel(67, 2, GL_DEPTH_COMPONENT), 0.25, 1e-6);
    NEAR(red(1, 0), 0.25, 0.01), NEAR(red(2, 0), 0.75, 0.01);
}

CASES(accumulation, renderbuffers, drawing_into_textures, srgb_writes, blits)
