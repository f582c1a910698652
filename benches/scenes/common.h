/* What all scenes share. */
#pragma once
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TURN 6.2831853f
#define COUNT(array) (int)(sizeof(array) / sizeof *(array))

/* The size of the window, and the state of `chance`, which starts afresh with each frame. */
static int width, height;
static unsigned seed;

/* From 0 to 1. Callers draw one number a statement, so the order is the same on any compiler. */
static float chance(void) { return (seed = seed * 1664525 + 1013904223) / 4294967296.0f; }

/* A grid of normals and positions on a torus, `n` + 1 points each way. */
static float (*torus_points(int n))[6] {
    float(*points)[6] = malloc(sizeof *points * (n + 1) * (n + 1));
    for (int i = 0; i < (n + 1) * (n + 1); i++) {
        float u = i / (n + 1) * TURN / n, v = i % (n + 1) * TURN / n, *p = points[i];
        p[0] = cosf(u) * cosf(v), p[1] = sinf(u) * cosf(v), p[2] = sinf(v);
        p[3] = cosf(u) + 0.4f * p[0], p[4] = sinf(u) + 0.4f * p[1], p[5] = 0.4f * p[2];
    }
    return points;
}

/* Gives the bound texture one square level of smooth colours, with a blob in its alpha. */
static void pattern(GLenum target, GLenum format, int level, int side) {
    GLubyte(*texels)[4] = malloc(4 * side * side);
    for (int i = 0; i < side * side; i++) {
        float s = (i % side + 0.5f) / side * TURN, t = (i / side + 0.5f) / side * TURN;
        texels[i][0] = 128 + 100 * sinf(s), texels[i][1] = 128 + 100 * sinf(2 * t);
        texels[i][2] = 128 + 100 * cosf(s + t), texels[i][3] = 63 * (1 - cosf(s)) * (1 - cosf(t));
    }
    glTexImage2D(target, level, format, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    free(texels);
}

/* Gives it all the levels from `side` down. */
static void mipmapped_pattern(GLenum target, GLenum format, int side) {
    for (int level = 0; side; level++, side /= 2) pattern(target, format, level, side);
}

static void sampling(GLenum target, GLenum min_filter, GLenum wrap) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, min_filter);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, min_filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap), glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
}

/* Binds a new cube map with mipmaps. */
static GLuint cube_map(void) {
    GLuint name;
    glGenTextures(1, &name), glBindTexture(GL_TEXTURE_CUBE_MAP, name);
    for (int face = 0; face < 6; face++) mipmapped_pattern(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, GL_RGB, 128);
    sampling(GL_TEXTURE_CUBE_MAP, GL_LINEAR_MIPMAP_LINEAR, GL_CLAMP_TO_EDGE);
    return name;
}

/* Binds a new framebuffer object. */
static GLuint framebuffer(void) {
    GLuint name;
    glGenFramebuffers(1, &name), glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

/* Binds a new texture, and attaches it to the bound framebuffer object. */
static GLuint attach_texture(GLenum point, GLenum format, int across, int up, GLenum filter) {
    GLuint name;
    glGenTextures(1, &name), glBindTexture(GL_TEXTURE_2D, name), sampling(GL_TEXTURE_2D, filter, GL_CLAMP_TO_EDGE);
    glTexImage2D(GL_TEXTURE_2D, 0, format, across, up, 0, point == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, name, 0);
    if (point == GL_DEPTH_ATTACHMENT) glDrawBuffer(GL_NONE), glReadBuffer(GL_NONE);
    return name;
}

/* Attaches a new renderbuffer to the bound framebuffer object. */
static void attach_renderbuffer(GLenum point, GLenum format, int samples, int across, int up) {
    GLuint name;
    glGenRenderbuffers(1, &name), glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, across, up);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
}

/* Draws into all of a framebuffer, which is cleared. */
static void begin_pass(GLuint target, int across, int up) {
    glBindFramebuffer(GL_FRAMEBUFFER, target), glViewport(0, 0, across, up);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}
