/* A loader in the old style, whose variables the linker exports under the functions' own names. */
#include <GL/osmesa.h>
#include <stdio.h>

PFNGLCREATEPROGRAMPROC glCreateProgram;

int main(void) {
    static GLubyte pixel[4];
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixel, GL_UNSIGNED_BYTE, 1, 1);
    glCreateProgram = (PFNGLCREATEPROGRAMPROC)OSMesaGetProcAddress("glCreateProgram");
    printf("program %u\n", glCreateProgram());
    return 0;
}
