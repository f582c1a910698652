/* Uniforms: setting and reading them, blocks, and the built-in ones. */
#include "glsl.h"

static const char *const PLAIN = GLSL(130, uniform vec4 colour = vec4(0, 0, 1, 1); void main() { gl_FragColor = colour; });

static void each_draw_keeps_its_values(void) {
    program(NULL, PLAIN), glRecti(0, 0, 2, 2), glUniform4f(location("colour"), 0.25, 0.5, 0.75, 1), paint();
    AT(0, 0, 0, 0, 1, 1), AT(SPOT, SPOT, 0.25, 0.5, 0.75, 1);
}

static void types_and_arrays(void) {
    GLuint name = program(NULL, GLSL(130, uniform float f[3]; uniform bvec2 b; uniform uint u; uniform mat2x3 m; uniform sampler2D s;
                                     void main() { gl_FragColor = vec4(f[0] + f[2], b, float(u) + m[1].z) * texture(s, vec2(0)); }));
    GLfloat got[6];
    GLint flags[2];
    GLuint whole;
    glUniform1fv(location("f[1]"), 9, FLOATS(1, 2, 3, 4, 5, 6, 7, 8, 9)), glGetUniformfv(name, location("f[2]"), got), EQUAL(*got, 2);
    glGetUniformfv(name, location("f"), got), EQUAL(*got, 0), EQUAL(location("f[3]"), -1);
    glUniform2f(location("b"), -0.0, 0.5), glGetUniformiv(name, location("b"), flags), EQUAL(flags[0], 0), EQUAL(flags[1], 1);
    glUniform1ui(location("u"), 4000000001u), glGetUniformuiv(name, location("u"), &whole), EQUAL(whole, 4000000001u);
    glUniformMatrix2x3fv(location("m"), 1, GL_TRUE, FLOATS(1, 2, 3, 4, 5, 6)), glGetUniformfv(name, location("m"), got), EQUAL(got[1], 3), EQUAL(got[3], 2);
#define OPERATION(call) RAISES(GL_INVALID_OPERATION, call)
    OPERATION(glUniform1i(location("f"), 1)), OPERATION(glUniform2f(location("f"), 1, 1)), OPERATION(glUniform1i(location("u"), 1));
    OPERATION(glUniform1f(location("s"), 1)), OPERATION(glUniform1uiv(location("u"), 2, (GLuint[]){1, 2})), OPERATION(glUniform1f(-2, 0));
    OPERATION(glUniformMatrix3x2fv(location("m"), 1, 0, got)), OPERATION(glGetUniformfv(name, -1, got));
    RAISES(GL_INVALID_VALUE, glUniform1i(location("s"), 9999)), RAISES(GL_INVALID_VALUE, glUniform1fv(location("f"), -1, got));
    RAISES(GL_NO_ERROR, glUniform1f(-1, 0)), glUseProgram(0), OPERATION(glUniform1f(-1, 0));
}

static void lists_hold_a_copy(void) {
    GLuint name = program(NULL, PLAIN);
    GLfloat colour[] = {0, 1, 0, 1};
    GLint place = location("colour");
    glUseProgram(0), glNewList(1, GL_COMPILE), glUseProgram(name), glUniform4fv(place, 1, colour), glEndList();
    colour[0] = 1, EQUAL(get(GL_CURRENT_PROGRAM), 0), glCallList(1), PAINTS(0, 1, 0, 1);
}

static void blocks(void) {
    GLuint name = program(NULL, GLSL(140, layout(std140) uniform Light { float power; vec3 tints[2]; layout(row_major) mat2 turn; };
                                     out vec4 colour; void main() { colour = vec4(tints[1] * power, turn[0].y); }));
    GLuint block = glGetUniformBlockIndex(name, "Light"), indices[3];
    GLint got[2], start = get(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT);
    EQUAL(glGetUniformBlockIndex(name, "none"), GL_INVALID_INDEX), EQUAL(location("power"), -1);
    EQUAL(INTEGER_OF(glGetActiveUniformBlockiv, name, block, GL_UNIFORM_BLOCK_DATA_SIZE), 80);
    EQUAL(INTEGER_OF(glGetActiveUniformBlockiv, name, block, GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS), 3);
    glGetUniformIndices(name, 3, (const char *[]){"tints", "turn", "none"}, indices), EQUAL(indices[2], GL_INVALID_INDEX);
    glGetActiveUniformsiv(name, 2, indices, GL_UNIFORM_OFFSET, got), EQUAL(got[0], 16), EQUAL(got[1], 48);
    glGetActiveUniformsiv(name, 2, indices, GL_UNIFORM_ARRAY_STRIDE, got), EQUAL(got[0], 16), EQUAL(got[1], 0);
    glGetActiveUniformsiv(name, 2, indices, GL_UNIFORM_IS_ROW_MAJOR, got), EQUAL(got[0], 0), EQUAL(got[1], 1);

    GLuint store = buffer(GL_UNIFORM_BUFFER, start + 80, NULL);
    glBufferSubData(GL_UNIFORM_BUFFER, start, 80, (GLfloat[20]){[0] = 0.5, [8] = 1, 0.5, 2, [16] = 1});
    glUniformBlockBinding(name, block, 5), glBindBufferRange(GL_UNIFORM_BUFFER, 5, store, start, 80), glRecti(0, 0, 2, 2);
    /* Mesa holds immediate-mode vertices back, and would draw them with the later bytes. */
    if (mesa) glFinish();
    glBufferSubData(GL_UNIFORM_BUFFER, start, 4, FLOATS(0.25)), paint();
    AT(0, 0, 0.5, 0.25, 1, 1), AT(SPOT, SPOT, 0.25, 0.125, 0.5, 1);
}

static void shows(const char *expression) {
    char source[200];
    snprintf(source, sizeof source, "void main() { gl_FragColor = %s; }", expression), ABOUT("%.70s", expression), program(NULL, source);
}

static void built_in_uniforms(void) {
    glLightfv(GL_LIGHT2, GL_DIFFUSE, FLOATS(0.5, 1, 1, 1)), glLightfv(GL_LIGHT2, GL_POSITION, FLOATS(3, 0, 0, 0)), glLightf(GL_LIGHT2, GL_SPOT_CUTOFF, 60);
    shows("vec4(gl_LightSource[2].halfVector.xyz, gl_LightSource[2].spotCosCutoff)"), PAINTS(M_SQRT1_2, 0, M_SQRT1_2, 0.5);
    shows("vec4(gl_FrontLightProduct[2].diffuse.rgb, gl_FrontLightModelProduct.sceneColor.r)"), PAINTS(0.4, 0.8, 0.8, 0.04);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(1, 0, 0, 1)), PAINTS(0.5, 0, 0, 0.04);
    glFogf(GL_FOG_END, 5), glFogf(GL_FOG_START, 1), glDepthRange(0.25, 1), glPointSize(0.5);
    shows("vec4(gl_Fog.scale, gl_DepthRange.diff, gl_Point.size, gl_Fog.density)"), PAINTS(0.25, 0.75, 0.5, 1);
    shows("vec4(gl_NormalMatrix[2].z, gl_ModelViewMatrixInverse[3].z, gl_ModelViewMatrixTranspose[2].w + 1.0, 1)"), PAINTS(1, 0, 1, 1);
    glTranslatef(0, 0, -0.5), glScalef(1, 1, 4), PAINTS(0.25, 0.125, 0.5, 1);
}

CASES(each_draw_keeps_its_values, types_and_arrays, lists_hold_a_copy, blocks, built_in_uniforms)
