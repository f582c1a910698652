/* Prints what the context says that it is, and how it takes calls from OpenGL 2.0 and 4.3. */
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <stdio.h>

int main(void) {
    static GLubyte pixel[4];
    GLint planes = 0, attributes = 0, extensions = 0;
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixel, GL_UNSIGNED_BYTE, 1, 1);
    for (const GLubyte *letter = glGetString(GL_EXTENSIONS); *letter; letter++) extensions += *letter == ' ';
    glGetIntegerv(GL_MAX_CLIP_PLANES, &planes), glGetIntegerv(GL_MAX_VERTEX_ATTRIBS, &attributes), glGetError();
    printf("%.3s, %d planes, %d attributes, ", glGetString(GL_VERSION), planes, attributes);
    printf("%s shaders, ", glCreateProgram() ? "with" : "no"), glGetError();
    ((void (*)(GLuint, GLuint, GLuint))OSMesaGetProcAddress("glDispatchCompute"))(1, 1, 1);
    printf("error %#x, %d extensions\n", glGetError(), extensions);
    return 0;
}
