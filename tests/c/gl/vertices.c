/* Current values, edge flags, clip planes, normals, secondary colour and fog coordinates. */
#include "check.h"

static void current_is(int line, GLenum name, int count, const GLfloat *want) {
    GLfloat got[4];
    glGetFloatv(name, got);
    for (int i = 0; i < count; i++) near(line, "a current value", got[i], want[i], 0.005);
}
#define CURRENT(name, ...) current_is(__LINE__, name, COUNT(FLOATS(__VA_ARGS__)), FLOATS(__VA_ARGS__))

/* Integers stand for fractions in colours and normals, and for themselves elsewhere.
 * Mesa's glColor3fv can keep the alpha that glColor4fv gave. */
#define COLOURS(t, T, one) \
    glColor4##t(one, 0, one / 2, 0), CURRENT(GL_CURRENT_COLOR, 1, 0, 0.5, 0); \
    glColor3##t(0, one, 0), CURRENT(GL_CURRENT_COLOR, 0, 1, 0, 1); \
    glColor4##t##v((T[]){0, 0, one, 0}), CURRENT(GL_CURRENT_COLOR, 0, 0, 1, 0); \
    glColor3##t##v((T[]){one, one, 0}), CURRENT(GL_CURRENT_COLOR, 1, 1, 0); \
    if (!mesa) CURRENT(GL_CURRENT_COLOR, 1, 1, 0, 1); \
    glSecondaryColor3##t(one, 0, one), CURRENT(GL_CURRENT_SECONDARY_COLOR, 1, 0, 1); \
    glSecondaryColor3##t##v((T[]){0, one, 0}), CURRENT(GL_CURRENT_SECONDARY_COLOR, 0, 1, 0)
#define NORMALS(t, T, one) \
    glNormal3##t(one, 0, -one - (one > 1)), CURRENT(GL_CURRENT_NORMAL, 1, 0, -1); \
    glNormal3##t##v((T[]){0, one, 0}), CURRENT(GL_CURRENT_NORMAL, 0, 1, 0)
#define TEXCOORDS(n, t, T, numbers, ...) \
    glTexCoord##n##t numbers, CURRENT(GL_CURRENT_TEXTURE_COORDS, __VA_ARGS__); \
    glTexCoord##n##t##v((T[]){2, 3, 0, 4}), EQUAL(get(GL_CURRENT_TEXTURE_COORDS), 2); \
    glMultiTexCoord##n##t##v(GL_TEXTURE0, (T[]){5, 6, 7, 8}), CURRENT(GL_CURRENT_TEXTURE_COORDS, __VA_ARGS__)
#define COORDINATES(t, T) \
    TEXCOORDS(1, t, T, (5), 5, 0, 0, 1); TEXCOORDS(2, t, T, (5, 6), 5, 6, 0, 1); \
    TEXCOORDS(3, t, T, (5, 6, 7), 5, 6, 7, 1); TEXCOORDS(4, t, T, (5, 6, 7, 8), 5, 6, 7, 8); \
    glIndex##t(3), CURRENT(GL_CURRENT_INDEX, 3), glIndex##t##v((T[]){4}), CURRENT(GL_CURRENT_INDEX, 4); \
    glRasterPos2##t(1, 2), CURRENT(GL_CURRENT_RASTER_POSITION, 1, 2, 0.5, 1); \
    glRasterPos3##t##v((T[]){3, 4, 1}), CURRENT(GL_CURRENT_RASTER_POSITION, 3, 4, 0, 1); \
    glRasterPos4##t(10, 12, 1, 2), CURRENT(GL_CURRENT_RASTER_POSITION, 5, 6, 0.25, 2); \
    glWindowPos2##t##v((T[]){-7, 8}), CURRENT(GL_CURRENT_RASTER_POSITION, -7, 8, 0, 1); \
    glWindowPos3##t(7, 99, 1), CURRENT(GL_CURRENT_RASTER_POSITION, 7, 99, 1, 1); \
    glBegin(GL_POLYGON), glVertex2##t(1, 1), glVertex3##t(3, 1, 0), glVertex4##t(10, 2, 0, 2); \
    glVertex2##t##v((T[]){5, 4}), glVertex3##t##v((T[]){3, 4, 0}), glVertex4##t##v((T[]){2, 8, 0, 2}), glEnd(); \
    glRect##t(10, 10, 12, 12), glRect##t##v((T[]){20, 20}, (T[]){21, 21}), EQUAL(area(), 17)

