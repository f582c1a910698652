/* A geometry shader that shows normals: it passes each triangle on, and adds a spike at one corner. */
#include "glsl.h"

static const char *vertex = COMPATIBILITY(
    out vec3 normal;
    void main() {
        normal = normalize(gl_NormalMatrix * gl_Normal);
        gl_Position = gl_ModelViewMatrix * gl_Vertex;
    });

static const char *geometry = COMPATIBILITY(
    layout(triangles) in;
    layout(triangle_strip, max_vertices = 6) out;
    in vec3 normal[];
    out vec3 tint;

    void emit(int corner, vec3 offset, vec3 color) {
        gl_Position = gl_ProjectionMatrix * (gl_in[corner].gl_Position + vec4(offset, 0));
        tint = color;
        EmitVertex();
    }

    void main() {
        for (int i = 0; i < 3; i++)
            emit(i, vec3(0), vec3(0.25, 0.35, 0.5) * (0.7 + dot(normal[i], vec3(-0.3, 0.5, 0.4))));
        EndPrimitive();
        vec3 across = 0.012 * normalize(vec3(normal[0].y, -normal[0].x, 1e-3));
        emit(0, across, vec3(1, 0.45, 0.1));
        emit(0, -across, vec3(1, 0.45, 0.1));
        emit(0, 0.3 * normal[0], vec3(1, 1, 0.6));
        EndPrimitive();
    });

static const char *fragment = COMPATIBILITY(
    in vec3 tint;
    out vec4 color;
    void main() { color = vec4(tint, 1); });

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    look(28, (double)WIDTH / HEIGHT, (GLfloat[]){0, -6, 4.5f}, -0.25);
    glutSolidTorus(0.5, 1.4, 14, 40);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, "Normals", GLUT_COMPATIBILITY_PROFILE);
    GLuint program = glCreateProgram();
    attach(program, GL_GEOMETRY_SHADER, geometry);
    build(program, vertex, fragment);
    glClearColor(0.06f, 0.07f, 0.1f, 1);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
