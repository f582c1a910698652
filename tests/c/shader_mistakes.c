/* A triangle in the core profile, with the one mistake that the argument names. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <math.h>
#include <string.h>

#define MAKES(name) (!strcmp(argv[1], name))

static void display(void) { glClear(GL_COLOR_BUFFER_BIT), glDrawArrays(GL_TRIANGLES, 0, 3), glutSwapBuffers(); }

static void attach(GLuint program, GLenum stage, const char *body) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 2, (const char *[]){"#version 330\n", body}, NULL);
    glCompileShader(shader), glAttachShader(program, shader);
}

int main(int argc, char **argv) {
    GLfloat corners[] = {-1, -1, 1, -1, 0, 1}, placement[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
    GLuint name, white[4] = {~0u, ~0u, ~0u, ~0u};
    glutInit(&argc, argv), glutInitContextVersion(3, 3), glutInitContextProfile(GLUT_CORE_PROFILE);
    glutInitDisplayMode(GLUT_DOUBLE), glutInitWindowSize(40, 40), glutCreateWindow("shaders");

    GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, "layout(location = 2) in vec4 corner; uniform mat4 placement; void main() { gl_Position = placement * corner; }");
    attach(program, GL_FRAGMENT_SHADER, MAKES("syntax") ? "void main() { 1 + }" :
           "uniform sampler2D paper; uniform float shade; out vec4 ink; void main() { ink = shade * texture(paper, vec2(0)); }");
    glLinkProgram(program), glUseProgram(program);
    placement[14] = MAKES("far") ? 2 : 0;
    if (!MAKES("matrix")) glUniformMatrix4fv(glGetUniformLocation(program, "placement"), 1, GL_FALSE, placement);
    glUniform1f(glGetUniformLocation(program, MAKES("misspelt") ? "shaed" : "shade"), MAKES("nan") ? NAN : 1);
    if (MAKES("program")) glUseProgram(0);

    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, white);
    if (!MAKES("sampler")) glGenerateMipmap(GL_TEXTURE_2D);
    if (!MAKES("array")) glGenVertexArrays(1, &name), glBindVertexArray(name);
    glGenBuffers(1, &name), glBindBuffer(GL_ARRAY_BUFFER, name), glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexAttribPointer(2, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    if (!MAKES("attribute")) glEnableVertexAttribArray(2);
    glutDisplayFunc(display), glutMainLoop();
}
