#include <GL/glew.h>
#include <GL/glext.h>
#include <GL/glut.h>
#include <stdio.h>

int main(int argc, char **argv) {
    PFNGLGETSTRINGPROC get_string = glGetString;
    glutInit(&argc, argv);
    glutCreateWindow("GLEW");
    glewExperimental = GL_TRUE;
    printf("%s, ", glewGetErrorString(glewInit()));
    printf("%d %d %d ", GLEW_VERSION_1_1, GLEW_VERSION_2_0, GLEW_ARB_vertex_shader);
    printf("%d %d, ", glewIsSupported("GL_VERSION_1_1 GL_VERSION_1_2"), glewIsSupported("GL_VERSION_1"));
    printf("%.7s\n", get_string(GL_RENDERER));
    return 0;
}
