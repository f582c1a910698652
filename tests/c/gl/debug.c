/* GL_KHR_debug: messages, their filters and groups, and labels. */
#include "glsl.h"

static struct { int count; GLenum source, type; char text[4096]; } heard;

static void listen(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *user) {
    heard.count++, heard.source = source, heard.type = type, sprintf(heard.text, "%.*s", length, text), TRUE(user == &heard);
    /* Mesa leaves out the zero where the program did. */
    if (!mesa) EQUAL(strlen(text), length);
}

static int is_heard(GLuint id, GLenum severity) {
    heard.count = 0, glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, -1, "mark");
    return heard.count;
}

static void errors_are_explained(void) {
    glDebugMessageCallback(listen, &heard), heard.count = 0, RAISES(GL_INVALID_VALUE, glLineWidth(-1)), EQUAL(heard.count, 0);
    glEnable(GL_DEBUG_OUTPUT), RAISES(GL_INVALID_VALUE, glLineWidth(-1)), EQUAL(heard.count, 1);
    EQUAL(heard.source, GL_DEBUG_SOURCE_API), EQUAL(heard.type, GL_DEBUG_TYPE_ERROR), TRUE(strstr(heard.text, "GL_INVALID_VALUE in glLineWidth"));
    /* The words are ferrogl's own. */
    if (!mesa) TRUE(strstr(heard.text, "(-1): the width must be above 0"));
    shader(GL_VERTEX_SHADER, "nonsense"), EQUAL(heard.source, GL_DEBUG_SOURCE_SHADER_COMPILER), TRUE(strstr(heard.text, "error"));
}

static void filters_and_groups(void) {
    glEnable(GL_DEBUG_OUTPUT), glDebugMessageCallback(listen, &heard), TRUE(is_heard(1, GL_DEBUG_SEVERITY_HIGH) && !is_heard(1, GL_DEBUG_SEVERITY_LOW));
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, 5, "inner part"), EQUAL(get(GL_DEBUG_GROUP_STACK_DEPTH), 2);
    glDebugMessageControl(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, GL_DONT_CARE, 1, (GLuint[]){1}, GL_FALSE);
    TRUE(!is_heard(1, GL_DEBUG_SEVERITY_HIGH) && is_heard(2, GL_DEBUG_SEVERITY_HIGH));
    glPopDebugGroup(), EQUAL(heard.type, GL_DEBUG_TYPE_POP_GROUP), TRUE(!strcmp(heard.text, "inner")), TRUE(is_heard(1, GL_DEBUG_SEVERITY_HIGH));
    RAISES(GL_STACK_UNDERFLOW, glPopDebugGroup());
    RAISES(GL_INVALID_OPERATION, glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 1, (GLuint[]){1}, GL_FALSE));
}

static void the_log(void) {
    GLuint ids[3];
    GLsizei lengths[3];
    char texts[12];
    glEnable(GL_DEBUG_OUTPUT);
    for (int id = 4; id < 7; id++) is_heard(id, GL_DEBUG_SEVERITY_HIGH);
    EQUAL(get(GL_DEBUG_LOGGED_MESSAGES), 3), EQUAL(get(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH), 5);
    EQUAL(glGetDebugMessageLog(3, sizeof texts, NULL, NULL, ids, NULL, lengths, texts), 2), EQUAL(ids[1], 5), EQUAL(lengths[1], 5), TRUE(!memcmp(texts, "mark\0mark", 10));
    EQUAL(glGetDebugMessageLog(3, 0, NULL, NULL, ids, NULL, NULL, NULL), 1), EQUAL(*ids, 6);
}

static void labels(void) {
    GLuint texture = 5, sampler, query, names[] = {buffer(GL_ARRAY_BUFFER, 1, NULL), glCreateProgram(), glGenLists(1), texture, 0, 0};
    GLenum kinds[] = {GL_BUFFER, GL_PROGRAM, GL_DISPLAY_LIST, GL_TEXTURE, GL_SAMPLER, GL_QUERY};
    GLsizei length;
    char text[4];
    glBindTexture(GL_TEXTURE_2D, texture), glGenSamplers(1, &sampler), glGenQueries(1, &query), names[4] = sampler, names[5] = query;
    for (int i = 0; i < COUNT(kinds); i++) {
        glObjectLabel(kinds[i], names[i], -1, "teapot"), glGetObjectLabel(kinds[i], names[i], sizeof text, &length, text), TRUE(!strcmp(text, "tea")), EQUAL(length, 3);
        glGetObjectLabel(kinds[i], names[i], 0, &length, NULL), EQUAL(length, 6), RAISES(GL_INVALID_VALUE, glObjectLabel(kinds[i], 999, -1, ""));
        glObjectLabel(kinds[i], names[i], 0, NULL), glGetObjectLabel(kinds[i], names[i], sizeof text, &length, text), EQUAL(length, 0);
    }
    RAISES(GL_INVALID_ENUM, glObjectLabel(GL_FOG, 1, -1, "")), RAISES(GL_INVALID_VALUE, glObjectLabel(GL_SHADER, names[1], -1, ""));
}

CASES(errors_are_explained, filters_and_groups, the_log, labels)
