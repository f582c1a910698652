/* The specified errors, and that a refused command has no effect. */
#include "check.h"

static GLubyte bytes[1024];

static void invalid_enums(void) {
#define ENUM(call) RAISES(GL_INVALID_ENUM, call)
    ENUM(glBegin(99)), ENUM(glEnable(GL_RED)), ENUM(glEnableClientState(GL_FOG)), ENUM(get(GL_RED)), ENUM(glGetString(0)), ENUM(glMatrixMode(GL_FOG));
    ENUM(glLightf(GL_LIGHT0 + 99, GL_SPOT_CUTOFF, 1)), ENUM(glMaterialf(GL_LEFT, GL_SHININESS, 1)), ENUM(glShadeModel(GL_LINE));
    ENUM(glClipPlane(GL_CLIP_PLANE0 + 99, (GLdouble[4]){0})), ENUM(glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP)), ENUM(glFogi(GL_FOG_MODE, GL_ONE));
    ENUM(glVertexPointer(3, GL_UNSIGNED_BYTE, 0, bytes)), ENUM(glDrawElements(GL_POINTS, 1, GL_FLOAT, bytes)), ENUM(glBindBuffer(GL_FOG, 1));
    ENUM(glBlendFunc(GL_ONE, GL_FOG)), ENUM(glBlendEquation(GL_ADD)), ENUM(glDepthFunc(GL_ONE)), ENUM(glStencilOp(GL_ONE, GL_KEEP, GL_KEEP));
    ENUM(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR)), ENUM(glActiveTexture(GL_TEXTURE0 + 999));
    ENUM(glTexParameteri(GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_WRAP_S, GL_REPEAT)), ENUM(glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB));
    ENUM(glDrawPixels(1, 1, GL_RGB, GL_BITMAP, bytes)), ENUM(glNewList(1, GL_RENDER)), ENUM(glHint(GL_FOG, GL_NICEST)), ENUM(glAccum(GL_ONE, 1));
    ENUM(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 4, 4, 0, 8, bytes)), ENUM(glBeginQuery(GL_FOG, 1));
    EQUAL(get(GL_DEPTH_FUNC), GL_LESS), EQUAL(get(GL_STENCIL_FAIL), GL_KEEP);
}

static void invalid_values(void) {
#define VALUE(call) RAISES(GL_INVALID_VALUE, call)
    VALUE(glPointSize(0)), VALUE(glLineWidth(-1)), VALUE(glViewport(0, 0, -1, 1)), VALUE(glScissor(0, 0, 1, -1)), VALUE(glClear(1));
    VALUE(glFrustum(0, 1, 0, 1, 0, 1)), VALUE(glOrtho(1, 1, 0, 1, 0, 1)), VALUE(glFogf(GL_FOG_DENSITY, -1)), VALUE(glNewList(0, GL_COMPILE));
    VALUE(glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91)), VALUE(glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1)), VALUE(glMaterialf(GL_FRONT, GL_SHININESS, 129));
    VALUE(glVertexPointer(1, GL_FLOAT, 0, bytes)), VALUE(glNormalPointer(GL_FLOAT, -4, bytes)), VALUE(glDrawArrays(GL_POINTS, 0, -1));
    VALUE(glDrawRangeElements(GL_POINTS, 2, 1, 1, GL_UNSIGNED_BYTE, bytes)), VALUE(glGenTextures(-1, NULL)), VALUE(glGenLists(-1));
    VALUE(glTexImage2D(GL_TEXTURE_2D, -1, GL_RGB, 1, 1, 0, GL_RGB, GL_BYTE, bytes)), VALUE(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 5, 5, 2, GL_RGB, GL_BYTE, bytes));
    VALUE(glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGB, 1, 2, 0, GL_RGB, GL_BYTE, bytes)), VALUE(glTexImage1D(GL_TEXTURE_1D, 0, 5, 1, 0, GL_RGB, GL_BYTE, bytes));
    VALUE(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1)), VALUE(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 0.5));
    VALUE(glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3)), VALUE(glPixelStorei(GL_PACK_ALIGNMENT, 3)), VALUE(glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, FLOATS(0, 0, 0)));
    VALUE(glBitmap(-1, 1, 0, 0, 0, 0, bytes)), VALUE(glReadPixels(0, 0, -1, 1, GL_RGB, GL_BYTE, bytes)), VALUE(glMapGrid1f(0, 0, 1));
    VALUE(glMap1f(GL_MAP1_VERTEX_3, 0, 1, 2, 1, FLOATS(0, 0, 0))), VALUE(glPointParameterf(GL_POINT_SIZE_MIN, -1));
    EQUAL(get(GL_POINT_SIZE), 1), PAINTS(1, 1, 1, 1);
}

