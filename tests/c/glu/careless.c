/* Stale and null objects, absurd numbers, and callbacks that pull the rug away. */
#include <GL/freeglut.h>
#include <assert.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>

static GLUtesselator *tess;
static GLUnurbs *nurbs;
static int calls;

static void delete_both(void) { gluDeleteTess(tess), gluDeleteNurbsRenderer(nurbs), calls++; }

static void everything(double size, int count) {
    static GLdouble corners[][3] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
    GLfloat knots[] = {0, 0, 1, 1}, points[12] = {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, size};
    GLUquadric *quadric = gluNewQuadric();
    gluSphere(quadric, size, count, 2), gluCylinder(quadric, size, 1, size, 3, count);
    gluPartialDisk(quadric, 0, 1, count, 2, size, size);
    gluDeleteQuadric(quadric), gluDeleteQuadric(quadric), gluSphere(quadric, 1, 8, 8), gluSphere(NULL, 1, 8, 8);
    glutSolidSphere(size, count, 2), glutWireCone(size, size, 3, count), glutSolidCylinder(size, 1, count, 1);
    glutWireTorus(size, 1, 2, count), glutSolidTeapot(size), glutSolidSierpinskiSponge(count % 3, NULL, size);
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, count), glutStrokeCharacter(GLUT_STROKE_ROMAN, count);
    glutBitmapString(NULL, NULL), glutStrokeString(GLUT_STROKE_ROMAN, NULL), glutBitmapCharacter((void *)0xdead0000, 'a');
    gluPickMatrix(size, size, size, size, NULL), gluCheckExtension(NULL, NULL);

    calls = 0, tess = gluNewTess(), nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 5);
    gluNurbsSurface(nurbs, 4, knots, 4, knots, 6, 3, points, 2, 2, GL_MAP2_VERTEX_3);
    gluNurbsCurve(nurbs, 4, NULL, 3, points, 2, GL_MAP1_VERTEX_3), gluGetNurbsProperty(nurbs, GLU_CULLING, NULL);
    gluLoadSamplingMatrices(nurbs, NULL, NULL, NULL);
    gluTessCallback(tess, GLU_TESS_VERTEX, delete_both), gluTessVertex(tess, NULL, NULL);
    for (int i = 0; i < 3; i++) gluTessVertex(tess, corners[i], NULL);
    gluEndPolygon(tess), gluBeginPolygon(tess), gluBeginSurface(nurbs);
    assert(calls == 3);
}

static void display(void) {
    const double sizes[] = {NAN, INFINITY, -1e300, 1e30, 0};
    const int counts[] = {INT_MIN, -1, 0, 1, INT_MAX};
    GLubyte pixel[4];
    for (int i = 0; i < 25; i++) everything(sizes[i % 5], counts[i / 5]);
    glBegin(GL_POINTS), everything(1, 3), glEnd();

    /* Old programs keep a font in an int. */
    assert(glutBitmapWidth((void *)(long)(int)(long)GLUT_BITMAP_9_BY_15, 'a') == 9);
    glLoadIdentity(), glClear(GL_COLOR_BUFFER_BIT), gluDisk(gluNewQuadric(), 0, 1, 8, 1);
    glReadPixels(15, 15, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    if (pixel[0] == 255) puts("still draws");
    exit(0);
}

int main(int argc, char **argv) {
    everything(1, 3);
    glutInit(&argc, argv);
    glutInitWindowSize(32, 32);
    glutCreateWindow("Careless");
    glutDisplayFunc(display);
    glutMainLoop();
    return 1;
}
