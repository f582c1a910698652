/* Vertex arrays, buffer objects and vertex array objects. */
#include "check.h"

/* Two squares, of 100 and of 25 pixels. */
static const GLfloat CORNERS[] = {60, 60, 70, 60, 70, 70, 60, 70, 0, 0, 5, 0, 5, 5, 0, 5};
static const GLushort INDICES[] = {0, 1, 2, 3, 4, 5, 6, 7};

static void every_draw(void) {
    glVertexPointer(2, GL_FLOAT, 0, CORNERS), glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_QUADS, 4, 4), EQUAL(area(), 25);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, (GLubyte[]){3, 2, 1, 0}), EQUAL(area(), 100);
    glDrawElements(GL_QUAD_STRIP, 4, GL_UNSIGNED_INT, (GLuint[]){4, 5, 7, 6}), EQUAL(area(), 25);
    glDrawRangeElements(GL_POLYGON, 4, 7, 4, GL_UNSIGNED_SHORT, INDICES + 4), EQUAL(area(), 25);
    glMultiDrawArrays(GL_TRIANGLE_FAN, (GLint[]){0, 4}, (GLsizei[]){4, 4}, 2), EQUAL(area(), 125);
    glMultiDrawElements(GL_TRIANGLE_FAN, (GLsizei[]){4, 4}, GL_UNSIGNED_SHORT, (const void *[]){INDICES, INDICES + 4}, 2), EQUAL(area(), 125);
    glLockArraysEXT(0, 8), glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) glArrayElement(i);
    glEnd(), glUnlockArraysEXT(), EQUAL(area(), 100);
}

static void every_array(void) {
    glVertexPointer(2, GL_DOUBLE, 0, (GLdouble[]){0, 0, 64.5, 64.5}), glColorPointer(3, GL_UNSIGNED_BYTE, 5, "\0\0\0\0\0\x33\x66\x99");
    glSecondaryColorPointer(3, GL_FLOAT, 0, FLOATS(0, 0, 0, 0.4, 0, 0)), glFogCoordPointer(GL_FLOAT, 0, FLOATS(0, 0.5));
    EACH(array, GL_VERTEX_ARRAY, GL_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY) glEnableClientState(array);
    glEnable(GL_COLOR_SUM), glEnable(GL_FOG), glFogi(GL_FOG_MODE, GL_LINEAR), glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glDrawArrays(GL_POINTS, 1, 1), AT(SPOT, SPOT, 0.3, 0.2, 0.3, 1);
}

static void interleaved(void) {
    /* Each format's texture coordinates, floats of colour (or -1 for four bytes), normal and position. */
    static const int PARTS[][4] = {{0, 0, 0, 2}, {0, 0, 0, 3}, {0, -1, 0, 2}, {0, -1, 0, 3}, {0, 3, 0, 3}, {0, 0, 3, 3}, {0, 4, 3, 3},
                                   {2, 0, 0, 3}, {4, 0, 0, 4}, {2, -1, 0, 3}, {2, 3, 0, 3}, {2, 0, 3, 3}, {2, 4, 3, 3}, {4, 4, 3, 4}};
    for (int i = 0; i < COUNT(PARTS); i++) {
        const int *parts = PARTS[i], before = parts[0] + abs(parts[1]) + parts[2], stride = before + parts[3];
        GLfloat numbers[32] = {0}, *second = numbers + stride;
        memcpy(second + parts[0], parts[1] < 0 ? (void *)"\x33\x66\x99\xff" : FLOATS(0.2, 0.4, 0.6, 1), 4 * abs(parts[1]));
        memcpy(second + before, FLOATS(64.5, 64.5, 0, 1), 16);
        ABOUT("format %d", i), clear(), glColor3f(1, 0.4, 0.6), glInterleavedArrays(GL_V2F + i, 0, numbers), glDrawArrays(GL_POINTS, 1, 1);
        AT(SPOT, SPOT, parts[1] ? 0.2 : 1, 0.4, 0.6, 1);
        EQUAL(glIsEnabled(GL_TEXTURE_COORD_ARRAY), parts[0] > 0), EQUAL(glIsEnabled(GL_NORMAL_ARRAY), parts[2] > 0);
    }
}

static void buffer_objects(void) {
    GLuint names[2];
    GLint value;
    GLfloat back[2], *mapped, *asked;
    glGenBuffers(2, names), TRUE(!glIsBuffer(names[0]));
    glBindBuffer(GL_ARRAY_BUFFER, names[0]), glBufferData(GL_ARRAY_BUFFER, sizeof CORNERS, CORNERS, GL_DYNAMIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, names[1]), glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof INDICES, INDICES, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL), glEnableClientState(GL_VERTEX_ARRAY);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, (void *)8);
    /* A change comes after the draws before it. */
    glBufferSubData(GL_ARRAY_BUFFER, 40, 12, FLOATS(8, 0, 8)), EQUAL(area(), 25);
    glDrawArrays(GL_QUADS, 4, 4), mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE);
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, (void **)&asked), TRUE(asked == mapped), EQUAL(mapped[10], 8);
    mapped[10] = mapped[12] = 9, TRUE(glUnmapBuffer(GL_ARRAY_BUFFER)), EQUAL(area(), 40);
    glDrawArrays(GL_QUADS, 4, 4), EQUAL(area(), 45);
    glGetBufferSubData(GL_ARRAY_BUFFER, 48, 8, back), EQUAL(back[0], 9), EQUAL(back[1], 5);
    glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &value), EQUAL(value, sizeof CORNERS);
    glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_USAGE, &value), EQUAL(value, GL_DYNAMIC_DRAW);
    glDeleteBuffers(2, names), EQUAL(get(GL_ARRAY_BUFFER_BINDING), 0);
}

static void array_objects(void) {
    GLuint names[2];
    glGenVertexArrays(2, names), glBindBuffer(GL_ARRAY_BUFFER, 1), glBufferData(GL_ARRAY_BUFFER, sizeof CORNERS, CORNERS, GL_STATIC_DRAW);
    for (size_t i = 0; i < 2; i++) glBindVertexArray(names[i]), glVertexPointer(2, GL_FLOAT, 0, (void *)(32 * i)), glEnableClientState(GL_VERTEX_ARRAY);
    for (int i = 0; i < 2; i++) glBindVertexArray(names[i]), glDrawArrays(GL_QUADS, 0, 4), EQUAL(area(), i ? 25 : 100);
    TRUE(glIsVertexArray(names[1])), glDeleteVertexArrays(2, names);
    EQUAL(get(GL_VERTEX_ARRAY_BINDING), 0), TRUE(!glIsEnabled(GL_VERTEX_ARRAY));
}

CASES(every_draw, every_array, interleaved, buffer_objects, array_objects)
