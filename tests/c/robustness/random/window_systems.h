/* Chooses the arguments of EGL and GLX. A handle may be live, destroyed, of another kind or any
 * number. What the library must follow, such as a connection or an attribute list, is always valid.
 *
 * With WITH_X11, the one X server that is ever named is that of DISPLAY. Without it, none is. */

enum { KEPT = 4 };
enum { DISPLAYS, DEVICES, CONFIGS, CONTEXTS, SURFACES, FENCES, GLX_CONFIGS, GLX_CONTEXTS, DRAWABLES, WINDOWS, PIXMAPS, FONTS };

/* Recent handles of each kind, by the patterns of its types and of the functions that return one. */
static struct { const char *type, *maker; uintptr_t kept[KEPT]; } handles[] = {
    [DISPLAYS] = {"EGLDisplay", "eglGet?(Platform)Display*"},
    [DEVICES] = {"EGLDeviceEXT", ""},
    [CONFIGS] = {"EGLConfig", ""},
    [CONTEXTS] = {"EGLContext", "eglCreateContext"},
    [SURFACES] = {"EGL@(Surface|Image|ClientBuffer)", "eglCreate*Surface*"},
    [FENCES] = {"EGLSync?(KHR)", "eglCreateSync*"},
    [GLX_CONFIGS] = {"GLXFBConfig?(SGIX)", "glXGetFBConfigFromVisualSGIX"},
    [GLX_CONTEXTS] = {"GLXContext", "glXCreate*Context*"},
    [DRAWABLES] = {"GLX@(Drawable|Window|Pixmap|Pbuffer)", "glXCreate@(Window|*Pixmap*|Pbuffer)"},
    [WINDOWS] = {"@(Window|EGLNativeWindowType)", ""},
    [PIXMAPS] = {"@(Pixmap|EGLNativePixmapType)", ""},
    [FONTS] = {"Font", ""},
};

static void keep(int kind, uintptr_t handle) { PICK(handles[kind].kept) = handle; }

static uintptr_t handle(int kind) {
    if (hostile() && below(2)) return integer();
    if (hostile()) kind = below(COUNT(handles));
    return PICK(handles[kind].kept);
}

/* The kind of handle that a parameter takes, or -1. */
static int kind_of(const char *type) {
    char first[64];
    sscanf(type, "%63s", first);
    for (int kind = 0; kind < COUNT(handles) && !strchr(type, '*'); kind++)
        if (!fnmatch(handles[kind].type, first, FNM_EXTMATCH)) return kind;
    return -1;
}

/* Up to three names of a family, each with a value. It ends twice, as some names take no value. */
static void *attribute_list(const char *family, const char *type) {
    static EGLint narrow[8];
    static EGLAttrib wide[8];
    int length = 2 * below(4), end = strstr(type, "EGL") ? EGL_NONE : 0;
    for (int i = 0; i < COUNT(wide); i++)
        narrow[i] = wide[i] = i >= length ? end : whole(i % 2 ? number("value", "", wide[i - 1]) : number(family, "", 0));
    return !length && below(2) ? NULL : strstr(type, "EGLAttrib") ? (void *)wide : narrow;
}

#ifdef WITH_X11

/* The second is closed and opened again now and then, with all that was made on it. */
static Display *connections[2];
static XVisualInfo *visuals[KEPT];
/* No random call is given it, so that there is always somewhere to draw. */
static Window home_window;

static void *connection(void) { return hostile() && !below(4) ? NULL : connections[!below(4)]; }

static void *visual(void) {
    static XVisualInfo made_up;
    made_up = (XVisualInfo){.visualid = integer(), .screen = below(2) * integer(), .depth = integer(), .class = below(7)};
    return hostile() ? &made_up : PICK(visuals);
}

static int ignore_error(Display *display, XErrorEvent *error) { return 0; }

/* What a program, or its user, does to the server's windows and pixmaps behind the library's back. */
static void disturb_server(void) {
    Display *display = connections[!below(4)];
    Window root = DefaultRootWindow(display), window = PICK(handles[WINDOWS].kept);
    int action = below(12), width = 1 + below(150), height = 1 + below(150);
    if (tracing) fprintf(stderr, "server %d %#lx %d %d\n", action, window, width, height);
    if (action < 3) {
        window = XCreateWindow(display, root, 0, 0, width, height, 0, 0, action ? InputOutput : InputOnly, CopyFromParent, 0, NULL);
        XMapWindow(display, window), keep(WINDOWS, window), keep(DRAWABLES, window);
    } else if (action < 6) keep(PIXMAPS, XCreatePixmap(display, root, width, height, ONE_OF(int, 1, 8, 24, 24, 24, 32)));
    else if (action < 9) XResizeWindow(display, window, width, height);
    else if (action == 9) XDestroyWindow(display, window);
    else if (action == 10) XFreePixmap(display, PICK(handles[PIXMAPS].kept));
    else XCloseDisplay(connections[1]), display = connections[1] = XOpenDisplay(NULL);
    XSync(display, False);
}

