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

/* Random levels from 13x7 down, or from 13x13 for a cube, with a border that repeats the edge if `border` is 1. */
static void load_levels(GLenum target, GLenum internal, int border) {
    int is_cube = target == GL_TEXTURE_CUBE_MAP, is_depth = internal == GL_DEPTH_COMPONENT24;
    seed = 1;
    for (int image = 0; image < (is_cube ? 6 : 1) * 4; image++) {
        int level = image % 4, width = 13 >> level, height = is_cube ? width : 7 >> level | level / 3, pitch = width + 2 * border;
        GLuint inner[13 * 13], texels[15 * 15];
        for (int i = 0; i < width * height; i++) chance(0, 1), inner[i] = seed ^ seed >> 16;
        for (int i = 0; i < pitch * (height + 2 * border); i++)
            texels[i] = inner[(int)(fmin(fmax(i / pitch - border, 0), height - 1) * width + fmin(fmax(i % pitch - border, 0), width - 1))];
        if (target == GL_TEXTURE_3D) glTexImage3D(target, level, internal, width, height, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        else glTexImage2D(is_cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + image / 4 : target, level, internal, pitch, height + 2 * border, border,
                          is_depth ? GL_DEPTH_COMPONENT : GL_RGBA, is_depth ? GL_UNSIGNED_INT : GL_UNSIGNED_BYTE, texels);
    }
}

/* Makes w grow with z. */
static void add_perspective(void) { glMultMatrixf(FLOATS(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.5, 0.4, 0, 0, 0, 1)); }

static void mipmaps_in_perspective(void) {
    glEnable(GL_TEXTURE_2D), load_levels(GL_TEXTURE_2D, GL_RGBA, 0), load_levels(GL_TEXTURE_3D, GL_RGBA, 0), add_perspective();
    EACH(min, GL_LINEAR_MIPMAP_LINEAR, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_NEAREST) {
        EACH(target, GL_TEXTURE_2D, GL_TEXTURE_3D) filter(target, min, GL_LINEAR);
        compare(GL_TRIANGLES, use_volume);
    }
}

/* Small draws with an alpha test, which may be sorted. Many lie at the same depth, where order counts. */
static void cut_outs_in_any_order(void) {
    static GLuint pictures[2][SIZE * SIZE];
    glEnable(GL_TEXTURE_2D), load_levels(GL_TEXTURE_2D, GL_RGBA, 0), glEnable(GL_ALPHA_TEST), glEnable(GL_DEPTH_TEST);
    EACH(function, GL_LESS, GL_LEQUAL) {
        for (int is_flushed = 0; is_flushed < 2; is_flushed++) {
            glDepthFunc(function), clear(), seed = 1;
            for (int i = 0; i < 300; i++) {
                float x = chance(-20, SIZE), y = chance(-20, SIZE), z = roundf(chance(-4, 4)) / 5, tilt = i % 3 ? 0 : 0.15;
                glAlphaFunc(GL_GREATER, chance(0.4, 0.7)), glColor3ub(i, 7 * i, 255), glBegin(GL_TRIANGLE_STRIP);
                for (int k = 0; k < 4; k++) glTexCoord2f(k % 2, k / 2), glVertex3f(x + k % 2 * 30, y + k / 2 * 30, z + k % 2 * tilt);
                glEnd();
                if (is_flushed) glFinish();
            }
            glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pictures[is_flushed]);
        }
        EQUAL(area() > 0, 1), EQUAL(memcmp(pictures[0], pictures[1], sizeof *pictures), 0);
    }
}

/* With one texel to a pixel, the last bit of the scale factor decides between the two filters. */
static void scale_factor_of_one(void) {
    static GLuint pictures[2][SIZE * SIZE];
    EACH(target, GL_TEXTURE_2D, GL_TEXTURE_3D) load_levels(target, GL_RGBA, 0), filter(target, GL_NEAREST, GL_LINEAR);
    for (int round = 0; round < 100; round++) {
        float q = chance(0.5, 3);
        EACH(target, GL_TEXTURE_2D, GL_TEXTURE_3D) {
            glEnable(target), glBegin(GL_TRIANGLE_STRIP);
            for (int k = 0; k < 4; k++) glTexCoord4f((k % 2 * SIZE + 0.3) / 13 * q, 0, 0, q), glVertex2i(k % 2 * SIZE, k / 2 * SIZE);
            glEnd(), glDisable(target), glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pictures[target_i]);
        }
        ABOUT("q = %f", q), EQUAL(memcmp(pictures[0], pictures[1], sizeof *pictures), 0);
    }
}

static GLenum bordered_target;
static void use_bordered(void) { glBindTexture(bordered_target, bordered_target); }

/* The general path takes any image with a border, which these wrap modes never read. */
static void cubes_srgb_and_depths(void) {
    add_perspective(), glMatrixMode(GL_TEXTURE), glRotatef(50, 1, 2, 0), glMatrixMode(GL_MODELVIEW);
    EACH(internal, GL_SRGB8_ALPHA8, GL_DEPTH_COMPONENT24, GL_RGBA8) {
        GLenum target = bordered_target = internal == GL_RGBA8 ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_2D;
        EACH(min, GL_LINEAR_MIPMAP_LINEAR, GL_NEAREST) EACH(wrap, GL_REPEAT, GL_CLAMP_TO_EDGE) {
            EACH(border, 1, 0) {
                glBindTexture(target, border * target), load_levels(target, internal, border), filter(target, min, GL_LINEAR);
                glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap), glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
                glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, wrap == GL_REPEAT ? GL_NONE : GL_COMPARE_R_TO_TEXTURE);
            }
            glEnable(target), compare(GL_TRIANGLES, use_bordered);
        }
    }
}

CASES(points_in_lanes, lines_in_lanes, outlines_in_lanes, triangles_in_lanes, small_triangles, coarse_depth, materials_in_lanes,
      seamless_textures, line_textures, mipmaps_in_perspective, cut_outs_in_any_order, scale_factor_of_one, cubes_srgb_and_depths)
