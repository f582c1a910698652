/* Generated texture coordinates, as the raster position gets them and as fragments do. */
#include "check.h"

static void generates(GLenum mode, int count, const GLfloat *want) {
    GLfloat got[4];
    ABOUT("mode %#x", mode);
    for (int i = 0; i < count; i++) glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, mode), glEnable(GL_TEXTURE_GEN_S + i);
    glRasterPos3f(0, 4, 0), glGetFloatv(GL_CURRENT_RASTER_TEXTURE_COORDS, got);
    for (int i = 0; i < count; i++) NEAR(got[i], want[i], 1e-4), glDisable(GL_TEXTURE_GEN_S + i);
}

static void every_mode(void) {
    glEnable(GL_TEXTURE_2D), glTranslatef(1, 0, 0);
    for (int i = 0; i < 4; i++) EACH(plane, GL_OBJECT_PLANE, GL_EYE_PLANE) glTexGenfv(GL_S + i, plane, FLOATS(1, i, 0, 2));
    glTranslatef(2, 0, 0), glNormal3f(0, 0.6, 0.8);
    generates(GL_OBJECT_LINEAR, 4, FLOATS(2, 6, 10, 14));
    generates(GL_EYE_LINEAR, 4, FLOATS(4, 8, 12, 16));
    generates(GL_NORMAL_MAP, 3, FLOATS(0, 0.6, 0.8));
    /* The eye is at a direction of (0.6, 0.8, 0) from the vertex, and that dot the normal is 0.48. */
    double x = 0.6, y = 0.8 - 0.96 * 0.6, z = -0.96 * 0.8, m = 2 * sqrt(x * x + y * y + (z + 1) * (z + 1));
    generates(GL_REFLECTION_MAP, 3, FLOATS(x, y, z));
    generates(GL_SPHERE_MAP, 2, FLOATS(x / m + 0.5, y / m + 0.5));
}

static void through_the_texture_matrix(void) {
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 0, GL_RED, GL_FLOAT, FLOATS(0.2, 0.4, 0.6, 0.8));
    filter(GL_TEXTURE_1D, GL_NEAREST, GL_NEAREST), glEnable(GL_TEXTURE_1D), glEnable(GL_TEXTURE_GEN_S);
    glMatrixMode(GL_TEXTURE), glScalef(1.0 / SIZE, 1, 1), fill();
    for (int i = 0; i < 4; i++) AT(10 + 20 * i, 70, 0.2 + 0.2 * i, 0, 0, 1);
}

CASES(every_mode, through_the_texture_matrix)
