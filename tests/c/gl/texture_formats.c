/* The formats of OpenGL 3.3: what each keeps of a texel, on its way in and out. */
#include "check.h"

static double level(GLint number, GLenum name) {
    GLint value = -1;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, number, name, &value);
    return value;
}

/* Stores one texel of floats, and expects to read these back. */
#define KEEPS(internal, given, ...) keeps(__LINE__, internal, given, FLOATS(__VA_ARGS__))
static void keeps(int line, GLenum internal, const GLfloat *given, const GLfloat *want) {
    GLfloat got[4] = {0};
    glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, GL_RGBA, GL_FLOAT, given), glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, got);
    for (int i = 0; i < 4; i++) near(line, "a component", got[i], want[i], fabs(want[i]) * 2e-7);
}

static void precision(void) {
    GLfloat *wide = FLOATS(1 + 0x1p-12, -1e6, 0x1p-20, 2049);
    KEEPS(GL_RGBA32F, wide, 1 + 0x1p-12, -1e6, 0x1p-20, 2049), KEEPS(GL_RG32F, wide, 1 + 0x1p-12, -1e6, 0, 1);
    wide[1] = -1000.25, wide[3] = 2050.5;
    KEEPS(GL_RGBA16F, wide, 1, -1000, 0x1p-20, 2050), KEEPS(GL_R16F, wide, 1, 0, 0, 1), KEEPS(GL_LUMINANCE_ALPHA16F_ARB, wide, 1, 0, 0, 2050);
    KEEPS(GL_R11F_G11F_B10F, FLOATS(65.25, -2, 33.25, 0), 65, 0, 33, 1), KEEPS(GL_RGB9_E5, FLOATS(256, 1.25, 0.25, 0), 256, 1, 0, 1);
    KEEPS(GL_RGBA16, FLOATS(1000.2 / 65535, 2, -1, 1 / 65535.), 1000 / 65535., 1, 0, 1 / 65535.);
    KEEPS(GL_RGB10_A2, FLOATS(1.2 / 1023, 1, 0, 0.4), 1 / 1023., 1, 0, 1 / 3.), KEEPS(GL_RG8, FLOATS(0.2, 0.4, 1, 0), 0.2, 0.4, 0, 1);
    KEEPS(GL_RGBA8_SNORM, FLOATS(-2, -10.2 / 127, 0, 3), -1, -10 / 127., 0, 1), KEEPS(GL_R16_SNORM, FLOATS(-3 / 32767., 1, 1, 0), -3 / 32767., 0, 0, 1);
}

static void descriptions(void) {
    texel(GL_R11F_G11F_B10F, FLOATS(0, 0, 0, 0)), EQUAL(level(0, GL_TEXTURE_GREEN_SIZE), 11), EQUAL(level(0, GL_TEXTURE_BLUE_SIZE), 10);
    EQUAL(level(0, GL_TEXTURE_RED_TYPE), GL_FLOAT), EQUAL(level(0, GL_TEXTURE_ALPHA_TYPE), GL_NONE);
    texel(GL_RGB9_E5, FLOATS(0, 0, 0, 0)), EQUAL(level(0, GL_TEXTURE_RED_SIZE), 9), EQUAL(level(0, GL_TEXTURE_SHARED_SIZE), 5);
    texel(GL_INTENSITY16_SNORM, FLOATS(0, 0, 0, 0)), EQUAL(level(0, GL_TEXTURE_INTENSITY_SIZE), 16), EQUAL(level(0, GL_TEXTURE_INTENSITY_TYPE), GL_SIGNED_NORMALIZED);
    /* 3.3 does not require these, so they keep the 8 bits that they have in 1.5. Mesa gives them more. */
    if (!mesa) EACH(internal, GL_RGB10, GL_RGB12, GL_RGBA12) texel(internal, FLOATS(0, 0, 0, 0)), EQUAL(level(0, GL_TEXTURE_RED_SIZE), 8);
}

static void integers(void) {
    const struct { GLenum internal; double want[4]; } formats[] = {
        {GL_RGBA32I, {INT_MIN, INT_MAX, -200, 16777217}}, {GL_RGBA16I, {-32768, 32767, -200, 32767}}, {GL_RGB8I, {-128, 127, -128, 1}},
        {GL_RG32UI, {0, INT_MAX, 0, 1}}, {GL_RG16UI, {0, 65535, 0, 1}}, {GL_RGB10_A2UI, {0, 1023, 0, 3}},
    };
    GLint given[] = {INT_MIN, INT_MAX, -200, 16777217}, got[4];
    GLubyte bytes[4];
    for (int i = 0; i < COUNT(formats); i++) {
        ABOUT("format %#x", formats[i].internal), glTexImage2D(GL_TEXTURE_2D, 0, formats[i].internal, 1, 1, 0, GL_RGBA_INTEGER, GL_INT, given);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_INT, got), glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, bytes);
        for (int c = 0; c < 4; c++) EQUAL(got[c], formats[i].want[c]), EQUAL(bytes[c], fmin(fmax(formats[i].want[c], 0), 255));
    }
    RAISES(GL_INVALID_OPERATION, glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_INT, got));
    RAISES(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA_INTEGER, GL_INT, given));
    RAISES(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_2D)), RAISES(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RGBA_INTEGER, GL_FLOAT, given));
}

