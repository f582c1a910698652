/* What the scenes with shaders share: matrices, meshes, programs and the plainest shaders. */
#pragma once
#include "common.h"

#define GLSL(...) "#version 330 core\n" #__VA_ARGS__

/* By columns. */
typedef struct {
    float m[16];
} Matrix;

static Matrix product(Matrix a, Matrix b) {
    Matrix c = {{0}};
    for (int i = 0; i < 64; i++) c.m[i / 4] += a.m[i % 4 * 4 + i / 4 % 4] * b.m[i / 16 * 4 + i % 4];
    return c;
}

/* Scales, turns about x and then about y, and moves. */
static Matrix pose(float x, float y, float z, float pitch, float yaw, float scale) {
    float c = cosf(pitch) * scale, s = sinf(pitch) * scale;
    Matrix turned = {{cosf(yaw), 0, -sinf(yaw), 0, 0, 1, 0, 0, sinf(yaw), 0, cosf(yaw), 0, x, y, z, 1}};
    return product(turned, (Matrix){{scale, 0, 0, 0, 0, c, s, 0, 0, -s, c, 0, 0, 0, 0, 1}});
}

/* The pose of item `i` of a grid that is `columns` wide. */
static Matrix grid_pose(int i, int columns, int rows, float spacing, int frame) {
    float x = i % columns - (columns - 1) / 2.0f, y = i / columns - (rows - 1) / 2.0f;
    return pose(x * spacing, y * spacing, 0, 0.05f * frame + 0.3f * i + 0.35f, 0.2f * i, 1);
}

/* Triangles with a position at location 0, a normal at 1 and texture coordinates at 2. */
typedef struct {
    GLuint array;
    int indices;
} Mesh;

static void buffer(GLenum target, GLsizeiptr size, const void *data) {
    GLuint name;
    glGenBuffers(1, &name), glBindBuffer(target, name), glBufferData(target, size, data, GL_STATIC_DRAW);
}

static void attribute(int location, int size, int stride, int first) {
    glVertexAttribPointer(location, size, GL_FLOAT, GL_FALSE, stride * sizeof(float), (void *)(first * sizeof(float)));
    glEnableVertexAttribArray(location);
}

/* Joins a grid of `n` + 1 points each way, as `torus_points` lays them out. Its array stays bound. */
static Mesh grid_mesh(float (*points)[6], int n) {
    const int steps[] = {0, n + 1, 1, 1, n + 1, n + 2}, count = (n + 1) * (n + 1);
    Mesh mesh = {0, 6 * n * n};
    float(*vertices)[8] = malloc(sizeof *vertices * count);
    GLuint *indices = malloc(sizeof *indices * mesh.indices);
    for (int i = 0; i < count; i++) {
        memcpy(vertices[i], points[i], sizeof *points);
        vertices[i][6] = 4.0f * (i / (n + 1)) / n, vertices[i][7] = 2.0f * (i % (n + 1)) / n;
    }
    for (int i = 0; i < mesh.indices; i++) indices[i] = i / 6 + i / 6 / n + steps[i % 6];
    glGenVertexArrays(1, &mesh.array), glBindVertexArray(mesh.array);
    buffer(GL_ARRAY_BUFFER, sizeof *vertices * count, vertices);
    buffer(GL_ELEMENT_ARRAY_BUFFER, sizeof *indices * mesh.indices, indices);
    attribute(0, 3, 8, 3), attribute(1, 3, 8, 0), attribute(2, 2, 8, 6);
    free(vertices), free(indices);
    return mesh;
}

static Mesh torus_mesh(int n) { return grid_mesh(torus_points(n), n); }

static void draw_mesh(Mesh mesh) {
    glBindVertexArray(mesh.array), glDrawElements(GL_TRIANGLES, mesh.indices, GL_UNSIGNED_INT, NULL);
}

/* From -1 to 1 in x and y. */
static void draw_square(void) {
    static float corners[][6] = {{0, 0, 1, -1, -1, 0}, {0, 0, 1, -1, 1, 0}, {0, 0, 1, 1, -1, 0}, {0, 0, 1, 1, 1, 0}};
    static Mesh mesh;
    if (!mesh.array) mesh = grid_mesh(corners, 1);
    draw_mesh(mesh);
}

