/* Fragment shaders: how their inputs are interpolated, and where their outputs go. */
#include "stages.h"

static void beside_the_fixed_vertex_stage(void) {
    USE(NULL, GLSL(void main() { gl_FragColor = vec4(gl_Color.r, gl_SecondaryColor.g, gl_TexCoord[2].t, gl_FogFragCoord); }));
    glColor3f(0.2, 0, 0), glSecondaryColor3f(0, 0.4, 0), glMultiTexCoord2f(GL_TEXTURE2, 0, 0.6), glTranslatef(0, 0, -0.8), PAINTS(0.2, 0.4, 0.6, 0.8);
    glWindowPos2i(5, 5), glDrawPixels(1, 1, GL_RED, GL_FLOAT, FLOATS(1)), EQUAL(red(5, 5), 1);
}

/* The right side has a w of 3. Clipping cuts the left side off, and must change nothing. */
static void perspective_and_its_absence(void) {
    USE(GLSL(out float a; noperspective out float b; void main() {
            a = b = gl_Vertex.x / 80, gl_Position = ftransform() * (1 + 2 * a), gl_ClipDistance[0] = a - 0.1;
        }), GLSL(in float a; noperspective in float b; void main() { gl_FragColor = vec4(a, b, gl_FragCoord.w, 1); }));
    for (int clipped = 0; clipped < 2; clipped++, glEnable(GL_CLIP_DISTANCE0)) {
        double t = (SPOT + 0.5) / SIZE, inverse_w = 1 - t + t / 3;
        clear(), fill(), AT(SPOT, 30, t / 3 / inverse_w, t, inverse_w, 1);
    }
}

static void window_coordinates_and_facing(void) {
    USE(PLAIN_VERTEX, GLSL(void main() { gl_FragColor = vec4(gl_FragCoord.xy - 64, gl_FragCoord.z, gl_FrontFacing); }));
    glTranslatef(0, 0, 0.5), PAINTS(0.5, 0.5, 0.25, 1), glFrontFace(GL_CW), PAINTS(0.5, 0.5, 0.25, 0);
    USE(PLAIN_VERTEX, GLSL(layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord; void main() { gl_FragColor = gl_FragCoord / 100; }));
    paint(), NEAR(red(SPOT, SPOT), 0.64, 0.003), NEAR(read_pixel(SPOT, SPOT, GL_GREEN), 0.15, 0.003);
}

/* Each triangle covers one pixel, so its derivatives come wholly from helper lanes. */
static void derivatives_in_tiny_triangles(void) {
    USE(GLSL(out vec2 v; void main() { v = gl_Vertex.xy * gl_Color.rg, gl_Position = ftransform(); }),
        GLSL(in vec2 v; void main() { gl_FragColor = vec4(dFdx(v.x), dFdy(v.y), dFdy(v.x), 1); }));
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 100; i++) {
        float x = 59 + i % 10, y = 59 + i / 10;
        glColor3f(i / 100.0, 1 - i / 100.0, 0), glVertex2f(x, y), glVertex2f(x + 1.25, y), glVertex2f(x, y + 1.25);
    }
    glEnd();
    for (int i = 0; i < 100; i++) AT(59 + i % 10, 59 + i / 10, i / 100.0, 1 - i / 100.0, 0, 1);
}

static void discards_and_depths(void) {
    glEnable(GL_DEPTH_TEST);
    USE(PLAIN_VERTEX, GLSL(void main() { if (int(gl_FragCoord.x) % 4 != 1) discard; gl_FragColor = vec4(1), gl_FragDepth = 0.25; }));
    fill(), EQUAL(area(), SIZE * SIZE / 4), NEAR(read_pixel(1, 0, GL_DEPTH_COMPONENT), 0.25, 1e-6), EQUAL(read_pixel(2, 0, GL_DEPTH_COMPONENT), 1);
    USE(PLAIN_VERTEX, WHITE), fill(), EQUAL(area(), SIZE * SIZE * 3 / 4);
}

static void several_buffers_of_several_formats(void) {
    GLenum formats[] = {GL_RGBA32F, GL_RGBA16F, GL_RGBA8, GL_RG32I}, points[4];
    GLuint buffers[4];
    GLint integers[2];
    framebuffer(GL_RGBA8, 0, SIZE), glGenRenderbuffers(4, buffers);
    for (int i = 0; i < 4; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffers[i]), glRenderbufferStorage(GL_RENDERBUFFER, formats[i], SIZE, SIZE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, points[i] = GL_COLOR_ATTACHMENT0 + i, GL_RENDERBUFFER, buffers[i]);
    }
    USE(PLAIN_VERTEX, GLSL(layout(location = 0) out vec4 c[3]; layout(location = 3) out ivec2 n;
        void main() { c[0] = vec4(-1e6), c[1] = vec4(300.25), c[2] = vec4(0.2), n = ivec2(-7, 1 << 30); }));
    glDrawBuffers(4, points), paint(), glEnable(GL_BLEND), glDisablei(GL_BLEND, 1), glBlendFunc(GL_ONE, GL_ONE), paint();
    for (int i = 0; i < 3; i++) glReadBuffer(points[i]), NEAR(red(SPOT, SPOT), FLOATS(-2e6, 300.25, 0.4)[i], 1e-6);
    glReadBuffer(points[3]), glReadPixels(SPOT, SPOT, 1, 1, GL_RG_INTEGER, GL_INT, integers), EQUAL(integers[0], -7), EQUAL(integers[1], 1 << 30);
}

static void a_second_source_of_blending(void) {
    USE(PLAIN_VERTEX, GLSL(layout(location = 0, index = 0) out vec4 a; layout(location = 0, index = 1) out vec4 b;
        void main() { a = vec4(0.5), b = vec4(1, 0.5, 0, 0.2); }));
    glClearColor(1, 1, 1, 1), clear(), glEnable(GL_BLEND), glBlendFunc(GL_SRC1_COLOR, GL_SRC1_ALPHA), PAINTS(0.7, 0.45, 0.2, 0.3);
}

/* The right quarter of the pixel is covered, so its centre lies outside, where v is below 0. */
static void samples_share_one_colour(void) {
    framebuffer(GL_RGBA8, 4, SIZE), clear();
    USE(GLSL(out float v; centroid out float c; void main() { v = c = gl_Vertex.x - 64.75, gl_Position = ftransform(); }),
        GLSL(in float v; centroid in float c; void main() { gl_FragColor = vec4(-4 * v, c >= 0, 1, 1); }));
    glRectf(SPOT + 0.75, 0, SIZE, SIZE), resolve(), AT(SPOT, 70, 0.25, 0.25, 0.25, 0.25), AT(SPOT + 1, 70, 0, 1, 1, 1);
    glEnable(GL_SAMPLE_MASK), glSampleMaski(0, 0xA), clear(), fill(), resolve(), NEAR(read_pixel(5, 5, GL_BLUE), 0.5, 0.005);
}

CASES(beside_the_fixed_vertex_stage, perspective_and_its_absence, window_coordinates_and_facing, derivatives_in_tiny_triangles,
      discards_and_depths, several_buffers_of_several_formats, a_second_source_of_blending, samples_share_one_colour)
