/* NURBS curves and whole surfaces in each mode, their properties and their errors. */
#include "nurbs.h"

static GLfloat LINEAR[] = {0, 0, 1, 1}, CIRCLE_KNOTS[] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4};
static GLfloat COLORS[] = {1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 0, 1, 0, 1, 1, 1, 1, 0, 1, 1};
static GLfloat SQUARE[] = {0, 0, 0, 2, 1, 0, 1, 1};
static GLfloat NORMALS[] = {0, 0, 1, 0, 1, 0, 1, 0, 0, 0, -0.6f, 0.8f};

/* The control point of a circle about z, with its weight. */
static void circle_point(GLfloat *point, int index, float radius, float z, float weight) {
    if (index % 2) radius *= M_SQRT2, weight *= M_SQRT1_2;
    point[0] = cos(index * M_PI / 4) * radius * weight, point[1] = sin(index * M_PI / 4) * radius * weight;
    point[2] = z * weight, point[3] = weight;
}

/* A rational surface, which is straight along v if `order` is 2. */
static void vase(int order) {
    static GLfloat quadratic[] = {0, 0, 0, 1, 1, 1}, points[9][3][4];
    for (int u = 0; u < 9; u++)
        for (int v = 0; v < 3; v++) circle_point(points[u][v], u, v == 1 ? 1.7f : 0.7f + v * 0.1f, v * 1.1f - 1.1f, 1);
    gluNurbsSurface(nurbs, 12, CIRCLE_KNOTS, 2 * order, order == 2 ? LINEAR : quadratic, 12, 4, **points, 3, order, GL_MAP2_VERTEX_4);
}

static void surface(int index) {
    gluBeginSurface(nurbs);
    if (index == 4) gluNurbsSurface(nurbs, 4, LINEAR, 4, LINEAR, 6, 3, NORMALS, 2, 2, GL_MAP2_NORMAL), glDisable(GL_AUTO_NORMAL);
    if (index == 5) gluNurbsSurface(nurbs, 4, LINEAR, 4, LINEAR, 8, 4, COLORS, 2, 2, GL_MAP2_COLOR_4), glDisable(GL_LIGHTING);
    if (index == 6) gluNurbsSurface(nurbs, 4, LINEAR, 4, LINEAR, 4, 2, SQUARE, 2, 2, GL_MAP2_TEXTURE_COORD_2), textured();
    index == 0 ? hill() : index == 2 ? vase(3) : index == 3 ? vase(2) : quilt();
    gluEndSurface(nurbs);
}

static void curves(void) {
    static GLfloat knots[] = {0, 0, 0, 0, 0.3f, 0.45f, 1, 1, 1, 1}, circle[9][4];
    static GLfloat wave[] = {-1.8f, -1, 0, -1.5f, 2, 0, 0, 1.4f, 0, -0.5f, -2, 0, 1.9f, -1.7f, 0, 1.5f, 1.6f, 0};
    for (int i = 0; i < 9; i++) circle_point(circle[i], i, 1.83f, 0, 1);
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, 10, knots, 3, wave, 4, GL_MAP1_VERTEX_3), gluNurbsCurve(nurbs, 10, knots, 4, COLORS, 4, GL_MAP1_COLOR_4);
    gluEndCurve(nurbs);
    glColor3f(1, 1, 1), gluNurbsCurve(nurbs, 12, CIRCLE_KNOTS, 4, *circle, 3, GL_MAP1_VERTEX_4);
}

static void counted_begin(GLenum type, int *count) { glBegin(type), ++*count; }

static void callbacks(void) {
    int count = 0;
    renew(GLU_PATH_LENGTH, 1), PROPERTY(GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsCallback(nurbs, GLU_NURBS_BEGIN_DATA, (_GLUfuncptr)counted_begin), gluNurbsCallbackData(nurbs, &count);
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX, (_GLUfuncptr)glVertex3fv), gluNurbsCallback(nurbs, GLU_NURBS_END, glEnd);
    gluNurbsCallback(nurbs, GLU_NURBS_NORMAL, (_GLUfuncptr)glNormal3fv), gluNurbsCallback(nurbs, GLU_NURBS_COLOR, (_GLUfuncptr)glColor4fv);
    gluNurbsCallback(nurbs, GLU_NURBS_TEXTURE_COORD, (_GLUfuncptr)glTexCoord2fv);
    for (int i = 0; i < 7; i++) PICTURE("callbacks, surface %d", i) surface_view(), surface(i);
    printf("called with data: %d\n", count > 0);

    count = 0, PROPERTY(GLU_CULLING, GL_TRUE), glTranslatef(9, 0, 0), surface(1);
    printf("primitives out of view: %d\n", count);
}

