/* Mapped ranges, copies and indexed bindings of buffer objects. */
#include "glsl.h"

static int holds(GLenum target, const char *want) {
    char got[16] = "";
    glGetBufferSubData(target, 0, strlen(want), got);
    return !strcmp(got, want);
}

static void mapped_ranges(void) {
    const GLenum target = GL_COPY_WRITE_BUFFER;
    void *pointer;
    buffer(target, 8, "abcdefgh");
    char *mapped = glMapBufferRange(target, 2, 4, GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
    glGetBufferPointerv(target, GL_BUFFER_MAP_POINTER, &pointer), TRUE(pointer == mapped);
    EQUAL(INTEGER_OF(glGetBufferParameteriv, target, GL_BUFFER_MAP_OFFSET), 2), EQUAL(INTEGER_OF(glGetBufferParameteriv, target, GL_BUFFER_MAP_LENGTH), 4);
    EQUAL(INTEGER_OF(glGetBufferParameteriv, target, GL_BUFFER_ACCESS), GL_WRITE_ONLY);
    memcpy(mapped, "CDEF", 4), glFlushMappedBufferRange(target, 0, 4), RAISES(GL_INVALID_VALUE, glFlushMappedBufferRange(target, 1, 4));
    RAISES(GL_INVALID_OPERATION, glMapBufferRange(target, 0, 1, GL_MAP_READ_BIT)), TRUE(glUnmapBuffer(target)), TRUE(holds(target, "abCDEFgh"));
    EQUAL(INTEGER_OF(glGetBufferParameteriv, target, GL_BUFFER_ACCESS_FLAGS), 0);
    RAISES(GL_INVALID_VALUE, glMapBufferRange(target, 5, 4, GL_MAP_READ_BIT)), RAISES(GL_INVALID_OPERATION, glMapBufferRange(target, 0, 4, 0));
    RAISES(GL_INVALID_OPERATION, glMapBufferRange(target, 0, 4, GL_MAP_READ_BIT | GL_MAP_INVALIDATE_RANGE_BIT));
}

static void copies(void) {
    const GLenum from = GL_COPY_READ_BUFFER, to = GL_COPY_WRITE_BUFFER;
    buffer(from, 8, "abcdefgh"), buffer(to, 4, "....");
    glCopyBufferSubData(from, to, 5, 1, 2), TRUE(holds(to, ".fg.")), glCopyBufferSubData(from, from, 0, 4, 4), TRUE(holds(from, "abcdabcd"));
    RAISES(GL_INVALID_VALUE, glCopyBufferSubData(from, from, 0, 3, 4)), RAISES(GL_INVALID_VALUE, glCopyBufferSubData(from, to, 0, 0, 5));
    glMapBuffer(from, GL_READ_ONLY), RAISES(GL_INVALID_OPERATION, glCopyBufferSubData(from, to, 0, 0, 1)), TRUE(holds(to, ".fg."));
}

static void indexed_bindings(void) {
    GLuint name = buffer(GL_ARRAY_BUFFER, 1024, NULL);
    GLint64 wide;
    glBindBufferRange(GL_UNIFORM_BUFFER, 3, name, 256, 32), EQUAL(get(GL_UNIFORM_BUFFER_BINDING), name);
    EQUAL(INTEGER_OF(glGetIntegeri_v, GL_UNIFORM_BUFFER_START, 3), 256), glGetInteger64i_v(GL_UNIFORM_BUFFER_SIZE, 3, &wide), EQUAL(wide, 32);
    glBindBufferBase(GL_UNIFORM_BUFFER, 3, name), EQUAL(INTEGER_OF(glGetIntegeri_v, GL_UNIFORM_BUFFER_SIZE, 3), 0);
    RAISES(GL_INVALID_VALUE, glBindBufferRange(GL_UNIFORM_BUFFER, 0, name, 1, 32)), RAISES(GL_INVALID_VALUE, glBindBufferRange(GL_UNIFORM_BUFFER, 0, name, 0, 0));
    RAISES(GL_INVALID_VALUE, glBindBufferBase(GL_UNIFORM_BUFFER, get(GL_MAX_UNIFORM_BUFFER_BINDINGS), name));
    RAISES(GL_INVALID_ENUM, glBindBufferBase(GL_ARRAY_BUFFER, 0, name));
    glDeleteBuffers(1, &name), EQUAL(INTEGER_OF(glGetIntegeri_v, GL_UNIFORM_BUFFER_BINDING, 3), 0), EQUAL(get(GL_UNIFORM_BUFFER_BINDING), 0);
}

CASES(mapped_ranges, copies, indexed_bindings)
