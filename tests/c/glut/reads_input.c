/* Flushes black and then red, and takes green from standard input and blue from the file `blue`. */
#include "common.h"

static void display(void) {
    float green, blue;
    FILE *file;
    fill(0, 0, 0), glFlush();
    fill(1, 0, 0), glFlush();
    SAY("green?");
    CHECK(scanf("%f", &green) == 1 && (file = fopen("blue", "r")) && fscanf(file, "%f", &blue) == 1);
    fill(0, green, blue);
    exit(3);
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, display);
    glutMainLoop();
}
