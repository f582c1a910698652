/* Blinn-Phong lighting with a normal map: a quilted teapot on tiles, between two lamps. */
#include "glsl.h"

#define SIDE 64

static const char *vertex = COMPATIBILITY(
    out vec3 position, normal;
    out vec2 uv;
    uniform float repeats;
    void main() {
        position = vec3(gl_ModelViewMatrix * gl_Vertex);
        normal = gl_NormalMatrix * gl_Normal;
        uv = gl_MultiTexCoord0.st * repeats;
        gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
    });

static const char *fragment = COMPATIBILITY(
    in vec3 position, normal;
    in vec2 uv;
    out vec4 color;
    uniform sampler2D normals;
    uniform vec3 albedo;

    vec3 lamp(vec3 n, vec3 place, vec3 power) {
        vec3 l = normalize(place - position), h = normalize(l - normalize(position));
        vec3 reflected = albedo + 2.0 * sqrt(albedo) * pow(max(dot(n, h), 0.0), 80.0);
        return reflected * max(dot(n, l), 0.0) * power / dot(place - position, place - position);
    }

    void main() {
        /* The tangent frame follows from how the position and uv change across the screen. */
        vec3 n = normalize(normal), p = cross(dFdy(position), n), q = cross(n, dFdx(position));
        vec3 t = p * dFdx(uv.s) + q * dFdy(uv.s), b = p * dFdx(uv.t) + q * dFdy(uv.t);
        float scale = inversesqrt(max(max(dot(t, t), dot(b, b)), 1e-30));
        n = normalize(mat3(t * scale, b * scale, n) * (texture(normals, uv).xyz * 2.0 - 1.0));
        vec3 light = lamp(n, vec3(-2.5, 2.5, -3.5), vec3(14, 11, 8));
        light += lamp(n, vec3(3, 1, -6), vec3(1, 3, 7));
        color = vec4(pow(light + 0.01 * albedo, vec3(1.0 / 2.2)), 1);
    });

static GLuint program;

static void material(float red, float green, float blue, float repeats) {
    glUniform3f(glGetUniformLocation(program, "albedo"), red, green, blue);
    glUniform1f(glGetUniformLocation(program, "repeats"), repeats);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    look(26, (double)WIDTH / HEIGHT, (GLfloat[]){1.5f, 3, 5.5f}, 0);
    material(0.75f, 0.25f, 0.09f, 4);
    glutSolidTeapot(1);
    material(0.1f, 0.12f, 0.14f, 24);
    glBegin(GL_QUADS);
    glNormal3f(0, 1, 0);
    glTexCoord2f(0, 0), glVertex3f(-12, -0.79f, 12);
    glTexCoord2f(1, 0), glVertex3f(12, -0.79f, 12);
    glTexCoord2f(1, 1), glVertex3f(12, -0.79f, -12);
    glTexCoord2f(0, 1), glVertex3f(-12, -0.79f, -12);
    glEnd();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    static GLfloat texels[SIDE][SIDE][3];
    open_window(&argc, argv, "Blinn-Phong with a normal map", GLUT_COMPATIBILITY_PROFILE);
    program = build(glCreateProgram(), vertex, fragment);

    /* A cushion: flat in the middle, and steeper towards its edges. */
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) {
            float s = (x + 0.5f) * 2 / SIDE - 1, t = (y + 0.5f) * 2 / SIDE - 1;
            texels[y][x][0] = 0.5f + 0.3f * s * s * s;
            texels[y][x][1] = 0.5f + 0.3f * t * t * t;
            texels[y][x][2] = 1;
        }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, SIDE, SIDE, 0, GL_RGB, GL_FLOAT, texels);
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
