/* One scene, with each state switched on in turn: a search for cliffs. */
#include "fixed_function.h"

static const float TINT[] = {0.9f, 0.7f, 0.5f, 0.6f};

/* Lit, textured tori before a wall. */
static void switched_scene(int frame) {
    glEnable(GL_TEXTURE_GEN_S), glEnable(GL_TEXTURE_GEN_T), tori(frame);
    glDisable(GL_TEXTURE_GEN_S), glDisable(GL_TEXTURE_GEN_T);
    glBegin(GL_TRIANGLE_STRIP);
    for (int k = 0; k < 4; k++) glNormal3f(0, 0, 1), glTexCoord2f(k % 2 * 5, k / 2 * 3), glVertex3f(k % 2 * 20 - 10, k / 2 * 12 - 6, -2 - k % 2);
    glEnd();
}

static void prepare_switched_scene(void) {
    texture(GL_LINEAR_MIPMAP_LINEAR);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR), glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
}

static void set_format(GLenum format) { mipmapped_pattern(GL_TEXTURE_2D, format, 256); }
static void set_wrap(GLenum wrap) { sampling(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, wrap); }
static void set_filter(GLenum filter) { sampling(GL_TEXTURE_2D, filter, GL_REPEAT); }
static void set_environment(GLenum mode) { glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode); }
static void set_blending(GLenum source, GLenum destination) { glEnable(GL_BLEND), glBlendFunc(source, destination); }
static void set_fog(GLenum mode) { glEnable(GL_FOG), glFogi(GL_FOG_MODE, mode), glFogf(GL_FOG_DENSITY, 0.05f), glFogf(GL_FOG_END, 20); }

static void set_lights(int count) {
    for (int i = 0; i < count; i++) {
        glEnable(GL_LIGHT0 + i), glLightfv(GL_LIGHT0 + i, GL_POSITION, (float[]){i - 4, 3, 9, 1});
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, (float[]){0.15f, 0.15f, 0.15f, 1}), glLightf(GL_LIGHT0 + i, GL_SPOT_CUTOFF, 80);
    }
}

static void set_volume(void) {
    static GLubyte texels[32 * 32 * 32][4];
    for (int i = 0; i < COUNT(texels); i++) texels[i][0] = i % 32 * 8, texels[i][1] = i / 32 % 32 * 8, texels[i][2] = texels[i][3] = 200;
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 32, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    sampling(GL_TEXTURE_3D, GL_LINEAR, GL_REPEAT), glEnable(GL_TEXTURE_3D);
}

static void set_stipple(void) {
    GLubyte rows[128];
    for (int i = 0; i < COUNT(rows); i++) rows[i] = i / 4 % 2 ? 0xAA : 0x55;
    glPolygonStipple(rows), glEnable(GL_POLYGON_STIPPLE);
}

/* The name of each function and of its scene, and what it sets in the first frame. */
#define SWITCHES(each) \
    each(with_nothing, "with-nothing", ) \
    each(with_no_texture, "with-no-texture", glDisable(GL_TEXTURE_2D)) \
    each(with_flat, "with-flat-shading", glShadeModel(GL_FLAT)) \
    each(with_lights, "with-eight-spots", set_lights(8)) \
    each(with_specular, "with-separate-specular", glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR), glMaterialfv(GL_FRONT, GL_SPECULAR, TINT), glMaterialf(GL_FRONT, GL_SHININESS, 30)) \
    each(with_nearest, "with-nearest-mipmap", set_filter(GL_NEAREST_MIPMAP_LINEAR)) \
    each(with_clamp, "with-clamp", set_wrap(GL_CLAMP)) \
    each(with_border, "with-clamp-to-border", set_wrap(GL_CLAMP_TO_BORDER)) \
    each(with_mirror, "with-mirrored-repeat", set_wrap(GL_MIRRORED_REPEAT)) \
    each(with_luminance, "with-luminance", set_format(GL_LUMINANCE_ALPHA)) \
    each(with_compression, "with-s3tc", set_format(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT)) \
    each(with_srgb, "with-srgb-texture", set_format(GL_SRGB8_ALPHA8)) \
    each(with_half, "with-half-texture", set_format(GL_RGBA16F)) \
    each(with_volume, "with-3d-texture", set_volume()) \
    each(with_decal, "with-decal", set_environment(GL_DECAL)) \
    each(with_texture_blend, "with-texture-blend", set_environment(GL_BLEND)) \
    each(with_combine, "with-combine", set_environment(GL_COMBINE)) \
    each(with_linear_fog, "with-linear-fog", set_fog(GL_LINEAR)) \
    each(with_exp2_fog, "with-exp2-fog", set_fog(GL_EXP2)) \
    each(with_stipple, "with-stipple", set_stipple()) \
    each(with_lines, "with-line-mode", glPolygonMode(GL_FRONT_AND_BACK, GL_LINE)) \
    each(with_wide_lines, "with-wide-lines", glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), glLineWidth(4)) \
    each(with_stippled_lines, "with-stippled-lines", glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), glEnable(GL_LINE_STIPPLE), glLineStipple(1, 0xFFFE)) \
    each(with_points, "with-large-points", glPolygonMode(GL_FRONT_AND_BACK, GL_POINT), glPointSize(6)) \
    each(with_offset, "with-polygon-offset", glEnable(GL_POLYGON_OFFSET_FILL), glPolygonOffset(1, 1)) \
    each(with_depth_clamp, "with-depth-clamp", glEnable(GL_DEPTH_CLAMP)) \
    each(with_scissor, "with-scissor", glEnable(GL_SCISSOR_TEST), glScissor(10, 10, width - 20, height - 20)) \
    each(with_alpha_test, "with-alpha-test", glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, 0.1f)) \
    each(with_stencil, "with-stencil", glEnable(GL_STENCIL_TEST), glStencilOp(GL_KEEP, GL_DECR, GL_INCR)) \
    each(with_blending, "with-blending", set_blending(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)) \
    each(with_rare_blending, "with-rare-blending", set_blending(GL_ONE_MINUS_DST_COLOR, GL_SRC_COLOR), glBlendEquation(GL_FUNC_SUBTRACT)) \
    each(with_logic_op, "with-logic-op", glEnable(GL_COLOR_LOGIC_OP), glLogicOp(GL_COPY_INVERTED)) \
    each(with_color_mask, "with-color-mask", glColorMask(1, 0, 1, 1)) \
    each(with_query, "with-occlusion-query", glBeginQuery(GL_SAMPLES_PASSED, 1))

#define DEFINE_SWITCH(function, name, ...) \
    static void function(int frame) { \
        lit_camera(7); \
        if (frame == 0) { prepare_switched_scene(); __VA_ARGS__; } \
        switched_scene(frame); \
    }
SWITCHES(DEFINE_SWITCH)
