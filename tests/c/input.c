/* Prints each key and click, until Escape. */
#include <GL/glut.h>
#include <stdio.h>

static void display(void) { puts("ready"), fflush(stdout), glutDisplayFunc(glFlush); }
static void key(unsigned char key, int x, int y) { printf("key %d %d,", key, glutGetModifiers()); }
static void special(int key, int x, int y) { printf("special %d,", key); }
static void mouse(int button, int state, int x, int y) { printf("button %d %d at %d %d,", button, state, x, y); }

static void key_up(unsigned char key, int x, int y) {
    if (key == 27) glutDestroyWindow(glutGetWindow());
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutCreateWindow("Input");
    glutDisplayFunc(display), glutMouseFunc(mouse);
    glutKeyboardFunc(key), glutKeyboardUpFunc(key_up), glutSpecialFunc(special);
    glutMainLoop();
    return 0;
}
