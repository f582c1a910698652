/* The same knobs on a square, three ways: as a normal map, as a height map, and displaced. */
#include <GL/glut.h>
#include <GL/ferrogl.h>

#define SIDE 128
#define HEIGHT 0.08f /* as a share of the side of the square */

static GLuint normals, heights, square;

/* The profile of four knobs, and its slope. */
static float wave(int texel, float *slope) {
    float u = (texel % (SIDE / 4) + 0.5f) / (SIDE / 8) - 1;
    *slope = -4 * u * (1 - u * u) * 8;
    return (1 - u * u) * (1 - u * u);
}

static GLuint load(GLenum format, const GLfloat *texels) {
    GLuint name;
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, format, SIDE, SIDE, 0, format, GL_FLOAT, texels);
    return name;
}

static void make_textures(void) {
    static GLfloat height[SIDE][SIDE], normal[SIDE][SIDE][3];
    int x, y;
    for (y = 0; y < SIDE; y++) {
        for (x = 0; x < SIDE; x++) {
            float along_s, along_t, s = wave(x, &along_s), t = wave(y, &along_t);
            height[y][x] = s * t;
            /* It need not have unit length, so long as it fits from -1 to 1. */
            normal[y][x][0] = 0.5f - 0.5f * HEIGHT * along_s * t;
            normal[y][x][1] = 0.5f - 0.5f * HEIGHT * along_t * s;
            normal[y][x][2] = 1;
        }
    }
    normals = load(GL_RGB, normal[0][0]);
    heights = load(GL_LUMINANCE, height[0]);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_TEXTURE_2D);

    glViewport(0, 0, 200, 160);
    glBindTexture(GL_TEXTURE_2D, normals);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, FERROGL_NORMAL_MAP);
    glCallList(square);

    glViewport(200, 0, 200, 160);
    glBindTexture(GL_TEXTURE_2D, heights);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, FERROGL_HEIGHT_MAP);
    glTexEnvf(GL_TEXTURE_ENV, FERROGL_BUMP_HEIGHT, HEIGHT);
    glCallList(square);

    glViewport(400, 0, 200, 160);
    glDisable(GL_TEXTURE_2D);
    ferroglCallListDisplaced(square, HEIGHT, 64);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    static const GLfloat green[] = {0.3f, 0.85f, 0.65f, 1}, sun[] = {-1, -0.3f, 0.8f, 0};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(600, 160);
    glutCreateWindow("Normal, bump and displacement mapping");
    glMatrixMode(GL_PROJECTION);
    gluPerspective(26, 1.25, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(0.5, -1.2, 1.7, 0.5, 0.45, 0, 0, 0, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, sun);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, green);
    make_textures();

    glNewList(square = glGenLists(1), GL_COMPILE);
    glBegin(GL_QUADS);
    glNormal3f(0, 0, 1);
    glTexCoord2f(0, 0), glVertex2f(0, 0);
    glTexCoord2f(1, 0), glVertex2f(1, 0);
    glTexCoord2f(1, 1), glVertex2f(1, 1);
    glTexCoord2f(0, 1), glVertex2f(0, 1);
    glEnd();
    glEndList();
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
