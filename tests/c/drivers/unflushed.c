/* Draws green off screen, reads it and ends, with no flush or swap. The argument says how. */
#include <GL/osmesa.h>
#include <stdlib.h>
#include <string.h>

#include "expect.h"
#include "pbuffer.h"

int main(int count, char **arguments) {
    const char *how = arguments[count - 1];
    void *pixels = malloc(32 * 16 * 4);
    if (strstr(how, "osmesa"))
        OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 32, 16);
    else
        start();
    fill(GREEN);
    EXPECT(pixel(1, 1) == GREEN);
    free(pixels);
    if (!strcmp(how, "osmesa-destroyed")) OSMesaDestroyContext(OSMesaGetCurrentContext());
    if (!strcmp(how, "pbuffer-released")) eglMakeCurrent(display, NULL, NULL, NULL), eglTerminate(display);
    return failures != 0;
}
