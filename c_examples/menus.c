/* The right button opens a menu of shapes and colours. The title is in a stroke font, which scales
 * like any geometry. The hint is in a bitmap font, which keeps its size in pixels. */
#include <GL/glut.h>
#include <stdlib.h>

static void teapot(void) { glutSolidTeapot(1.2); }
static void torus(void) { glutSolidTorus(0.45, 1, 24, 48); }
static void sphere(void) { glutSolidSphere(1.4, 48, 24); }

static const struct {
    const char *name;
    void (*draw)(void);
} shapes[] = {{"Teapot", teapot}, {"Torus", torus}, {"Sphere", sphere}};
static const struct {
    const char *name;
    GLfloat rgb[3];
} colors[] = {{"Jade", {0.2f, 0.75f, 0.55f}}, {"Amber", {1, 0.65f, 0.1f}}, {"Rose", {0.95f, 0.35f, 0.5f}}};
static int shape, color;

static void display(void) {
    const char *c, *title = shapes[shape].name;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(25, 1, 0, 0);
    glEnable(GL_LIGHTING);
    glColor3fv(colors[color].rgb);
    shapes[shape].draw();
    glDisable(GL_LIGHTING);

    glLoadIdentity();
    glColor3f(0.9f, 0.9f, 0.9f);
    glRasterPos2f(-3.02f, -2.21f);
    for (c = "Press the right button for the menu"; *c; c++) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, *c);
    glTranslatef(0, 1.6f, 0);
    glScalef(0.005f, 0.005f, 1);
    glTranslatef(-0.5f * glutStrokeLength(GLUT_STROKE_ROMAN, (const unsigned char *)title), 0, 0);
    for (c = title; *c; c++) glutStrokeCharacter(GLUT_STROKE_ROMAN, *c);
    glutSwapBuffers();
}

static void choose_shape(int value) { shape = value, glutPostRedisplay(); }
static void choose_color(int value) { color = value, glutPostRedisplay(); }

static void make_menus(void) {
    int i, shape_menu = glutCreateMenu(choose_shape), color_menu;
    for (i = 0; i < 3; i++) glutAddMenuEntry(shapes[i].name, i);
    color_menu = glutCreateMenu(choose_color);
    for (i = 0; i < 3; i++) glutAddMenuEntry(colors[i].name, i);
    glutCreateMenu(exit);
    glutAddSubMenu("Shape", shape_menu);
    glutAddSubMenu("Colour", color_menu);
    glutAddMenuEntry("Quit", EXIT_SUCCESS);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
}

int main(int argc, char **argv) {
    static const GLfloat towards_light[] = {-1, 2, 3, 0}, white[] = {1, 1, 1, 1};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(480, 360);
    glutCreateWindow("Menus and text");
    make_menus();
    glClearColor(0.08f, 0.08f, 0.12f, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, towards_light);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white), glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL);
    glLineWidth(2);
    glMatrixMode(GL_PROJECTION), glOrtho(-3.2, 3.2, -2.4, 2.4, -3, 3), glMatrixMode(GL_MODELVIEW);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
