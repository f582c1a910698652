/* What the shader examples share: a window, and the building of a program from source text. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <stdio.h>
#include <stdlib.h>

#define WIDTH 480
#define HEIGHT 270

/* GLSL, written as if it were C. The compatibility profile has OpenGL's matrices and attributes. */
#define CORE(...) "#version 330 core\n" #__VA_ARGS__
#define COMPATIBILITY(...) "#version 330 compatibility\n" #__VA_ARGS__

static inline void open_window(int *argc, char **argv, const char *title, int profile) {
    glutInit(argc, argv);
    glutInitContextVersion(3, 3);
    glutInitContextProfile(profile);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow(title);
    glEnable(GL_DEPTH_TEST);
}

static inline void attach(GLuint program, GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    GLint compiled;
    char log[4096];
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (!compiled) fputs(log, stderr), exit(1);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/* Gives `program` its first and last stages, links it, and makes it current. */
static inline GLuint build(GLuint program, const char *vertex, const char *fragment) {
    GLint linked;
    char log[4096];
    attach(program, GL_VERTEX_SHADER, vertex);
    attach(program, GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (!linked) fputs(log, stderr), exit(1);
    glUseProgram(program);
    return program;
}

/* Looks from `eye` at the point this high above the origin, with OpenGL's own matrices. */
static inline void look(double degrees, double aspect, const GLfloat eye[3], double height) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(degrees, aspect, 2, 60);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(eye[0], eye[1], eye[2], 0, height, 0, 0, 1, 0);
}

/* A linearly filtered texture to draw into, which is left bound. */
static inline GLuint new_texture(GLenum storage, int width, int height, GLenum format) {
    GLuint name;
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, storage, width, height, 0, format, GL_FLOAT, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return name;
}

/* A framebuffer that draws into `texture`, which is left bound. */
static inline GLuint new_framebuffer(GLenum attachment, GLuint texture) {
    GLuint name;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    return name;
}
