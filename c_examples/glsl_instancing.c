/* Instancing, in the core profile: 4,096 pillars from one cube and one draw. */
#include "glsl.h"
#include <math.h>

#define ROWS 64

static const char *vertex = CORE(
    layout(location = 0) in vec3 corner;
    layout(location = 1) in vec3 top;
    out vec3 position;
    flat out vec3 albedo;
    void main() {
        position = vec3(top.x, 0, top.z) + corner * vec3(0.84, top.y, 0.84);
        albedo = 0.5 + 0.45 * cos(0.75 * top.y + vec3(2.6, 3.6, 4.9));
        /* An isometric view. */
        mat3 view = mat3(0.707, -0.408, -0.577, 0, 0.816, -0.577, -0.707, -0.408, -0.577);
        vec3 seen = view * position;
        gl_Position = vec4(seen.x / 21.0, (seen.y - 3.0) / 11.8, seen.z / 60.0, 1);
    });

static const char *fragment = CORE(
    in vec3 position;
    flat in vec3 albedo;
    out vec4 color;
    void main() {
        vec3 normal = normalize(cross(dFdx(position), dFdy(position)));
        float light = dot(normal, vec3(0.3, 1.0, 0.6)) * (0.25 + 0.11 * position.y);
        color = vec4(pow(albedo * albedo * light, vec3(1.0 / 2.2)), 1);
    });

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawElementsInstanced(GL_TRIANGLE_FAN, 8, GL_UNSIGNED_BYTE, NULL, ROWS * ROWS);
    glutSwapBuffers();
}

static void upload(GLenum target, const void *data, size_t size) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, GL_STATIC_DRAW);
}

static void attribute(GLuint location, const void *vectors, size_t size, GLuint instances_each) {
    upload(GL_ARRAY_BUFFER, vectors, size);
    glVertexAttribPointer(location, 3, GL_FLOAT, GL_FALSE, 0, NULL);
    glVertexAttribDivisor(location, instances_each);
    glEnableVertexAttribArray(location);
}

int main(int argc, char **argv) {
    /* The three faces that can be seen, as a fan about their common corner. */
    static const GLfloat corners[][3] = {
        {1, 1, 1}, {1, 1, 0}, {0, 1, 0}, {0, 1, 1}, {0, 0, 1}, {1, 0, 1}, {1, 0, 0}};
    static const GLubyte fan[] = {0, 1, 2, 3, 4, 5, 6, 1};
    static GLfloat tops[ROWS * ROWS][3];
    GLuint vertex_array;
    for (int i = 0; i < ROWS * ROWS; i++) {
        float x = i % ROWS - ROWS / 2, z = i / ROWS - ROWS / 2, r = sqrtf(x * x + z * z);
        tops[i][0] = x, tops[i][1] = 3.5f + 3.2f * cosf(0.55f * r) / (1 + 0.04f * r), tops[i][2] = z;
    }
    open_window(&argc, argv, "Instancing", GLUT_CORE_PROFILE);
    build(glCreateProgram(), vertex, fragment);
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
    attribute(0, corners, sizeof corners, 0);
    attribute(1, tops, sizeof tops, 1);
    upload(GL_ELEMENT_ARRAY_BUFFER, fan, sizeof fan);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