static void every_type(void) {
    COORDINATES(s, GLshort); COORDINATES(i, GLint); COORDINATES(f, GLfloat); COORDINATES(d, GLdouble);
    COLOURS(b, GLbyte, 127); COLOURS(s, GLshort, SHRT_MAX); COLOURS(i, GLint, INT_MAX); COLOURS(f, GLfloat, 1.0f);
    COLOURS(d, GLdouble, 1.0); COLOURS(ub, GLubyte, 255); COLOURS(us, GLushort, USHRT_MAX); COLOURS(ui, GLuint, UINT_MAX);
    NORMALS(b, GLbyte, 127); NORMALS(s, GLshort, SHRT_MAX); NORMALS(i, GLint, INT_MAX); NORMALS(f, GLfloat, 1); NORMALS(d, GLdouble, 1);
}

static void transposed_matrices(void) {
    GLfloat shift[16] = {1, 0, 0, 3, 0, 1, 0, 4, 0, 0, 1, 0, 0, 0, 0, 1}, got[16];
    glLoadTransposeMatrixf(shift), glMultTransposeMatrixf(shift), point(0.5, 0.5), EQUAL(red(6, 8), 1);
    glGetFloatv(GL_TRANSPOSE_MODELVIEW_MATRIX, got), EQUAL(got[3], 6), EQUAL(got[7], 8);
}

static void edge_flags(void) {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), glTranslatef(0.5, 0.5, 0), glBegin(GL_QUADS);
    glVertex2i(10, 10), glEdgeFlag(GL_FALSE), glVertex2i(30, 10), glEdgeFlag(GL_TRUE), glVertex2i(30, 30), glVertex2i(10, 30), glEnd();
    EQUAL(red(20, 10), 1), EQUAL(red(30, 20), 0), EQUAL(red(20, 30), 1), EQUAL(red(10, 20), 1), EQUAL(red(20, 20), 0);
}

static void six_clip_planes(void) {
    const GLdouble planes[6][4] = {{1, 0, 0, 0}, {-1, 0, 0, 40}, {0, 1, 0, -10}, {0, -1, 0, 50}, {1, 0, 0, -10}, {0, -1, 0, 30}};
    const int left[] = {70 * 80, 40 * 80, 40 * 70, 40 * 40, 30 * 40, 30 * 20};
    for (int i = 0; i < 6; i++) {
        /* A plane keeps the matrix under which it was given. */
        glTranslatef(10, 0, 0), glClipPlane(GL_CLIP_PLANE0 + i, planes[i]), glLoadIdentity();
        glEnable(GL_CLIP_PLANE0 + i), fill(), EQUAL(area(), left[i]);
    }
    point(25.5, 15.5), point(5.5, 15.5), EQUAL(area(), 1);
}

static void rescaled_normals(void) {
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glNormal3f(0, 0, 0.5), glScalef(2, 2, 2);
    fill(), NEAR(red(9, 9), 0.04 + 0.8 * 0.25, 0.005);
    glEnable(GL_RESCALE_NORMAL), fill(), NEAR(red(9, 9), 0.04 + 0.8 * 0.5, 0.005);
    glEnable(GL_NORMALIZE), fill(), NEAR(red(9, 9), 0.04 + 0.8, 0.005);
}

static void secondary_colour(void) {
    texel(GL_RGBA, FLOATS(0.5, 0, 0, 1)), glSecondaryColor3f(0.25, 0.5, 0), PAINTS(0.5, 0, 0, 1);
    glEnable(GL_COLOR_SUM), PAINTS(0.75, 0.5, 0, 1);
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(0.1, 0, 0.6, 1)), PAINTS(0.47, 0, 0, 1);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR), PAINTS(0.52, 0, 0.6, 1);
}

static void fog_coordinates(void) {
    glEnable(GL_FOG), glFogfv(GL_FOG_COLOR, FLOATS(0, 1, 0, 0)), glFogf(GL_FOG_DENSITY, 0.2), glFogf(GL_FOG_START, 1), glFogf(GL_FOG_END, 9);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), glFogCoordf(3);
    PAINTS(exp(-0.6), 1, exp(-0.6), 1);
    glFogi(GL_FOG_MODE, GL_EXP2), PAINTS(exp(-0.36), 1, exp(-0.36), 1);
    glFogi(GL_FOG_MODE, GL_LINEAR), PAINTS(0.75, 1, 0.75, 1);
}

CASES(every_type, transposed_matrices, edge_flags, six_clip_planes, rescaled_normals, secondary_colour, fog_coordinates)
