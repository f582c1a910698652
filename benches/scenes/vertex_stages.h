/* Scenes with shaders whose time goes on draws, vertices and small triangles. */
#include "programs.h"

#define TESSELLATION_GLSL(...) "#version 330 core\n#extension GL_ARB_tessellation_shader : require\n" #__VA_ARGS__

static const char DIFFUSE_FRAGMENT[] = GLSL(
    in vec3 Normal;
    out vec4 FragColor;
    uniform vec3 color;
    void main() { FragColor = vec4(color * (0.2 + max(dot(normalize(Normal), vec3(0.3, 0.5, 0.8)), 0.0)), 1.0); });

/* 4,000 instances of 128 triangles, each with a matrix of its own. */
static void instances(int frame) {
    enum { COLUMNS = 80, ROWS = 50 };
    static Program program = {GLSL(
        layout(location = 0) in vec3 aPos;
        layout(location = 1) in vec3 aNormal;
        layout(location = 3) in mat4 instance;
        out vec3 Normal;
        uniform mat4 model, view, projection;
        void main() {
            Normal = mat3(instance) * aNormal;
            gl_Position = projection * view * model * instance * vec4(aPos, 1.0);
        }), DIFFUSE_FRAGMENT};
    static Mesh mesh;
    if (!mesh.array) {
        static Matrix poses[COLUMNS * ROWS];
        for (int i = 0; i < COUNT(poses); i++) poses[i] = grid_pose(i, COLUMNS, ROWS, 2.8f, 0);
        mesh = torus_mesh(8), buffer(GL_ARRAY_BUFFER, sizeof poses, poses);
        for (int i = 0; i < 4; i++) attribute(3 + i, 4, 16, 4 * i), glVertexAttribDivisor(3 + i, 1);
    }
    use(&program), set_camera(14), set_matrix("model", pose(0, 0, 0, 0, 0.002f * frame, 0.1f));
    glUniform3f(uniform("color"), 0.8f, 0.7f, 0.5f);
    glBindVertexArray(mesh.array), glDrawElementsInstanced(GL_TRIANGLES, mesh.indices, GL_UNSIGNED_INT, NULL, COLUMNS * ROWS);
}

/* 3,000 draws of 72 triangles, each with a new matrix and colour. */
static void draws(int frame) {
    static Program program = {MESH_VERTEX, DIFFUSE_FRAGMENT};
    static Mesh mesh;
    if (!mesh.array) mesh = torus_mesh(6);
    use(&program), set_camera(120);
    for (int i = 0; i < 3000; i++) {
        set_matrix("model", grid_pose(i, 75, 40, 2.8f, frame));
        glUniform3f(uniform("color"), 0.3f + i % 7 * 0.1f, 0.3f + i % 5 * 0.15f, 0.3f + i % 3 * 0.3f);
        draw_mesh(mesh);
    }
}

/* 86,528 triangles, each moved along its own normal. */
static void geometry(int frame) {
    static Program program = {GLSL(
        layout(location = 0) in vec3 aPos;
        uniform mat4 model;
        void main() { gl_Position = model * vec4(aPos, 1.0); }), DIFFUSE_FRAGMENT, GLSL(
        layout(triangles) in;
        layout(triangle_strip, max_vertices = 3) out;
        out vec3 Normal;
        uniform mat4 view, projection;
        uniform float time;
        void main() {
            vec3 a = gl_in[0].gl_Position.xyz, b = gl_in[1].gl_Position.xyz, c = gl_in[2].gl_Position.xyz;
            vec3 normal = normalize(cross(b - a, c - a));
            for (int i = 0; i < 3; ++i) {
                Normal = normal;
                gl_Position = projection * view * (gl_in[i].gl_Position + vec4(normal * 0.05 * (1.0 + sin(time + 4.0 * a.x)), 0.0));
                EmitVertex();
            }
            EndPrimitive();
        })};
    static Mesh mesh;
    if (!mesh.array) mesh = torus_mesh(208);
    use(&program), set_camera(3.4f), set_matrix("model", grid_pose(0, 1, 1, 0, frame));
    glUniform1f(uniform("time"), 0.1f * frame), glUniform3f(uniform("color"), 0.5f, 0.8f, 0.6f);
    draw_mesh(mesh);
}

