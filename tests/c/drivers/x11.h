/* Windows, and what the X server shows in them. */
#include <X11/Xlib.h>
#include <X11/Xutil.h>

static Display *dpy;

static inline Window new_window(XVisualInfo *visual, int x) {
    Window root = DefaultRootWindow(dpy);
    XSetWindowAttributes set = {.colormap = XCreateColormap(dpy, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(dpy, root, x, 0, 40, 30, 0, visual->depth, InputOutput,
                                  visual->visual, CWColormap | CWBorderPixel, &set);
    XMapWindow(dpy, window);
    return window;
}

/* A pixel, counted from the top, with each channel either off or full. */
static inline int shown(Drawable drawable, int x, int y) {
    Visual *visual = DefaultVisual(dpy, DefaultScreen(dpy));
    XImage *image = XGetImage(dpy, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    unsigned long value = XGetPixel(image, 0, 0);
    unsigned long masks[] = {visual->red_mask, visual->green_mask, visual->blue_mask};
    int color = 0;
    XDestroyImage(image);
    for (int i = 0; i < 3; i++) {
        if ((value & masks[i]) && (value & masks[i]) != masks[i]) return -1;
        color = color << 8 | (value & masks[i] ? 0xFF : 0);
    }
    return color;
}