static void client_types(void) {
    const struct { GLenum type; GLuint words[2]; } pixels[] = {
        {GL_HALF_FLOAT, {0x3800 << 16 | 0x3C00, 0x4200}},
        {GL_UNSIGNED_INT_10F_11F_11F_REV, {15 << 6 | 14 << 6 << 11 | (16 << 5 | 16) << 22}},
        {GL_UNSIGNED_INT_5_9_9_9_REV, {128 | 64 << 9 | 384 << 18 | 17u << 27}},
    };
    for (int i = 0; i < COUNT(pixels); i++) {
        GLfloat got[3];
        GLuint back[2] = {0};
        ABOUT("type %#x", pixels[i].type), glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB32F, 1, 1, 0, GL_RGB, pixels[i].type, pixels[i].words);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_FLOAT, got), EQUAL(got[0], 1), EQUAL(got[1], 0.5), EQUAL(got[2], 3);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, pixels[i].type, back), EQUAL(back[0], pixels[i].words[0]), EQUAL(back[1], pixels[i].words[1]);
    }
    GLshort shorts[2];
    texel(GL_RG32F, FLOATS(-0.25, 7, 0, 0)), glGetTexImage(GL_TEXTURE_2D, 0, GL_RG, GL_SHORT, shorts), EQUAL(shorts[0], -8192), EQUAL(shorts[1], 32767);
    glPixelTransferf(GL_RED_SCALE, 8), KEEPS(GL_R32F, FLOATS(-0.25, 0, 0, 0), -2, 0, 0, 1);
}

static void float_depths(void) {
    struct { GLfloat depth; GLuint stencil; } got;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH32F_STENCIL8, 1, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &(GLuint){0xFFFFFF5A});
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0x1p-40));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, &got), EQUAL(got.depth, 0x1p-40), EQUAL(got.stencil & 255, 0x5A);
}

static void mipmaps(void) {
    GLfloat row[] = {100, -20, 3, 5, 0.5, 7}, got[3];
    EACH(internal, GL_R32F, GL_RGB16F) {
        glTexImage2D(GL_TEXTURE_2D, 0, internal, 2, 2, 0, GL_RED, GL_FLOAT, row), glGenerateMipmap(GL_TEXTURE_2D);
        glGetTexImage(GL_TEXTURE_2D, 1, GL_RED, GL_FLOAT, got), EQUAL(got[0], 22), EQUAL(level(1, GL_TEXTURE_INTERNAL_FORMAT), internal);
    }
    /* Layers are never mixed. */
    glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_R32F, 2, 3, 0, GL_RED, GL_FLOAT, row), glGenerateMipmap(GL_TEXTURE_1D_ARRAY);
    glGetTexImage(GL_TEXTURE_1D_ARRAY, 1, GL_RED, GL_FLOAT, got), EQUAL(got[0], 40), EQUAL(got[1], 4), EQUAL(got[2], 3.75);
}

static void compressed_blocks(void) {
    /* From red to blue, with the four indices in the first row, and then a block of green. */
    GLubyte blocks[16] = {0, 0xF8, 0x1F, 0, 0xE4, 0, 0, 0, 0xE0, 0x07, 0, 0}, back[16], got[3 * 6][4];
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 6, 3, 0, 16, blocks), EQUAL(level(0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 16);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, got), EQUAL(got[1][2], 255), EQUAL(got[2][0], 170), EQUAL(got[3][0], 85), EQUAL(got[17][1], 255);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 2, 3, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, blocks);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, back), TRUE(!memcmp(back, blocks, 8) && !memcmp(back + 8, blocks, 8));
    filter(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST), glEnable(GL_TEXTURE_2D), glTexCoord2f(5.5 / 6, 0), PAINTS(0, 0, 1, 1);
    RAISES(GL_INVALID_OPERATION, glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 4, 3, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, blocks));
    RAISES(GL_INVALID_VALUE, glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 6, 3, 0, 8, blocks));
}

static void compressing(void) {
    GLfloat ramp[64][4], got[64][4];
    for (int i = 0; i < 64; i++) for (int c = 0; c < 4; c++) ramp[i][c] = c == 1 ? 1 - i / 63.0 : i / 63.0;
    EACH(internal, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_COMPRESSED_RG_RGTC2, GL_COMPRESSED_SIGNED_RG_RGTC2) {
        ABOUT("format %#x", internal), glTexImage2D(GL_TEXTURE_2D, 0, internal, 8, 8, 0, GL_RGBA, GL_FLOAT, ramp), TRUE(level(0, GL_TEXTURE_COMPRESSED));
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, got);
        /* A block spans 27/63 in three steps. Mesa chooses its end points less well. */
        for (int i = 0; i < 64; i++) for (int c = 0; c < 2; c++) NEAR(got[i][c], ramp[i][c], mesa ? 0.12 : 27 / 63.0 / 6 + 0.02);
        glGenerateMipmap(GL_TEXTURE_2D), EQUAL(level(3, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 16);
        glGetTexImage(GL_TEXTURE_2D, 3, GL_RGBA, GL_FLOAT, got), NEAR(got[0][0], 0.5, 0.04);
    }
}

/* No block can hold these four colours, but each level is made from the exact one before. */
static void compressed_mipmaps(void) {
    GLubyte corners[8][8][4] = {0};
    GLfloat got[3];
    for (int i = 0; i < 64; i++) if (i / 32 * 2 + i % 8 / 4 < 3) corners[i / 8][i % 8][i / 32 * 2 + i % 8 / 4] = 255;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, corners), glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 3, GL_RGB, GL_FLOAT, got);
    for (int c = 0; c < 3; c++) NEAR(got[c], 0.25, mesa ? 0.03 : 0.02);
}

CASES(precision, descriptions, integers, client_types, float_depths, mipmaps, compressed_blocks, compressing, compressed_mipmaps)
