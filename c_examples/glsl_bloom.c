/* HDR with bloom: neon rings in a half-float texture, blurred at half the size, and tone mapped. */
#include "glsl.h"

static const char *ring_vertex = COMPATIBILITY(
    out vec3 normal;
    void main() {
        normal = gl_NormalMatrix * gl_Normal;
        gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
    });

static const char *ring_fragment = COMPATIBILITY(
    in vec3 normal;
    out vec4 color;
    uniform vec3 radiance;
    void main() { color = vec4(radiance * pow(max(normalize(normal).z, 0.0), 3.0), 1); });

static const char *whole_screen = COMPATIBILITY(
    out vec2 uv;
    void main() {
        uv = gl_Vertex.xy * 0.5 + 0.5;
        gl_Position = gl_Vertex;
    });

static const char *gaussian = COMPATIBILITY(
    in vec2 uv;
    out vec4 color;
    uniform sampler2D source;
    uniform vec2 stride;
    void main() {
        color = vec4(0);
        for (float i = -12.0; i <= 12.0; i++)
            color += texture(source, uv + i * stride) * exp(-i * i / 50.0) / 12.4;
    });

static const char *tone_map = COMPATIBILITY(
    in vec2 uv;
    out vec4 color;
    uniform sampler2D source, glow;
    void main() {
        vec3 night = vec3(0.001, 0.001, 0.004);
        vec3 light = night + texture(source, uv).rgb + 0.25 * texture(glow, uv).rgb;
        color = vec4(pow(1.0 - exp(-light), vec3(1.0 / 2.2)), 1);
    });

/* The scene, at twice the window's size, and the two halves of the blur. */
static const int widths[] = {2 * WIDTH, WIDTH / 2, WIDTH / 2};
static const int heights[] = {2 * HEIGHT, HEIGHT / 2, HEIGHT / 2};
static GLuint rings, blur, finish, textures[3], framebuffers[3];

static void draw_into(int target) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[target]);
    glViewport(0, 0, widths[target], heights[target]);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void display(void) {
    static const GLfloat colors[3][3] = {{14, 0.4f, 1.6f}, {0.3f, 4, 14}, {14, 5, 0.3f}};
    static const GLfloat strides[2][2] = {{2.f / WIDTH, 0}, {0, 2.f / HEIGHT}};
    draw_into(0);
    glUseProgram(rings);
    glEnable(GL_BLEND);
    for (int i = 0; i < 3; i++) {
        look(26, (double)WIDTH / HEIGHT, (GLfloat[]){0, 1, 7}, 0);
        glTranslatef(1.3f * (i - 1), 0, 0);
        glRotatef(i == 1 ? -55 : 25, 1, 0.6f, 0);
        glUniform3fv(glGetUniformLocation(rings, "radiance"), 1, colors[i]);
        glutSolidTorus(0.035, 1, 16, 96);
    }
    glDisable(GL_BLEND);

    glUseProgram(blur);
    for (int pass = 1; pass <= 2; pass++) {
        draw_into(pass);
        glBindTexture(GL_TEXTURE_2D, textures[pass - 1]);
        glUniform2fv(glGetUniformLocation(blur, "stride"), 1, strides[pass - 1]);
        glRectf(-1, -1, 1, 1);
    }

    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, WIDTH, HEIGHT);
    glUseProgram(finish);
    glActiveTexture(GL_TEXTURE1), glBindTexture(GL_TEXTURE_2D, textures[2]);
    glActiveTexture(GL_TEXTURE0), glBindTexture(GL_TEXTURE_2D, textures[0]);
    glRectf(-1, -1, 1, 1);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, "HDR with bloom", GLUT_COMPATIBILITY_PROFILE);
    glDisable(GL_DEPTH_TEST);
    glBlendFunc(GL_ONE, GL_ONE);
    rings = build(glCreateProgram(), ring_vertex, ring_fragment);
    blur = build(glCreateProgram(), whole_screen, gaussian);
    finish = build(glCreateProgram(), whole_screen, tone_map);
    glUniform1i(glGetUniformLocation(finish, "glow"), 1);
    for (int i = 0; i < 3; i++) {
        textures[i] = new_texture(GL_RGBA16F, widths[i], heights[i], GL_RGBA);
        framebuffers[i] = new_framebuffer(GL_COLOR_ATTACHMENT0, textures[i]);
    }
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
