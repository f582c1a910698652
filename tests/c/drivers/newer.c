/* Binds functions of OpenGL 4 that ferrogl lacks. */
#include "expect.h"
#include "pbuffer.h"

GLuint glGetSubroutineIndex(GLuint program, GLenum stage, const char *name);
void glDispatchCompute(GLuint x, GLuint y, GLuint z);

int main(void) {
    start();
    for (int again = 0; again < 2; again++)
        EXPECT(glGetSubroutineIndex(0, 0, "") == 0 && glGetError() == GL_INVALID_OPERATION);
    glDispatchCompute(1, 1, 1);
    EXPECT(glGetError() == GL_INVALID_OPERATION);
    return failures != 0;
}
