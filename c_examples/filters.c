/* A chequered floor under each minification filter. Top row: nearest texels with no mipmaps,
 * the nearest mipmap, and two mipmaps blended. Bottom row: the same with linear filtering. */
#include <GL/glut.h>

static void make_texture(void) {
    static GLubyte texels[64][64][3];
    int x, y;
    for (y = 0; y < 64; y++)
        for (x = 0; x < 64; x++) {
            int light = (x / 16 + y / 16) % 2;
            texels[y][x][0] = light ? 240 : 40;
            texels[y][x][1] = light ? 220 : 70;
            texels[y][x][2] = light ? 180 : 120;
        }
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 64, 64, GL_RGB, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);
}

static void display(void) {
    static const GLint filters[] = {GL_LINEAR,  GL_LINEAR_MIPMAP_NEAREST,  GL_LINEAR_MIPMAP_LINEAR,
                                    GL_NEAREST, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR};
    int i, width = glutGet(GLUT_WINDOW_WIDTH) / 3, height = glutGet(GLUT_WINDOW_HEIGHT) / 2;
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    gluPerspective(50, (double)width / height, 0.1, 100);
    gluLookAt(0, 1, 0, 0.5, 0, -3, 0, 1, 0);
    for (i = 0; i < 6; i++) {
        glViewport(i % 3 * width, i / 3 * height, width - 2, height - 2);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filters[i]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, i < 3 ? GL_LINEAR : GL_NEAREST);
        glBegin(GL_QUADS);
        glTexCoord2f(0, 0), glVertex3f(-20, 0, 1);
        glTexCoord2f(25, 0), glVertex3f(20, 0, 1);
        glTexCoord2f(25, 25), glVertex3f(20, 0, -39);
        glTexCoord2f(0, 25), glVertex3f(-20, 0, -39);
        glEnd();
    }
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(600, 400);
    glutCreateWindow("Filters");
    make_texture();
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
