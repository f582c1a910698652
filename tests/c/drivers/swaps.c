/* Swaps red, green and blue frames, and then hangs. Its exit handler draws. */
#include <stdlib.h>
#include <unistd.h>

#include "expect.h"
#include "pbuffer.h"

static void leave(void) {
    fill(0);
    printf("left %d\n", pixel(0, 0));
}

int main(void) {
    EGLSurface surface = start();
    atexit(leave);
    for (int color = RED; color; color >>= 8) {
        fill(color);
        eglSwapBuffers(display, surface);
    }
    return pause();
}
