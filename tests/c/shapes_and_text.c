/* Every GLUT shape, solid and wire, with back faces culled, and a line in each bitmap font. */
#include <GL/glut.h>

static void shape(int index) {
    switch (index) {
    case 0: glutSolidSphere(1.3, 9, 7); break;
    case 1: glutSolidCube(1.7); break;
    case 2: glutSolidCone(1.1, 1.6, 9, 3); break;
    case 3: glutSolidTorus(0.4, 1, 7, 9); break;
    case 4: glutSolidTeapot(0.9); break;
    case 5: glutWireSphere(1.3, 9, 7); break;
    case 6: glutWireCube(1.7); break;
    case 7: glutWireCone(1.1, 1.6, 9, 3); break;
    case 8: glutWireTorus(0.4, 1, 7, 9); break;
    case 9: glutWireTeapot(0.9); break;
    }
}

static void display(void) {
    void *fonts[] = {GLUT_BITMAP_9_BY_15,        GLUT_BITMAP_8_BY_13,      GLUT_BITMAP_TIMES_ROMAN_10,
                     GLUT_BITMAP_TIMES_ROMAN_24, GLUT_BITMAP_HELVETICA_10, GLUT_BITMAP_HELVETICA_12,
                     GLUT_BITMAP_HELVETICA_18};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION), glOrtho(0, 16, 0, 10, -9, 9), glMatrixMode(GL_MODELVIEW);
    glEnable(GL_LIGHT0), glEnable(GL_DEPTH_TEST), glEnable(GL_CULL_FACE);
    for (int i = 0; i < 10; i++) {
        glPushAttrib(GL_LIGHTING_BIT), glPushMatrix();
        if (i < 5) glEnable(GL_LIGHTING);
        glTranslatef(1.61f + i % 5 * 3.2f, 8.31f - i / 5 * 3, 0), glRotatef(50, 1, 0.6f, 0.2f);
        glFrontFace(i == 4 ? GL_CW : GL_CCW);
        shape(i);
        glPopMatrix(), glPopAttrib();
    }
    for (int i = 0; i < 7; i++) {
        if (i == 6) glEnable(GL_LIGHTING);
        glRasterPos2f(0.21f, 0.21f + i * 0.5f);
        for (int c = ' '; c <= '~'; c++) glutBitmapCharacter(fonts[i], c);
    }
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(1200, 750);
    glutCreateWindow("Shapes and text");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
