/* Links to each function that the test fills in, and asks GLX for it by name. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <stdio.h>

void (*glXGetProcAddress(const GLubyte *name))(void);

#define CHECK(name) \
    if (glXGetProcAddress((const GLubyte *)#name) == (void (*)(void))name) found++; else puts(#name " is not found");

int main(void) {
    int found = 0;
    CHECKS
    printf("%d found\n", found);
    return 0;
}
