/* Programs for the checks of the programmable stages. Positions are window coordinates. */
#include "check.h"

#define GLSL(...) "#version 330 compatibility\n#extension GL_ARB_tessellation_shader : enable\n" #__VA_ARGS__
#define PLAIN_VERTEX GLSL(void main() { gl_Position = ftransform(); })
#define WHITE GLSL(void main() { gl_FragColor = vec4(1); })
#define USE(...) use((struct stages){__VA_ARGS__})

struct stages {
    const char *vertex, *fragment, *geometry, *control, *evaluation;
    /* The varying that transform feedback records. */
    const char *recorded;
};

static inline GLuint use(struct stages all) {
    const char *sources[] = {all.vertex, all.fragment, all.geometry, all.control, all.evaluation};
    GLenum kinds[] = {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER, GL_GEOMETRY_SHADER, GL_TESS_CONTROL_SHADER, GL_TESS_EVALUATION_SHADER};
    GLuint program = glCreateProgram();
    GLint linked = 0;
    char log[2000] = "";
    for (int i = 0; i < COUNT(kinds); i++) {
        if (!sources[i]) continue;
        GLuint shader = glCreateShader(kinds[i]);
        glShaderSource(shader, 1, &sources[i], NULL), glCompileShader(shader), glAttachShader(program, shader);
        glGetShaderInfoLog(shader, sizeof log, NULL, log), fputs(log, stdout);
    }
    if (all.recorded) glTransformFeedbackVaryings(program, 1, &all.recorded, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program), glGetProgramiv(program, GL_LINK_STATUS, &linked), TRUE(linked);
    glGetProgramInfoLog(program, sizeof log, NULL, log), fputs(log, stdout), glUseProgram(program);
    return program;
}

static inline void positions(const GLfloat *pairs) {
    glVertexPointer(2, GL_FLOAT, 0, pairs), glEnableClientState(GL_VERTEX_ARRAY);
}

/* Starts to record primitives in a new buffer, and to count them. */
static inline void begin_recording(GLenum primitive) {
    GLuint buffer;
    glGenBuffers(1, &buffer), glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, 1 << 22, NULL, GL_STREAM_READ);
    glBeginTransformFeedback(primitive), glBeginQuery(GL_PRIMITIVES_GENERATED, 1);
}

static inline const void *end_recording(int primitives) {
    GLint generated = -1;
    glEndQuery(GL_PRIMITIVES_GENERATED), glEndTransformFeedback();
    glGetQueryObjectiv(1, GL_QUERY_RESULT, &generated), EQUAL(generated, primitives);
    return glMapBuffer(GL_TRANSFORM_FEEDBACK_BUFFER, GL_READ_ONLY);
}
