/* GLX against its specification, judged by what the server shows. Mesa passes this too. */
#include <GL/glx.h>
#include <pthread.h>

#include "expect.h"
#include "profiles.h"
#include "x11.h"

enum { BAD_DRAWABLE = 2, BAD_CONFIG = 9 };

static int last_error, error_base;
static XVisualInfo *single, *doubled;
static GLXFBConfig config;
static GLXContext context;
static Window window;

static int keep_error(Display *display, XErrorEvent *error) {
    (void)display;
    return last_error = error->error_code;
}

static int take_error(void) {
    XSync(dpy, False);
    int error = last_error;
    return last_error = 0, error;
}

static void swaps_and_resizes(void) {
    fill(RED);
    glColor3f(0, 1, 0);
    glRectf(-1, 0, 1, 1);
    glXSwapBuffers(dpy, window);
    fill(BLUE);
    glFinish();
    EXPECT(shown(window, 5, 0) == GREEN && shown(window, 5, 29) == RED);

    XResizeWindow(dpy, window, 90, 70);
    XSync(dpy, False);
    glXSwapBuffers(dpy, window); /* A swap takes up the new size. */
    glViewport(0, 0, 90, 70);
    fill(BLUE);
    glXSwapBuffers(dpy, window);
    EXPECT(shown(window, 89, 69) == BLUE);

    glDrawBuffer(GL_FRONT);
    fill(GREEN);
    glFinish();
    EXPECT(shown(window, 89, 69) == GREEN);
    glDrawBuffer(GL_BACK);
}

static void single_buffers(void) {
    GLXContext own = glXCreateContext(dpy, single, NULL, True);
    Window second = new_window(single, 200);
    glXMakeCurrent(dpy, second, own);
    fill(RED);
    glFlush();
    glXWaitGL();
    EXPECT(!integer(GL_DOUBLEBUFFER) && shown(second, 0, 0) == RED);

    Pixmap pixmap = XCreatePixmap(dpy, second, 8, 8, single->depth);
    GLXPixmap drawable = glXCreateGLXPixmap(dpy, single, pixmap);
    glXMakeCurrent(dpy, drawable, own);
    glXDestroyContext(dpy, own); /* It lasts while it is current. */
    fill(BLUE);
    glFinish();
    EXPECT(shown(pixmap, 7, 7) == BLUE);
    glXMakeCurrent(dpy, window, context);
    glXDestroyGLXPixmap(dpy, drawable);
}

static void *draw_in_a_pbuffer(void *unused) {
    const int size[] = {GLX_PBUFFER_WIDTH, 12, GLX_PBUFFER_HEIGHT, 5, None};
    GLXPbuffer pbuffer = glXCreatePbuffer(dpy, config, size);
    GLXContext own = glXCreateNewContext(dpy, config, GLX_RGBA_TYPE, context, True);
    unsigned width = 0;
    glXQueryDrawable(dpy, pbuffer, GLX_WIDTH, &width);
    EXPECT(width == 12 && glXMakeContextCurrent(dpy, pbuffer, pbuffer, own));
    glCallList(1);
    EXPECT(pixel(11, 4) == GREEN && integer(GL_SAMPLES) == 4);
    glXMakeContextCurrent(dpy, None, None, NULL);
    glXDestroyPbuffer(dpy, pbuffer);
    return unused;
}

/* The server draws the same text on the same background. */
static void fonts(void) {
    XFontStruct *font = XLoadQueryFont(dpy, "fixed");
    Pixmap expected = XCreatePixmap(dpy, window, 30, 20, doubled->depth);
    GC gc = XCreateGC(dpy, expected, GCFont, &(XGCValues){.font = font->fid});
    XFillRectangle(dpy, expected, gc, 0, 0, 30, 20);
    XSetForeground(dpy, gc, doubled->green_mask);
    XDrawString(dpy, expected, gc, 0, 14, "gjR", 3);

    glXUseXFont(font->fid, 32, 96, 1032);
    fill(0);
    glColor3f(0, 1, 0);
    glRasterPos2f(-1, -1);
    glBitmap(0, 0, 0, 0, 0, 5, NULL);
    glListBase(1000);
    glCallLists(3, GL_UNSIGNED_BYTE, "gjR");
    int lit = 0, wrong = 0;
    for (int i = 0; i < 30 * 20; i++) {
        lit += pixel(i % 30, i / 30) == GREEN;
        wrong += pixel(i % 30, i / 30) != shown(expected, i % 30, 19 - i / 30);
    }
    EXPECT(lit > 20 && wrong == 0);
}

