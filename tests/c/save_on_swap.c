/* Linked into a freeglut program with --wrap=glutSwapBuffers: prints its first frame as RGB bytes,
 * from the bottom row up, and exits. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

void __wrap_glutSwapBuffers(void) {
    int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);
    void *pixels = calloc(width * height, 3);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    exit(!fwrite(pixels, 3 * width * height, 1, stdout));
}
