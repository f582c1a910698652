/* The shapes and formats of textures, and the ways to fill them and read them back. */
#include "check.h"

static GLfloat ramp[30];
#define FROM_RAMP GL_RED, GL_FLOAT, ramp
#define SAMPLES(index, s, t, r) (glTexCoord3f(s, t, r), PAINTS(ramp[index], 0, 0, 1))

static void use(GLenum target) { filter(target, GL_NEAREST, GL_NEAREST), glEnable(target); }

static GLint level_parameter(GLenum target, int level, GLenum name) {
    GLint value = -1;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

/* No side is a power of two. Each shape takes precedence over those before it. */
static void shapes(void) {
    for (int i = 0; i < 30; i++) ramp[i] = i / 30.0;
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 5, 0, FROM_RAMP), use(GL_TEXTURE_1D), SAMPLES(3, 0.7, 9, 9);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 5, 3, 0, FROM_RAMP), use(GL_TEXTURE_2D), SAMPLES(13, 0.7, 0.9, 9);
    glTexImage2D(GL_TEXTURE_RECTANGLE_ARB, 0, GL_RGB, 7, 3, 0, FROM_RAMP), use(GL_TEXTURE_RECTANGLE_ARB), SAMPLES(11, 4.5, 1.5, 0);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 3, 3, 3, 0, FROM_RAMP), use(GL_TEXTURE_3D), SAMPLES(23, 0.9, 0.5, 0.9);
    filter(GL_TEXTURE_3D, GL_LINEAR, GL_LINEAR), SAMPLES(7, 0.5, 0.5, 0.5 + 1 / 9.0 - 1 / 3.0);
    for (int face = 0; face < 6; face++) glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB, 2, 2, 0, FROM_RAMP + 4 * face);
    /* Table 3.19: on each face, the direction of its second texel. */
    use(GL_TEXTURE_CUBE_MAP), SAMPLES(1, 2, 1, -1), SAMPLES(5, -2, 1, 1), SAMPLES(9, 1, 2, -1);
    SAMPLES(13, 1, -2, 1), SAMPLES(17, 1, 1, 2), SAMPLES(21, -1, 1, -2);
}

static void internal_formats(void) {
    const GLfloat *source = FLOATS(1 / 3.0, 2 / 3.0, 1, 0), r = 1 / 3.0;
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE), glColor4f(0.1, 0.2, 0.3, 0.4);
#define FORMATS(want, ...) EACH(format, __VA_ARGS__) ABOUT("format %#x", format), texel(format, source), paint(), colour_is(__LINE__, SPOT, SPOT, want)
    FORMATS(FLOATS(0.1, 0.2, 0.3, 0), GL_ALPHA, GL_ALPHA4, GL_ALPHA8, GL_ALPHA12, GL_ALPHA16, GL_COMPRESSED_ALPHA);
    FORMATS(FLOATS(r, r, r, 0.4), 1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8, GL_LUMINANCE12, GL_LUMINANCE16, GL_COMPRESSED_LUMINANCE);
    FORMATS(FLOATS(r, r, r, 0), 2, GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2, GL_LUMINANCE8_ALPHA8,
            GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA12, GL_LUMINANCE16_ALPHA16, GL_COMPRESSED_LUMINANCE_ALPHA);
    FORMATS(FLOATS(r, r, r, r), GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY8, GL_INTENSITY12, GL_INTENSITY16, GL_COMPRESSED_INTENSITY);
    FORMATS(FLOATS(r, 2 * r, 1, 0.4), 3, GL_RGB, GL_RGB4, GL_RGB8, GL_RGB10, GL_RGB12, GL_RGB16);
    FORMATS(FLOATS(r, 2 * r, 1, 0), 4, GL_RGBA, GL_RGBA2, GL_RGBA4, GL_RGBA8, GL_RGB10_A2, GL_RGBA12, GL_RGBA16);
    /* Mesa gives these so few bits that only 0 and 1 are exact. */
    source = FLOATS(1, 0, 1, 1);
    FORMATS(FLOATS(1, 0, 1, 0.4), GL_R3_G3_B2, GL_RGB5, GL_COMPRESSED_RGB);
    FORMATS(FLOATS(1, 0, 1, 1), GL_RGB5_A1, GL_COMPRESSED_RGBA);
    /* In sRGB, 0.6 stands for 0.3185. Alpha is linear. */
    source = FLOATS(0.6, 0, 1, 0.6);
    FORMATS(FLOATS(0.3185, 0, 1, 0.4), GL_SRGB_EXT, GL_SRGB8_EXT);
    FORMATS(FLOATS(0.3185, 0, 1, 0.6), GL_SRGB_ALPHA_EXT, GL_SRGB8_ALPHA8_EXT);
    FORMATS(FLOATS(0.3185, 0.3185, 0.3185, 0.4), GL_SLUMINANCE_EXT, GL_SLUMINANCE8_EXT);
    FORMATS(FLOATS(0.3185, 0.3185, 0.3185, 0.6), GL_SLUMINANCE_ALPHA_EXT, GL_SLUMINANCE8_ALPHA8_EXT);
}