/* A terrain of 512 patches at level 16, which a texture gives its heights. */
static void tessellation(int frame) {
    enum { COLUMNS = 32, ROWS = 16 };
    static Program program = {GLSL(
        layout(location = 0) in vec2 aPos;
        out vec2 corner;
        void main() { corner = aPos; }), DIFFUSE_FRAGMENT, NULL, TESSELLATION_GLSL(
        layout(vertices = 4) out;
        in vec2 corner[];
        out vec2 control[];
        uniform float level;
        void main() {
            control[gl_InvocationID] = corner[gl_InvocationID];
            if (gl_InvocationID == 0) {
                for (int i = 0; i < 4; ++i) gl_TessLevelOuter[i] = level;
                gl_TessLevelInner[0] = gl_TessLevelInner[1] = level;
            }
        }), TESSELLATION_GLSL(
        layout(quads, equal_spacing, ccw) in;
        in vec2 control[];
        out vec3 Normal;
        uniform sampler2D heights;
        uniform mat4 model, view, projection;
        float height(vec2 p) { return textureLod(heights, p * 0.125, 0.0).b; }
        void main() {
            vec2 p = mix(mix(control[0], control[1], gl_TessCoord.x), mix(control[2], control[3], gl_TessCoord.x), gl_TessCoord.y);
            float h = height(p);
            Normal = vec3(h - height(p + vec2(0.25, 0.0)), h - height(p + vec2(0.0, 0.25)), 0.12);
            gl_Position = projection * view * model * vec4(p, 2.0 * h, 1.0);
        })};
    static GLuint array;
    if (!array) {
        static float corners[4 * COLUMNS * ROWS][2];
        for (int i = 0; i < COUNT(corners); i++)
            corners[i][0] = i / 4 % COLUMNS + i % 2 - COLUMNS / 2, corners[i][1] = i / 4 / COLUMNS + i / 2 % 2 - ROWS / 2;
        glGenVertexArrays(1, &array), glBindVertexArray(array);
        buffer(GL_ARRAY_BUFFER, sizeof corners, corners), attribute(0, 2, 2, 0);
    }
    use(&program), set_camera(19), set_matrix("model", pose(0, 0, 0, -0.5f - 0.005f * frame, 0, 1));
    set_texture("heights", 0, GL_TEXTURE_2D, surface_texture());
    glUniform1f(uniform("level"), 16), glUniform3f(uniform("color"), 0.5f, 0.7f, 0.4f);
    glBindVertexArray(array), glPatchParameteri(GL_PATCH_VERTICES, 4);
    /* Mesa 22 loses triangles from a draw that makes more than 65,536 vertices. */
    for (int row = 0; row < ROWS; row += 4) glDrawArrays(GL_PATCHES, 4 * COLUMNS * row, 4 * COLUMNS * 4);
}

/* 18 meshes of 8,192 triangles and 32 bones, of which four move each vertex. */
static void skinning(int frame) {
    enum { N = 64, BONES = 32 };
    static Program program = {GLSL(
        layout(location = 0) in vec3 aPos;
        layout(location = 1) in vec3 aNormal;
        layout(location = 3) in ivec4 joints;
        layout(location = 4) in vec4 weights;
        out vec3 Normal;
        uniform mat4 bones[32], model, view, projection;
        void main() {
            mat4 skin = bones[joints.x] * weights.x + bones[joints.y] * weights.y + bones[joints.z] * weights.z + bones[joints.w] * weights.w;
            Normal = mat3(model) * mat3(skin) * aNormal;
            gl_Position = projection * view * model * skin * vec4(aPos, 1.0);
        }), DIFFUSE_FRAGMENT};
    static Mesh mesh;
    if (!mesh.array) {
        static GLint joints[(N + 1) * (N + 1)][4];
        static float weights[(N + 1) * (N + 1)][4];
        for (int i = 0; i < COUNT(joints); i++) {
            /* A cubic B-spline round the ring. */
            int ring = i / (N + 1) * BONES;
            float t = ring % N / (float)N, u = 1 - t;
            float spline[] = {u * u * u, 4 - 6 * t * t + 3 * t * t * t, 4 - 6 * u * u + 3 * u * u * u, t * t * t};
            for (int k = 0; k < 4; k++) joints[i][k] = (ring / N + k) % BONES, weights[i][k] = spline[k] / 6;
        }
        mesh = torus_mesh(N);
        buffer(GL_ARRAY_BUFFER, sizeof joints, joints), glVertexAttribIPointer(3, 4, GL_INT, 0, NULL), glEnableVertexAttribArray(3);
        buffer(GL_ARRAY_BUFFER, sizeof weights, weights), attribute(4, 4, 4, 0);
    }
    use(&program), set_camera(10), glUniform3f(uniform("color"), 0.8f, 0.5f, 0.5f);
    for (int i = 0; i < 18; i++) {
        Matrix bones[BONES];
        for (int k = 0; k < BONES; k++) {
            float wave = sinf(3 * k * TURN / BONES + 0.2f * frame + i);
            bones[k] = pose(0, 0, 0.2f * wave, 0.1f * wave, 0, 1 + 0.1f * wave);
        }
        glUniformMatrix4fv(uniform("bones"), BONES, GL_FALSE, bones[0].m);
        set_matrix("model", grid_pose(i, 6, 3, 3, frame)), draw_mesh(mesh);
    }
}