static void own_matrices(void) {
    GLfloat identity[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    GLint viewport[] = {0, 0, 31, 47};
    renew(GLU_PATH_LENGTH, 1), PROPERTY(GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    gluLoadSamplingMatrices(nurbs, identity, identity, viewport);
    PICTURE("own matrices") surface_view(), surface(0);
}

static void errors(void) {
    GLfloat flat[] = {1, 1, 1, 1}, falling[] = {0, 1, 2, 1}, repeated[] = {0, 0, 0, 1, 1}, value, *points = net(4, 4);
    gluDeleteNurbsRenderer(nurbs), nurbs = gluNewNurbsRenderer();
    gluNurbsCallback(nurbs, GLU_ERROR, (_GLUfuncptr)print_error), gluNurbsCallback(nurbs, GLU_FILL, NULL);
    for (GLenum name = GLU_AUTO_LOAD_MATRIX; name <= GLU_V_STEP + 1; name++)
        value = 7, gluGetNurbsProperty(nurbs, name, &value), printf("property %u: %g\n", name, value);
    PROPERTY(GLU_FILL, 0), PROPERTY(GLU_DISPLAY_MODE, GL_LINE), PROPERTY(GLU_SAMPLING_METHOD, 1), PROPERTY(GLU_NURBS_MODE, 1);
    puts("knots");
    gluNurbsCurve(nurbs, 8, BEZIER, 3, points, 0, GL_MAP1_VERTEX_3), gluNurbsCurve(nurbs, 8, BEZIER, 3, points, 25, GL_MAP1_VERTEX_3);
    gluNurbsCurve(nurbs, 7, BEZIER, 3, points, 4, GL_MAP1_VERTEX_3), gluNurbsCurve(nurbs, 4, flat, 3, points, 2, GL_MAP1_VERTEX_3);
    gluNurbsCurve(nurbs, 4, falling, 3, points, 2, GL_MAP1_VERTEX_3), gluNurbsCurve(nurbs, 5, repeated, 3, points, 2, GL_MAP1_VERTEX_3);
    puts("arguments");
    gluNurbsCurve(nurbs, 8, BEZIER, -3, points, 4, GL_MAP1_VERTEX_3), gluNurbsCurve(nurbs, 8, BEZIER, 3, NULL, 4, GL_MAP1_VERTEX_3);
    gluNurbsCurve(nurbs, 8, BEZIER, 3, points, 4, GL_LINE), gluPwlCurve(nurbs, 2, points, 2, GL_MAP1_VERTEX_3);
    gluPwlCurve(nurbs, -1, points, 2, GLU_MAP1_TRIM_2), gluPwlCurve(nurbs, 2, points, -2, GLU_MAP1_TRIM_2);
    puts("order of calls");
    gluEndCurve(nurbs), gluEndSurface(nurbs), gluEndTrim(nurbs), gluPwlCurve(nurbs, 2, points, 2, GLU_MAP1_TRIM_2);
    gluBeginSurface(nurbs), hill(), gluBeginSurface(nurbs), hill(), gluEndSurface(nurbs);
    gluBeginCurve(nurbs), gluNurbsCurve(nurbs, 8, BEZIER, 3, points, 4, GL_MAP1_VERTEX_3), curves();
    gluBeginTrim(nurbs), gluBeginTrim(nurbs), gluEndSurface(nurbs);
}

static void cases(void) {
    const GLenum displays[] = {GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH};
    for (int m = 0; m < COUNT(METHODS); m++) {
        renew(METHODS[m], 2);
        PICTURE("curves, method %u", METHODS[m]) curves();
        renew(METHODS[m], 1);
        for (int d = 0; d < COUNT(displays); d++)
            for (int i = 0; i < (d ? 3 : 7); i++) PICTURE("surface %d, method %u, display %u", i, METHODS[m], displays[d]) {
                surface_view(), PROPERTY(GLU_DISPLAY_MODE, displays[d]);
                if (d) glDisable(GL_LIGHTING);
                surface(i);
            }
    }
    renew(GLU_PATH_LENGTH, 1);
    PICTURE("a list, made before GL_AUTO_NORMAL is on") {
        glNewList(1, GL_COMPILE), surface(0), glEndList();
        surface_view(), glCallList(1);
    }
    callbacks(), own_matrices(), errors();
}