static void connect_to_server(void) {
    for (int i = 0; i < COUNT(connections); i++)
        if (!(connections[i] = XOpenDisplay(NULL))) fputs("no X server\n", stderr), _exit(4);
    XSetErrorHandler(ignore_error);
    Display *display = connections[0];
    int count;
    GLXFBConfig *configs = glXGetFBConfigs(display, 0, &count);
    for (int i = 0; i < KEPT; i++) {
        handles[GLX_CONFIGS].kept[i] = (uintptr_t)configs[below(count)];
        visuals[i] = glXGetVisualFromFBConfig(display, configs[below(count)]);
    }
    keep(FONTS, XLoadFont(display, "fixed"));
    home_window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, WIDTH, HEIGHT, 0, 0, 0);
    XMapWindow(display, home_window);
    for (int i = 0; i < 20; i++) disturb_server();
}

static void return_to_glx(void) {
    static GLXContext context;
    if (context && glXMakeCurrent(connections[0], home_window, context)) return;
    context = glXCreateContext(connections[0], visuals[0], NULL, True);
    glXMakeCurrent(connections[0], home_window, context);
    keep(GLX_CONTEXTS, (uintptr_t)context);
}

#else

static void *connection(void) { return NULL; }
static void *visual(void) { return NULL; }
static void disturb_server(void) {}
static void connect_to_server(void) { unsetenv("DISPLAY"); }
static void return_to_glx(void) {}

#endif

/* Makes a known context and surface current, or new ones if random calls have destroyed them. */
static void return_to_egl(void) {
    static EGLDisplay display;
    static EGLContext context;
    static EGLSurface surface;
    if (eglMakeCurrent(display, surface, surface, context)) return;
    EGLConfig configs[64];
    EGLDeviceEXT device;
    EGLint count;
    display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    eglInitialize(display, NULL, NULL), eglBindAPI(EGL_OPENGL_API);
    eglQueryDevicesEXT(1, &device, &count), eglGetConfigs(display, configs, COUNT(configs), &count);
    context = eglCreateContext(display, configs[below(count)], EGL_NO_CONTEXT, NULL);
    surface = eglCreatePbufferSurface(display, configs[below(count)], (EGLint[]){EGL_WIDTH, WIDTH, EGL_HEIGHT, HEIGHT, EGL_NONE});
    eglMakeCurrent(display, surface, surface, context);
    for (int i = 0; i < KEPT; i++) {
        handles[DISPLAYS].kept[i] = (uintptr_t)display, handles[DEVICES].kept[i] = (uintptr_t)device;
        handles[CONFIGS].kept[i] = (uintptr_t)configs[below(count)];
    }
    keep(CONTEXTS, (uintptr_t)context), keep(SURFACES, (uintptr_t)surface);
}

/* Returns whether the argument is one of those that only EGL and GLX have. */
static int choose_for_window_system(Value *value, const char *word, const char *type, int64_t before) {
    static uintptr_t name;
    if (kind_of(type) >= 0) value->whole = handle(kind_of(type));
    else if (!strncmp(type, "Display", 7) || strstr(type, "EGLNativeDisplayType")) value->pointer = connection();
    else if (strstr(type, "XVisualInfo")) value->pointer = visual();
    else if (!strncmp(word, "list:", 5)) value->pointer = attribute_list(word + 5, type);
    else if (IS("&window") || IS("&pixmap")) name = handle(IS("&window") ? WINDOWS : PIXMAPS), value->pointer = hostile() ? NULL : &name;
    else if (!IS("native")) return 0;
    else if ((EGLint)before == EGL_PLATFORM_X11_KHR) value->pointer = connection();
    else value->whole = below(2) * handle(DEVICES);
    return 1;
}

static void keep_result(const char *function, void *result) {
    for (int kind = 0; kind < COUNT(handles) && result; kind++)
        if (!fnmatch(handles[kind].maker, function, FNM_EXTMATCH)) keep(kind, (uintptr_t)result);
}
