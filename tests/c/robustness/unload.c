/* Loads the library that is named, and unloads it while its workers are busy, several times over. */
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <unistd.h>

#define CALL(name) ((__typeof__(name) *)dlsym(library, #name))

int main(int argc, char **argv) {
    static GLubyte pixels[128][128][4];
    for (int turn = 1; turn <= 5; turn++) {
        void *library = dlopen(argv[1], RTLD_NOW);
        if (!library) return 2;
        CALL(OSMesaMakeCurrent)(CALL(OSMesaCreateContext)(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 128, 128);
        CALL(glColor3ub)(turn, 0, 0), CALL(glRectf)(-1, -1, 1, 1), CALL(glFinish)();
        if (pixels[99][99][0] != turn) return 1;
        __typeof__(glRectf) *rect = CALL(glRectf);
        for (int i = 0; i < 9999; i++) rect(0, 0, 0.01, 0.01);
        dlclose(library), usleep(5000);
    }
    return 0;
}
