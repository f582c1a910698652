/* The objects and targets of OpenGL 3.3's textures: samplers, storage, arrays and buffers. */
#include <sys/resource.h>

#include "check.h"

/* Uses a program whose colour is this expression of a sampler `s` of this type. */
static void sample(const char *type, const char *expression, int unit) {
    char text[200];
    GLuint program = glCreateProgram(), shader = glCreateShader(GL_FRAGMENT_SHADER);
    snprintf(text, sizeof text, "#version 150 compatibility\nuniform %s s; void main() { gl_FragColor = vec4(%s); }", type, expression);
    glShaderSource(shader, 1, (const GLchar *[]){text}, NULL), glCompileShader(shader), glAttachShader(program, shader);
    glLinkProgram(program), glUseProgram(program), glUniform1i(glGetUniformLocation(program, "s"), unit);
}

static void samplers(void) {
    GLuint name;
    GLint border[4];
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 2, 1, 0, GL_RGB, GL_FLOAT, FLOATS(1, 0, 0, 0, 1, 0)), glEnable(GL_TEXTURE_2D), glTexCoord2f(1.25, 0.5);
    glGenSamplers(1, &name), TRUE(glIsSampler(name)), glSamplerParameteri(name, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    /* The texture's own filter wants mipmaps that it lacks. */
    PAINTS(1, 1, 1, 1), glBindSampler(0, name), EQUAL(get(GL_SAMPLER_BINDING), name), PAINTS(1, 0, 0, 1);
    glSamplerParameteri(name, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE), PAINTS(0, 1, 0, 1);
    glSamplerParameterIiv(name, GL_TEXTURE_BORDER_COLOR, (GLint[]){-1, INT_MAX, 2, 3}), glGetSamplerParameterIiv(name, GL_TEXTURE_BORDER_COLOR, border);
    EQUAL(border[0], -1), EQUAL(border[1], INT_MAX), RAISES(GL_INVALID_ENUM, glSamplerParameteri(name, GL_TEXTURE_BASE_LEVEL, 0));
    glDeleteSamplers(1, &name), EQUAL(get(GL_SAMPLER_BINDING), 0), PAINTS(1, 1, 1, 1), RAISES(GL_INVALID_OPERATION, glBindSampler(0, name));
}

static void swizzles_on_the_last_unit(void) {
    int last = get(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
    glActiveTexture(GL_TEXTURE0 + last), glBindTexture(GL_TEXTURE_2D, 1), glTexImage2D(GL_TEXTURE_2D, 0, GL_RG16F, 1, 1, 0, GL_RG, GL_FLOAT, FLOATS(0.25, 0.5));
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (GLint[]){GL_GREEN, GL_ONE, GL_RED, GL_BLUE});
    sample("sampler2D", "texture(s, vec2(0))", last), PAINTS(0.5, 1, 0.25, 0);
    RAISES(GL_INVALID_ENUM, glActiveTexture(GL_TEXTURE0 + last + 1)), RAISES(GL_INVALID_OPERATION, glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR));
}

static void integers_need_nearest(void) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R16I, 1, 1, 0, GL_RED_INTEGER, GL_INT, (GLint[]){-300}), sample("isampler2D", "equal(texture(s, vec2(0)), ivec4(-300))", 0);
    filter(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST), PAINTS(1, 0, 0, 0), filter(GL_TEXTURE_2D, GL_NEAREST, GL_LINEAR), PAINTS(0, 0, 0, 0);
}

static void immutable_storage(void) {
    GLint width;
    RAISES(GL_INVALID_OPERATION, glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4)), glBindTexture(GL_TEXTURE_2D, 1);
    RAISES(GL_INVALID_ENUM, glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA, 4, 4)), RAISES(GL_INVALID_OPERATION, glTexStorage2D(GL_TEXTURE_2D, 4, GL_RGBA8, 4, 4));
    glTexStorage2D(GL_TEXTURE_2D, 2, GL_RGB8, 5, 2), glGetTexLevelParameteriv(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH, &width), EQUAL(width, 2);
    RAISES(GL_INVALID_OPERATION, texel(GL_RGB8, FLOATS(0, 0, 0, 0)));
    /* It is complete with the levels that it has, and the base level is held within them. */
    glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 2, 1, GL_GREEN, GL_FLOAT, FLOATS(1, 1)), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 7), PAINTS(0, 1, 0, 1);
}

static void arrays(void) {
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA16, 1, 1, 3, 0, GL_RED, GL_FLOAT, FLOATS(0.2, 0.4, 0.6));
    glColor3f(0, 0, 1), paint(), glCopyTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 2, SPOT, SPOT, 1, 1);
    sample("sampler2DArray", "texture(s, vec3(0, 0, 1)) + texture(s, vec3(0, 0, 2))", 0), PAINTS(0.4, 0, 1, 1);
}

static void buffers(void) {
    glBindBuffer(GL_TEXTURE_BUFFER, 1), glBufferData(GL_TEXTURE_BUFFER, 24, FLOATS(0, 0, 0.2, 0.4, 1, 1), GL_STATIC_DRAW);
    glBindTexture(GL_TEXTURE_BUFFER, 1), glTexBuffer(GL_TEXTURE_BUFFER, GL_RG32F, 1), RAISES(GL_INVALID_ENUM, glTexBuffer(GL_TEXTURE_BUFFER, GL_RGB8, 1));
    sample("samplerBuffer", "texelFetch(s, 1).rg, textureSize(s) / 5.0, 1", 0), PAINTS(0.2, 0.4, 0.6, 1);
    glBufferSubData(GL_TEXTURE_BUFFER, 8, 4, FLOATS(1)), PAINTS(1, 0.4, 0.6, 1);
    /* What a mapped buffer gives is undefined, but it does no harm. */
    glMapBuffer(GL_TEXTURE_BUFFER, GL_READ_WRITE), paint(), glUnmapBuffer(GL_TEXTURE_BUFFER), PAINTS(1, 0.4, 0.6, 1);
}

static long peak_megabytes(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss / 1024;
}

/* Each draw sees the cube as it then was, and none keeps a copy of its 6 MB. */
static void editing_a_cube_between_draws(void) {
    for (int face = 0; face < 6; face++) glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB8, 512, 512, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    filter(GL_TEXTURE_CUBE_MAP, GL_NEAREST, GL_NEAREST), glEnable(GL_TEXTURE_CUBE_MAP), glTexCoord3f(-0.001, -0.001, -1), paint(), glFinish();
    long before = peak_megabytes();
    for (int x = 0; x < SIZE; x++) glTexSubImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 0, 256, 256, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &(GLubyte){3 * x}), glRecti(x, 0, x + 1, 1);
    for (int x = 0; x < SIZE; x++) NEAR(red(x, 0) * 255, 3 * x, 0.01);
    TRUE(peak_megabytes() - before < 40);
}

CASES(samplers, swizzles_on_the_last_unit, integers_need_nearest, immutable_storage, arrays, buffers, editing_a_cube_between_draws)
