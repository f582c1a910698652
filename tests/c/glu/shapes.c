/* Every shape of freeglut, solid and wire, from both sides. */
#include "cases.h"

#define SHAPE(name, width, ...)                                     \
    for (int i = 0; i < 8; i++) PICTURE(#name " %d", i) {           \
        lit_view(i % 2 ? 50 : 215);                                 \
        glScalef(width, width, 1);                                  \
        if (width != 1) glEnable(GL_NORMALIZE);                     \
        if (i / 2 == 1) glShadeModel(GL_FLAT);                      \
        if (i / 2 == 2) textured();                                 \
        if (i / 2 == 3) glDisable(GL_DEPTH_TEST); /* Faces share their edges. */ \
        (i / 2 == 3 ? glutWire##name : glutSolid##name)(__VA_ARGS__); \
    }

static void cases(void) {
    GLdouble offset[] = {0.1, -0.2, 0.1};
    SHAPE(Sphere, 1, 1.8, 9, 7)
    SHAPE(Cube, 1, 2.1)
    SHAPE(Cone, 1, 1.4, 1.8, 9, 3)
    SHAPE(Cylinder, 1, 1.1, 1.5, 7, 3)
    SHAPE(Torus, 1, 0.5, 1.3, 7, 9)
    SHAPE(Tetrahedron, 1.5f)
    SHAPE(Octahedron, 1.5f)
    SHAPE(Dodecahedron, 1)
    SHAPE(Icosahedron, 1.5f)
    SHAPE(RhombicDodecahedron, 1)
    SHAPE(SierpinskiSponge, 1, 2, offset, 1.8)
    SHAPE(Teapot, 1, 1.4)
    SHAPE(Teacup, 1, 2.8)
    /* Widened, so that its lines are longer than a pixel: shorter ones test only the rasterizer. */
    SHAPE(Teaspoon, 5, 4.5)
}
