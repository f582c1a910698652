/* Vertex shaders: what they are given, and what becomes of their outputs. */
#include "stages.h"

static const GLfloat SQUARE[] = {0, 0, SIZE, 0, SIZE, SIZE, 0, SIZE};

static void beside_the_fixed_fragment_stage(void) {
    USE(GLSL(void main() {
        gl_Position = ftransform(), gl_TexCoord[0] = vec4(0, 0, 0, 1), gl_FogFragCoord = 0.25;
        gl_FrontColor = vec4(2, 0.5, 0, 1), gl_FrontSecondaryColor = vec4(0, 0, 0.5, 0), gl_BackColor = vec4(0, 1, 0, 1);
    }));
    /* With a vertex shader the colour sum is always on (§3.9), but not in Mesa. */
    if (mesa) glEnable(GL_COLOR_SUM);
    texel(GL_RGBA, FLOATS(0.5, 1, 1, 1)), PAINTS(0.5, 0.5, 0.5, 1);
    glEnable(GL_FOG), glFogi(GL_FOG_MODE, GL_LINEAR), PAINTS(0.375, 0.375, 0.375, 1), glDisable(GL_FOG);
    glFrontFace(GL_CW), glEnable(GL_VERTEX_PROGRAM_TWO_SIDE), paint(), EQUAL(read_pixel(SPOT, SPOT, GL_GREEN), 1);
}

static void instances_and_their_numbers(void) {
    static GLfloat shades[SIZE * SIZE / 2];
    USE(GLSL(layout(location = 3) in float shade; void main() {
        vec2 corner = vec2(gl_VertexID % 2, gl_VertexID / 2 % 2) + vec2(gl_InstanceID % 80, gl_InstanceID / 80);
        gl_Position = gl_ProjectionMatrix * vec4(corner + gl_Vertex.xy, 0, 1), gl_FrontColor = vec4(shade);
    }));
    for (int i = 0; i < COUNT(shades); i++) shades[i] = i % 5 / 4.0;
    positions((GLfloat[16]){0}), glVertexAttribPointer(3, 1, GL_FLOAT, 0, 0, shades), glEnableVertexAttribArray(3), glVertexAttribDivisor(3, 2);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 4, 4, SIZE * SIZE);
    for (int i = 0; i < SIZE * SIZE; i += 37) NEAR(red(i % SIZE, i / SIZE), shades[i / 2], 0.005);
}

static void base_vertex_and_restart(void) {
    USE(GLSL(flat out int number; void main() { number = gl_VertexID, gl_Position = ftransform(); }), WHITE, .recorded = "number");
    positions((GLfloat[32]){0}), glEnable(GL_PRIMITIVE_RESTART), glPrimitiveRestartIndex(200), begin_recording(GL_LINES);
    glDrawElementsBaseVertex(GL_LINE_STRIP, 7, GL_UNSIGNED_BYTE, (GLubyte[]){1, 2, 3, 200, 200, 5, 0}, 10);
    TRUE(!memcmp(end_recording(3), (GLint[]){11, 12, 12, 13, 15, 10}, 6 * sizeof(GLint)));
}

static void provoking_vertices(void) {
    USE(GLSL(flat out int number; void main() { number = gl_VertexID, gl_Position = ftransform(); }),
        GLSL(flat in int number; void main() { gl_FragColor = vec4(number) / 4.0; }));
    positions(SQUARE), glDrawArrays(GL_TRIANGLE_FAN, 0, 4), NEAR(red(70, 10), 0.5, 0.005), NEAR(red(10, 70), 0.75, 0.005);
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION), glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    NEAR(red(70, 10), 0.25, 0.005), NEAR(red(10, 70), 0.5, 0.005);
}

static void clip_distances(void) {
    USE(GLSL(out float gl_ClipDistance[8]; void main() {
        gl_Position = ftransform(), gl_ClipDistance[1] = gl_Vertex.x - 70, gl_ClipDistance[7] = 20 - gl_Vertex.y;
    }), WHITE);
    glEnable(GL_CLIP_DISTANCE1), fill(), EQUAL(area(), 10 * SIZE);
    glEnable(GL_CLIP_DISTANCE7), fill(), EQUAL(area(), 10 * 20);
}

static void point_sizes_and_coordinates(void) {
    USE(GLSL(void main() { gl_Position = ftransform(), gl_PointSize = 10; }), GLSL(void main() { gl_FragColor = vec4(1, gl_PointCoord, 1); }));
    glEnable(GL_POINT_SPRITE), glPointSize(2), point(SPOT, SPOT), EQUAL(area(), 4);
    glEnable(GL_PROGRAM_POINT_SIZE), point(SPOT, SPOT), AT(SPOT + 2, SPOT + 3, 1, 0.75, 0.15, 1), EQUAL(area(), 100);
}

static void lines_between_the_edges_of_pixels(void) {
    USE(PLAIN_VERTEX, WHITE);
    for (int stippled = 0; stippled < 2; stippled++, glEnable(GL_LINE_STIPPLE)) {
        glBegin(GL_LINES), glVertex2f(20, 20.5), glVertex2f(30, 20.5), glEnd();
        EQUAL(red(20, 20), 1), EQUAL(red(29, 20), 1), EQUAL(area(), 10);
    }
}

/* The strip is longer than any one batch, and each of its lines is one pixel. */
static void stipple_runs_on_through_a_long_strip(void) {
    enum { BEFORE = 3 * 12288 + 4 };
    static GLfloat path[BEFORE + 41][2];
    for (int i = 0; i <= BEFORE; i++) path[i][0] = 20.5 + i % 2, path[i][1] = 10.5;
    for (int i = 1; i <= 40; i++) path[BEFORE + i][0] = 20.5, path[BEFORE + i][1] = 10.5 + i;
    glEnable(GL_LINE_STIPPLE), glLineStipple(7, 0x5555), positions(*path), glDrawArrays(GL_LINE_STRIP, 0, COUNT(path));
    /* Mesa starts the pattern again in each of its own batches. */
    if (!mesa)
        for (int i = 1; i < 40; i++) EQUAL(red(20, 10 + i), (BEFORE + i) / 7 % 2 == 0);
}

static void a_rectangle_inside_a_primitive_is_one_error(void) {
    glNewList(1, GL_COMPILE), fill(), glEndList();
    glBegin(GL_POINTS), glCallList(1), fill(), glVertex2f(5.5, 5.5), RAISES(GL_INVALID_OPERATION, glEnd()), EQUAL(area(), 1);
}

CASES(beside_the_fixed_fragment_stage, instances_and_their_numbers, base_vertex_and_restart, provoking_vertices, clip_distances,
      point_sizes_and_coordinates, lines_between_the_edges_of_pixels,
      stipple_runs_on_through_a_long_strip, a_rectangle_inside_a_primitive_is_one_error)
