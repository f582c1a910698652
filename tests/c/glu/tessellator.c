/* The tessellator: each rule on each polygon, filled and outlined, and its errors. */
#include "cases.h"

#define CALLBACK(which, function) gluTessCallback(tess, which, (_GLUfuncptr)function)
#define NEXT 99 /* ends a contour */
#define STOP 100

static const struct {
    const char *name;
    GLdouble xy[64];
} POLYGONS[] = {
    {"convex", {-4, -3, 1, -4, 4, 0, 2, 4, -3, 3, NEXT, STOP}},
    {"clockwise comb", {-4, -4, -4, 4, -2, -1, -1, 3, 0, -2, 2, 4, 4, -3, NEXT, STOP}},
    {"hole", {-4, -4, 4, -4, 4, 4, -4, 4, NEXT, -2, -2, 0, 3, 2, -2, NEXT, STOP}},
    {"star", {0, 4, -3, -4, 4, 1, -4, 1, 3, -4, NEXT, STOP}},
    {"bow tie", {-4, -4, 4, 2, 4, -2, -4, 4, NEXT, STOP}},
    {"nested", {-4, -4, 4, -4, 4, 4, -4, 4, NEXT, -3, -3, 3, -3, 3, 3, -3, 3, NEXT, -1, -1, 1, -1, 1, 1, -1, 1, NEXT, STOP}},
    {"overlapping", {-4, -4, 2, -4, 2, 2, -4, 2, NEXT, -2, -2, 4, -2, 4, 4, -2, 4, NEXT, 0, -3, -3, 3, 3, 1, NEXT, STOP}},
    {"spiral", {4, -4, 4, 4, -4, 4, -4, -3, 3, -3, 3, 3, -3, 3, -3, -2, 2, -2, 2, 2, -2, 2, -2, -4, NEXT, STOP}},
    {"shared edge", {-4, -4, 0, -4, 0, 4, -4, 4, NEXT, 0, -2, 4, -2, 4, 2, 0, 2, NEXT, STOP}},
    {"touching", {-4, -4, 4, -4, 0, 0, 4, 4, -4, 4, 0, 0, NEXT, STOP}},
    {"keyhole", {-4, -4, 4, -4, 4, 4, -4, 4, -4, -4, -2, -2, -2, 2, 2, 2, 2, -2, -2, -2, NEXT, STOP}},
    {"degenerate", {-4, -4, -4, -4, 0, -4, 4, -4, 4, 0, 0, 0, 0, 4, 0, 0, -4, 0, NEXT, 1, 1, 2, 2, NEXT, NEXT, STOP}},
};

static GLUtriangulatorObj *tess;
static GLdouble store[256][6]; /* positions and colours */
static int stored;

static void colored_vertex(GLdouble *vertex) { glColor3dv(vertex + 3), glVertex3dv(vertex); }

static void combine(GLdouble position[3], GLdouble *sources[4], GLfloat weights[4], GLdouble **out) {
    *out = store[stored++];
    for (int i = 0; i < 3; i++) {
        (*out)[i] = position[i], (*out)[3 + i] = 0;
        for (int j = 0; j < 4; j++)
            if (weights[j]) (*out)[3 + i] += weights[j] * sources[j][3 + i];
    }
}

/* The polygon lies across `axis`, and a little aslant. */
static const GLdouble *contour(const GLdouble *xy, int axis) {
    for (; *xy != NEXT; xy += 2) {
        GLdouble *vertex = store[stored++];
        vertex[axis] = xy[0] / 16, vertex[(axis + 1) % 3] = xy[0] * 0.4375, vertex[(axis + 2) % 3] = xy[1] * 0.4375;
        vertex[3] = 0.5 + xy[0] / 8, vertex[4] = 0.5 + xy[1] / 8, vertex[5] = 1;
        gluTessVertex(tess, vertex, vertex);
    }
    return xy + 1;
}

static void polygon(int index, int axis, void *data) {
    const GLdouble *xy = POLYGONS[index].xy;
    gluTessBeginPolygon(tess, data);
    for (stored = 0; *xy != STOP; gluTessEndContour(tess)) gluTessBeginContour(tess), xy = contour(xy, axis);
    gluTessEndPolygon(tess);
}

/* So that a picture in which rightly nothing is drawn can still be compared. */
static void corner_mark(void) { glRectf(-1.95f, -1.95f, -1.85f, -1.85f), glEnable(GL_CULL_FACE); }

