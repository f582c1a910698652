/* Initial values, queries, both attribute stacks, and that lists hold each change of state. */
#include "check.h"

/* Each piece of state: its group, its name, its first number initially, a change, and the number after that. */
#define SERVER_STATE(X) \
    X(GL_ACCUM_BUFFER_BIT, GL_ACCUM_CLEAR_VALUE, 0, glClearAccum(-0.5, 0, 0, 0), -0.5) \
    X(GL_COLOR_BUFFER_BIT, GL_ALPHA_TEST_REF, 0, glAlphaFunc(GL_LESS, 0.5), 0.5) \
    X(GL_COLOR_BUFFER_BIT, GL_BLEND_DST_ALPHA, GL_ZERO, glBlendFunc(GL_ONE, GL_SRC_ALPHA), GL_SRC_ALPHA) \
    X(GL_COLOR_BUFFER_BIT, GL_BLEND_EQUATION, GL_FUNC_ADD, glBlendEquation(GL_MAX), GL_MAX) \
    X(GL_COLOR_BUFFER_BIT, GL_BLEND_COLOR, 0, glBlendColor(0.5, 0, 0, 0), 0.5) \
    X(GL_COLOR_BUFFER_BIT, GL_LOGIC_OP_MODE, GL_COPY, glLogicOp(GL_XOR), GL_XOR) \
    X(GL_COLOR_BUFFER_BIT, GL_COLOR_WRITEMASK, 1, glColorMask(0, 1, 1, 1), 0) \
    X(GL_COLOR_BUFFER_BIT, GL_CLAMP_READ_COLOR, GL_FIXED_ONLY, glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE), GL_TRUE) \
    X(GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT, GL_BLEND, 0, glEnablei(GL_BLEND, 0), 1) \
    X(GL_COLOR_BUFFER_BIT, GL_COLOR_CLEAR_VALUE, 0, glClearColor(0.5, 0, 0, 0), 0.5) \
    X(GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT, GL_DITHER, 1, glDisable(GL_DITHER), 0) \
    X(GL_CURRENT_BIT, GL_CURRENT_COLOR, 1, glColor3f(2, 0, 0), 2) \
    X(GL_CURRENT_BIT, GL_CURRENT_FOG_COORD, 0, glFogCoordd(3), 3) \
    X(GL_CURRENT_BIT, GL_CURRENT_RASTER_POSITION, 0, glWindowPos2i(3, 3), 3) \
    X(GL_DEPTH_BUFFER_BIT, GL_DEPTH_FUNC, GL_LESS, glDepthFunc(GL_EQUAL), GL_EQUAL) \
    X(GL_DEPTH_BUFFER_BIT, GL_DEPTH_CLEAR_VALUE, 1, glClearDepth(-3), 0) \
    X(GL_DEPTH_BUFFER_BIT, GL_DEPTH_WRITEMASK, 1, glDepthMask(0), 0) \
    X(GL_EVAL_BIT, GL_MAP2_GRID_SEGMENTS, 1, glMapGrid2d(5, 0, 1, 6, 0, 1), 5) \
    X(GL_EVAL_BIT | GL_ENABLE_BIT, GL_AUTO_NORMAL, 0, glEnable(GL_AUTO_NORMAL), 1) \
    X(GL_FOG_BIT, GL_FOG_MODE, GL_EXP, glFogi(GL_FOG_MODE, GL_EXP2), GL_EXP2) \
    X(GL_HINT_BIT, GL_FOG_HINT, GL_DONT_CARE, glHint(GL_FOG_HINT, GL_NICEST), GL_NICEST) \
    X(GL_LIGHTING_BIT, GL_SHADE_MODEL, GL_SMOOTH, glShadeModel(GL_FLAT), GL_FLAT) \
    X(GL_LIGHTING_BIT, GL_LIGHT_MODEL_AMBIENT, 0.2f, glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(1, 1, 1, 1)), 1) \
    X(GL_LIGHTING_BIT, GL_COLOR_MATERIAL_FACE, GL_FRONT_AND_BACK, glColorMaterial(GL_BACK, GL_DIFFUSE), GL_BACK) \
    X(GL_LIGHTING_BIT | GL_ENABLE_BIT, GL_LIGHTING, 0, glEnable(GL_LIGHTING), 1) \
    X(GL_LINE_BIT, GL_LINE_STIPPLE_REPEAT, 1, glLineStipple(999, 1), 256) \
    X(GL_LIST_BIT, GL_LIST_BASE, 0, glListBase(9), 9) \
    X(GL_MULTISAMPLE_BIT, GL_SAMPLE_COVERAGE_VALUE, 1, glSampleCoverage(0.5, 0), 0.5) \
    X(GL_PIXEL_MODE_BIT, GL_ZOOM_Y, 1, glPixelZoom(1, -2), -2) \
    X(GL_PIXEL_MODE_BIT, GL_BLUE_BIAS, 0, glPixelTransferf(GL_BLUE_BIAS, 3), 3) \
    X(GL_POINT_BIT, GL_POINT_SIZE, 1, glPointSize(2.5), 2.5) \
    X(GL_POINT_BIT, GL_POINT_FADE_THRESHOLD_SIZE, 1, glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 2), 2) \
    X(GL_POINT_BIT, GL_POINT_SPRITE_COORD_ORIGIN, GL_UPPER_LEFT, glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT), GL_LOWER_LEFT) \
    X(GL_POLYGON_BIT, GL_CULL_FACE_MODE, GL_BACK, glCullFace(GL_FRONT), GL_FRONT) \
    X(GL_POLYGON_BIT, GL_FRONT_FACE, GL_CCW, glFrontFace(GL_CW), GL_CW) \
    X(GL_POLYGON_BIT, GL_POLYGON_MODE, GL_FILL, glPolygonMode(GL_FRONT, GL_LINE), GL_LINE) \
    X(GL_POLYGON_BIT, GL_POLYGON_OFFSET_UNITS, 0, glPolygonOffset(1, 2), 2) \
    X(GL_SCISSOR_BIT, GL_SCISSOR_BOX, 0, glScissor(-3, 0, 1, 1), -3) \
    X(GL_STENCIL_BUFFER_BIT, GL_STENCIL_REF, 0, glStencilFunc(GL_LESS, 3, 7), 3) \
    X(GL_STENCIL_BUFFER_BIT, GL_STENCIL_PASS_DEPTH_FAIL, GL_KEEP, glStencilOp(GL_KEEP, GL_INCR, GL_KEEP), GL_INCR) \
    X(GL_TEXTURE_BIT, GL_TEXTURE_BINDING_3D, 0, glBindTexture(GL_TEXTURE_3D, 4), 4) \
    X(GL_TEXTURE_BIT | GL_ENABLE_BIT, GL_TEXTURE_GEN_Q, 0, glEnable(GL_TEXTURE_GEN_Q), 1) \
    X(GL_TRANSFORM_BIT, GL_MATRIX_MODE, GL_MODELVIEW, glMatrixMode(GL_TEXTURE), GL_TEXTURE) \
    X(GL_TRANSFORM_BIT | GL_ENABLE_BIT, GL_CLIP_PLANE5, 0, glEnable(GL_CLIP_PLANE5), 1) \
    X(GL_ENABLE_BIT, GL_PROGRAM_POINT_SIZE, 0, glEnable(GL_PROGRAM_POINT_SIZE), 1) \
    X(GL_VIEWPORT_BIT, GL_VIEWPORT, 0, glViewport(5, 0, 1, 1), 5) \
    X(GL_VIEWPORT_BIT, GL_DEPTH_RANGE, 0, glDepthRange(0.5, 0), 0.5)

