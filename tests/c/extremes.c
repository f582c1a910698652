/* Draws with NaN, infinities, zeros of both signs and subnormal numbers in each attribute, and prints
 * a checksum of each picture. Processors disagree about these, and ferrogl's pictures may not:
 * extremes.txt is what every system must print. The program's own arithmetic is exact or rounds once. */
#include "gl/glsl.h"

enum Attribute { POSITION, COLOUR, NORMAL, TEXTURE, FOG, MATRIX, ATTRIBUTES };

/* The first two are the NaN that x86 makes, and the one that ARM makes. */
static const GLuint EXTREMES[] = {0xFFC00000, 0x7FC00000, 0x7F800000, 0xFF800000, 0, 0x80000000, 1, 0x80000400, 0x7F7FFFFF, 0xFF7FFFFF, 0x4F000000, 0xCF000001};

static unsigned random_bits(void) {
    static unsigned state;
    return (state = state * 1664525 + 1013904223) >> 16;
}

/* Four numbers from 0 to `range`, of which a few are extreme if that is `wanted`. */
static const GLfloat *numbers(int range, int wanted) {
    static GLfloat four[4];
    for (int i = 0; i < 4; i++) {
        four[i] = random_bits() * range / 65536.0f;
        if (wanted && random_bits() % 5 == 0) memcpy(&four[i], &EXTREMES[random_bits() % COUNT(EXTREMES)], 4);
    }
    return four;
}

static void primitive(GLenum mode, enum Attribute extreme) {
    GLfloat matrix[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    int entry = random_bits() % 16;
    if (extreme == MATRIX) matrix[entry] = *numbers(1, 1);
    glLoadMatrixf(matrix), glBegin(mode);
    for (int i = 0; i < 3; i++) {
        glColor4fv(numbers(1, extreme == COLOUR)), glNormal3fv(numbers(1, extreme == NORMAL));
        glTexCoord4fv(numbers(2, extreme == TEXTURE)), glFogCoordfv(numbers(1, extreme == FOG));
        const GLfloat *at = numbers(1, extreme == POSITION);
        glVertex4f(at[0] * SIZE, at[1] * SIZE, at[2], random_bits() % 4 ? 1 : at[3]);
    }
    glEnd();
}

static unsigned checksum(void) {
    static GLuint words[2][SIZE * SIZE * 4];
    unsigned sum = 0;
    if (get(GL_SAMPLES)) resolve();
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_FLOAT, words[0]);
    glReadPixels(0, 0, SIZE, SIZE, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, words[1]);
    /* The shift carries a sign bit downwards, so that two cannot cancel. */
    for (int i = 0; i < COUNT(words[0]); i++) sum = (sum ^ sum >> 15) * 1000003 + words[0][i] + words[1][i];
    return sum;
}

/* Prints a line with a checksum for each attribute. */
static void draw(void) {
    glEnable(GL_DEPTH_TEST), glPointSize(5), glLineWidth(2), printf("%s", subject);
    for (enum Attribute extreme = 0; extreme < ATTRIBUTES; extreme++) {
        unsigned sum = 0;
        EACH(mode, GL_TRIANGLES, GL_TRIANGLES, GL_LINE_STRIP, GL_POINTS) {
            clear();
            for (int i = 0; i < 16; i++) primitive(mode, extreme);
            sum = sum * 31 + checksum();
        }
        printf(" %08x", sum);
    }
    printf("\n");
}

static void texture(GLenum target, GLenum internal) {
    GLfloat texels[8 * 8 * 8][4];
    for (int i = 0; i < COUNT(texels); i++) memcpy(texels[i], numbers(1, i % 16 == 0), sizeof *texels);
    glEnable(target), glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE), filter(target, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    if (target == GL_TEXTURE_3D) glTexImage3D(target, 0, internal, 8, 8, 8, 0, GL_RGBA, GL_FLOAT, texels);
    else if (target == GL_TEXTURE_2D) glTexImage2D(target, 0, internal, 32, 16, 0, GL_RGBA, GL_FLOAT, texels);
    else for (int face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, internal, 8, 8, 0, GL_RGBA, GL_FLOAT, texels + 64 * face);
}

static void blend(void) { glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); }

static void light(void) {
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_NORMALIZE), glEnable(GL_COLOR_MATERIAL);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(40, 40, 30, 1)), glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 80), glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
    glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(1, 1, 1, 1)), glMaterialf(GL_FRONT, GL_SHININESS, 9);
}

static void use_shaders(void) {
    program(GLSL(130, out vec4 a, b;
                 void main() {
                     a = gl_Color * gl_FogCoord, b = gl_MultiTexCoord0 - vec4(normalize(gl_Normal), 0);
                     gl_Position = ftransform();
                 }),
            GLSL(130, in vec4 a, b; uniform sampler2D image;
                 void main() {
                     vec4 whole = vec4(ivec4(a * 9.0) % 7) + vec4(uvec4(b * 9.0) & 3u);
                     gl_FragColor = texture(image, b.xy) * min(a, b) + whole / 32.0 +
                                    vec4(pow(a.x, b.x), atan(a.y, b.y), sign(a.z) * fract(b.z), dFdx(sin(b.w))) / 4.0;
                 }));
}

static void plain(void) { draw(); }
static void lit(void) { light(), draw(); }
static void fogged(void) { glEnable(GL_FOG), glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), blend(), draw(); }
static void clipped(void) { glEnable(GL_CLIP_PLANE0), glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 1, 0, -40}), glEnable(GL_CULL_FACE), draw(); }
static void offset(void) { glEnable(GL_POLYGON_OFFSET_FILL), glPolygonOffset(2, 2), glEnable(GL_DEPTH_CLAMP), draw(); }
static void smooth(void) { glEnable(GL_POINT_SMOOTH), glEnable(GL_LINE_SMOOTH), glEnable(GL_POLYGON_SMOOTH), blend(), draw(); }
static void textured(void) { texture(GL_TEXTURE_2D, GL_RGBA8), draw(); }
static void anisotropic(void) { texture(GL_TEXTURE_2D, GL_RGB8), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8), draw(); }
static void cube(void) { texture(GL_TEXTURE_CUBE_MAP, GL_RGBA8), draw(); }
static void volume(void) { texture(GL_TEXTURE_3D, GL_RGBA8), draw(); }
static void multisampled(void) { framebuffer(GL_RGBA8, 4, SIZE), glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE), draw(); }
static void float_target(void) { framebuffer(GL_RGBA32F, 0, SIZE), glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FALSE), light(), draw(); }
static void shaded(void) { texture(GL_TEXTURE_2D, GL_RGBA8), use_shaders(), draw(); }
static void shaded_floats(void) { texture(GL_TEXTURE_2D, GL_RGBA32F), framebuffer(GL_RGBA32F, 0, SIZE), use_shaders(), draw(); }
static void shaded_halves(void) { texture(GL_TEXTURE_2D, GL_RGBA16F), framebuffer(GL_RGBA16F, 0, SIZE), use_shaders(), blend(), draw(); }

static void sphere_mapped(void) {
    glEnable(GL_TEXTURE_GEN_S), glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glEnable(GL_TEXTURE_GEN_T), glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), textured();
}

CASES(plain, lit, fogged, clipped, offset, smooth, textured, anisotropic, cube, volume, sphere_mapped, multisampled, float_target,
      shaded, shaded_floats, shaded_halves)
