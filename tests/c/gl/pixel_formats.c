/* Every format and type of pixels, drawn and read, and the storage modes. */
#include "check.h"

static const struct { GLenum format; const char *channels; } FORMATS[] = {
    {GL_RED, "r"}, {GL_GREEN, "g"}, {GL_BLUE, "b"}, {GL_ALPHA, "a"}, {GL_LUMINANCE, "l"}, {GL_LUMINANCE_ALPHA, "la"},
    {GL_RGB, "rgb"}, {GL_BGR, "bgr"}, {GL_RGBA, "rgba"}, {GL_BGRA, "bgra"}, {GL_ABGR_EXT, "abgr"}};

/* A packed type has the widths of its fields, in the order of the format. They start from the low bit if `reversed`. */
typedef struct { GLenum type; int bytes; double one; int widths[4], reversed; } Type;
static const Type TYPES[] = {
    {GL_BYTE, 1, 127}, {GL_UNSIGNED_BYTE, 1, 255}, {GL_SHORT, 2, SHRT_MAX}, {GL_UNSIGNED_SHORT, 2, USHRT_MAX},
    {GL_INT, 4, INT_MAX}, {GL_UNSIGNED_INT, 4, UINT_MAX}, {GL_FLOAT, 4, 1},
    {GL_UNSIGNED_BYTE_3_3_2, 1, 0, {3, 3, 2}}, {GL_UNSIGNED_BYTE_2_3_3_REV, 1, 0, {3, 3, 2}, 1},
    {GL_UNSIGNED_SHORT_5_6_5, 2, 0, {5, 6, 5}}, {GL_UNSIGNED_SHORT_5_6_5_REV, 2, 0, {5, 6, 5}, 1},
    {GL_UNSIGNED_SHORT_4_4_4_4, 2, 0, {4, 4, 4, 4}}, {GL_UNSIGNED_SHORT_4_4_4_4_REV, 2, 0, {4, 4, 4, 4}, 1},
    {GL_UNSIGNED_SHORT_5_5_5_1, 2, 0, {5, 5, 5, 1}}, {GL_UNSIGNED_SHORT_1_5_5_5_REV, 2, 0, {5, 5, 5, 1}, 1},
    {GL_UNSIGNED_INT_8_8_8_8, 4, 0, {8, 8, 8, 8}}, {GL_UNSIGNED_INT_8_8_8_8_REV, 4, 0, {8, 8, 8, 8}, 1},
    {GL_UNSIGNED_INT_10_10_10_2, 4, 0, {10, 10, 10, 2}}, {GL_UNSIGNED_INT_2_10_10_10_REV, 4, 0, {10, 10, 10, 2}, 1}};

static double decode(const Type *type, const GLubyte *pixel, int component) {
    union { GLuint bits; GLfloat real; } word = {0};
    memcpy(&word, pixel + (type->one ? component * type->bytes : 0), type->bytes);
    if (type->one) return type->type == GL_FLOAT ? word.real : word.bits / type->one;
    int below = 0, mask = (1 << type->widths[component]) - 1;
    for (int i = 0; i < 4; i++) below += (type->reversed ? i < component : i > component) * type->widths[i];
    return (word.bits >> below & mask) / (double)mask;
}

static void round_trip(GLenum format, const char *channels, const Type *type) {
    static const char NAMES[] = "rgbal";
    static const GLfloat COLOUR[] = {0.2, 0.4, 1 / 15.0, 0.8, 2 / 3.0};
    GLubyte pixel[20];
    GLfloat want[] = {0, 0, 0, 1};
    int count = strlen(channels);
    ABOUT("%s as %#x", channels, type->type), memset(pixel, 0xEE, sizeof pixel);
    glColor4fv(COLOUR), paint(), glReadPixels(SPOT, SPOT, 1, 1, format, type->type, pixel);
    EQUAL(pixel[(type->one ? count : 1) * type->bytes], 0xEE);
    for (int i = 0; i < count; i++) {
        int channel = strchr(NAMES, channels[i]) - NAMES;
        double value = decode(type, pixel, i);
        NEAR(value, COLOUR[channel], type->one ? 0.008 : 0.004 + 0.5 / ((1 << type->widths[i]) - 1));
        if (channel == 4) want[0] = want[1] = want[2] = value;
        else want[channel] = value;
    }
    glDrawPixels(1, 1, format, type->type, pixel), colour_is(__LINE__, 0, 0, want);
}