static GLXContext create(int major, int name, int value) {
    const int asked[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, major, GLX_CONTEXT_MINOR_VERSION_ARB, 3, name, value, None};
    PFNGLXCREATECONTEXTATTRIBSARBPROC create = (PFNGLXCREATECONTEXTATTRIBSARBPROC)
        glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    return create(dpy, config, NULL, True, asked);
}

static int gives(int name, int value, int profile, int flags) {
    return glXMakeCurrent(dpy, None, create(3, name, value)) && is_context(profile, flags);
}

static void profiles(void) {
    EXPECT(is_context(COMPATIBILITY, 0));
    EXPECT(gives(None, 0, CORE, 0));
    EXPECT(gives(GLX_CONTEXT_PROFILE_MASK_ARB, COMPATIBILITY, COMPATIBILITY, 0));
    EXPECT(gives(GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_DEBUG_BIT_ARB, CORE, DEBUG));
    EXPECT(gives(GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB, CORE, FORWARD_COMPATIBLE));
    glXMakeCurrent(dpy, window, context);
}

static void srgb(void) {
    EXPECT(glXChooseVisual(dpy, 0, (int[]){GLX_RGBA, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True, None}));
    glEnable(GL_FRAMEBUFFER_SRGB);
    glColor3f(0, 0, 0.214f);
    glRectf(-1, -1, 1, 1);
    glDisable(GL_FRAMEBUFFER_SRGB);
    EXPECT(pixel(0, 0) == 127 || pixel(0, 0) == 128);
}

static void errors(void) {
    EXPECT(take_error() == 0);
    EXPECT(!create(4, None, 0) && take_error() == error_base + BAD_CONFIG);
    EXPECT(!glXMakeContextCurrent(dpy, None, window, context) && take_error() == BadMatch);
    glXQueryDrawable(dpy, None, GLX_WIDTH, &(unsigned){0});
    EXPECT(take_error() == error_base + BAD_DRAWABLE);
    EXPECT(glXGetCurrentContext() == context && glXGetCurrentDrawable() == window);
}

int main(void) {
    XInitThreads();
    dpy = XOpenDisplay(NULL);
    XSetErrorHandler(keep_error);
    int count;
    EXPECT(glXQueryExtension(dpy, &error_base, NULL));
    single = glXChooseVisual(dpy, 0, (int[]){GLX_RGBA, None});
    doubled = glXChooseVisual(dpy, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STENCIL_SIZE, 1, None});
    config = *glXChooseFBConfig(
        dpy, 0, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RED_SIZE, 8, GLX_SAMPLES, 2, None}, &count);
    EXPECT(!glXChooseVisual(dpy, 0, (int[]){GLX_RGBA, GLX_STEREO, None}));
    context = glXCreateContext(dpy, doubled, NULL, True);
    window = new_window(doubled, 0);
    EXPECT(glXMakeCurrent(dpy, window, context) && glXGetCurrentDisplay() == dpy);
    EXPECT(integer(GL_DOUBLEBUFFER) && integer(GL_STENCIL_BITS) == 8);

    swaps_and_resizes();
    single_buffers();
    profiles();
    srgb();
    fonts();
    glNewList(1, GL_COMPILE);
    fill(GREEN);
    glEndList();
    pthread_t thread;
    pthread_create(&thread, NULL, draw_in_a_pbuffer, NULL);
    pthread_join(thread, NULL);
    errors();
    XCloseDisplay(dpy);
    return failures != 0;
}
