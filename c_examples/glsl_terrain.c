/* Terrain from flat squares, tessellated by distance. The right half shows how finely each is cut. */
#include "glsl.h"

#define TESSELLATION(...) "#version 330 core\n#extension GL_ARB_tessellation_shader : require\n" #__VA_ARGS__
#define ROWS 16

/* The eye is over the origin, and looks along y. */
static const char *vertex = CORE(
    out vec2 corner;
    void main() {
        int square = gl_VertexID / 4;
        corner = vec2(square % 16 - 8 + gl_VertexID % 2, square / 16 + gl_VertexID / 2 % 2);
    });

/* An edge's level depends on that edge alone, so neighbours agree and no crack opens. */
static const char *control = TESSELLATION(
    layout(vertices = 4) out;
    in vec2 corner[];
    out vec2 ground[];
    float level(int a, int b) { return clamp(100.0 / length(corner[a] + corner[b]), 6.0, 32.0); }
    void main() {
        ground[gl_InvocationID] = corner[gl_InvocationID];
        gl_TessLevelOuter = float[4](level(0, 2), level(0, 1), level(1, 3), level(2, 3));
        gl_TessLevelInner = float[2](level(0, 3), level(0, 3));
    });

static const char *evaluation = TESSELLATION(
    layout(quads, equal_spacing) in;
    in vec2 ground[];
    out vec3 position, normal;
    out vec2 cell;

    float height(vec2 p) {
        float sum = 0.0;
        for (float size = 0.5; size > 0.02; size *= 0.47) {
            float ridge = 1.0 - length(vec2(0.1, sin(p.x + 0.8 * sin(p.y))));
            sum += size * ridge * (0.6 + 0.4 * cos(p.y));
            p = mat2(1.6, 1.2, -1.2, 1.6) * p + 1.0;
        }
        return 1.6 * sum;
    }

    void main() {
        vec2 p = mix(ground[0], ground[3], gl_TessCoord.xy), east = vec2(0.02, 0);
        position = vec3(p, height(p));
        normal = vec3(position.z - vec2(height(p + east), height(p + east.yx)), east.x);
        cell = gl_TessCoord.xy * ceil(gl_TessLevelInner[0]);
        gl_Position = vec4(1.3 * p.x, 2.3 * (position.z - 1.9 + 0.27 * p.y), p.y - 0.2, p.y);
    });

static const char *fragment = CORE(
    in vec3 position, normal;
    in vec2 cell;
    out vec4 color;
    void main() {
        vec3 n = normalize(normal);
        vec3 land = mix(vec3(0.3, 0.24, 0.2), vec3(0.12, 0.25, 0.07), smoothstep(0.7, 0.9, n.z));
        land = mix(land, vec3(0.9), smoothstep(1.25, 1.4, position.z + 0.6 * n.z));
        float sun = max(dot(n, vec3(-0.8, -0.1, 0.5)), 0.0);
        land *= vec3(0.12, 0.16, 0.28) + vec3(1.3, 1.05, 0.8) * sun;
        vec2 from_line = abs(fract(cell + 0.5) - 0.5) / fwidth(cell);
        if (position.x > 0.0) land *= 0.45 + 0.55 * min(min(from_line.x, from_line.y), 1.0);
        float haze = smoothstep(1.0, 16.0, position.y);
        color = vec4(mix(pow(land, vec3(1.0 / 2.2)), vec3(0.75, 0.82, 0.92), haze), 1);
    });

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawArrays(GL_PATCHES, 0, 4 * ROWS * ROWS);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    GLuint program, vertex_array;
    open_window(&argc, argv, "Terrain", GLUT_CORE_PROFILE);
    attach(program = glCreateProgram(), GL_TESS_CONTROL_SHADER, control);
    attach(program, GL_TESS_EVALUATION_SHADER, evaluation);
    build(program, vertex, fragment);
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
    glPatchParameteri(GL_PATCH_VERTICES, 4);
    glClearColor(0.75f, 0.82f, 0.92f, 1);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
