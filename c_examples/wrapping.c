/* Texture projections: planar, cylindrical, spherical and box, seen from the side of the seam. */
#include <GL/glut.h>
#include <GL/ferrogl.h>

static void display(void) {
    static const GLenum kinds[] = {FERROGL_PLANAR, FERROGL_CYLINDRICAL, FERROGL_SPHERICAL, FERROGL_BOX};
    int i;
    glClear(GL_COLOR_BUFFER_BIT);
    for (i = 0; i < 4; i++) {
        glViewport(140 * i, 0, 140, 140);
        glTexEnvi(GL_TEXTURE_ENV, FERROGL_PROJECTION, kinds[i]);
        glutSolidSphere(1, 32, 16);
    }
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    static GLubyte texels[128][128][3];
    int x, y;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(560, 140);
    glutCreateWindow("Texture projections");
    for (y = 0; y < 128; y++) {
        for (x = 0; x < 128; x++) {
            int white = (x ^ y) & 16;
            texels[y][x][0] = white ? 245 : 2 * x;
            texels[y][x][1] = white ? 245 : 120;
            texels[y][x][2] = white ? 245 : 255 - 2 * x;
        }
    }
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 128, 128, GL_RGB, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_CULL_FACE);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(24, 1, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(2.8, 2.8, -4, 0, 0, 0, 0, 1, 0);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
