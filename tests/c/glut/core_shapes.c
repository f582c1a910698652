/* In a core profile, a cube feeds a shader that shows its normal. A menu opens over it. */
#define GL_GLEXT_PROTOTYPES
#include "common.h"

static const char *sources[] = {
    "#version 330 core\n layout(location = 3) in vec3 place; layout(location = 0) in vec3 normal; out vec3 shade;"
    "void main() { gl_Position = vec4(place, 1); shade = normal; }",
    "#version 330 core\n in vec3 shade; out vec4 colour; void main() { colour = vec4(abs(shade), 1); }",
};

static void display(void) {
    fill(1, 0, 0), glutSolidCube(1), glutSwapBuffers();
    CHECK(glGetError() == GL_NO_ERROR);
}

int main(int argc, char **argv) {
    GLuint program, array, stage;
    GLint profile, flags;
    glutInitContextVersion(3, 3), glutInitContextProfile(GLUT_CORE_PROFILE), glutInitContextFlags(GLUT_DEBUG);
    open_window(&argc, argv, GLUT_DOUBLE, display);
    glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &profile), glGetIntegerv(GL_CONTEXT_FLAGS, &flags);
    CHECK(profile == GL_CONTEXT_CORE_PROFILE_BIT && flags == GL_CONTEXT_FLAG_DEBUG_BIT);
    program = glCreateProgram();
    for (stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, sources + stage, NULL), glCompileShader(shader), glAttachShader(program, shader);
    }
    glLinkProgram(program), glUseProgram(program);
    glGenVertexArrays(1, &array), glBindVertexArray(array);
    glutSetVertexAttribCoord3(3), glutSetVertexAttribNormal(0);
    glutCreateMenu(NULL), glutAddMenuEntry("Entry", 1), glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
}
