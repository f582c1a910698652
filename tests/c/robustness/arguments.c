/* Absurd arguments get the specified error or are harmless, and the context still draws. */
#include "host.h"

#include <float.h>

static const GLfloat WILD[] = {NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, 1e20, 1e-42, 0};

static void wild_geometry(void) {
    for (int i = 0; i < COUNT(WILD); i++) {
        GLfloat wild = WILD[i];
        glPushAttrib(GL_ALL_ATTRIB_BITS), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_FOG), glEnable(GL_LINE_STIPPLE);
        glPointSize(wild), glLineWidth(wild), glNormal3f(wild, 1, 1), glTexCoord2f(wild, wild), texel(GL_RGBA, FLOATS(1, 1, 1, 1));
        for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++)
            for (int axis = 0; axis < 5; axis++) {
                GLfloat vertex[5] = {9, 9, 0, 1, 1};
                vertex[axis] = wild;
                glPushMatrix(), glScalef(vertex[4], 1, 1);
                glBegin(mode), glVertex2f(1, 1), glVertex4fv(vertex), glVertex2f(70, 1), glVertex2f(-wild, 70), glEnd();
                glRasterPos4fv(vertex), glBitmap(1, 1, wild, wild, wild, wild, (GLubyte[]){128});
                glPopMatrix();
            }
        glPopAttrib(), glGetError(), STILL_DRAWS();
    }
}

static void absurd_sizes(void) {
    EACH(side, -1, INT_MIN, INT_MAX, 65536) {
        RAISES(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, side, side, 0, GL_RGBA, GL_FLOAT, NULL));
        RAISES(GL_INVALID_VALUE, glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, side, side, side, 0, GL_RGBA, GL_FLOAT, NULL));
        RAISES(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, INT_MAX, INT_MIN, side, side, 0));
        glBindRenderbuffer(GL_RENDERBUFFER, 1), RAISES(GL_INVALID_VALUE, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, side, side));
        TRUE(!OSMesaMakeCurrent(OSMesaGetCurrentContext(), subject, GL_UNSIGNED_BYTE, side, side));
    }
    texel(GL_RGBA, FLOATS(1, 1, 1, 1));
    RAISES(GL_INVALID_VALUE, glTexSubImage2D(GL_TEXTURE_2D, 0, INT_MAX, INT_MAX, 1, 1, GL_RGBA, GL_BYTE, subject));
    glBindBuffer(GL_PIXEL_PACK_BUFFER_ARB, 1), glBufferData(GL_PIXEL_PACK_BUFFER_ARB, 64, NULL, GL_STATIC_READ);
    RAISES(GL_OUT_OF_MEMORY, glBufferData(GL_PIXEL_PACK_BUFFER_ARB, LONG_MAX, NULL, GL_STATIC_READ));
    RAISES(GL_INVALID_VALUE, glBufferSubData(GL_PIXEL_PACK_BUFFER_ARB, LONG_MAX, 8, subject));
    RAISES(GL_INVALID_OPERATION, glReadPixels(0, 0, 65536, 65536, GL_RGBA, GL_FLOAT, NULL));
    RAISES(GL_INVALID_VALUE, glReadPixels(0, 0, INT_MAX, INT_MAX, GL_RGBA, GL_FLOAT, NULL));
    RAISES(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_BYTE, (void *)-2));
    RAISES(GL_OUT_OF_MEMORY, glEvalMesh2(GL_FILL, INT_MIN, INT_MAX, INT_MIN, INT_MAX));
    EQUAL(glGenLists(INT_MAX), 0);
    /* An empty rectangle takes no memory, however long its other side. */
    cap_memory(256);
    RAISES(GL_NO_ERROR, glBitmap(0, INT_MAX, 0, 0, 0, 0, (GLubyte *)subject));
    RAISES(GL_NO_ERROR, glDrawPixels(INT_MAX, 0, GL_RGBA, GL_UNSIGNED_BYTE, subject));
    glBindBuffer(GL_PIXEL_PACK_BUFFER_ARB, 0), glCopyPixels(INT_MIN, INT_MIN, INT_MAX, INT_MAX, GL_COLOR), STILL_DRAWS();
}

