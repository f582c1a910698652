/* What a context says that it is, and what the core profile leaves out. */
#include "glsl.h"

static void use_core_profile(void) {
    const int attributes[] = {OSMESA_PROFILE, OSMESA_CORE_PROFILE, OSMESA_CONTEXT_MAJOR_VERSION, 3, OSMESA_CONTEXT_MINOR_VERSION, 3, 0};
    OSMesaMakeCurrent(OSMesaCreateContextAttribs(attributes, NULL), calloc(SIZE * SIZE, 4), GL_UNSIGNED_BYTE, SIZE, SIZE);
}

static int offers(const char *extension) {
    int found = 0;
    for (int i = 0; i < get(GL_NUM_EXTENSIONS); i++) found += !strcmp((const char *)glGetStringi(GL_EXTENSIONS, i), extension);
    return found;
}

static void compatibility(void) {
    const char *version = (const char *)glGetString(GL_VERSION);
    EQUAL(version[0] - '0', get(GL_MAJOR_VERSION)), EQUAL(version[2] - '0', get(GL_MINOR_VERSION)), TRUE(strcmp(version, "3.3") > 0);
    EQUAL(get(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT), TRUE(offers("GL_ARB_compatibility"));
    TRUE(strstr((const char *)glGetString(GL_EXTENSIONS), "GL_KHR_debug ")), RAISES(GL_INVALID_VALUE, glGetStringi(GL_EXTENSIONS, get(GL_NUM_EXTENSIONS)));
}

static void core_refuses_what_was_removed(void) {
    use_core_profile(), EQUAL(get(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT), TRUE(!offers("GL_ARB_compatibility") && offers("GL_ARB_sync"));
#define OPERATION(call) RAISES(GL_INVALID_OPERATION, call)
#define ENUM(call) RAISES(GL_INVALID_ENUM, call)
    OPERATION(glBegin(GL_POINTS)), OPERATION(glColor3f(1, 1, 1)), OPERATION(glLoadIdentity()), OPERATION(glNewList(1, GL_COMPILE)), OPERATION(glPushAttrib(1));
    ENUM(glEnable(GL_LIGHTING)), ENUM(glEnable(GL_TEXTURE_2D)), ENUM(glEnable(GL_VERTEX_ARRAY)), ENUM(glGetString(GL_EXTENSIONS));
    ENUM(glPolygonMode(GL_FRONT, GL_LINE)), ENUM(glHint(GL_FOG_HINT, GL_NICEST));
    /* Mesa still answers these. */
    if (!mesa) ENUM(get(GL_MODELVIEW_MATRIX)), ENUM(get(GL_FOG_MODE));
    OPERATION(glBindBuffer(GL_ARRAY_BUFFER, 77)), OPERATION(glBindTexture(GL_TEXTURE_2D, 77)), OPERATION(glBeginQuery(GL_SAMPLES_PASSED, 77));
}

static void core_draws_from_an_array_object(void) {
    GLuint object;
    use_core_profile(), buffer(GL_ARRAY_BUFFER, 24, FLOATS(-1, -1, 3, -1, -1, 3));
    program(GLSL(330, layout(location = 0) in vec4 place; void main() { gl_Position = place; }), GLSL(330, out vec4 colour; void main() { colour = vec4(0, 1, 0, 1); }));
    OPERATION(glVertexAttribPointer(0, 2, GL_FLOAT, 0, 0, NULL)), OPERATION(glDrawArrays(GL_TRIANGLES, 0, 3));
    glGenVertexArrays(1, &object), glBindVertexArray(object), glVertexAttribPointer(0, 2, GL_FLOAT, 0, 0, NULL), glEnableVertexAttribArray(0);
    ENUM(glDrawArrays(GL_QUADS, 0, 4)), glDrawArrays(GL_TRIANGLES, 0, 3), AT(SPOT, SPOT, 0, 1, 0, 1);
}

CASES(compatibility, core_refuses_what_was_removed, core_draws_from_an_array_object)
