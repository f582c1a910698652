/* GLX calls on a GLUT window and its context. freeglut on Mesa passes this too. */
#include <GL/glut.h>
#include <GL/glx.h>
#include <stdlib.h>
#include <unistd.h>

#include "expect.h"
#include "x11.h"

/* Makes a list in a context that shares GLUT's objects, on a pbuffer. */
static void load(GLXContext glut) {
    int count;
    GLXFBConfig config = *glXChooseFBConfig(dpy, 0, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, None}, &count);
    GLXPbuffer pbuffer = glXCreatePbuffer(dpy, config, (int[]){GLX_PBUFFER_WIDTH, 1, GLX_PBUFFER_HEIGHT, 1, None});
    EXPECT(glXMakeCurrent(dpy, pbuffer, glXCreateNewContext(dpy, config, GLX_RGBA_TYPE, glut, True)));
    glNewList(1, GL_COMPILE);
    fill(GREEN);
    glEndList();
}

static void display(void) {
    dpy = glXGetCurrentDisplay();
    GLXContext context = glXGetCurrentContext();
    GLXDrawable window = glXGetCurrentDrawable();
    XWindowAttributes attributes;
    unsigned height = 0;
    EXPECT(XGetWindowAttributes(dpy, window, &attributes) && attributes.width == 40);
    glXQueryDrawable(dpy, window, GLX_HEIGHT, &height);
    EXPECT(height == 30 && glXIsDirect(dpy, context));

    load(context);
    EXPECT(glXMakeCurrent(dpy, window, context) && glXGetCurrentContext() == context);
    glCallList(1);
    glXSwapBuffers(dpy, window);
    for (int tries = 0; tries < 200 && shown(window, 39, 29) != GREEN; tries++) usleep(10000);
    EXPECT(shown(window, 39, 29) == GREEN);
    EXPECT(glXMakeCurrent(dpy, None, NULL) && !glXGetCurrentContext());
    EXPECT(glXMakeCurrent(dpy, window, context) && glIsList(1));
    exit(failures != 0);
}

int main(int count, char **arguments) {
    glutInit(&count, arguments);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(40, 30);
    glutCreateWindow("GLX");
    glutDisplayFunc(display);
    glutMainLoop();
}
