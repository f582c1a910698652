/* Where transform feedback puts vertices, and when it stops. */
#include "glsl.h"

static GLuint recording(GLenum mode) {
    GLuint name = unlinked(GLSL(130, out vec2 pair; flat out int number; void main() { gl_Position = gl_Vertex; pair = gl_Vertex.xy; number = -gl_VertexID; }), NULL);
    static const GLfloat CORNERS[] = {1, 2, 3, 4, 5, 6, 7, 8};
    glVertexPointer(2, GL_FLOAT, 0, CORNERS), glEnableClientState(GL_VERTEX_ARRAY), glEnable(GL_RASTERIZER_DISCARD);
    glTransformFeedbackVaryings(name, 2, (const char *[]){"number", "pair"}, mode);
    return link_and_use(name);
}

static void interleaved_until_full(void) {
    struct { GLint number; GLfloat pair[2]; } got[7] = {0};
    GLuint queries[2], store = buffer(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof got, got);
    recording(GL_INTERLEAVED_ATTRIBS), glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, store, sizeof *got, 5 * sizeof *got);
    glGenQueries(2, queries), glBeginQuery(GL_PRIMITIVES_GENERATED, queries[0]), glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, queries[1]);
    glBeginTransformFeedback(GL_LINES), glDrawArrays(GL_LINE_STRIP, 0, 4), glEndTransformFeedback();
    glEndQuery(GL_PRIMITIVES_GENERATED), glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    EQUAL(INTEGER_OF(glGetQueryObjectiv, queries[0], GL_QUERY_RESULT), 3), EQUAL(INTEGER_OF(glGetQueryObjectiv, queries[1], GL_QUERY_RESULT), 2);
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof got, got);
    for (int i = 0; i < 7; i++) EQUAL(got[i].pair[1], FLOATS(0, 2, 4, 4, 6, 0, 0)[i]);
    EQUAL(got[4].number, -2);
}

static void separate_and_appended(void) {
    GLint numbers[3];
    GLfloat pairs[6];
    GLuint first = buffer(GL_COPY_READ_BUFFER, sizeof numbers, NULL), second = buffer(GL_COPY_WRITE_BUFFER, sizeof pairs, NULL);
    recording(GL_SEPARATE_ATTRIBS), glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, first), RAISES(GL_INVALID_OPERATION, glBeginTransformFeedback(GL_POINTS));
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 1, second);
    glBeginTransformFeedback(GL_POINTS), glDrawArrays(GL_POINTS, 3, 1), glDrawArrays(GL_POINTS, 1, 2), glEndTransformFeedback();
    glGetBufferSubData(GL_COPY_READ_BUFFER, 0, sizeof numbers, numbers), glGetBufferSubData(GL_COPY_WRITE_BUFFER, 0, sizeof pairs, pairs);
    for (int i = 0; i < 3; i++) EQUAL(numbers[i], FLOATS(-3, -1, -2)[i]), EQUAL(pairs[2 * i], FLOATS(7, 3, 5)[i]);
}

static void rules(void) {
#define OPERATION(call) RAISES(GL_INVALID_OPERATION, call)
    GLuint store = buffer(GL_TRANSFORM_FEEDBACK_BUFFER, 64, NULL);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, store), OPERATION(glBeginTransformFeedback(GL_POINTS)), OPERATION(glEndTransformFeedback());
    RAISES(GL_INVALID_VALUE, glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, store, 0, 6));
    GLuint name = recording(GL_INTERLEAVED_ATTRIBS);
    EQUAL(INTEGER_OF(glGetProgramiv, name, GL_TRANSFORM_FEEDBACK_VARYINGS), 2), RAISES(GL_INVALID_ENUM, glBeginTransformFeedback(GL_LINE_STRIP));
    glBeginTransformFeedback(GL_POINTS), OPERATION(glBeginTransformFeedback(GL_POINTS)), OPERATION(glUseProgram(0)), OPERATION(glLinkProgram(name));
    OPERATION(glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, store)), OPERATION(glDrawArrays(GL_LINES, 0, 2)), glEndTransformFeedback();
}

CASES(interleaved_until_full, separate_and_appended, rules)
