/* The surfaces that the NURBS cases draw. */
#include "cases.h"

#define PROPERTY(name, value) gluNurbsProperty(nurbs, name, value)

static GLUnurbsObj *nurbs;
static GLfloat BEZIER[] = {0, 0, 0, 0, 1, 1, 1, 1};
static const GLenum METHODS[] = {GLU_PATH_LENGTH, GLU_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE, GLU_OBJECT_PATH_LENGTH,
                                 GLU_OBJECT_PARAMETRIC_ERROR};

/* A new renderer. With `fineness` 1, it takes about ten steps across a picture. */
static void renew(GLenum method, float fineness) {
    int object = method == GLU_OBJECT_PATH_LENGTH || method == GLU_OBJECT_PARAMETRIC_ERROR;
    if (nurbs) gluDeleteNurbsRenderer(nurbs);
    nurbs = gluNewNurbsRenderer();
    gluNurbsCallback(nurbs, GLU_NURBS_ERROR, (_GLUfuncptr)print_error);
    PROPERTY(GLU_SAMPLING_METHOD, method);
    if (method == GLU_DOMAIN_DISTANCE) PROPERTY(GLU_U_STEP, 8.3f * fineness), PROPERTY(GLU_V_STEP, 6.4f * fineness);
    PROPERTY(GLU_SAMPLING_TOLERANCE, (object ? 1.1f : 41) / fineness);
    PROPERTY(GLU_PARAMETRIC_TOLERANCE, (object ? 0.04f : 1.6f) / fineness / fineness);
}

static void surface_view(void) { lit_view(-40), glEnable(GL_AUTO_NORMAL), glEnable(GL_NORMALIZE); }

/* A net of control points with a hill, and with edges that curve. */
static GLfloat *net(int rows, int columns) {
    static GLfloat points[7][6][3];
    for (int u = 0; u < rows; u++)
        for (int v = 0; v < columns; v++) {
            float x = 2.9f * u / (rows - 1) - 1.45f, y = 2.7f * v / (columns - 1) - 1.35f;
            points[u][v][0] = x, points[u][v][1] = y, points[u][v][2] = 1.4f * expf(-x * x - y * y) + 0.2f * sinf(2 * x + y) - 0.3f;
        }
    return **points;
}

static void hill(void) { gluNurbsSurface(nurbs, 8, BEZIER, 8, BEZIER, 18, 3, net(4, 4), 4, 4, GL_MAP2_VERTEX_3); }

/* Twelve patches over the unit square, of two orders, with uneven knots that are not clamped. Those
 * of v are exact in binary, or rounding would choose the diagonal where two samples are level. */
static void quilt(void) {
    static GLfloat u[] = {-0.3f, -0.1f, 0, 0, 0.22f, 0.47f, 0.81f, 1, 1, 1.2f, 1.3f}, v[] = {-0.2f, 0, 0, 0.375f, 0.5625f, 1, 1, 1.1f};
    gluNurbsSurface(nurbs, 11, u, 8, v, 18, 3, net(7, 5), 4, 3, GL_MAP2_VERTEX_3);
}
