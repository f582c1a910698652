/* The life of shader and program objects, and what a linked program says of itself. */
#include "glsl.h"

static const char *const RED = GLSL(110, void main() { gl_FragColor = vec4(1, 0, 0, 1); });

static void sources_and_logs(void) {
    const char *parts[] = {"void main() {", "} and more"};
    char text[400];
    GLsizei length;
    GLuint name = glCreateShader(GL_FRAGMENT_SHADER);
    EQUAL(INTEGER_OF(glGetShaderiv, name, GL_SHADER_SOURCE_LENGTH), 0), EQUAL(INTEGER_OF(glGetShaderiv, name, GL_INFO_LOG_LENGTH), 0);
    glShaderSource(name, 2, parts, (GLint[]){-1, 1}), glCompileShader(name), TRUE(INTEGER_OF(glGetShaderiv, name, GL_COMPILE_STATUS));
    EQUAL(INTEGER_OF(glGetShaderiv, name, GL_SHADER_SOURCE_LENGTH), 15);
    glGetShaderSource(name, 5, &length, text), EQUAL(length, 4), TRUE(!strcmp(text, "void"));
    glShaderSource(name, 2, parts, NULL), TRUE(INTEGER_OF(glGetShaderiv, name, GL_COMPILE_STATUS));
    glCompileShader(name), TRUE(!INTEGER_OF(glGetShaderiv, name, GL_COMPILE_STATUS));
    glGetShaderInfoLog(name, sizeof text, &length, text), TRUE(strstr(text, "error")), EQUAL(INTEGER_OF(glGetShaderiv, name, GL_INFO_LOG_LENGTH), length + 1);
}

static void deletion_waits_for_the_last_use(void) {
    GLuint name = program(NULL, RED), part;
    glGetAttachedShaders(name, 1, NULL, &part), TRUE(INTEGER_OF(glGetShaderiv, part, GL_DELETE_STATUS));
    glDeleteProgram(name), glDeleteProgram(name), TRUE(glIsProgram(name) && glIsShader(part)), PAINTS(1, 0, 0, 1);
    glUseProgram(0), TRUE(!glIsProgram(name) && !glIsShader(part)), PAINTS(1, 1, 1, 1);
}

static void a_failed_link_keeps_the_old_code(void) {
    GLuint name = program(NULL, RED), bad = shader(GL_VERTEX_SHADER, "nonsense");
    glAttachShader(name, bad), glLinkProgram(name), TRUE(!INTEGER_OF(glGetProgramiv, name, GL_LINK_STATUS)), PAINTS(1, 0, 0, 1);
    RAISES(GL_INVALID_OPERATION, glUseProgram(name)), RAISES(GL_INVALID_OPERATION, EQUAL(glGetUniformLocation(name, "x"), -1));
}

static void a_new_link_takes_effect_at_once(void) {
    GLuint name = program(NULL, RED), part;
    PAINTS(1, 0, 0, 1), glGetAttachedShaders(name, 1, NULL, &part), glDetachShader(name, part);
    glAttachShader(name, shader(GL_FRAGMENT_SHADER, GLSL(110, void main() { gl_FragColor = vec4(0, 1, 0, 1); })));
    glLinkProgram(name), PAINTS(0, 1, 0, 1);
}

static void wrong_names(void) {
    GLuint name = glCreateProgram(), part = shader(GL_FRAGMENT_SHADER, RED);
    RAISES(GL_INVALID_ENUM, glCreateShader(GL_FOG)), RAISES(GL_INVALID_VALUE, glCompileShader(999)), RAISES(GL_INVALID_OPERATION, glCompileShader(name));
    RAISES(GL_INVALID_OPERATION, glLinkProgram(part)), RAISES(GL_INVALID_OPERATION, glDetachShader(name, part)), RAISES(GL_NO_ERROR, glDeleteProgram(0));
    glAttachShader(name, part), RAISES(GL_INVALID_OPERATION, glAttachShader(name, part));
    RAISES(GL_INVALID_OPERATION, glBindAttribLocation(name, 1, "gl_Color")), RAISES(GL_INVALID_VALUE, glBindFragDataLocationIndexed(name, 1, 1, "x"));
}

