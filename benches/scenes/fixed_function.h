/* What the scenes of the fixed pipeline share. */
#pragma once
#include "common.h"

static void random_color(float alpha) {
    float red = chance(), green = chance(), blue = chance();
    glColor4f(red, green, blue, alpha);
}

static void camera(float distance) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.5 * width / height, 0.5 * width / height, -0.5, 0.5, 1, 100);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -distance);
    glEnable(GL_DEPTH_TEST);
}

static void lit_camera(float distance) {
    camera(distance);
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_CULL_FACE);
}

static void torus(float (*points)[6], int n) {
    for (int ring = 0; ring < n; ring++) {
        glBegin(GL_QUAD_STRIP);
        for (int i = 0; i < 2 * (n + 1); i++) {
            float *p = points[(ring + i % 2) * (n + 1) + i / 2];
            glNormal3fv(p), glVertex3fv(p + 3);
        }
        glEnd();
    }
}

/* Pushes a matrix and a material for item `i` of a grid that is `columns` wide. */
static void place(int i, int columns, int rows, float spacing, int frame) {
    float color[4] = {0.3f + i % 7 * 0.1f, 0.3f + i % 5 * 0.15f, 0.3f + i % 3 * 0.3f, 1};
    glPushMatrix();
    glTranslatef((i % columns - (columns - 1) / 2.0f) * spacing, (i / columns - (rows - 1) / 2.0f) * spacing, 0);
    glRotatef(3 * frame + 17 * i + 20, 1, 0.7f, 0.2f);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, color);
}

static void texture(GLenum filter) {
    mipmapped_pattern(GL_TEXTURE_2D, GL_RGBA, 256), sampling(GL_TEXTURE_2D, filter, GL_REPEAT);
    glEnable(GL_TEXTURE_2D);
}

static void tori(int frame) {
    static float(*mesh)[6];
    if (frame == 0) mesh = torus_points(24);
    for (int i = 0; i < 8; i++) place(i, 4, 2, 2.9f, frame), torus(mesh, 24), glPopMatrix();
}

/* The four walls of a corridor. */
static void corridor(int frame) {
    camera(0);
    glRotatef(frame + 5, 0, 0, 1);
    for (int wall = 0; wall < 4; wall++) {
        glRotatef(90, 0, 0, 1);
        glBegin(GL_QUADS);
        glTexCoord2f(0, 0), glVertex3f(-2, -2, 0);
        glTexCoord2f(3, 0), glVertex3f(2, -2, 0);
        glTexCoord2f(3, 45), glVertex3f(2, -2, -60);
        glTexCoord2f(0, 45), glVertex3f(-2, -2, -60);
        glEnd();
    }
}

/* Draws a scene in a framebuffer of four samples, and resolves that to the window. */
static void with_four_samples(void (*draw)(int frame), int frame) {
    static GLuint target;
    if (frame == 0) {
        target = framebuffer();
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, width, height);
        attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4, width, height);
    }
    begin_pass(target, width, height);
    draw(frame);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}
