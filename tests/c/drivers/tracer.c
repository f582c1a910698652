/* Preloaded, as a tracer is: reports each swap and calls on. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>

unsigned eglSwapBuffers(void *display, void *surface) {
    puts("swap");
    return ((unsigned (*)(void *, void *))dlsym(RTLD_NEXT, "eglSwapBuffers"))(display, surface);
}

void glXSwapBuffers(void *display, unsigned long drawable) {
    puts("swap");
    ((void (*)(void *, unsigned long))dlsym(RTLD_NEXT, "glXSwapBuffers"))(display, drawable);
}
