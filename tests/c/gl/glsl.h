/* What the checks that need a program share. */
#include "check.h"

#define GLSL(version, ...) "#version " #version "\n" #__VA_ARGS__
#define INTEGER_OF(query, ...) (query(__VA_ARGS__, &answer), answer)

static GLint answer __attribute__((unused));

static inline GLuint shader(GLenum type, const char *source) {
    GLuint name = glCreateShader(type);
    glShaderSource(name, 1, &source, NULL), glCompileShader(name);
    return name;
}

/* Either source may be null. The shaders go when the program does. */
static inline GLuint unlinked(const char *vertex, const char *fragment) {
    GLuint name = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        if (!(i ? fragment : vertex)) continue;
        GLuint part = i ? shader(GL_FRAGMENT_SHADER, fragment) : shader(GL_VERTEX_SHADER, vertex);
        glAttachShader(name, part), glDeleteShader(part);
    }
    return name;
}

static inline GLuint link_and_use(GLuint name) {
    char log[2000] = "";
    glLinkProgram(name), glGetProgramInfoLog(name, sizeof log, NULL, log);
    if (!INTEGER_OF(glGetProgramiv, name, GL_LINK_STATUS)) failed++, printf("%s: %s\n", subject, log);
    glUseProgram(name);
    return name;
}

static inline GLuint program(const char *vertex, const char *fragment) { return link_and_use(unlinked(vertex, fragment)); }
static inline GLint location(const char *name) { return glGetUniformLocation(get(GL_CURRENT_PROGRAM), name); }

static inline GLuint buffer(GLenum target, GLsizeiptr size, const void *data) {
    GLuint name;
    glGenBuffers(1, &name), glBindBuffer(target, name), glBufferData(target, size, data, GL_STATIC_DRAW);
    return name;
}
