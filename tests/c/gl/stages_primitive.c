/* Geometry shaders, tessellation and transform feedback. */
#include "stages.h"

/* Mesa's OSMesa does not export it. */
#define glPatchParameterfv ((PFNGLPATCHPARAMETERFVPROC)OSMesaGetProcAddress("glPatchParameterfv"))
#define WINDOW_VERTEX GLSL(void main() { gl_Position = gl_Vertex; })
#define QUAD_PATCH(spacing) GLSL(layout(quads, spacing) in; void main() { \
    vec4 low = mix(gl_in[0].gl_Position, gl_in[1].gl_Position, gl_TessCoord.x); \
    gl_Position = mix(low, mix(gl_in[3].gl_Position, gl_in[2].gl_Position, gl_TessCoord.x), gl_TessCoord.y); })

static void points_become_squares(void) {
    USE(WINDOW_VERTEX, WHITE, GLSL(layout(points) in; layout(triangle_strip, max_vertices = 4) out; void main() {
        for (int i = 0; i < 4; i++) {
            gl_Position = gl_ProjectionMatrix * (gl_in[0].gl_Position + vec4(i % 2, i / 2, 0, 0) * (gl_PrimitiveIDIn + 2));
            EmitVertex();
        }
    }));
    glEnable(GL_CULL_FACE), glBegin(GL_POINTS), glVertex2f(10, 10), glVertex2f(63, 63), glEnd(), EQUAL(area(), 4 + 9);
    RAISES(GL_INVALID_OPERATION, glDrawArrays(GL_LINES, 0, 0));
}

static void adjacency(void) {
    USE(GLSL(out int number; void main() { number = gl_VertexID, gl_Position = gl_Vertex; }), WHITE,
        GLSL(layout(triangles_adjacency) in; layout(points, max_vertices = 6) out; in int number[]; flat out int seen;
             void main() { for (int i = 0; i < 6; i++) seen = number[i] + 1, EmitVertex(); }), .recorded = "seen");
    positions((GLfloat[16]){0}), begin_recording(GL_POINTS), glDrawArrays(GL_TRIANGLE_STRIP_ADJACENCY, 0, 8);
    TRUE(!memcmp(end_recording(12), (GLint[]){1, 2, 3, 7, 5, 4, 5, 1, 3, 6, 7, 8}, 12 * sizeof(GLint)));
}

static void feedback_keeps_its_order(void) {
    enum { POINTS = 20000 };
    static GLfloat zeros[POINTS][2];
    USE(WINDOW_VERTEX, NULL, GLSL(layout(points) in; layout(points, max_vertices = 2) out; flat out int number;
        void main() { for (int i = 0; i < gl_PrimitiveIDIn % 2 * 2; i++) number = gl_PrimitiveIDIn - 1 + i, EmitVertex(); }), .recorded = "number");
    glEnable(GL_RASTERIZER_DISCARD), positions(*zeros), begin_recording(GL_POINTS), glDrawArraysInstanced(GL_POINTS, 0, POINTS, 2);
    const GLint *numbers = end_recording(2 * POINTS);
    for (int i = 0; i < 2 * POINTS; i++) EQUAL(numbers[i], i % POINTS);
}

static void layers(void) {
    GLubyte reds[3][4][4];
    glBindTexture(GL_TEXTURE_2D_ARRAY, 1), glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 4, 4, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    GLuint name;
    glGenFramebuffers(1, &name), glBindFramebuffer(GL_FRAMEBUFFER, name), glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0), clear();
    USE(PLAIN_VERTEX, GLSL(in float shade; void main() { gl_FragColor = vec4(shade); }),
        GLSL(layout(triangles) in; layout(triangle_strip, max_vertices = 6) out; out float shade; void main() {
            for (int layer = 2; layer > 0; layer--, EndPrimitive())
                for (int i = 0; i < 3; i++) gl_Layer = layer, shade = layer * 0.2, gl_Position = gl_in[i].gl_Position, EmitVertex();
        }));
    glBegin(GL_TRIANGLES), glVertex2f(0, 0), glVertex2f(SIZE, 0), glVertex2f(0, SIZE), glEnd();
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RED, GL_UNSIGNED_BYTE, reds);
    for (int layer = 0; layer < 3; layer++) EQUAL(reds[layer][1][2], 51 * layer);
}

static void primitive_numbers_without_a_geometry_shader(void) {
    USE(PLAIN_VERTEX, GLSL(void main() { gl_FragColor = vec4(gl_PrimitiveID + 1) / 4.0; }));
    positions(FLOATS(0, 0, SIZE, 0, 0, SIZE, SIZE, SIZE)), glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    NEAR(red(10, 10), 0.25, 0.005), NEAR(red(70, 70), 0.5, 0.005);
}

static void counts_of_tessellated_triangles(void) {
    USE(PLAIN_VERTEX, WHITE, .evaluation = GLSL(layout(triangles) in; void main() { gl_Position = vec4(gl_TessCoord, 1); }), .recorded = "gl_Position");
    positions((GLfloat[6]){0});
    for (int level = 0; level < 9; level++) {
        glPatchParameterfv(GL_PATCH_DEFAULT_OUTER_LEVEL, FLOATS(level, level, level, 0)), glPatchParameterfv(GL_PATCH_DEFAULT_INNER_LEVEL, FLOATS(level, 0));
        begin_recording(GL_TRIANGLES), glDrawArrays(GL_PATCHES, 0, 3), end_recording(3 * level * level / 2);
    }
    RAISES(GL_INVALID_OPERATION, glDrawArrays(GL_TRIANGLES, 0, 3));
}

/* Each edge's level comes of its two ends, so neighbours agree. A crack or an overlap would change the sum. */
static void patches_leave_no_cracks(void) {
    const char *spacings[] = {QUAD_PATCH(equal_spacing), QUAD_PATCH(fractional_even_spacing), QUAD_PATCH(fractional_odd_spacing)};
    GLfloat corners[64][2];
    for (int i = 0; i < COUNT(corners); i++) corners[i][0] = 20 * (i / 4 % 4 + (i + 1) / 2 % 2), corners[i][1] = 20 * (i / 16 + i / 2 % 2);
    glEnable(GL_BLEND), glBlendFunc(GL_ONE, GL_ONE), glPatchParameteri(GL_PATCH_VERTICES, 4);
    for (int spacing = 0; spacing < 3; spacing++) {
        USE(PLAIN_VERTEX, GLSL(void main() { gl_FragColor = vec4(0.2); }), .evaluation = spacings[spacing],
            .control = GLSL(layout(vertices = 4) out; void main() {
                gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;
                for (int i = 0; i < 4; i++) gl_TessLevelOuter[i] = 1 + 5 * length(gl_in[i].gl_Position.xy + gl_in[(i + 3) % 4].gl_Position.xy);
                gl_TessLevelInner[0] = gl_TessLevelInner[1] = 1.3 + gl_PrimitiveID;
            }));
        positions(*corners), glDrawArrays(GL_PATCHES, 0, COUNT(corners)), NEAR(area(), SIZE * SIZE * 0.2, 0.01);
    }
}

CASES(points_become_squares, adjacency, feedback_keeps_its_order, layers, primitive_numbers_without_a_geometry_shader,
      counts_of_tessellated_triangles, patches_leave_no_cracks)
