/* Trimmed NURBS surfaces. */
#include "nurbs.h"

static void polyline(GLfloat *points, int count) {
    gluBeginTrim(nurbs), gluPwlCurve(nurbs, count, points, 2, GLU_MAP1_TRIM_2), gluEndTrim(nurbs);
}

/* A polyline's segments stay straight in space, so one along a curved edge needs several. */
static void border(void) {
    GLfloat points[33][2];
    for (int i = 0; i <= 32; i++) points[i][0] = fmaxf(0, fminf(fminf(i, 24 - i), 8)) / 8;
    for (int i = 0; i <= 32; i++) points[i][1] = points[(i + 24) % 32][0];
    polyline(*points, 33);
}

/* A rational circle, which runs clockwise if `radius` is negative. */
static void circle(float u, float v, float radius) {
    GLfloat knots[] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}, points[9][3];
    for (int i = 0; i < 9; i++) {
        float weight = i % 2 ? M_SQRT1_2 : 1, angle = i % 8 * M_PI / 4;
        points[i][0] = u * weight + fabsf(radius) * cosf(angle), points[i][1] = v * weight + radius * sinf(angle), points[i][2] = weight;
    }
    gluBeginTrim(nurbs), gluNurbsCurve(nurbs, 12, knots, 3, *points, 3, GLU_MAP1_TRIM_3), gluEndTrim(nurbs);
}

/* A hole that is half spline and half polyline. */
static void drop(void) {
    GLfloat arch[] = {0.25f, 0.5f, 0.25f, 0.75f, 0.75f, 0.75f, 0.75f, 0.5f}, point[] = {0.75f, 0.5f, 0.5f, 0.25f, 0.25f, 0.5f};
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, 8, BEZIER, 2, arch, 4, GLU_MAP1_TRIM_2), gluPwlCurve(nurbs, 3, point, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
}

static void trimmed(void (*surface)(void), int index) {
    static GLfloat window[] = {0.3f, 0.2f, 0.3f, 0.7f, 0.6f, 0.7f, 0.6f, 0.2f, 0.3f, 0.2f};
    static GLfloat beyond[] = {-0.3f, 0.1f, 1.2f, -0.2f, 0.6f, 1.4f, -0.3f, 0.1f};
    gluBeginSurface(nurbs), surface();
    switch (index) {
    case 0: border(), drop(); break;
    case 1: border(), polyline(window, 5); break;
    case 2: circle(0.5f, 0.5f, 0.46f); break;
    case 3: circle(0.5f, 0.5f, 0.46f), circle(0.45f, 0.5f, -0.3f), circle(0.4f, 0.45f, 0.15f); break;
    case 4: polyline(beyond, 4); break;
    }
    gluEndSurface(nurbs);
}

static void cases(void) {
    for (int m = 0; m < COUNT(METHODS); m++)
        for (int i = 0; i < 5; i++)
            for (int patches = 0; patches < 2; patches++) {
                renew(METHODS[m], 2);
                PICTURE("loops %d, method %u, quilt %d", i, METHODS[m], patches) surface_view(), trimmed(patches ? quilt : hill, i);
                PROPERTY(GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH);
                PICTURE("outline %d, method %u, quilt %d", i, METHODS[m], patches) glRotatef(-40, 1, 0.6f, 0.2f), trimmed(patches ? quilt : hill, i);
            }
}