static void borders(void) {
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 1, GL_RED, GL_FLOAT, FLOATS(1, 0.2, 0.4, 0.8)), use(GL_TEXTURE_1D);
    glTexCoord1f(0.1), PAINTS(0.2, 0, 0, 1);
    /* Mesa strips a texture of its border, which §3.8.8 has linear filters reach. */
    if (mesa) return;
    EQUAL(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_BORDER), 1), EQUAL(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 4);
    filter(GL_TEXTURE_1D, GL_LINEAR, GL_LINEAR), glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexCoord1f(-3), PAINTS(0.6, 0, 0, 1), glTexCoord1f(1), PAINTS(0.6, 0, 0, 1);
    glTexSubImage1D(GL_TEXTURE_1D, 0, -1, 1, GL_RED, GL_FLOAT, FLOATS(0)), glTexCoord1f(0), PAINTS(0.1, 0, 0, 1);
}

static void proxies(void) {
    EACH(proxy, GL_PROXY_TEXTURE_2D, GL_PROXY_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_RECTANGLE_ARB) {
        glTexImage2D(proxy, 0, GL_RGB8, 64, 64, 0, GL_RGB, GL_BYTE, NULL);
        EQUAL(level_parameter(proxy, 0, GL_TEXTURE_HEIGHT), 64), EQUAL(level_parameter(proxy, 0, GL_TEXTURE_RED_SIZE), 8);
        glTexImage2D(proxy, 0, GL_RGB8, 1 << 20, 1 << 20, 0, GL_RGB, GL_BYTE, NULL), EQUAL(level_parameter(proxy, 0, GL_TEXTURE_HEIGHT), 0);
    }
    EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
}

static void holds(int line, GLenum target, int count, const GLfloat *want) {
    GLfloat got[8];
    glGetTexImage(target, 0, GL_RED, GL_FLOAT, got);
    for (int i = 0; i < count; i++) near(line, "a texel", got[i], want[i], 0.003);
}
#define HOLDS(target, ...) holds(__LINE__, target, COUNT(FLOATS(__VA_ARGS__)), FLOATS(__VA_ARGS__))

static void copies_and_sub_images(void) {
    glWindowPos2i(63, 63), glDrawPixels(2, 2, GL_RED, GL_FLOAT, FLOATS(0.2, 0.4, 0.6, 0.8));
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 63, 64, 2, 0), HOLDS(GL_TEXTURE_1D, 0.6, 0.8);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 1, 63, 63, 1), HOLDS(GL_TEXTURE_1D, 0.6, 0.2);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 63, 63, 2, 2, 0), HOLDS(GL_TEXTURE_2D, 0.2, 0.4, 0.6, 0.8);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 64, 63, 1, 2), HOLDS(GL_TEXTURE_2D, 0.4, 0.4, 0.8, 0.8);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 1, 1, GL_RED, GL_FLOAT, FLOATS(1)), HOLDS(GL_TEXTURE_2D, 0.4, 0.4, 0.8, 1);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 2, 1, 2, 0, GL_RED, GL_FLOAT, FLOATS(0, 0, 0, 0));
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 63, 63, 2, 1), HOLDS(GL_TEXTURE_3D, 0, 0, 0.2, 0.4);
    glTexSubImage3D(GL_TEXTURE_3D, 0, 1, 0, 0, 1, 1, 2, GL_RED, GL_FLOAT, FLOATS(1, 0.6)), HOLDS(GL_TEXTURE_3D, 0, 1, 0.2, 0.6);
}

static void objects(void) {
    GLuint names[2];
    GLfloat priority;
    glGenTextures(2, names), TRUE(!glIsTexture(names[0]));
    for (int i = 0; i < 2; i++) glBindTexture(GL_TEXTURE_2D, names[i]), texel(GL_RGB, FLOATS(i, 0.2, 0, 1));
    glBindTexture(GL_TEXTURE_2D, names[0]), PAINTS(0, 0.2, 0, 1), TRUE(glAreTexturesResident(2, names, (GLboolean[2]){0}));
    glPrioritizeTextures(1, names, FLOATS(0.25)), glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, &priority), EQUAL(priority, 0.25);
    /* A texture that is not complete is as if disabled. */
    glDeleteTextures(1, names), EQUAL(get(GL_TEXTURE_BINDING_2D), 0), PAINTS(1, 1, 1, 1);
}

CASES(shapes, internal_formats, borders, proxies, copies_and_sub_images, objects)
