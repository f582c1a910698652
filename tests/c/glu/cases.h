/* The frame of a program whose pictures and text are compared with Mesa's GLU and freeglut.
 *
 * The program defines cases(). Each PICTURE(...) { drawing } in it prints "picture NAME" and appends
 * SIDE x SIDE pixels of RGB to the file that the first argument names. */
#include <GL/freeglut.h>
#include <math.h>
#include <stdio.h>

#define SIDE 160
#define COUNT(array) (int)(sizeof(array) / sizeof *(array))
#define PICTURE(...)                                                                   \
    for (int open = (printf("picture " __VA_ARGS__), putchar('\n'), begin_picture()); open; \
         open = end_picture())

static void cases(void);
static FILE *pictures;

/* The view spans -2 to 2. */
static int begin_picture(void) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), glOrtho(-2.003, 1.997, -2.007, 1.993, -9, 9);
    glMatrixMode(GL_MODELVIEW), glLoadIdentity();
    return 1;
}

static int end_picture(void) {
    static GLubyte pixels[SIDE * SIDE * 3];
    GLenum error = glGetError();
    if (error) printf("GL error %#x\n", error);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    fwrite(pixels, sizeof pixels, 1, pictures);
    glPopAttrib();
    return 0;
}

/* Turns the view, and lights it so that a colour shows the normal and which face is seen. */
static inline void lit_view(float degrees) {
    static const GLfloat ambient[] = {0.2f, 0.2f, 0.2f, 1}, white[] = {1, 1, 1, 1}, dim[] = {0.5f, 0.5f, 0.1f, 1};
    for (int i = 0; i < 6; i++) {
        GLfloat direction[4] = {0}, color[4] = {0};
        direction[i % 3] = i < 3 ? 1 : -1, color[(i + i / 3) % 3] = i < 3 ? 0.8f : 0.4f;
        glLightfv(GL_LIGHT0 + i, GL_POSITION, direction), glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, color);
        glEnable(GL_LIGHT0 + i);
    }
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, ambient), glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, white), glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, dim);
    glEnable(GL_LIGHTING), glEnable(GL_DEPTH_TEST);
    glRotatef(degrees, 1, 0.6f, 0.2f);
}

/* A texture that has no symmetry. */
static inline void textured(void) {
    static const GLubyte texels[] = {255, 255, 255, 255, 90, 90, 90, 255, 90, 90, 90, 255};
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glMatrixMode(GL_TEXTURE), glLoadIdentity(), glTranslatef(0.013f, 0.017f, 0), glMatrixMode(GL_MODELVIEW);
    glEnable(GL_TEXTURE_2D);
}

static inline void print_error(GLenum error) { printf("error %u\n", error); }

static void display(void) {
    cases();
    exit(fclose(pictures));
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    if (argc != 2 || !(pictures = fopen(argv[1], "wb"))) return 2;
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("Cases");
    glutDisplayFunc(display);
    glutMainLoop();
    return 1;
}
