/* Two white textures side by side, clamped to their edges and filtered. */
#include "common.h"

static void display(void) {
    GLubyte white[4 * 4 * 3];
    int side;
    memset(white, 255, sizeof white);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, white);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glEnable(GL_TEXTURE_2D), glBegin(GL_QUADS);
    for (side = -1; side < 1; side++) {
        glTexCoord2f(0, 0), glVertex2f(side, -1), glTexCoord2f(1, 0), glVertex2f(side + 1, -1);
        glTexCoord2f(1, 1), glVertex2f(side + 1, 1), glTexCoord2f(0, 1), glVertex2f(side, 1);
    }
    glEnd();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, display);
    glutMainLoop();
}
