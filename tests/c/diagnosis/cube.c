/* A lit, textured cube, drawn with one mistake. */
#include "topic.h"

static void cube(void) {
    int face, corner;
    glBegin(GL_QUADS);
    for (face = 0; face < 6; face++) {
        GLfloat normal[3] = {0, 0, 0}, point[3];
        int axis = face / 2, sign = face % 2 ? -1 : 1;
        normal[axis] = wrong("inward") || wrong("silhouette") ? -sign : sign;
        if (!wrong("normals")) glNormal3fv(normal);
        for (corner = 0; corner < 4; corner++) {
            int u = corner == 1 || corner == 2, v = corner > 1;
            point[axis] = sign;
            point[(axis + 1) % 3] = sign * (2 * u - 1);
            point[(axis + 2) % 3] = 2 * v - 1;
            if (!wrong("coordinates")) glTexCoord2i(u << 5 * wrong("texels"), v << 5 * wrong("texels"));
            glVertex3fv(point);
        }
    }
    glEnd();
}

static void display(void) {
    static int frames;
    float zero = 0;
    glClear(GL_COLOR_BUFFER_BIT | (wrong("uncleared") || wrong("no-depth") ? 0 : GL_DEPTH_BUFFER_BIT));
    if (!wrong("projection-mode") && !wrong("abuse")) glMatrixMode(GL_PROJECTION);
    if (!wrong("stacked") && !wrong("overlay")) glLoadIdentity();
    if (!wrong("no-projection") && !(wrong("overlay") && frames++))
        gluPerspective(wrong("angle") ? 0 : wrong("radians") ? 3.14159 / 4 : wrong("wide") ? 180 : 40, !wrong("aspect"),
                       wrong("near-zero") ? 0 : wrong("near-negative") ? -1 : wrong("near") ? 20 : 1, wrong("far") ? 3 : 50);
    glDepthMask(GL_TRUE);
    if (!wrong("modelview-mode")) glMatrixMode(GL_MODELVIEW);
    if (!wrong("abuse")) glLoadIdentity();
    glPushMatrix();
    if (about("eye") || about("up")) gluLookAt(0, 0, !wrong("eye"), 0, 0, 0, 0, !wrong("up"), wrong("up"));
    if (!wrong("inside")) glTranslatef(wrong("side") ? 30 : 0, wrong("infinite") ? 1 / zero : 0, wrong("behind") ? 8 : -8);
    glRotatef(wrong("turn") ? 3.14159 / 6 : 30, 1, 1, 0);
    if (wrong("degenerate")) glScalef(0, 0, 0);
    if (about("scaled")) glScalef(.4f, .4f, .4f);
    cube();
    /* Some of it is hidden and some out of view, as in any scene. */
    glTranslatef(0, 0, -1);
    if (!about("inside")) cube();
    if (!wrong("stack")) glPopMatrix();
    if (about("leak")) glDisable(GL_DEPTH_TEST);
    if (about("leak") && !mistaken) glEnable(GL_DEPTH_TEST);
    if (about("overlay")) glMatrixMode(GL_PROJECTION), glLoadIdentity(), gluOrtho2D(0, 9, 0, 9);
    if (wrong("masked")) glDepthMask(GL_FALSE);
    if (wrong("late-clear")) glClear(GL_COLOR_BUFFER_BIT);
    if (about("flush") && !mistaken) glFlush();
    if (!about("flush") && !wrong("swap")) glutSwapBuffers();
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    GLubyte texels[32][32][4];
    GLuint name;
    int textured;
    choose_topic(argc, argv);
    glutInitDisplayMode((about("flush") ? GLUT_SINGLE : GLUT_DOUBLE) | (wrong("no-depth") ? 0 : GLUT_DEPTH));
    glutInitWindowSize(64, 64);
    glutCreateWindow("mistakes");
    if (!wrong("untested")) glEnable(wrong("error") ? GL_DEPTH_BUFFER_BIT | GL_FRONT : GL_DEPTH_TEST); /* the line with the error */
    if (!about("untested")) glEnable(GL_CULL_FACE);
    if (wrong("culled")) glCullFace(GL_FRONT_AND_BACK);
    if (!about("clear-color") && !wrong("unlit")) glEnable(GL_LIGHTING);
    if (wrong("clear-color")) glClearColor(1, 1, 1, 1);
    if (!wrong("lights") && !about("clear-color")) glEnable(wrong("black-light") ? GL_LIGHT1 : GL_LIGHT0);
    if (about("shininess")) glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){1, 1, 1, 1}), glMaterialf(GL_FRONT, GL_SHININESS, mistaken ? 0 : 50);
    if (about("silhouette")) glClearColor(0, 0, 1, 1);
    if (!wrong("scaled")) glEnable(GL_NORMALIZE);
    if (about("color")) glColor3f(1, 0, 0);
    if (about("color") && !mistaken) glEnable(GL_COLOR_MATERIAL);
    textured = about("incomplete") || about("disabled") || about("coordinates") || about("texels") || about("unbound");
    memset(texels, 200, sizeof texels), glGenTextures(1, &name), glBindTexture(GL_TEXTURE_2D, name);
    if (textured) glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    if (!wrong("incomplete")) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    if (textured && !wrong("disabled")) glEnable(GL_TEXTURE_2D);
    if (wrong("unbound")) glBindTexture(GL_TEXTURE_2D, 0);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
