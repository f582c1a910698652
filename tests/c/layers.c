/* Squares over the left half of a 64x32 window, each with another fate, and a textured one on the right. */
#include <GL/glut.h>

static void square(float red, float green, float blue, float alpha, float z) {
    glColor4f(red, green, blue, alpha);
    glPushMatrix();
    glTranslatef(0, 0, z);
    glRectf(-1, -1, 0, 1);
    glPopMatrix();
}

static void display(void) {
    static GLubyte texels[128 * 128];
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    square(1, 0, 0, 1, 0);
    square(0, 1, 0, 1, .5f);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 1, 1);
    square(0, 0, 1, 1, -.5f);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, .5f);
    square(1, 1, 0, 0, -.5f);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 0, 0);
    square(1, 0, 1, 1, -.5f);
    glPopAttrib();

    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_LUMINANCE, 128, 128, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);
    glNormal3f(1, 0, 0);
    glBegin(GL_QUADS);
    glTexCoord2f(0, 0), glVertex3f(0, -1, .5f);
    glTexCoord2f(1, 0), glVertex3f(1, -1, .5f);
    glTexCoord2f(1, 1), glVertex3f(1, 1, .5f);
    glTexCoord2f(0, 1), glVertex3f(0, 1, .5f);
    glEnd();
    glutSwapBuffers();
}

int main(void) {
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL);
    glutInitWindowSize(64, 32);
    glutCreateWindow("layers");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