static void last_names(void) {
    GLuint names[2];
    glBindTexture(GL_TEXTURE_2D, UINT_MAX), glGenTextures(2, names);
    TRUE(glIsTexture(UINT_MAX) && names[0] && names[1] && names[0] != names[1] && names[0] != UINT_MAX && names[1] != UINT_MAX);
    glNewList(UINT_MAX, GL_COMPILE), paint(), glEndList();
    glListBase(UINT_MAX - 1), glCallLists(3, GL_BYTE, "\0\1\2"), EQUAL(area(), 4);
    glDeleteLists(UINT_MAX - 1, INT_MAX), TRUE(!glIsList(UINT_MAX) && glGenLists(3)), STILL_DRAWS();
}

static void past_the_end_of_a_buffer(void) {
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBufferData(GL_ARRAY_BUFFER, 8, FLOATS(9.5, 9.5), GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL), glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_POINTS, 0, INT_MAX), EQUAL(area(), 1);
    glDrawArrays(GL_TRIANGLES, INT_MAX, INT_MAX);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, (GLuint[]){0, UINT_MAX, 1 << 30});
    glBegin(GL_POINTS), glArrayElement(INT_MAX), glEnd();
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1), glDrawElements(GL_POINTS, INT_MAX, GL_UNSIGNED_INT, (void *)-4);
    STILL_DRAWS();
}

/* The random calls found this. */
static void offsets_with_no_buffer(void) {
    glInterleavedArrays(GL_T2F_N3F_V3F, 0, NULL), glDrawArrays(GL_POINTS, 0, 9);
    glBegin(GL_POINTS), glArrayElement(300), glEnd(), glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, (void *)8);
    EQUAL(area(), 0), STILL_DRAWS();
}

static void lists_that_call_themselves(void) {
    glNewList(1, GL_COMPILE), glTranslatef(1, 0, 0), glCallList(1), glEndList();
    glNewList(2, GL_COMPILE), glCallList(2), glCallList(3), glCallList(2), glEndList();
    glNewList(3, GL_COMPILE), glCallLists(2, GL_BYTE, "\2\3"), glEndList();
    glCallList(1), glCallList(2), point(0.5, 0.5), EQUAL(red(get(GL_MAX_LIST_NESTING), 0), 1);
    glLoadIdentity(), STILL_DRAWS();
}

static void deleted_in_use(void) {
    GLuint one = 1, target = framebuffer(GL_RGBA8, 0, SIZE);
    fill(), glDeleteRenderbuffers(1, &one), glDeleteFramebuffers(1, &target);
    glBindTexture(GL_TEXTURE_2D, one), texel(GL_RGBA, FLOATS(0, 1, 0, 1)), paint();
    glDeleteTextures(1, &one), AT(SPOT, SPOT, 0, 1, 0, 1);
    glBindBuffer(GL_ARRAY_BUFFER, one), glBufferData(GL_ARRAY_BUFFER, 64, NULL, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, (void *)8), glEnableClientState(GL_VERTEX_ARRAY), glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    TRUE(glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE)), RAISES(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 1));
    glDeleteBuffers(1, &one), glDrawArrays(GL_POINTS, 0, 1), glPopClientAttrib(), glDrawArrays(GL_POINTS, 0, 1);
    glBeginQuery(GL_SAMPLES_PASSED, one), paint(), glDeleteQueries(1, &one), STILL_DRAWS();
}

/* An array keeps its buffer when another context deletes that, even once the name is used again. */
static void a_name_used_again(void) {
    static GLubyte pixels[SIZE][SIZE][4];
    GLuint one = 1;
    OSMesaContext home = OSMesaGetCurrentContext();
    glBindBuffer(GL_ARRAY_BUFFER, one), glBufferData(GL_ARRAY_BUFFER, 8, FLOATS(9.5, 9.5), GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL), glEnableClientState(GL_VERTEX_ARRAY), glBindBuffer(GL_ARRAY_BUFFER, 0);
    new_context(home), glDeleteBuffers(1, &one), glBindBuffer(GL_ARRAY_BUFFER, one);
    OSMesaMakeCurrent(home, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE), glDeleteBuffers(1, &one);
    clear(), glDrawArrays(GL_POINTS, 0, 1), EQUAL(area(), 1);
}

static void no_context(void) {
    keep_workers_busy(1), glBegin(GL_POINTS), OSMesaDestroyContext(OSMesaGetCurrentContext());
    fill(), glFinish(), TRUE(!glGetString(GL_VERSION) && !glGenLists(1) && get(GL_MAX_LIGHTS) == -1);
    new_context(NULL), use_window_coordinates(), STILL_DRAWS();
}

CASES(wild_geometry, absurd_sizes, last_names, past_the_end_of_a_buffer, offsets_with_no_buffer,
      lists_that_call_themselves, deleted_in_use, a_name_used_again, no_context)
