/* Evaluators. */
#include "check.h"

static void curves(void) {
    GLfloat points[9];
    glMap1f(GL_MAP1_VERTEX_3, 2, 4, 3, 3, FLOATS(0.5, 0.5, 0, 40.5, 40.5, 0, 0.5, 80.5, 0)), glEnable(GL_MAP1_VERTEX_3);
    glMap1d(GL_MAP1_COLOR_4, 2, 6, 4, 2, (GLdouble[]){1, 0, 0, 1, 1, 1, 0, 1}), glEnable(GL_MAP1_COLOR_4);
    glBegin(GL_POINTS), glEvalCoord1f(3), glEnd(), AT(20, 40, 1, 0.25, 0, 1), EQUAL(area(), 1);
    /* §5.1 leaves the current colour alone. Mesa loses it. */
    if (!mesa) PAINTS(1, 1, 1, 1), clear();
    glMapGrid1f(4, 2, 4), glEvalMesh1(GL_POINT, 0, 3), EQUAL(red(15, 20) + red(15, 60), 2), EQUAL(area(), 4);
    glGetMapfv(GL_MAP1_VERTEX_3, GL_COEFF, points), EQUAL(points[7], 80.5);
}

static void surfaces_with_automatic_normals(void) {
    /* A plane whose normal is (-0.6, 0, 0.8). */
    glMatrixMode(GL_PROJECTION), glScalef(1, 1, 0.01), glMatrixMode(GL_MODELVIEW);
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, FLOATS(0, 0, 0, 40, 0, 30, 0, 20, 0, 40, 20, 30)), glEnable(GL_MAP2_VERTEX_3);
    glMapGrid2f(4, 0, 1, 2, 0, 1), glEvalMesh2(GL_FILL, 1, 4, 0, 2), EQUAL(area(), 30 * 20);
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_AUTO_NORMAL), glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(-1, 0, 0, 0));
    glEvalMesh2(GL_FILL, 0, 4, 0, 2), NEAR(red(9, 9), 0.04 + 0.8 * 0.6, 0.005), clear();
    glDisable(GL_LIGHTING), glTranslatef(0.5, 0.5, 0), glEvalMesh2(GL_POINT, 0, 4, 0, 2), EQUAL(area(), 15);
    glEvalMesh2(GL_LINE, 0, 4, 0, 2), EQUAL(red(15, 10) + red(10, 15), 2), EQUAL(red(15, 15), 0), clear();
    glBegin(GL_POINTS), glEvalPoint2(3, 1), glEnd(), EQUAL(red(30, 10), 1);
}

CASES(curves, surfaces_with_automatic_normals)
