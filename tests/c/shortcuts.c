/* Each fast path gives the same bytes as the general one. A case draws a random scene twice: the second
 * time with some state that changes nothing, but that the fast path does not handle. */
#include "gl/check.h"

static unsigned seed;

static float chance(float low, float high) { return low + (high - low) * ((seed = seed * 1664525 + 1013904223) >> 8) / (1 << 24); }

/* Vertices up to `spread` apart. Half of them fall on quarter pixels, where ties are. */
static void scatter(GLenum primitive, int count, float spread, void (*colour)(const GLfloat *)) {
    float centre[2] = {0};
    glBegin(primitive);
    for (int i = 0; i < count; i++) {
        GLfloat at[3], rgba[4] = {0, 0, 0, 1};
        for (int axis = 0; axis < 2; axis++) {
            if (i % 12 == 0) centre[axis] = chance(-4, SIZE + 4);
            at[axis] = centre[axis] + chance(-spread, spread);
            if (i / 12 % 2) at[axis] = roundf(at[axis] * 4) / 4;
        }
        for (int k = 0; k < 3; k++) rgba[k] = chance(0, 1);
        at[2] = chance(-0.9, 0.9);
        colour(rgba), glNormal3f(rgba[1], rgba[2], 0.7), glTexCoord2f(4 * rgba[0] - 2, 4 * rgba[1] - 2), glVertex3fv(at);
    }
    glEnd();
}

static void as_colour(const GLfloat *rgba) { glColor4fv(rgba); }
static void (*colouring)(const GLfloat *) = as_colour;

static void compare(GLenum primitive, void (*detour)(void)) {
    static GLuint pictures[2][2][SIZE * SIZE];
    static const float SPREADS[] = {1.5, 6, 30, 200};
    for (int round = 0; round < 40; round++) {
        void (*usual)(const GLfloat *) = colouring;
        for (int way = 0; way < 2; way++) {
            glPushAttrib(GL_ALL_ATTRIB_BITS), glEnable(GL_DEPTH_TEST), clear();
            glLineWidth(1 + round % 3), glPointSize(1 + round % 3), glShadeModel(round % 5 ? GL_SMOOTH : GL_FLAT);
            if (round % 7 == 0) glEnable(GL_SCISSOR_TEST), glScissor(5, 7, 66, 63);
            if (way) detour();
            seed = round, scatter(primitive, 600, SPREADS[round % 4], colouring);
            glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pictures[way][0]);
            glReadPixels(0, 0, SIZE, SIZE, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, pictures[way][1]);
            EQUAL(area() > 0, 1), glPopAttrib();
        }
        colouring = usual;
        ABOUT("round %d", round), EQUAL(memcmp(pictures[0], pictures[1], sizeof *pictures), 0);
    }
}

static void attenuate(void) { glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(1, 0, 1e-20)); }
static void stipple_lines(void) { glEnable(GL_LINE_STIPPLE); }
static void offset(void) { glEnable(GL_POLYGON_OFFSET_FILL); }
static void stipple_polygons(void) {
    GLubyte solid[128];
    memset(solid, 255, sizeof solid), glPolygonStipple(solid), glEnable(GL_POLYGON_STIPPLE);
}
static void clamp_depth(void) { glEnable(GL_DEPTH_CLAMP); }
static void track_colour(void) { glEnable(GL_COLOR_MATERIAL), colouring = as_colour; }
static void use_volume(void) { glEnable(GL_TEXTURE_3D); }

static void points_in_lanes(void) { compare(GL_POINTS, attenuate); }
static void lines_in_lanes(void) { compare(GL_LINES, stipple_lines); }
static void outlines_in_lanes(void) { glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), compare(GL_TRIANGLES, stipple_lines); }
static void triangles_in_lanes(void) { compare(GL_TRIANGLES, offset), glEnable(GL_CULL_FACE), compare(GL_TRIANGLES, offset); }
static void small_triangles(void) { compare(GL_TRIANGLES, stipple_polygons); }
static void coarse_depth(void) { compare(GL_TRIANGLES, clamp_depth); }

static void as_material(const GLfloat *rgba) { glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, rgba); }

static void materials_in_lanes(void) {
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    colouring = as_material, compare(GL_TRIANGLES, track_colour), colouring = as_colour;
}

static void seamless_textures(void) {
    GLubyte texels[3 * 5 * 4];
    for (int i = 0; i < (int)sizeof texels; i++) texels[i] = chance(0, 255);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 5, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels), glEnable(GL_TEXTURE_2D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 5, 3, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    EACH(wrap, GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP) {
        EACH(target, GL_TEXTURE_2D, GL_TEXTURE_3D) filter(target, GL_LINEAR, GL_LINEAR), glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
        /* The spare row and column must follow a change to the first ones. */
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels + wrap_i + 1);
        glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels + wrap_i + 1);
        compare(GL_TRIANGLES, use_volume);
    }
}

static void line_textures(void) {
    GLubyte texels[8 * 4];
    for (int i = 0; i < (int)sizeof texels; i++) texels[i] = chance(0, 255);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels), glEnable(GL_TEXTURE_1D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    EACH(mode, GL_NEAREST, GL_LINEAR) EACH(wrap, GL_REPEAT, GL_CLAMP_TO_BORDER) {
        EACH(target, GL_TEXTURE_1D, GL_TEXTURE_3D) filter(target, mode, mode), glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
        compare(GL_TRIANGLES, use_volume);
    }
}

CASES(points_in_lanes, lines_in_lanes, outlines_in_lanes, triangles_in_lanes, small_triangles, coarse_depth, materials_in_lanes,
      seamless_textures, line_textures)
