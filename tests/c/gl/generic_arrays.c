/* The arrays of generic attributes: their formats, their state, and the objects that hold it. */
#include "glsl.h"

static void show_attribute(const char *type) {
    char source[300];
    snprintf(source, sizeof source, "#version 330 compatibility\nlayout(location = 1) in %s given; out vec4 colour;"
             "void main() { gl_Position = ftransform(); colour = vec4(given) / 4.0 + 0.5; }", type);
    program(source, GLSL(330, in vec4 colour; out vec4 result; void main() { result = colour; }));
    static const GLfloat CENTRE[] = {SPOT + 0.5, SPOT + 0.5};
    glVertexPointer(2, GL_FLOAT, 0, CENTRE), glEnableClientState(GL_VERTEX_ARRAY), glEnableVertexAttribArray(1);
}

#define READS(x, y, z, w) (glDrawArrays(GL_POINTS, 0, 1), AT(SPOT, SPOT, (x) / 4.0 + 0.5, (y) / 4.0 + 0.5, (z) / 4.0 + 0.5, (w) / 4.0 + 0.5))

static void formats(void) {
    show_attribute("vec4");
    glVertexAttribPointer(1, 2, GL_SHORT, GL_FALSE, 0, (GLshort[]){-1, 2}), READS(-1, 2, 0, 1);
    glVertexAttribPointer(1, 3, GL_BYTE, GL_TRUE, 0, (GLbyte[]){-128, 127, 0}), READS(-1, 1, 0, 1);
    glVertexAttribPointer(1, 2, GL_HALF_FLOAT, GL_FALSE, 0, (GLushort[]){0x3800, 0xBE00}), READS(0.5, -1.5, 0, 1);
    glVertexAttribPointer(1, GL_BGRA, GL_UNSIGNED_BYTE, GL_TRUE, 0, (GLubyte[]){255, 0, 51, 0}), READS(0.2, 0, 1, 0);
    glVertexAttribPointer(1, 4, GL_INT_2_10_10_10_REV, GL_FALSE, 0, (GLuint[]){0x3FF | 2 << 10 | 2u << 30}), READS(-1, 2, 0, -2);
    glDisableVertexAttribArray(1), glVertexAttrib2f(1, 1.5, -1), READS(1.5, -1, 0, 1);
    show_attribute("ivec4"), glVertexAttribIPointer(1, 2, GL_BYTE, 0, (GLbyte[]){-2, 1}), READS(-2, 1, 0, 1);
}

static void refused_formats(void) {
    RAISES(GL_INVALID_VALUE, glVertexAttribPointer(get(GL_MAX_VERTEX_ATTRIBS), 4, GL_FLOAT, 0, 0, NULL));
    RAISES(GL_INVALID_VALUE, glVertexAttribPointer(1, 5, GL_FLOAT, 0, 0, NULL)), RAISES(GL_INVALID_ENUM, glVertexAttribIPointer(1, 4, GL_FLOAT, 0, NULL));
    RAISES(GL_INVALID_OPERATION, glVertexAttribPointer(1, GL_BGRA, GL_UNSIGNED_BYTE, GL_FALSE, 0, NULL));
    RAISES(GL_INVALID_OPERATION, glVertexAttribPointer(1, GL_BGRA, GL_FLOAT, GL_TRUE, 0, NULL));
    RAISES(GL_INVALID_OPERATION, glVertexAttribPointer(1, 3, GL_INT_2_10_10_10_REV, GL_TRUE, 0, NULL));
    RAISES(GL_INVALID_VALUE, glVertexPointer(GL_BGRA, GL_SHORT, 0, NULL));
    glColorPointer(GL_BGRA, GL_UNSIGNED_BYTE, 0, NULL), EQUAL(get(GL_COLOR_ARRAY_SIZE), GL_BGRA);
}

static void objects_hold_the_state(void) {
    GLuint object, store;
    GLint current[4];
    void *pointer;
    glGenVertexArrays(1, &object), glBindVertexArray(object), RAISES(GL_INVALID_OPERATION, glVertexAttribPointer(2, 4, GL_FLOAT, 0, 0, subject));
    store = buffer(GL_ARRAY_BUFFER, 64, NULL), glVertexAttribIPointer(2, 3, GL_SHORT, 8, (void *)16), glVertexAttribDivisor(2, 5), glEnableVertexAttribArray(2);
#define PROPERTY(name) INTEGER_OF(glGetVertexAttribiv, 2, GL_VERTEX_ATTRIB_ARRAY_##name)
    glBindVertexArray(0), EQUAL(PROPERTY(ENABLED), 0), EQUAL(PROPERTY(SIZE), 4), EQUAL(PROPERTY(DIVISOR), 0);
    glBindVertexArray(object), glBindVertexArray(object), EQUAL(PROPERTY(ENABLED), 1), EQUAL(PROPERTY(SIZE), 3), EQUAL(PROPERTY(TYPE), GL_SHORT);
    EQUAL(PROPERTY(STRIDE), 8), EQUAL(PROPERTY(INTEGER), 1), EQUAL(PROPERTY(DIVISOR), 5), EQUAL(PROPERTY(BUFFER_BINDING), store);
    glGetVertexAttribPointerv(2, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer), EQUAL((size_t)pointer, 16);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT), glVertexAttribDivisor(2, 1), glBindVertexArray(0), glPopClientAttrib(), EQUAL(PROPERTY(DIVISOR), 5);
    glVertexAttribI2i(2, INT_MIN + 1, 7), glGetVertexAttribIiv(2, GL_CURRENT_VERTEX_ATTRIB, current), EQUAL(current[0], INT_MIN + 1), EQUAL(current[3], 1);
    RAISES(GL_INVALID_OPERATION, glGetVertexAttribiv(0, GL_CURRENT_VERTEX_ATTRIB, current));
}

CASES(formats, refused_formats, objects_hold_the_state)
