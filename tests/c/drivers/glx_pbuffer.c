/* Draws green in the back buffer of a pbuffer, and ends with no swap. */
#include <GL/glx.h>

#include "expect.h"

int main(void) {
    int count;
    Display *dpy = XOpenDisplay(NULL);
    const int wanted[] = {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_DOUBLEBUFFER, True, None};
    GLXFBConfig config = *glXChooseFBConfig(dpy, 0, wanted, &count);
    GLXPbuffer pbuffer = glXCreatePbuffer(dpy, config, (int[]){GLX_PBUFFER_WIDTH, 32, GLX_PBUFFER_HEIGHT, 16, None});
    glXMakeCurrent(dpy, pbuffer, glXCreateNewContext(dpy, config, GLX_RGBA_TYPE, NULL, True));
    fill(GREEN);
    return pixel(1, 1) != GREEN;
}
