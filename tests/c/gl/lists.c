/* What display lists record, and objects that contexts share. */
#include "check.h"

static void compiling_and_executing(void) {
    GLuint first = glGenLists(2);
    glNewList(first, GL_COMPILE), glLineWidth(3), paint(), EQUAL(get(GL_LIST_INDEX), first), glEndList(), EQUAL(area(), 0), EQUAL(get(GL_LINE_WIDTH), 1);
    glNewList(first + 1, GL_COMPILE_AND_EXECUTE), glCallList(first), glEndList(), EQUAL(area(), 4), EQUAL(get(GL_LINE_WIDTH), 3);
    /* A call is by name, so it follows a new definition. */
    glNewList(first, GL_COMPILE), fill(), glEndList(), glListBase(first), glCallLists(1, GL_2_BYTES, "\0\1"), EQUAL(area(), SIZE * SIZE);
    glNewList(first, GL_COMPILE), RAISES(GL_NO_ERROR, glEnable(0)), glEndList(), RAISES(GL_INVALID_ENUM, glCallList(first));
    glDeleteLists(first, 2), TRUE(!glIsList(first + 1));
}

static void memory_is_read_when_compiled(void) {
    GLfloat corners[] = {60, 60, 70, 60, 70, 70, 60, 70}, colour[] = {1, 0.4, 0, 1};
    glVertexPointer(2, GL_FLOAT, 0, corners), glEnableClientState(GL_VERTEX_ARRAY);
    glNewList(1, GL_COMPILE), glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, colour), texel(GL_RGBA, colour), glDrawArrays(GL_QUADS, 0, 4), glEndList();
    memset(corners, 0, sizeof corners), memset(colour, 0, sizeof colour), glPixelStorei(GL_UNPACK_SWAP_BYTES, 1);
    glCallList(1), AT(0, 0, 1, 0.4, 0, 1), AT(SPOT, SPOT, 1, 0.4, 0, 1), EQUAL(area(), 101);
}

static void some_commands_are_never_compiled(void) {
    GLint width;
    glNewList(1, GL_COMPILE), glPixelStorei(GL_PACK_ALIGNMENT, 8), glEnableClientState(GL_COLOR_ARRAY), glBindBuffer(GL_ARRAY_BUFFER, 5);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_BYTE, NULL), glEndList();
    EQUAL(get(GL_PACK_ALIGNMENT), 8), TRUE(glIsEnabled(GL_COLOR_ARRAY)), EQUAL(get(GL_ARRAY_BUFFER_BINDING), 5);
    glGetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width), EQUAL(width, 4);
}

static void a_primitive_may_span_lists(void) {
    glNewList(1, GL_COMPILE), glVertex2i(70, 60), glVertex2i(70, 70), glColor3f(1, 0, 0), glEndList();
    glBegin(GL_QUADS), glVertex2i(60, 60), glCallList(1), glVertex2i(60, 70), glEnd(), EQUAL(area(), 100), PAINTS(1, 0, 0, 1);
}

static void sharing(void) {
    GLfloat value;
    glNewList(7, GL_COMPILE), paint(), glEndList(), glBindTexture(GL_TEXTURE_2D, 7), texel(GL_RGBA, FLOATS(0, 1, 0, 1));
    glBindBuffer(GL_ARRAY_BUFFER, 7), glBufferData(GL_ARRAY_BUFFER, 4, FLOATS(42), GL_STATIC_DRAW), glFinish();
    OSMesaContext first = OSMesaGetCurrentContext();
    new_context(first), OSMesaDestroyContext(first), use_window_coordinates(), TRUE(!glIsEnabled(GL_TEXTURE_2D));
    glBindTexture(GL_TEXTURE_2D, 7), glEnable(GL_TEXTURE_2D), glCallList(7), AT(SPOT, SPOT, 0, 1, 0, 1);
    glBindBuffer(GL_ARRAY_BUFFER, 7), glGetBufferSubData(GL_ARRAY_BUFFER, 0, 4, &value), EQUAL(value, 42);
    new_context(NULL), TRUE(!glIsList(7) && !glIsTexture(7) && !glIsBuffer(7));
}

CASES(compiling_and_executing, memory_is_read_when_compiled, some_commands_are_never_compiled, a_primitive_may_span_lists, sharing)
