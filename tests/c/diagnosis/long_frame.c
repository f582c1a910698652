/* One frame of so many draws, each of so many triangles. It prints the most memory that it used, in MiB. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

static void print_memory(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage), printf("%ld\n", usage.ru_maxrss / 1024);
}

int main(int argc, char **argv) {
    int draws = atoi(argv[1]), triangles = atoi(argv[2]);
    /* Exit handlers run in reverse, so this one comes after the report. */
    atexit(print_memory);
    glutInit(&argc, argv), glutInitDisplayMode(GLUT_DOUBLE), glutInitWindowSize(200, 200), glutCreateWindow("long");
    glClear(GL_COLOR_BUFFER_BIT);
    for (int draw = 0; draw < draws; draw++) {
        float x = draw % 100 / 50.f - 1, y = draw / 100 % 100 / 50.f - 1;
        glBegin(GL_TRIANGLES); /* <img src=x></script> */
        for (int i = 0; i < triangles; i++) glVertex2f(x, y), glVertex2f(x + .015f, y), glVertex2f(x, y + .015f);
        glEnd();
    }
    glutSwapBuffers();
    return 0;
}
