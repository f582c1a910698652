/* Crashes in the way that its argument names. */
#include <assert.h>

#include "topic.h"

static int fill(int depth) {
    volatile char pixels[256] = {0};
    return fill(depth + 1) + pixels[depth & 255]; /* recursion */
}

int main(int argc, char **argv) {
    volatile int *volatile nowhere = NULL;
    choose_topic(argc, argv);
    glutCreateWindow("crash");
    glColor3f(1, 0, 0);
    if (about("pointer")) *nowhere = 1; /* pointer */
    if (about("assertion")) assert(argc == 0); /* assertion */
    if (about("recursion")) fill(0);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, (void *)(1L << 40));
    glDrawArrays(GL_TRIANGLES, 0, 3); /* array */
    return 0;
}