typedef struct {
    const char *vertex, *fragment, *geometry, *control, *evaluation;
    GLuint name;
} Program;

static GLuint current_program;

/* Builds the program when it is first used. */
static void use(Program *program) {
    static const GLenum stages[] = {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER, GL_GEOMETRY_SHADER, GL_TESS_CONTROL_SHADER, GL_TESS_EVALUATION_SHADER};
    const char *sources[] = {program->vertex, program->fragment, program->geometry, program->control, program->evaluation};
    if (!program->name) {
        char log[2000] = "";
        GLint is_sound;
        program->name = glCreateProgram();
        for (int i = 0; i < COUNT(stages); i++) {
            if (!sources[i]) continue;
            GLuint shader = glCreateShader(stages[i]);
            glShaderSource(shader, 1, &sources[i], NULL), glCompileShader(shader), glAttachShader(program->name, shader);
            glGetShaderiv(shader, GL_COMPILE_STATUS, &is_sound);
            if (!is_sound) glGetShaderInfoLog(shader, sizeof log, NULL, log), fputs(log, stderr), exit(1);
        }
        glLinkProgram(program->name), glGetProgramiv(program->name, GL_LINK_STATUS, &is_sound);
        if (!is_sound) glGetProgramInfoLog(program->name, sizeof log, NULL, log), fputs(log, stderr), exit(1);
    }
    glUseProgram(current_program = program->name);
}

static GLint uniform(const char *name) { return glGetUniformLocation(current_program, name); }
static void set_matrix(const char *name, Matrix value) { glUniformMatrix4fv(uniform(name), 1, GL_FALSE, value.m); }

static void set_texture(const char *name, int unit, GLenum target, GLuint texture) {
    glActiveTexture(GL_TEXTURE0 + unit), glBindTexture(target, texture), glUniform1i(uniform(name), unit);
}

/* A trilinear texture that repeats. */
static GLuint surface_texture(void) {
    static GLuint name;
    if (!name) {
        glGenTextures(1, &name), glBindTexture(GL_TEXTURE_2D, name), pattern(GL_TEXTURE_2D, GL_RGBA, 0, 512);
        glGenerateMipmap(GL_TEXTURE_2D), sampling(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_REPEAT);
    }
    return name;
}

/* Looks at the origin from along z, and turns on the tests that solid objects need. */
static void set_camera(float distance) {
    set_matrix("projection", (Matrix){{2.0f * height / width, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1.01f, -1, 0, 0, -2.01f, 0}});
    set_matrix("view", pose(0, 0, -distance, 0, 0, 1));
    glUniform3f(uniform("viewPos"), 0, 0, distance);
    glEnable(GL_DEPTH_TEST), glEnable(GL_CULL_FACE);
}

/* Eight tori of 25,600 triangles in all, in front of a wall that fills the view from 6 away. */
static void draw_still_life(int frame) {
    static Mesh mesh;
    if (!mesh.array) mesh = torus_mesh(40);
    for (int i = 0; i < 8; i++) set_matrix("model", grid_pose(i, 4, 2, 2.9f, frame)), draw_mesh(mesh);
    set_matrix("model", pose(0, 0, -2, -0.1f, 0, 8)), draw_square();
}

static const char MESH_VERTEX[] = GLSL(
    layout(location = 0) in vec3 aPos;
    layout(location = 1) in vec3 aNormal;
    layout(location = 2) in vec2 aTexCoords;
    out vec3 FragPos, Normal;
    out vec2 TexCoords;
    uniform mat4 model, view, projection;
    void main() {
        FragPos = vec3(model * vec4(aPos, 1.0));
        Normal = mat3(transpose(inverse(model))) * aNormal;
        TexCoords = aTexCoords;
        gl_Position = projection * view * vec4(FragPos, 1.0);
    });

static const char SCREEN_VERTEX[] = GLSL(
    layout(location = 0) in vec3 aPos;
    out vec2 TexCoords;
    void main() {
        TexCoords = aPos.xy * 0.5 + 0.5;
        gl_Position = vec4(aPos, 1.0);
    });