static void invalid_operations(void) {
#define OPERATION(call) RAISES(GL_INVALID_OPERATION, call)
#define INSIDE(call) OPERATION((glBegin(GL_POINTS), call, glEnd()))
    INSIDE(glBegin(GL_LINES)), INSIDE(glEnable(GL_BLEND)), INSIDE(glTranslatef(1, 1, 1)), INSIDE(get(GL_FOG)), INSIDE(glFlush()), INSIDE(clear());
    INSIDE(glGetError()), INSIDE(glBindTexture(GL_TEXTURE_2D, 1)), INSIDE(glNewList(1, GL_COMPILE)), INSIDE(glRasterPos2i(0, 0));
    OPERATION(glEnd()), OPERATION(glEndList()), OPERATION(glEndQuery(GL_SAMPLES_PASSED)), OPERATION(glBeginQuery(GL_SAMPLES_PASSED, 0));
    OPERATION(glRenderMode(GL_SELECT)), glRenderMode(GL_RENDER), OPERATION(glDrawBuffer(GL_BACK_RIGHT)), OPERATION(glBindVertexArray(9));
    OPERATION(glBufferData(GL_ARRAY_BUFFER, 1, bytes, GL_STATIC_DRAW)), glBindBuffer(GL_ARRAY_BUFFER, 1), OPERATION(glUnmapBuffer(GL_ARRAY_BUFFER));
    glBindTexture(GL_TEXTURE_1D, 1), OPERATION(glBindTexture(GL_TEXTURE_2D, 1)), OPERATION(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_BYTE, bytes));
    OPERATION(glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_RGB, GL_BYTE, bytes));
    OPERATION(glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, bytes)), OPERATION(glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0));
    glNewList(1, GL_COMPILE), OPERATION(glNewList(2, GL_COMPILE)), glEndList(), TRUE(!glIsEnabled(GL_BLEND));
}

static void push_attrib(void) { glPushAttrib(0); }
static void push_client_attrib(void) { glPushClientAttrib(0); }
static void push_name(void) { glPushName(0); }

static void stack_holds(int room, void (*push)(void), void (*pop)(void)) {
    for (int i = 0; i < room; i++) RAISES(GL_NO_ERROR, push());
    RAISES(GL_STACK_OVERFLOW, push());
    for (int i = 0; i < room; i++) RAISES(GL_NO_ERROR, pop());
    RAISES(GL_STACK_UNDERFLOW, pop());
}

static void stacks(void) {
    stack_holds(get(GL_MAX_MODELVIEW_STACK_DEPTH) - 1, glPushMatrix, glPopMatrix);
    glMatrixMode(GL_PROJECTION), stack_holds(get(GL_MAX_PROJECTION_STACK_DEPTH) - 1, glPushMatrix, glPopMatrix);
    glMatrixMode(GL_TEXTURE), stack_holds(get(GL_MAX_TEXTURE_STACK_DEPTH) - 1, glPushMatrix, glPopMatrix);
    stack_holds(get(GL_MAX_ATTRIB_STACK_DEPTH), push_attrib, glPopAttrib);
    stack_holds(get(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH), push_client_attrib, glPopClientAttrib);
    glSelectBuffer(256, (GLuint *)bytes), glRenderMode(GL_SELECT), stack_holds(get(GL_MAX_NAME_STACK_DEPTH), push_name, glPopName);
}

static void the_first_error_is_kept(void) { glEnable(0), RAISES(GL_INVALID_ENUM, glPointSize(0)); }

CASES(invalid_enums, invalid_values, invalid_operations, stacks, the_first_error_is_kept)
