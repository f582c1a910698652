/* What the checks of OpenGL's features share. Their expected values are computed from the
 * specification, and Mesa passes them too, but for those under `if (!mesa)`, which say why.
 *
 * Each case gets a fresh context with window coordinates for vertices, and z from 1 (near) to -1.
 * It is OSMesa's, unless DISPLAY_MODE asks for a window. With an argument, only that case runs. */
#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#ifdef DISPLAY_MODE
#include <GL/glut.h>
#else
#include <GL/osmesa.h>
#endif
#include <GL/glext.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "expect.h"

/* Four tiles meet at (SPOT, SPOT), so that even a small draw there is shared among threads. */
enum { SIZE = 80, SPOT = 64 };
#define FLOATS(...) ((GLfloat[]){__VA_ARGS__})
#define EACH(name, ...) for (GLenum name##s[] = {__VA_ARGS__}, name##_i = 0, name; name##_i < COUNT(name##s) && (name = name##s[name##_i], 1); name##_i++)
#define RAISES(error, call) ((call), near(__LINE__, "the error of " #call, glGetError(), error, 0))
#define AT(x, y, ...) colour_is(__LINE__, x, y, FLOATS(__VA_ARGS__))
/* Draws at the spot, and expects this colour there. */
#define PAINTS(...) (paint(), AT(SPOT, SPOT, __VA_ARGS__))
#define CASES(...) int main(int argc, char **argv) { return run((void (*[])(void)){__VA_ARGS__, NULL}, #__VA_ARGS__, argv[1]); }

static int mesa;

static inline double clamp(double value) { return fmin(fmax(value, 0), 1); }
static inline void paint(void) { glRecti(SPOT - 1, SPOT - 1, SPOT + 1, SPOT + 1); }
static inline void fill(void) { glRecti(0, 0, SIZE, SIZE); }
static inline void point(float x, float y) { glBegin(GL_POINTS), glVertex2f(x, y), glEnd(); }
static inline void clear(void) { glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT); }

static inline double read_pixel(int x, int y, GLenum format) {
    GLfloat value = -1;
    glReadPixels(x, y, 1, 1, format, GL_FLOAT, &value);
    return value;
}
static inline double red(int x, int y) { return read_pixel(x, y, GL_RED); }

static inline void colour_is(int line, int x, int y, const GLfloat *want) {
    static const char *const NAMES[] = {"red", "green", "blue", "alpha"};
    GLubyte got[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, got);
    for (int i = 0; i < 4; i++) near(line, NAMES[i], got[i] / 255.0, clamp(want[i]), 2.5 / 255);
}

/* The sum of red over the window, which it then clears. */
static inline double area(void) {
    GLubyte reds[SIZE * SIZE] = {0};
    long sum = 0;
    glReadPixels(0, 0, SIZE, SIZE, GL_RED, GL_UNSIGNED_BYTE, reds), glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < SIZE * SIZE; i++) sum += reds[i];
    return sum / 255.0;
}

static inline double get(GLenum name) {
    GLdouble values[16] = {-1};
    glGetDoublev(name, values);
    return *values;
}

static inline void filter(GLenum target, GLenum min, GLenum mag) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, min), glTexParameteri(target, GL_TEXTURE_MAG_FILTER, mag);
}

/* Enables a texture of one texel in the active unit. */
static inline void texel(GLenum internal, const GLfloat *colour) {
    glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, GL_RGBA, GL_FLOAT, colour), glEnable(GL_TEXTURE_2D);
}

/* Binds a new framebuffer object with depth and stencil. */
static inline GLuint framebuffer(GLenum internal, int samples, int size) {
    GLuint name, buffers[2];
    glGenFramebuffers(1, &name), glBindFramebuffer(GL_FRAMEBUFFER, name), glGenRenderbuffers(2, buffers);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffers[i]);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, i ? GL_DEPTH24_STENCIL8 : internal, size, size);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, i ? GL_DEPTH_STENCIL_ATTACHMENT : GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, buffers[i]);
    }
    return name;
}

/* Copies the bound framebuffer object to the window, which is then the one that is read. */
static inline void resolve(void) {
    GLuint name = get(GL_DRAW_FRAMEBUFFER_BINDING);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, name), glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0), glBindFramebuffer(GL_DRAW_FRAMEBUFFER, name);
}

static inline void use_window_coordinates(void) {
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), glOrtho(0, SIZE, 0, SIZE, -1, 1), glMatrixMode(GL_MODELVIEW);
}

#ifndef DISPLAY_MODE
/* Makes a new context current, in a buffer that is never freed. */
static inline OSMesaContext new_context(OSMesaContext share) {
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, share);
    OSMesaMakeCurrent(context, calloc(SIZE * SIZE, 4), GL_UNSIGNED_BYTE, SIZE, SIZE);
    return context;
}
#endif

static inline int run(void (**cases)(void), const char *list, const char *only) {
    int count = 0;
    char *rest = strdup(list);
    setvbuf(stdout, NULL, _IOLBF, 0);
#ifdef DISPLAY_MODE
    glutInit(&(int){1}, (char *[]){"test", NULL}), glutInitDisplayMode(DISPLAY_MODE), glutInitWindowSize(SIZE, SIZE);
#endif
    for (char *name; (name = strtok_r(rest, ", ", &rest)); cases++) {
        if (only && strcmp(name, only)) continue;
#ifdef DISPLAY_MODE
        glutCreateWindow(name);
#else
        new_context(NULL);
#endif
        mesa = !strstr((const char *)glGetString(GL_RENDERER), "ferrogl");
        use_window_coordinates(), clear(), ABOUT("%s", name), (*cases)(), count++;
        ABOUT("after %s", name), EQUAL(glGetError(), GL_NO_ERROR);
    }
    return failed || !count;
}
