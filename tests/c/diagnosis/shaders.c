/* A textured triangle in the core profile, drawn with one mistake. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <math.h>

#include "topic.h"

static const char *vertex = "#version 330\n"
    "layout(location = 2) in vec4 corner; uniform mat4 placement; uniform float spread;\n"
    "out vec2 uv; out vec3 normal;\n"
    "void main() {\n"
    "    normal = vec3(0, 3, 4), uv = corner.xy * 2.0;\n"
    "    float size = sqrt(spread);\n"
    "    gl_Position = placement * vec4(corner.xy * size, 0, 1);\n"
    "}\n";

static const char *fragment = "#version 330\n"
    "uniform sampler2D paper, ink; uniform float shade, root; uniform vec4 glow; in vec2 uv; in vec3 normal; out vec4 color;\n"
    "float rooted(float x) {\n"
    "    return sqrt(x);\n"
    "}\n"
    "void main() {\n"
    "    float unused = sqrt(-root * root), sum = 0.0, nor = normal.y;\n"
    "    for (int i = 0; i < int(shade * 4.0); i++) sum += 0.125;\n"
    "    if (root > 8.0) discard;\n"
    "    color = shade * rooted(root) * texture(paper, uv) * texture(ink, uv);\n"
    "    color.g *= sum + glow.x;\n"
    "}\n";

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawElements(wrong("quads") ? GL_QUADS : GL_TRIANGLES, wrong("count") ? 12 : 3, GL_UNSIGNED_INT, NULL);
    glutSwapBuffers();
}

static void attach(GLuint program, GLenum stage, const char *text) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, NULL), glCompileShader(shader), glAttachShader(program, shader);
}

static void texture(GLenum unit, int has_mipmaps) {
    static GLuint name, white[64 * 64];
    memset(white, 255, sizeof white), glGenTextures(1, &name), glActiveTexture(unit), glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, white);
    if (has_mipmaps) glGenerateMipmap(GL_TEXTURE_2D);
}

static void buffer(GLenum target, GLsizeiptr size, const void *data) {
    GLuint name;
    glGenBuffers(1, &name), glBindBuffer(target, name), glBufferData(target, size, data, GL_STATIC_DRAW);
}

int main(int argc, char **argv) {
    GLfloat corners[] = {-1, -1, 1, -1, 0, 1}, placement[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
    GLuint name, indices[] = {0, 1, 2};
    choose_topic(argc, argv);
    glutInit(&argc, argv), glutInitContextVersion(3, 3);
    glutInitContextProfile(about("forgotten") ? GLUT_COMPATIBILITY_PROFILE : GLUT_CORE_PROFILE);
    glutInitDisplayMode(GLUT_DOUBLE), glutInitWindowSize(64, 64), glutCreateWindow("shaders");

    GLuint program = glCreateProgram();
    if (wrong("unchecked")) attach(glCreateProgram(), GL_VERTEX_SHADER, "not a shader");
    if (!wrong("no-vertex")) attach(program, GL_VERTEX_SHADER, vertex);
    if (!wrong("no-fragment")) attach(program, GL_FRAGMENT_SHADER, wrong("syntax") ? "#version 330\nvoid main() { 1 + }" : fragment);
    glLinkProgram(program);
    if (!wrong("forgotten")) {
        glUseProgram(program);
        placement[14] = wrong("far") ? 2 : 0;
        if (!wrong("matrix")) glUniformMatrix4fv(glGetUniformLocation(program, "placement"), 1, GL_FALSE, placement);
        if (wrong("type")) glUniform1i(glGetUniformLocation(program, "shade"), 1);
        else if (!wrong("unset")) glUniform1f(glGetUniformLocation(program, wrong("misspelt") ? "shaed" : "shade"), wrong("nan-uniform") ? NAN : 1);
        glUniform1f(glGetUniformLocation(program, "spread"), wrong("nan-position") ? -1 : 1);
        glUniform1f(glGetUniformLocation(program, "root"), wrong("nan-color") ? -1 : wrong("discard") ? 9 : .25f);
        if (about("sought")) name = glGetUniformLocation(program, "glow");
        if (about("sought") && !mistaken) glUniform4f(name, 1, 1, 1, 1);
        if (!wrong("shared-unit")) glUniform1i(glGetUniformLocation(program, "ink"), wrong("empty-unit") ? 5 : 1);
    }
    if (wrong("program")) glUseProgram(0);
    texture(GL_TEXTURE0, !wrong("sampler")), texture(GL_TEXTURE1, 1);
    if (wrong("framebuffer")) {
        glGenFramebuffers(1, &name), glBindFramebuffer(GL_FRAMEBUFFER, name);
        glGenRenderbuffers(1, &name), glBindRenderbuffer(GL_RENDERBUFFER, name), glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 64, 64);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, name);
    }

    if (!wrong("array")) glGenVertexArrays(1, &name), glBindVertexArray(name);
    buffer(GL_ARRAY_BUFFER, wrong("short") ? sizeof(GLfloat *) : wrong("empty") ? 0 : sizeof corners, corners);
    if (!wrong("indices")) buffer(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices);
    if (!wrong("pointer") && !wrong("no-array")) glVertexAttribPointer(2, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    if (!wrong("attribute") && !wrong("no-array")) glEnableVertexAttribArray(2);
    glutDisplayFunc(display), glutMainLoop();
}