static void attributes_and_outputs(void) {
    GLuint name = unlinked(GLSL(330, in mat2 turn; layout(location = 7) in vec4 place; void main() { gl_Position = place * turn[1].x; }),
                           GLSL(330, out vec4 first, second; void main() { first = second = vec4(1); }));
    char text[9];
    GLint size, seen = 0;
    GLenum type;
    glBindAttribLocation(name, 2, "turn"), glBindAttribLocation(name, 4, "turn"), glBindAttribLocation(name, 1, "place");
    glBindFragDataLocation(name, 0, "first"), glBindFragDataLocationIndexed(name, 0, 1, "second"), link_and_use(name);
    EQUAL(glGetAttribLocation(name, "turn"), 4), EQUAL(glGetAttribLocation(name, "place"), 7), EQUAL(glGetAttribLocation(name, "none"), -1);
    EQUAL(glGetFragDataLocation(name, "second"), 0), EQUAL(glGetFragDataIndex(name, "second"), 1);
    EQUAL(INTEGER_OF(glGetProgramiv, name, GL_ACTIVE_ATTRIBUTES), 2), EQUAL(INTEGER_OF(glGetProgramiv, name, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH), 6);
    for (int i = 0; i < 2; i++) glGetActiveAttrib(name, i, sizeof text, NULL, &size, &type, text), seen += !strcmp(text, "turn") && type == GL_FLOAT_MAT2 && size == 1;
    EQUAL(seen, 1), RAISES(GL_INVALID_VALUE, glGetActiveAttrib(name, 2, sizeof text, NULL, &size, &type, text));
    RAISES(GL_INVALID_OPERATION, glGetProgramiv(name, GL_GEOMETRY_VERTICES_OUT, &size));
}

static void samplers_of_two_types(void) {
    GLuint name = program(NULL, GLSL(110, uniform sampler2D a; uniform sampler3D b; void main() { gl_FragColor = texture2D(a, vec2(0)) + texture3D(b, vec3(0)); }));
    glUniform1i(location("a"), 1), glUniform1i(location("b"), 1), glValidateProgram(name), TRUE(!INTEGER_OF(glGetProgramiv, name, GL_VALIDATE_STATUS));
    RAISES(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 1));
    glUniform1i(location("b"), 2), glValidateProgram(name), TRUE(INTEGER_OF(glGetProgramiv, name, GL_VALIDATE_STATUS));
}

static void handles_are_names(void) {
    GLhandleARB name = glCreateProgramObjectARB(), part = shader(GL_FRAGMENT_SHADER, RED);
    glAttachObjectARB(name, part), glLinkProgramARB(name), glUseProgramObjectARB(name), EQUAL(glGetHandleARB(GL_PROGRAM_OBJECT_ARB), name);
    EQUAL(INTEGER_OF(glGetObjectParameterivARB, part, GL_OBJECT_TYPE_ARB), GL_SHADER_OBJECT_ARB);
    EQUAL(INTEGER_OF(glGetObjectParameterivARB, part, GL_OBJECT_SUBTYPE_ARB), GL_FRAGMENT_SHADER);
    TRUE(INTEGER_OF(glGetObjectParameterivARB, name, GL_OBJECT_LINK_STATUS_ARB)), PAINTS(1, 0, 0, 1);
}

static void programs_are_shared(void) {
    GLuint name = program(NULL, RED);
    new_context(OSMesaGetCurrentContext()), use_window_coordinates(), EQUAL(get(GL_CURRENT_PROGRAM), 0);
    glDeleteProgram(name), glUseProgram(name), PAINTS(1, 0, 0, 1);
}

CASES(sources_and_logs, deletion_waits_for_the_last_use, a_failed_link_keeps_the_old_code, a_new_link_takes_effect_at_once, wrong_names,
      attributes_and_outputs, samplers_of_two_types, handles_are_names, programs_are_shared)
