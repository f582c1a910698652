/* The scene of tests/main/api/twin.rs. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>

static const GLfloat white[] = {1, 1, 1, 1}, sky[] = {0.1f, 0.2f, 0.3f, 1};

static void lit_shapes(void) {
    static const GLfloat point[] = {2, 4, 3, 1}, spot[] = {-3, 3, 0, 1}, aim[] = {1, -2, 0};
    static const GLfloat cream[] = {0.9f, 0.8f, 0.7f, 1};
    GLubyte texels[16][16][3];
    GLUquadric *quadric = gluNewQuadric();
    int x, y;
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, point);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.05f);
    glEnable(GL_LIGHT1);
    glLightfv(GL_LIGHT1, GL_POSITION, spot);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, white);
    glLightfv(GL_LIGHT1, GL_SPECULAR, white);
    glLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, aim);
    glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 30);
    glLightf(GL_LIGHT1, GL_SPOT_EXPONENT, 8);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, cream);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, white);
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 30);

    for (y = 0; y < 16; y++)
        for (x = 0; x < 16; x++) texels[y][x][0] = 16 * x, texels[y][x][1] = 16 * y, texels[y][x][2] = 200;
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 16, 16, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);

    glutSolidTeapot(1);
    glPushMatrix();
    glTranslatef(-2.5f, 0, 0);
    glRotatef(70, 1, 0.5f, 0);
    gluQuadricTexture(quadric, GL_TRUE);
    gluSphere(quadric, 0.75, 32, 16);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glutSolidTorus(0.125, 1, 8, 24);
    glPopMatrix();
}

static void triangle(GLenum primitive) {
    glBegin(primitive);
    glColor4f(1, 1, 1, 0.25f);
    glVertex3f(0, -0.5f, 2);
    glColor4f(1, 0.5f, 0, 0.75f);
    glVertex3f(3, -0.5f, 1);
    glVertex3f(2, 2, 1);
    glEnd();
}

static void display(void) {
    static const GLfloat corners[] = {-4, -1, 3, 4, -1, 3, 4, -1, -6, -4, -1, -6};
    static const GLubyte colors[] = {255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 0};
    static const GLushort indices[] = {0, 1, 2, 0, 2, 3};
    glClearColor(sky[0], sky[1], sky[2], 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(45, 1.5, 1, 30);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(1, 3, 6, 0, 0, 0, 0, 1, 0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_COLOR, sky);
    glFogf(GL_FOG_START, 5);
    glFogf(GL_FOG_END, 12);

    glPushAttrib(GL_ALL_ATTRIB_BITS);
    lit_shapes();
    glPopAttrib();

    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, corners);
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, colors);
    glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_SHORT, indices);

    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glLineWidth(3);
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(2, 0x0F3F);
    triangle(GL_TRIANGLES);
    triangle(GL_LINE_LOOP);
    glWindowPos2i(8, 140);
    glutBitmapString(GLUT_BITMAP_HELVETICA_12, (const unsigned char *)"D\351j\340\nvu");
    glScalef(0.01f, 0.01f, 0.01f);
    glutStrokeString(GLUT_STROKE_ROMAN, (const unsigned char *)"GL");
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(240, 160);
    glutCreateWindow("Twin");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
