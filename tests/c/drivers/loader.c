/* A GLUT program that finds its functions through the system's libepoxy or GLEW. */
#ifdef EPOXY
#include <epoxy/gl.h>
#else
#include <GL/glew.h>
#endif
#include <GL/glut.h>

#include "report.h"

int main(int count, char **arguments) {
    GLuint buffer = 0;
    glutInit(&count, arguments);
    glutInitWindowSize(64, 64);
    glutCreateWindow("Loader");
#ifndef EPOXY
    if (glewInit() != GLEW_OK || !GLEW_VERSION_3_3 || GLEW_VERSION_4_0) return 1;
#endif
    glGenBuffers(1, &buffer);
    draw_and_report();
    return buffer == 0;
}