static void colours(void) {
    for (int f = 0; f < COUNT(FORMATS); f++)
        for (const Type *type = TYPES; type < TYPES + COUNT(TYPES); type++)
            if (type->one || (type->widths[3] ? FORMATS[f].format == GL_RGBA || FORMATS[f].format == GL_BGRA : FORMATS[f].format == GL_RGB))
                round_trip(FORMATS[f].format, FORMATS[f].channels, type);
}

static void depth_and_stencil(void) {
    GLubyte pixel[4];
    GLuint both;
    glEnable(GL_DEPTH_TEST), glDepthFunc(GL_ALWAYS);
    for (const Type *type = TYPES; type->one; type++) {
        ABOUT("type %#x", type->type), glClearDepth(0.4), glClearStencil(77), clear();
        glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, type->type, pixel), NEAR(decode(type, pixel, 0), 0.4, 0.008);
        glClearDepth(1), glClear(GL_DEPTH_BUFFER_BIT), glDrawPixels(1, 1, GL_DEPTH_COMPONENT, type->type, pixel), NEAR(read_pixel(0, 0, GL_DEPTH_COMPONENT), 0.4, 0.008);
        glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, type->type, pixel), NEAR(decode(type, pixel, 0) * type->one, 77, 1e-6);
        glClearStencil(0), clear(), glDrawPixels(1, 1, GL_STENCIL_INDEX, type->type, pixel), EQUAL(read_pixel(0, 0, GL_STENCIL_INDEX), 77);
    }
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &(GLuint){0x12345678});
    glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &both), EQUAL(both, 0x12345678);
}

static void storage_modes(void) {
    GLubyte bytes[64], got[64] = {0};
    for (int i = 0; i < 64; i++) bytes[i] = i;
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 5), glPixelStorei(GL_UNPACK_ALIGNMENT, 8), glPixelStorei(GL_UNPACK_SKIP_ROWS, 1), glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
    glPixelStorei(GL_PACK_ROW_LENGTH, 3), glPixelStorei(GL_PACK_ALIGNMENT, 2), glPixelStorei(GL_PACK_SKIP_ROWS, 2), glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
    glDrawPixels(2, 2, GL_RED, GL_UNSIGNED_BYTE, bytes), glReadPixels(0, 0, 2, 2, GL_RED, GL_UNSIGNED_BYTE, got);
    EQUAL(memcmp(got, (GLubyte[16]){[9] = 10, 11, [13] = 18, 19}, 16), 0);
    glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 2), glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1), glPixelStorei(GL_PACK_IMAGE_HEIGHT, 4), glPixelStorei(GL_PACK_SKIP_IMAGES, 1);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, 2, 0, GL_RED, GL_UNSIGNED_BYTE, bytes), glGetTexImage(GL_TEXTURE_3D, 0, GL_RED, GL_UNSIGNED_BYTE, got);
    EQUAL(got[16 + 9], 26), EQUAL(got[32 + 9], 42);
}

static void swapped_bytes(void) {
    GLuint word;
    glPixelStorei(GL_UNPACK_SWAP_BYTES, 1), glDrawPixels(1, 1, GL_RED, GL_UNSIGNED_SHORT, &(GLushort){0x00FF}), AT(0, 0, 1, 0, 0, 1);
    glColor4ub(1, 2, 3, 4), paint(), glPixelStorei(GL_PACK_SWAP_BYTES, 1);
    glReadPixels(SPOT, SPOT, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &word), EQUAL(word, 0x04030201);
}

CASES(colours, depth_and_stencil, storage_modes, swapped_bytes)
