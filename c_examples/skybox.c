/* A skybox, with a teapot that mirrors it through the cube map and a ring through a sphere map.
   It needs only OpenGL 1.3. */
#include <GL/glut.h>
#include <math.h>

#define SIDE 256

static GLfloat texels[SIDE][SIDE][3];

/* What lies in a direction: an evening sky over a chequered floor. */
static void world(float x, float y, float z, GLfloat *color) {
    static const float sky[] = {0.1f, 0.3f, 0.7f}, haze[] = {1, 0.75f, 0.5f};
    float mist = pow(1 - fabs(y) / sqrt(x * x + y * y + z * z), 4);
    float tile = y < 0 && (int)(floor(x / y) + floor(z / y)) % 2 ? 0.5f : 0.12f;
    int i;
    for (i = 0; i < 3; i++) color[i] = mist * haze[i] + (1 - mist) * (y < 0 ? tile : sky[i]);
}

/* Loads a face of the cube map or, for GL_TEXTURE_2D, a picture of a mirror ball. */
static void load(GLenum target) {
    int i, j;
    for (j = 0; j < SIDE; j++) {
        for (i = 0; i < SIDE; i++) {
            float s = (2 * i + 1.0f) / SIDE - 1, t = (2 * j + 1.0f) / SIDE - 1;
            float z = s * s + t * t < 1 ? sqrt(1 - s * s - t * t) : 0, *color = texels[j][i];
            switch (target) {
            case GL_TEXTURE_CUBE_MAP_POSITIVE_X: world(1, -t, -s, color); break;
            case GL_TEXTURE_CUBE_MAP_NEGATIVE_X: world(-1, -t, s, color); break;
            case GL_TEXTURE_CUBE_MAP_POSITIVE_Y: world(s, 1, t, color); break;
            case GL_TEXTURE_CUBE_MAP_NEGATIVE_Y: world(s, -1, -t, color); break;
            case GL_TEXTURE_CUBE_MAP_POSITIVE_Z: world(s, -t, 1, color); break;
            case GL_TEXTURE_CUBE_MAP_NEGATIVE_Z: world(-s, -t, -1, color); break;
            default: world(2 * z * s, 2 * z * t, 2 * z * z - 1, color);
            }
        }
    }
    glTexImage2D(target, 0, GL_RGB, SIDE, SIDE, 0, GL_RGB, GL_FLOAT, texels);
}

static void generate(int coordinates, GLenum mode) {
    int i;
    glDisable(GL_TEXTURE_GEN_R);
    for (i = 0; i < coordinates; i++) {
        glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, mode);
        glEnable(GL_TEXTURE_GEN_S + i);
    }
}

/* The camera looks along -z, so the eye's directions are the world's. */
static void display(void) {
    glClear(GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glColor3f(1, 1, 1);
    glEnable(GL_TEXTURE_CUBE_MAP);
    glDisable(GL_DEPTH_TEST);
    generate(3, GL_OBJECT_LINEAR);
    glutSolidCube(2);

    glEnable(GL_DEPTH_TEST);
    generate(3, GL_REFLECTION_MAP);
    glTranslatef(-0.9f, -0.2f, -4.5f);
    glRotatef(15, 1, 0, 0);
    glutSolidTeapot(1);

    glDisable(GL_TEXTURE_CUBE_MAP);
    generate(2, GL_SPHERE_MAP);
    glColor3f(1, 0.85f, 0.45f);
    glTranslatef(2.6f, 0, 0);
    glutSolidTorus(0.22, 0.5, 32, 64);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    static const GLfloat along_z[] = {0, 0, 1, 0};
    int face;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(400, 220);
    glutCreateWindow("Environment maps");
    for (face = 0; face < 6; face++) load(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    load(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glTexGenfv(GL_R, GL_OBJECT_PLANE, along_z);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(40, 400.0 / 220, 0.1, 20);
    glMatrixMode(GL_MODELVIEW);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
