/* Binds functions of OpenGL 2 and 3, and asks for a core profile. */
#include "expect.h"
#include "pbuffer.h"

GLuint glCreateShader(GLenum kind);
void glBindSampler(GLuint unit, GLuint sampler);

int main(void) {
    const EGLint core[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    start();
    EXPECT(!eglCreateContext(display, config, NULL, core) && eglGetError() == EGL_BAD_MATCH);
    for (int again = 0; again < 2; again++)
        EXPECT(glCreateShader(0x8B31) == 0 && glGetError() == GL_INVALID_OPERATION);
    glBindSampler(0, 0);
    EXPECT(glGetError() == GL_INVALID_OPERATION);
    return failures != 0;
}