static void pictures_of(int index) {
    const char *name = POLYGONS[index].name;
    for (GLenum rule = GLU_TESS_WINDING_ODD; rule <= GLU_TESS_WINDING_ABS_GEQ_TWO; rule++) {
        gluTessProperty(tess, GLU_TESS_WINDING_RULE, rule);
        for (int normal = -1; normal <= 1; normal++) {
            gluTessNormal(tess, 0, 0, normal);
            PICTURE("%s rule %u normal %d", name, rule, normal) {
                corner_mark();
                if (normal < 0) glFrontFace(GL_CW);
                polygon(index, 2, NULL);
            }
        }
        gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
        PICTURE("%s rule %u boundary", name, rule) corner_mark(), polygon(index, 2, NULL);
        gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_FALSE);
        CALLBACK(GLU_TESS_EDGE_FLAG, glEdgeFlag);
        PICTURE("%s rule %u edge flags", name, rule) {
            /* Mesa puts some of the boundary on triangles of no area, which culling would drop. */
            corner_mark(), glDisable(GL_CULL_FACE), glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), polygon(index, 2, NULL);
        }
        CALLBACK(GLU_TESS_EDGE_FLAG, NULL);
    }
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD), gluTessNormal(tess, 0, 0, 0);
    for (int axis = 0; axis < 2; axis++)
        PICTURE("%s across axis %d", name, axis) glRotatef(axis ? 110 : -110, 1, 1, 1), polygon(index, axis, NULL);
}

static void error_with_data(GLenum error, const char *data) { printf("error %u in %s\n", error, data ? data : "none"); }
static void begin_with_data(GLenum type, int *calls) { glBegin(type), calls[0]++; }
static void vertex_with_data(GLdouble *vertex, int *calls) { colored_vertex(vertex), calls[1]++; }
static void end_with_data(int *calls) { glEnd(), calls[2]++; }
static void flag_with_data(GLboolean flag, int *calls) { calls[3] = 1; }
static void combine_with_data(GLdouble *at, GLdouble **sources, GLfloat *weights, GLdouble **out, int *calls) {
    combine(at, sources, weights, out), calls[4]++;
}

static void errors(void) {
    GLdouble huge[] = {1e200, 0, 0}, value = 7;
    CALLBACK(GLU_TESS_COMBINE, NULL);
    puts("no combine"), polygon(3, 2, NULL), polygon(2, 2, NULL), polygon(9, 2, NULL);
    puts("no begins"), gluTessVertex(tess, huge, huge);
    puts("no ends"), gluTessBeginPolygon(tess, NULL);
    puts("no contour"), gluTessEndContour(tess), gluTessEndPolygon(tess);
    puts("no polygon"), gluTessEndPolygon(tess);
    puts("properties"), CALLBACK(GLU_FILL, NULL), gluTessProperty(tess, GLU_FILL, 0);
    gluTessProperty(tess, GLU_TESS_TOLERANCE, 2), gluTessProperty(tess, GLU_TESS_WINDING_RULE, 100130.5);
    gluTessProperty(tess, GLU_TESS_TOLERANCE, 0.25);
    for (GLenum name = GLU_TESS_WINDING_RULE; name <= GLU_TESS_TOLERANCE + 1; name++)
        gluGetTessProperty(tess, name, &value), printf("%g\n", value);
    CALLBACK(GLU_TESS_ERROR_DATA, error_with_data), polygon(3, 2, "the star");
}

static void cases(void) {
    int calls[5] = {0};
    tess = gluNewTess();
    CALLBACK(GLU_TESS_BEGIN, glBegin), CALLBACK(GLU_TESS_VERTEX, colored_vertex), CALLBACK(GLU_TESS_END, glEnd);
    CALLBACK(GLU_TESS_COMBINE, combine), CALLBACK(GLU_TESS_ERROR, print_error);
    for (int i = 0; i < COUNT(POLYGONS); i++) pictures_of(i);
    PICTURE("GLU 1.1") {
        const GLdouble *hole = (stored = 0, gluBeginPolygon(tess), contour(POLYGONS[2].xy, 2));
        gluNextContour(tess, GLU_INTERIOR), contour(hole, 2), gluEndPolygon(tess);
    }
    errors();

    CALLBACK(GLU_TESS_BEGIN_DATA, begin_with_data), CALLBACK(GLU_TESS_VERTEX_DATA, vertex_with_data);
    CALLBACK(GLU_TESS_END_DATA, end_with_data), CALLBACK(GLU_TESS_EDGE_FLAG_DATA, flag_with_data);
    CALLBACK(GLU_TESS_COMBINE_DATA, combine_with_data);
    PICTURE("callbacks with data") polygon(3, 2, calls);
    printf("calls %d %d %d %d %d\n", calls[0], calls[1], calls[2], calls[3], calls[4]);
    gluTessBeginPolygon(tess, "the last"), gluDeleteTess(tess);
}