static void groups(GLbitfield bits, GLenum name, double initial, double changed) {
    EQUAL(get(name), initial);
    for (GLbitfield bit = 1; bit <= bits; bit *= 2)
        if (bits & bit) glPushAttrib(bit), glCallList(1), EQUAL(get(name), changed), glPopAttrib(), EQUAL(get(name), initial);
    glPushAttrib(GL_ALL_ATTRIB_BITS), glPushAttrib(~bits), glCallList(1), glPopAttrib(), EQUAL(get(name), changed), glPopAttrib();
}

static void server_stack(void) {
#define X(bits, name, initial, change, changed) ABOUT(#name), glNewList(1, GL_COMPILE), change, glEndList(), groups(bits, name, initial, changed);
    SERVER_STATE(X)
}

static void client_stack(void) {
    void *pointer;
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT), glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT), EQUAL(get(GL_CLIENT_ATTRIB_STACK_DEPTH), 2);
    glPixelStorei(GL_PACK_SKIP_ROWS, 3), glNormalPointer(GL_SHORT, 6, subject), glEnableClientState(GL_NORMAL_ARRAY);
    glGetPointerv(GL_NORMAL_ARRAY_POINTER, &pointer), TRUE(pointer == subject), EQUAL(get(GL_NORMAL_ARRAY_STRIDE), 6);
    glPopClientAttrib(), EQUAL(get(GL_NORMAL_ARRAY_TYPE), GL_FLOAT), TRUE(!glIsEnabled(GL_NORMAL_ARRAY)), EQUAL(get(GL_PACK_SKIP_ROWS), 3);
    glPopClientAttrib(), EQUAL(get(GL_PACK_SKIP_ROWS), 0);
}

