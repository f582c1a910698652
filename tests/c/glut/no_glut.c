/* Uses ferrogl but not GLUT, and prints the time. */
#include <GL/gl.h>
#include <stdio.h>
#include <time.h>

int main(void) {
    glFlush();
    printf("%ld", (long)time(NULL));
    return 0;
}
