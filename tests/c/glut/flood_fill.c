/* Fills a square a pixel at a time, reading each back, and prints the count and the threads. */
#include "common.h"

static int flood(int x, int y) {
    float found[3];
    glReadPixels(x, y, 1, 1, GL_RGB, GL_FLOAT, found);
    if (found[0] != 1 || found[1] != 1 || found[2] != 0) return 0;
    glBegin(GL_POINTS), glVertex2f(x + .5f, y + .5f), glEnd(), glFlush();
    return 1 + flood(x + 1, y) + flood(x - 1, y) + flood(x, y + 1) + flood(x, y - 1);
}

static int threads(void) {
    char line[256];
    int count = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (fgets(line, sizeof line, status)) sscanf(line, "Threads: %d", &count);
    return fclose(status), count;
}

static void display(void) {
    int count;
    gluOrtho2D(0, 200, 0, 100);
    glEnable(GL_SCISSOR_TEST), glScissor(40, 20, 60, 60), fill(1, 1, 0), glDisable(GL_SCISSOR_TEST);
    glColor3f(0, 0, 1);
    count = flood(50, 50);
    SAY("%d pixels on %d thread", count, threads());
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, display);
    glutMainLoop();
}