static void indexed_state(void) {
    GLboolean mask[4];
    GLint word;
    glEnable(GL_BLEND), glDisablei(GL_BLEND, 3), TRUE(glIsEnabledi(GL_BLEND, 7) && !glIsEnabledi(GL_BLEND, 3) && glIsEnabled(GL_BLEND));
    glEnable(GL_BLEND), TRUE(glIsEnabledi(GL_BLEND, 3));
    glColorMaski(5, 1, 0, 1, 1), glGetBooleani_v(GL_COLOR_WRITEMASK, 5, mask), TRUE(mask[0] && !mask[1]);
    glGetBooleanv(GL_COLOR_WRITEMASK, mask), TRUE(mask[1]);
    glSampleMaski(0, 5), glGetIntegeri_v(GL_SAMPLE_MASK_VALUE, 0, &word), EQUAL(word, 5);
    RAISES(GL_INVALID_VALUE, glEnablei(GL_BLEND, get(GL_MAX_DRAW_BUFFERS))), RAISES(GL_INVALID_ENUM, glEnablei(GL_FOG, 0));
    RAISES(GL_INVALID_VALUE, glSampleMaski(get(GL_MAX_SAMPLE_MASK_WORDS), 0));
}

static void separate_stencil(void) {
    glStencilFunc(GL_LESS, 1, 1), glPushAttrib(GL_STENCIL_BUFFER_BIT), glStencilFuncSeparate(GL_BACK, GL_EQUAL, 3, 7);
    EQUAL(get(GL_STENCIL_FUNC), GL_LESS), EQUAL(get(GL_STENCIL_BACK_FUNC), GL_EQUAL), EQUAL(get(GL_STENCIL_BACK_REF), 3), glPopAttrib();
    /* Mesa forgets this face's state, which table 6.17 puts in the group. */
    if (!mesa) EQUAL(get(GL_STENCIL_BACK_FUNC), GL_LESS);
}

/* §6.1.2: colours span the integers, and other numbers are rounded. */
static void conversions(void) {
    GLint whole[4];
    GLboolean flags[4];
    glClearColor(1, 0, 0.5, 0), glGetIntegerv(GL_COLOR_CLEAR_VALUE, whole), EQUAL(whole[0], INT_MAX), EQUAL(whole[1], 0), NEAR(whole[2], 1 << 30, 1);
    glGetBooleanv(GL_COLOR_CLEAR_VALUE, flags), TRUE(flags[2] && !flags[3]);
    glLineWidth(2.75), glGetIntegerv(GL_LINE_WIDTH, whole), EQUAL(*whole, 3);
}

static void queries_by_object(void) {
    GLfloat got[4];
    GLdouble plane[4];
    glTranslatef(1, 2, 3), glLightfv(GL_LIGHT3, GL_POSITION, FLOATS(1, 1, 1, 1)), glGetLightfv(GL_LIGHT3, GL_POSITION, got), EQUAL(got[2], 4);
    glClipPlane(GL_CLIP_PLANE2, (GLdouble[]){0, 1, 0, 0}), glGetClipPlane(GL_CLIP_PLANE2, plane), EQUAL(plane[3], -2);
    glTexGenfv(GL_T, GL_EYE_PLANE, FLOATS(0, 0, 1, 0)), glGetTexGenfv(GL_T, GL_EYE_PLANE, got), EQUAL(got[3], -3);
    glGetMaterialfv(GL_BACK, GL_DIFFUSE, got), EQUAL(got[0], 0.8f), glGetTexEnvfv(GL_TEXTURE_ENV, GL_SOURCE2_RGB, got), EQUAL(*got, GL_CONSTANT);
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, got), EQUAL(*got, GL_NEAREST_MIPMAP_LINEAR);
}

/* queries.txt has each constant of 3.3 and the extensions that Mesa's glGet accepts. */
static void every_query(void) {
    char name[64];
    int count = 0;
    FILE *file = fopen("tests/c/gl/queries.txt", "r");
    for (GLenum number; fscanf(file, "%x %63s", &number, name) == 2; count++) {
        GLdouble values[256] = {NAN};
        ABOUT("%s", name), RAISES(GL_NO_ERROR, glGetDoublev(number, values));
        TRUE(!isnan(*values) || number == GL_COMPRESSED_TEXTURE_FORMATS);
    }
    TRUE(count > 300);
}

CASES(server_stack, client_stack, indexed_state, separate_stencil, conversions, queries_by_object, every_query)
