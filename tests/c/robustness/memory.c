/* Memory is bounded, and running out of it is an error. Run each case in a process of its own. */
#include "host.h"

#include <malloc.h>

#define STAYS_SMALL() NEAR(status_of("VmHWM") / 1024.0, 0, 256)

/* One vertex in a thousand is in the window, and the last is at the spot. */
static void thirty_million_points(void) {
    glBegin(GL_POINTS);
    for (int i = 1; i < 30000000; i++) glVertex2i(i % 1000 ? -9 : 9, 9);
    glVertex2f(SPOT + 0.5, SPOT + 0.5), glEnd();
}

static void one_long_primitive(void) { thirty_million_points(), EQUAL(area(), 2), STAYS_SMALL(); }

static void one_long_list(void) {
    glNewList(1, GL_COMPILE), paint(), glEndList();
    cap_memory(256);
    glNewList(1, GL_COMPILE), thirty_million_points(), RAISES(GL_OUT_OF_MEMORY, glEndList());
    glCallList(1), EQUAL(area(), 4);
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < 10000000; i++) glTranslatef(1, 2, 3);
    RAISES(GL_OUT_OF_MEMORY, glEndList());
    glCallList(1), EQUAL(area(), 4);
}

static void materials_without_vertices(void) {
    glEnable(GL_LIGHTING), glBegin(GL_POINTS);
    for (int i = 0; i < 2000000; i++) glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(i & 1, 0, 0, 1));
    glVertex2f(9.5, 9.5), glEnd(), EQUAL(area(), 1), STAYS_SMALL();
}

static void never_flushes(void) {
    static GLubyte pixels[512][512][4];
    texel(GL_RGBA, FLOATS(1, 1, 1, 1)), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
    for (int i = 0; i < 300000; i++) glPointSize(1 + i % 2), point(9, 9);
    for (int i = 0; i < 300; i++) glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels), point(9, 9);
    glWindowPos2i(SIZE - 1, SIZE - 1);
    for (int i = 0; i < 300; i++) glDrawPixels(512, 512, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glDisable(GL_TEXTURE_2D), glDisable(GL_LIGHTING), STILL_DRAWS(), STAYS_SMALL();
}

/* A worker takes its storage at its first tile. This pass is long enough for each to get one. */
static void start_workers(void) {
    GLuint name = framebuffer(GL_RGBA8, 0, 1024);
    glPushAttrib(GL_ALL_ATTRIB_BITS), glViewport(0, 0, 1024, 1024), glEnable(GL_BLEND), texel(GL_RGBA, FLOATS(1, 1, 1, 1));
    for (int i = 0; i < 200; i++) fill();
    glFinish(), glPopAttrib(), glDeleteFramebuffers(1, &name);
}

static void animation(void) {
    static GLubyte pixels[SIZE][SIZE][4];
    OSMesaContext home = OSMesaGetCurrentContext();
    long settled = 0;
    start_workers();
    for (int frame = 1; frame <= 10000; frame++) {
        GLuint texture, buffer, list = glGenLists(1);
        glGenTextures(1, &texture), glBindTexture(GL_TEXTURE_2D, texture), texel(GL_RGBA, FLOATS(1, 1, 1, 1));
        glGenBuffers(1, &buffer), glBindBuffer(GL_ARRAY_BUFFER, buffer), glBufferData(GL_ARRAY_BUFFER, 999, pixels, GL_STREAM_DRAW);
        glNewList(list, GL_COMPILE), paint(), glEndList();
        clear(), glCallList(list), glFinish();
        glDeleteTextures(1, &texture), glDeleteBuffers(1, &buffer), glDeleteLists(list, 1);
        OSMesaContext passing = OSMesaCreateContext(OSMESA_RGBA, frame % 2 ? home : NULL);
        OSMesaMakeCurrent(passing, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE), point(0, 0);
        OSMesaMakeCurrent(home, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE), OSMesaDestroyContext(passing);
        if (frame == 1000) settled = mallinfo2().uordblks;
    }
    /* A leak of one smallest block a frame would come to 288 KB. */
    NEAR(mallinfo2().uordblks, settled, 200000), EQUAL(area(), 4), STAYS_SMALL();
}

/* Makes objects until one is refused, deletes them, and draws. */
static void until_refused(void (*make)(GLuint), void (*delete)(GLsizei, const GLuint *)) {
    GLuint count = 0;
    GLenum error;
    do make(++count); while (!(error = glGetError()) && count < 100000);
    EQUAL(error, GL_OUT_OF_MEMORY), TRUE(count > 2);
    for (; count; count--) delete(1, &count);
    STILL_DRAWS();
}

static void make_texture(GLuint name) {
    glBindTexture(GL_TEXTURE_2D, name), glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 100, 100, 0, GL_RGBA, GL_BYTE, NULL);
}
static void make_buffer(GLuint name) { glBindBuffer(GL_ARRAY_BUFFER, name), glBufferData(GL_ARRAY_BUFFER, 9999, NULL, GL_STATIC_DRAW); }
static void make_renderbuffer(GLuint name) {
    glBindRenderbuffer(GL_RENDERBUFFER, name), glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 4096, 4096);
}

static void too_many_objects(void) {
    cap_memory(100);
    RAISES(GL_OUT_OF_MEMORY, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8192, 8192, 0, GL_RGBA, GL_BYTE, NULL));
    RAISES(GL_OUT_OF_MEMORY, EQUAL(glGenLists(4000000), 0));
    until_refused(make_texture, glDeleteTextures), until_refused(make_buffer, glDeleteBuffers);
    until_refused(make_renderbuffer, glDeleteRenderbuffers);
}

/* A framebuffer gets its memory a tile at a time, as it is drawn on. */
static void too_many_tiles(void) {
    cap_memory(100);
    GLuint name = framebuffer(GL_RGBA8, 0, 8192), buffers[] = {1, 2};
    glViewport(0, 0, 8192, 8192), clear(), RAISES(GL_NO_ERROR, glFinish());
    fill(), RAISES(GL_OUT_OF_MEMORY, glFinish());
    glEnable(GL_SCISSOR_TEST);
    for (int y = 0; y < 8192; y += 64) glScissor(0, y, 8192, 1), glClear(GL_COLOR_BUFFER_BIT);
    EQUAL(glGetError(), GL_OUT_OF_MEMORY);
    glDeleteFramebuffers(1, &name), glDeleteRenderbuffers(2, buffers);
    glDisable(GL_SCISSOR_TEST), glViewport(0, 0, SIZE, SIZE), STILL_DRAWS();
}

CASES(one_long_primitive, one_long_list, materials_without_vertices, never_flushes, animation, too_many_objects, too_many_tiles)
