/* Preloaded into a GLX or EGL program, so that two drivers are given the same frames to draw.
 *
 * The program's own code sees a fixed process id and a clock that counts its swaps. At swap number
 * REPEATABLE_FRAME, the vendor and then the rows of the back buffer go to REPEATABLE_OUT. */
#define _GNU_SOURCE
#include <GL/gl.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

enum { WIDTH = 640, HEIGHT = 480, FRAME_MICROSECONDS = 1000000 / 30 };

#define REAL(function) ((__typeof__(function) *)dlsym(RTLD_NEXT, #function))
#define CALLED_BY_PROGRAM (file_of(__builtin_return_address(0)) == file_of((void *)getauxval(AT_ENTRY)))

static long long now = 1700000000LL * 1000000;

static void *file_of(void *address) {
    Dl_info info;
    return dladdr(address, &info) ? info.dli_fbase : NULL;
}

int gettimeofday(struct timeval *restrict result, void *restrict zone) {
    if (!CALLED_BY_PROGRAM) return REAL(gettimeofday)(result, zone);
    result->tv_sec = now / 1000000;
    result->tv_usec = now++ % 1000000; /* It creeps, so that waiting for it ends. */
    return 0;
}

time_t time(time_t *result) {
    time_t seconds = CALLED_BY_PROGRAM ? now++ / 1000000 : REAL(time)(NULL);
    return result ? *result = seconds : seconds;
}

pid_t getpid(void) { return CALLED_BY_PROGRAM ? 4242 : REAL(getpid)(); }

int usleep(useconds_t length) { return CALLED_BY_PROGRAM ? 0 : REAL(usleep)(length); }

static void end_frame(void) {
    static unsigned char pixels[HEIGHT][WIDTH][3];
    static int frames;
    now += FRAME_MICROSECONDS;
    if (++frames != atoi(getenv("REPEATABLE_FRAME"))) return;
    REAL(glReadBuffer)(GL_BACK);
    REAL(glReadPixels)(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    FILE *out = fopen(getenv("REPEATABLE_OUT"), "wb");
    fprintf(out, "%s\n", REAL(glGetString)(GL_VENDOR));
    fwrite(pixels, sizeof pixels, 1, out);
    _exit(fclose(out));
}

void glXSwapBuffers(void *display, unsigned long drawable) {
    end_frame();
    REAL(glXSwapBuffers)(display, drawable);
}

unsigned eglSwapBuffers(void *display, void *surface) {
    end_frame();
    return REAL(eglSwapBuffers)(display, surface);
}
