/* A shadow map: depths as the sun sees them, and then the scene, which compares with 16 of them. */
#include "glsl.h"

#define MAP_SIDE 1024

static const char *vertex = COMPATIBILITY(
    out vec3 albedo, normal;
    out vec4 in_map;
    uniform mat4 model, sun;
    void main() {
        vec4 position = model * gl_Vertex;
        albedo = gl_Color.rgb;
        normal = mat3(model) * gl_Normal;
        /* Looking a little way out along the normal keeps a surface from shading itself. */
        in_map = sun * (position + vec4(0.04 * normal, 0));
        gl_Position = gl_ModelViewProjectionMatrix * position;
    });

static const char *fragment = COMPATIBILITY(
    in vec3 albedo, normal;
    in vec4 in_map;
    out vec4 color;
    uniform sampler2DShadow depths;
    uniform vec3 to_sun;
    void main() {
        vec3 n = normalize(normal), place = in_map.xyz / in_map.w * 0.5 + 0.5;
        float lit = 0.0;
        for (int i = 0; i < 16; i++)
            lit += texture(depths, place + vec3(i % 4 - 1.5, i / 4 - 1.5, 0) / 1024.0) / 16.0;
        vec3 sky = vec3(0.1, 0.15, 0.28) * (0.6 + 0.4 * n.y);
        vec3 sunlight = vec3(1.5, 1.15, 0.75) * lit * max(dot(n, normalize(to_sun)), 0.0);
        color = vec4(pow(albedo * (sky + sunlight), vec3(1.0 / 2.2)), 1);
    });

static const GLfloat sun[] = {-16, 11, 6};
static GLuint depth_only, shading, framebuffer;

static void place(GLuint program, float x, float y, float z) {
    const GLfloat model[] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1};
    glUniformMatrix4fv(glGetUniformLocation(program, "model"), 1, GL_FALSE, model);
}

static void scene(GLuint program) {
    glUseProgram(program);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glColor3f(0.7f, 0.65f, 0.6f), place(program, 0, -15, 0), glutSolidCube(30);
    glColor3f(0.7f, 0.1f, 0.06f), place(program, 0.3f, 0.78f, -0.3f), glutSolidTeapot(1);
    glColor3f(0.06f, 0.25f, 0.7f), place(program, -2.1f, 0.82f, 0.6f), glutSolidTorus(0.22, 0.6, 24, 48);
    glColor3f(0.9f, 0.55f, 0.05f), place(program, 1.2f, 0.45f, 1.6f), glutSolidSphere(0.45, 48, 24);
}

static void display(void) {
    GLfloat seen_from_sun[16];
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, MAP_SIDE, MAP_SIDE);
    look(24, 1, sun, 0);
    scene(depth_only);
    glGetFloatv(GL_MODELVIEW_MATRIX, seen_from_sun);
    glMatrixMode(GL_PROJECTION);
    glMultMatrixf(seen_from_sun);
    glGetFloatv(GL_PROJECTION_MATRIX, seen_from_sun);

    glUseProgram(shading);
    glUniformMatrix4fv(glGetUniformLocation(shading, "sun"), 1, GL_FALSE, seen_from_sun);
    glUniform3fv(glGetUniformLocation(shading, "to_sun"), 1, sun);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, WIDTH, HEIGHT);
    look(28, (double)WIDTH / HEIGHT, (GLfloat[]){1, 4.5f, 7}, 0.3);
    scene(shading);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    static const GLfloat farthest[] = {1, 1, 1, 1};
    open_window(&argc, argv, "A shadow map", GLUT_COMPATIBILITY_PROFILE);
    depth_only = build(glCreateProgram(), vertex, COMPATIBILITY(void main() {}));
    shading = build(glCreateProgram(), vertex, fragment);
    GLuint map = new_texture(GL_DEPTH_COMPONENT24, MAP_SIDE, MAP_SIDE, GL_DEPTH_COMPONENT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, farthest);
    framebuffer = new_framebuffer(GL_DEPTH_ATTACHMENT, map);
    glDrawBuffer(GL_NONE);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
