#include <GL/glu.h>

void set_checks(void) {
    static GLubyte texels[16 * 16];
    int i;
    for (i = 0; i < 256; i++) texels[i] = (i ^ i >> 4) & 2 ? 255 : 90;
    gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 16, 16, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);
}
