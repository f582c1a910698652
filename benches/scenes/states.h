/* Ordinary states of the fixed pipeline that a renderer's fastest paths tend to leave out. */
#include "fixed_function.h"

/* Foliage with an alpha test, from near to far. */
static void billboards(int frame) {
    if (frame == 0) texture(GL_LINEAR_MIPMAP_LINEAR);
    camera(0);
    glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, 0.2f);
    glBegin(GL_QUADS);
    for (int i = 0; i < 2000; i++) {
        float z = 6 + i * 0.015f, x = (chance() - 0.5f) * 1.8f * z + frame * 0.02f, y = (chance() - 0.5f) * z;
        glTexCoord2f(0, 0), glVertex3f(x - 1, y - 1, -z);
        glTexCoord2f(1, 0), glVertex3f(x + 1, y - 1, -z);
        glTexCoord2f(1, 1), glVertex3f(x + 1, y + 1, -z);
        glTexCoord2f(0, 1), glVertex3f(x - 1, y + 1, -z);
    }
    glEnd();
}

/* Mirrors in front of the cube map that they reflect. */
static void reflection(int frame) {
    if (frame == 0) cube_map(), glEnable(GL_TEXTURE_CUBE_MAP);
    camera(5), glEnable(GL_CULL_FACE);
    for (int i = 0; i < 3; i++) glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, GL_REFLECTION_MAP), glEnable(GL_TEXTURE_GEN_S + i);
    tori(frame);
    for (int i = 0; i < 3; i++) glDisable(GL_TEXTURE_GEN_S + i);
    glBegin(GL_TRIANGLE_STRIP);
    for (int k = 0; k < 4; k++) {
        float x = k % 2 * 18 - 9, y = k / 2 * 10 - 5;
        glTexCoord3f(x + frame * 0.1f, y, -5), glVertex3f(x, y, -5);
    }
    glEnd();
}

static void trilinear_corridor(int frame, GLenum format, int side) {
    if (frame == 0) {
        mipmapped_pattern(GL_TEXTURE_2D, format, side), sampling(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_REPEAT);
        glEnable(GL_TEXTURE_2D);
    }
    corridor(frame);
}

static void small_texture(int frame) { trilinear_corridor(frame, GL_RGBA, 256); }
static void large_texture(int frame) { trilinear_corridor(frame, GL_RGBA, 2048); }
static void srgb(int frame) { trilinear_corridor(frame, GL_SRGB8_ALPHA8, 256); }
static void multisample_trilinear(int frame) { with_four_samples(small_texture, frame); }

static void anisotropic(int frame) {
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8);
    small_texture(frame);
}

/* Fills the window with the texture from (0, 0) to (s, t), turned a little. */
static void backdrop(int frame, float s, float t) {
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), glMatrixMode(GL_MODELVIEW), glLoadIdentity();
    glRotatef(2 + frame * 0.1f, 0, 0, 1), glScalef(1.1f, 1.1f, 1);
    glBegin(GL_TRIANGLE_STRIP);
    for (int k = 0; k < 4; k++) glTexCoord2f(k % 2 * s, k / 2 * t), glVertex2i(k % 2 * 2 - 1, k / 2 * 2 - 1);
    glEnd();
}

static void render_to_texture(int frame) {
    static GLuint target;
    if (frame == 0) {
        target = framebuffer();
        attach_texture(GL_COLOR_ATTACHMENT0, GL_RGBA8, width, height, GL_LINEAR);
        attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0, width, height);
    }
    begin_pass(target, width, height);
    glDisable(GL_TEXTURE_2D), lit_camera(7), tori(frame);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glEnable(GL_TEXTURE_2D), glDisable(GL_LIGHTING), glDisable(GL_DEPTH_TEST), backdrop(frame, 1, 1);
}

static void rectangle(int frame) {
    if (frame == 0) pattern(GL_TEXTURE_RECTANGLE, GL_RGBA, 0, 700), glEnable(GL_TEXTURE_RECTANGLE);
    backdrop(frame, 700, 700);
}

/* A normal map's dot product with a lamp, and then a blend of that with a second texture. */
static void combine(int frame) {
    static const float lamp[] = {0.7f, 0.7f, 0.9f, 0.4f}, plane[2][4] = {{0.1f, 0, 0.03f, 0}, {0, 0.1f, 0.02f, 0}};
    for (int unit = 1; frame == 0 && unit >= 0; unit--) {
        glActiveTexture(GL_TEXTURE0 + unit), glBindTexture(GL_TEXTURE_2D, unit), texture(GL_LINEAR_MIPMAP_NEAREST);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE), glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, lamp);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, unit ? GL_INTERPOLATE : GL_DOT3_RGB);
        glTexEnvi(GL_TEXTURE_ENV, GL_SRC1_RGB, unit ? GL_PREVIOUS : GL_CONSTANT);
        for (int i = 0; unit && i < 2; i++) {
            glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
            glTexGenfv(GL_S + i, GL_OBJECT_PLANE, plane[i]), glEnable(GL_TEXTURE_GEN_S + i);
        }
    }
    corridor(frame);
}

static void fine_tori(int frame) {
    static float(*mesh)[6];
    if (frame == 0) mesh = torus_points(48);
    for (int i = 0; i < 8; i++) place(i, 4, 2, 2.9f, frame), torus(mesh, 48), glPopMatrix();
}

static void clip_planes(int frame) {
    static const double planes[][4] = {{0.1, 0.2, -1, 0.3}, {0.3, 1, 0, 2}, {-1, 0.2, 0, 4.5}};
    lit_camera(7);
    for (int i = 0; i < COUNT(planes); i++) glClipPlane(GL_CLIP_PLANE0 + i, planes[i]), glEnable(GL_CLIP_PLANE0 + i);
    fine_tori(frame);
}

/* The near plane cuts the tori open. */
static void two_sided(int frame) {
    static const float inside[] = {1, 0.5f, 0.1f, 1};
    lit_camera(7), glDisable(GL_CULL_FACE);
    glMatrixMode(GL_PROJECTION), glLoadIdentity();
    glFrustum(-3.3 * width / height, 3.3 * width / height, -3.3, 3.3, 6.6, 100), glMatrixMode(GL_MODELVIEW);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1), glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, inside);
    fine_tori(frame);
}

static void lamp_view(void) { glOrtho(-8, 8, -8, 8, -10, 10), glRotatef(20, 1, -1, 0); }

/* Tori that shade a wall and one another, through a depth texture that is compared. */
static void shadow_texture(int frame) {
    enum { SIDE = 1024 };
    static const float rows[4][4] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    static GLuint target;
    if (frame == 0) {
        target = framebuffer();
        attach_texture(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, SIDE, SIDE, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        glMatrixMode(GL_TEXTURE), glTranslatef(0.5f, 0.5f, 0.495f), glScalef(0.5f, 0.5f, 0.5f), lamp_view();
    }
    begin_pass(target, SIDE, SIDE);
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), lamp_view(), glMatrixMode(GL_MODELVIEW), glLoadIdentity();
    glDisable(GL_TEXTURE_2D), glDisable(GL_LIGHTING), glEnable(GL_DEPTH_TEST), tori(frame);

    begin_pass(0, width, height);
    lit_camera(7), glEnable(GL_TEXTURE_2D);
    for (int i = 0; i < 4; i++) glTexGenfv(GL_S + i, GL_EYE_PLANE, rows[i]), glEnable(GL_TEXTURE_GEN_S + i);
    tori(frame);
    glNormal3f(0, 0, 1), glTranslatef(0, 0, -2), glRectf(-9, -5, 9, 5);
}
