/* A shadow map: depths as the light sees them, looked up with a bias and a 5 by 5 filter. */
#include <GL/glut.h>
#include <GL/ferrogl.h>

#define MAP 256 /* it is drawn in the window, so it must fit there */

static const GLfloat light[] = {-4, 7, 3, 1};

static void look_from_light(void) {
    gluPerspective(45, 1, 4, 20);
    gluLookAt(light[0], light[1], light[2], 0, 0, 0, 0, 1, 0);
}

static void scene(void) {
    glColor3f(0.8f, 0.78f, 0.72f);
    glPushMatrix();
    glRotatef(-90, 1, 0, 0);
    glNormal3f(0, 0, 1);
    glRectf(-2.5f, -2.5f, 2.5f, 2.5f);
    glPopMatrix();
    glColor3f(0.85f, 0.3f, 0.2f);
    glPushMatrix();
    glTranslatef(-0.3f, 0.78f, 0.3f);
    glutSolidTeapot(1);
    glPopMatrix();
}

static void display(void) {
    int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT), i;

    glViewport(0, 0, MAP, MAP);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    look_from_light();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glClear(GL_DEPTH_BUFFER_BIT);
    glDisable(GL_TEXTURE_2D);
    glEnable(GL_POLYGON_OFFSET_FILL);
    scene();
    glDisable(GL_POLYGON_OFFSET_FILL);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 0, 0, MAP, MAP, 0);

    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(30, (double)width / height, 1, 30);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(2.5, 5, 8, 0, -0.2, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, light);

    /* Texture coordinates are positions in the world, which the texture matrix shows to the light. */
    for (i = 0; i < 4; i++) {
        GLfloat plane[4] = {0};
        plane[i] = 1;
        glTexGenfv(GL_S + i, GL_EYE_PLANE, plane);
        glEnable(GL_TEXTURE_GEN_S + i);
    }
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glTranslatef(0.5f, 0.5f, 0.5f);
    glScalef(0.5f, 0.5f, 0.5f);
    look_from_light();
    glMatrixMode(GL_MODELVIEW);

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_TEXTURE_2D);
    scene();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(400, 260);
    glutCreateWindow("Shadows");
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glPolygonOffset(4, 0);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, FERROGL_SHADOW_MAP);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glTexParameterf(GL_TEXTURE_2D, FERROGL_SHADOW_BIAS, 0.001f);
    glTexParameteri(GL_TEXTURE_2D, FERROGL_SHADOW_FILTER_SIZE, 5);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
