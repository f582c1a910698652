/* Wrap modes, the level of detail, generated mipmaps, anisotropy and depth comparison. */
#include "check.h"

static void set(GLenum name, GLfloat value) { glTexParameterf(GL_TEXTURE_2D, name, value); }
#define GIVES(value) PAINTS(value, 0, 0, 1)

static void wrap_modes(void) {
    static const struct { GLenum mode; GLfloat at_one, beyond; } MODES[] = {
        {GL_REPEAT, 0.3, 0.2}, {GL_MIRRORED_REPEAT, 0.4, 0.4}, {GL_CLAMP_TO_EDGE, 0.4, 0.4}, {GL_CLAMP, 0.7, 0.7}, {GL_CLAMP_TO_BORDER, 0.7, 1}};
    glEnable(GL_TEXTURE_3D), filter(GL_TEXTURE_3D, GL_LINEAR, GL_LINEAR), glTexParameterfv(GL_TEXTURE_3D, GL_TEXTURE_BORDER_COLOR, FLOATS(1, 0, 0, 1));
    for (int axis = 0; axis < 3; axis++)
        for (int i = 0; i < COUNT(MODES); i++) {
            GLfloat at[] = {0.5, 0.5, 0.5};
            ABOUT("axis %d, mode %#x", axis, MODES[i].mode);
            glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1 + (axis == 0), 1 + (axis == 1), 1 + (axis == 2), 0, GL_RED, GL_FLOAT, FLOATS(0.2, 0.4));
            glTexParameteri(GL_TEXTURE_3D, axis == 2 ? GL_TEXTURE_WRAP_R : GL_TEXTURE_WRAP_S + axis, MODES[i].mode);
            at[axis] = 1, glTexCoord3fv(at), GIVES(MODES[i].at_one);
            at[axis] = 1.25, glTexCoord3fv(at), GIVES(MODES[i].beyond);
        }
}

/* Has a pixel span this many texels of a 32x32 texture. */
static void minify(float across, float up) {
    glEnable(GL_TEXTURE_2D), glEnable(GL_TEXTURE_GEN_S), glEnable(GL_TEXTURE_GEN_T);
    glTexGenfv(GL_S, GL_EYE_PLANE, FLOATS(across / 32, 0, 0, 0)), glTexGenfv(GL_T, GL_EYE_PLANE, FLOATS(0, up / 32, 0, 0));
}

static GLfloat texels[32 * 32];

static void level_of_detail(void) {
    for (int level = 0; level < 6; level++) {
        for (int i = 0; i < COUNT(texels); i++) texels[i] = level * 0.2;
        glTexImage2D(GL_TEXTURE_2D, level, GL_RGB, 32 >> level, 32 >> level, 0, GL_RED, GL_FLOAT, texels);
    }
    filter(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR), minify(4, 2), GIVES(0.4);
    set(GL_TEXTURE_LOD_BIAS, 1), GIVES(0.6);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 0.5), GIVES(0.7);
    set(GL_TEXTURE_MAX_LOD, 1.5), GIVES(0.3);
    set(GL_TEXTURE_MAX_LOD, 99), set(GL_TEXTURE_MIN_LOD, 4), GIVES(0.8);
    set(GL_TEXTURE_MAX_LEVEL, 3), GIVES(0.6);
    set(GL_TEXTURE_BASE_LEVEL, 1), filter(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR), GIVES(0.2);
}

static void generated_mipmaps(void) {
    GLfloat got[2];
    set(GL_GENERATE_MIPMAP, GL_TRUE), glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 2, 0, GL_RED, GL_FLOAT, FLOATS(0, 0.2, 1, 1, 0.2, 0.4, 1, 0.2));
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RED, GL_FLOAT, got), NEAR(got[0], 0.2, 0.005), NEAR(got[1], 0.8, 0.005);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RED, GL_FLOAT, FLOATS(0.8)), glGetTexImage(GL_TEXTURE_2D, 2, GL_RED, GL_FLOAT, got), NEAR(*got, 0.6, 0.005);
    set(GL_GENERATE_MIPMAP, GL_FALSE), glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RED, GL_FLOAT, FLOATS(0));
    glGetTexImage(GL_TEXTURE_2D, 2, GL_RED, GL_FLOAT, got), NEAR(*got, 0.6, 0.005);
    glGenerateMipmap(GL_TEXTURE_2D), glGetTexImage(GL_TEXTURE_2D, 2, GL_RED, GL_FLOAT, got), NEAR(*got, 0.5, 0.005);
}

/* Stripes four texels wide, squeezed sixteenfold along their length. */
static void anisotropy(void) {
    for (int i = 0; i < COUNT(texels); i++) texels[i] = i / 4 % 2;
    set(GL_GENERATE_MIPMAP, GL_TRUE), glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 32, 32, 0, GL_RED, GL_FLOAT, texels);
    filter(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR), minify(1, 16), EQUAL(get(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT), 16);
    glRecti(64, 64, 72, 66), NEAR(red(65, 64), 0.5, 0.01), NEAR(red(69, 64), 0.5, 0.01);
    set(GL_TEXTURE_MAX_ANISOTROPY_EXT, 16), glRecti(64, 64, 72, 66), NEAR(red(65, 64), 0, 0.05), NEAR(red(69, 64), 1, 0.05);
}

static void depth_textures(void) {
    glEnable(GL_TEXTURE_2D), filter(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    EACH(format, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT32, GL_DEPTH_COMPONENT24)
        glTexImage2D(GL_TEXTURE_2D, 0, format, 2, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.4, 1)), PAINTS(0.4, 0.4, 0.4, 1);
    set(GL_DEPTH_TEXTURE_MODE, GL_ALPHA), PAINTS(1, 1, 1, 0.4);
    set(GL_DEPTH_TEXTURE_MODE, GL_INTENSITY), PAINTS(0.4, 0.4, 0.4, 0.4);
    set(GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    /* The three low bits of a function say whether it passes for less, equal and greater. */
    for (int function = 0; function < 8; function++)
        for (int order = 0; order < 3; order++) {
            GLfloat passes = function >> order & 1;
            set(GL_TEXTURE_COMPARE_FUNC, GL_NEVER + function), glTexCoord3f(order == 1 ? 0.75 : 0.25, 0, order ? 1 : 0.2);
            ABOUT("function %d, order %d", function, order), PAINTS(passes, passes, passes, passes);
        }
    set(GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL), filter(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR), glTexCoord3f(0.375, 0, 0.5), PAINTS(0.25, 0.25, 0.25, 0.25);
}

CASES(wrap_modes, level_of_detail, generated_mipmaps, anisotropy, depth_textures)
