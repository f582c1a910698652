/* Each quadric in each style, its errors, and GLU's strings and projections. */
#include "cases.h"

static void figure(GLUquadricObj *quadric, int index) {
    switch (index) {
    case 0: gluSphere(quadric, 1.8, 9, 6); break;
    case 1: gluCylinder(quadric, 1.3, 0.6, 1.6, 7, 3); break;
    case 2: gluCylinder(quadric, 1.3, 0, 1.6, 7, 2); break;
    case 3: gluDisk(quadric, 0, 1.9, 7, 3); break;
    case 4: gluDisk(quadric, 0.7, 1.9, 7, 2); break;
    case 5: gluPartialDisk(quadric, 0, 1.9, 5, 2, 20, 200); break;
    case 6: gluPartialDisk(quadric, 0.6, 1.9, 5, 3, 70, -250); break;
    }
}

static void styles(GLUquadricObj *quadric) {
    for (int i = 0; i < 7 * 4 * 3 * 2 * 2; i++) {
        int inside = i % 2, texture = i / 2 % 2, shape = i / 48;
        GLenum normals = GLU_SMOOTH + i / 4 % 3, style = GLU_POINT + i / 12 % 4;
        /* Here Mesa's normals come from memory that it never set. */
        if (shape < 3 && normals == GLU_FLAT && (style == GLU_POINT || style == GLU_SILHOUETTE)) continue;
        gluQuadricOrientation(quadric, inside ? GLU_INSIDE : GLU_OUTSIDE);
        gluQuadricTexture(quadric, texture), gluQuadricNormals(quadric, normals), gluQuadricDrawStyle(quadric, style);
        for (int flat = 0; flat <= (style == GLU_FILL); flat++)
            PICTURE("figure %d style %u normals %u inside %d texture %d flat %d", shape, style, normals, inside, texture, flat) {
                lit_view(flat ? 130 : 50), glPointSize(3), glShadeModel(flat ? GL_FLAT : GL_SMOOTH);
                if (texture) textured();
                figure(quadric, shape);
            }
    }
}

static void errors(GLUquadricObj *quadric) {
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr)print_error);
    gluQuadricCallback(quadric, GLU_VERTEX, NULL);
    gluQuadricDrawStyle(quadric, GL_FILL), gluQuadricNormals(quadric, GL_SMOOTH), gluQuadricOrientation(quadric, 0);
    gluSphere(quadric, -1, 8, 8), gluSphere(quadric, 1, 1, 8), gluSphere(quadric, 1, 8, 0), gluSphere(quadric, 0, 2, 1);
    gluCylinder(quadric, -1, 1, 1, 8, 8), gluCylinder(quadric, 1, 1, 0, 8, 8), gluCylinder(quadric, 1, 1, -1, 8, 8);
    gluDisk(quadric, 2, 1, 8, 8), gluDisk(quadric, 0, 0, 8, 8), gluDisk(quadric, 0, 1, 8, 0), gluDisk(quadric, 1, 1, 8, 1);
    gluQuadricCallback(quadric, GLU_ERROR, NULL), gluSphere(quadric, -1, 8, 8);
}

static void strings(void) {
    const GLubyte *all = gluGetString(GLU_EXTENSIONS);
    const char *names[] = {"GLU_EXT_nurbs_tessellator", "GLU_EXT_object_space_tess", "GLU_EXT_nurbs", ""};
    printf("%s, %s, %d\n", gluGetString(GLU_VERSION), all, !gluGetString(GL_VERSION));
    for (int i = 0; i < COUNT(names); i++) printf("%d\n", gluCheckExtension((const GLubyte *)names[i], all));
    for (GLenum code = GL_INVALID_ENUM; code <= GL_OUT_OF_MEMORY; code++) puts((const char *)gluErrorString(code));
    for (GLenum code = 100000; code < 101000; code++)
        if (gluErrorString(code)) printf("%u has words\n", code);
}

static void projections(void) {
    GLdouble model[16], projection[16], none[16] = {0}, p[4];
    GLint view[] = {10, 20, 300, 200};
    glLoadIdentity(), gluLookAt(1, 2, 3, 0, 0.5, 0, 0, 1, 0), glGetDoublev(GL_MODELVIEW_MATRIX, model);
    glLoadIdentity(), gluPickMatrix(70, 90, 50, 40, view), gluPickMatrix(1, 1, 0, 5, view);
    gluPerspective(50, 1.5, 1, 9), glGetDoublev(GL_MODELVIEW_MATRIX, projection);
    printf("%d ", gluProject(0.3, 0.2, 0.1, model, projection, view, p, p + 1, p + 2));
    printf("%.1f %.1f %.3f\n", p[0], p[1], p[2]);
    printf("%d ", gluUnProject(40, 50, 0.6, model, projection, view, p, p + 1, p + 2));
    printf("%.3f %.3f %.3f\n", p[0], p[1], p[2]);
    printf("%d ", gluUnProject4(40, 50, 0.6, 2, model, projection, view, 0.2, 0.9, p, p + 1, p + 2, p + 3));
    printf("%.3f %.3f %.3f %.3f\n", p[0], p[1], p[2], p[3]);
    printf("%d\n", gluUnProject4(1, 1, 1, 1, none, projection, view, 0, 1, p, p + 1, p + 2, p + 3));
}

static void cases(void) {
    GLUquadricObj *quadric = gluNewQuadric();
    PICTURE("defaults") lit_view(50), gluSphere(quadric, 1.8, 300, 300);
    styles(quadric), errors(quadric), strings(), projections();
    gluDeleteQuadric(quadric);
}
