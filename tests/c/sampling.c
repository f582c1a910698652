/* Fixed function samples the formats and the state that came with shaders. */
#include "gl/check.h"

static void formats(void) {
    static const struct { GLenum internal; GLfloat shown[4]; } FORMATS[] = {
        {GL_RGBA16F, {0.4, 0.6, 0.2, 0.5}},     {GL_RGBA32F, {0.4, 0.6, 0.2, 0.5}},  {GL_RGBA8_SNORM, {0.4, 0.6, 0.2, 0.5}},
        {GL_RG16, {0.4, 0.6, 0, 1}},            {GL_R32F, {0.4, 0, 0, 1}},           {GL_R11F_G11F_B10F, {0.4, 0.6, 0.2, 1}},
        {GL_LUMINANCE16F_ARB, {0.4, 0.4, 0.4, 1}}, {GL_ALPHA32F_ARB, {1, 1, 1, 0.5}}, {GL_COMPRESSED_RG_RGTC2, {0.4, 0.6, 0, 1}}};
    glEnable(GL_TEXTURE_2D), filter(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR), glTexCoord2f(0.5, 0.5);
    for (int i = 0; i < COUNT(FORMATS); i++) {
        const GLfloat *shown = FORMATS[i].shown;
        ABOUT("format %#x", FORMATS[i].internal);
        glTexImage2D(GL_TEXTURE_2D, 0, FORMATS[i].internal, 2, 1, 0, GL_RGBA, GL_FLOAT, FLOATS(0.2, 0.8, 0.2, 0, 0.6, 0.4, 0.2, 1));
        PAINTS(shown[0], shown[1], shown[2], shown[3]);
    }
}

static void floats_are_clamped_after_filtering(void) {
    glEnable(GL_TEXTURE_2D), filter(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR), glTexCoord2f(0.5, 0.5);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RG32F, 2, 1, 0, GL_RG, GL_FLOAT, FLOATS(-3, 0, 3.5, 1.5));
    PAINTS(0.25, 0.75, 0, 1);
}

static void mipmaps_of_floats(void) {
    static GLfloat texels[8 * 8];
    for (int level = 0; level < 4; level++) {
        for (int i = 0; i < COUNT(texels); i++) texels[i] = level * 0.25;
        glTexImage2D(GL_TEXTURE_2D, level, GL_R16F, 8 >> level, 8 >> level, 0, GL_RED, GL_FLOAT, texels);
    }
    glEnable(GL_TEXTURE_2D), glEnable(GL_TEXTURE_GEN_S), glTexGenfv(GL_S, GL_EYE_PLANE, FLOATS(0.5, 0, 0, 0));
    PAINTS(0.5, 0, 0, 1);
}

static void swizzles(void) {
    texel(GL_RGBA8, FLOATS(0.2, 0.4, 0.6, 0.8));
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (GLint[]){GL_ALPHA, GL_ONE, GL_ZERO, GL_GREEN});
    PAINTS(0.8, 1, 0, 0.4);
}

/* Each face is one texel, of a tenth of the face's number plus one. */
static void cube(GLenum internal, GLenum format) {
    for (int face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, internal, 1, 1, 0, format, GL_FLOAT, FLOATS(0.1 * (face + 1)));
    glEnable(GL_TEXTURE_CUBE_MAP), filter(GL_TEXTURE_CUBE_MAP, GL_LINEAR, GL_LINEAR);
}

static void seamless_cubes(void) {
    cube(GL_RGB8, GL_RED), glTexCoord3f(1, 0, -1);
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS), PAINTS(0.35, 0, 0, 1);
    glTexCoord3f(1, 0, -1.01), glDisable(GL_TEXTURE_CUBE_MAP_SEAMLESS), PAINTS(0.6, 0, 0, 1);
}

/* The direction takes s, t and r, so depths are compared with q. */
static void depth_cubes(void) {
    cube(GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT), glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    /* Mesa's fixed function divides the reference by q, and so always compares with 1. */
    for (int face = 0; !mesa && face < 6; face++)
        EACH(passes, 0, 1) {
            GLfloat at[] = {0, 0, 0, 0.1 * (face + 1) + (passes ? -0.02 : 0.02)};
            ABOUT("face %d", face), at[face / 2] = face % 2 ? -1 : 1, glTexCoord4fv(at);
            /* The same pixels, with a w of 3. */
            glLoadMatrixf(FLOATS(3, 0, 0, 0, 0, 3, 0, 0, 0, 0, 3, 0, 0, 0, 0, 3)), PAINTS(passes, passes, passes, 1);
        }
}

CASES(formats, floats_are_clamped_after_filtering, mipmaps_of_floats, swizzles, seamless_cubes, depth_cubes)
