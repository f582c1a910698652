/* Random sequences of calls over the C ABI:  calls FIRST_SEED SEEDS [SECONDS]
 *
 * GL and GLU are called in a context of GLUT, OSMesa or EGL or, with WITH_X11, of GLX or EGL.
 * Each seed runs in a child, which must not crash, hang or panic, and must still draw afterwards.
 * With TRACE set, each call is printed first. The test makes functions.h from the headers. */
#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#define EGL_EGLEXT_PROTOTYPES
#define GLX_GLXEXT_PROTOTYPES
#ifdef WITH_X11
#include <GL/glx.h>
#endif
#include <GL/egl.h>
#include <GL/freeglut.h>
#include <GL/osmesa.h>
#include <fenv.h>
#include <float.h>
#include <fnmatch.h>
#include <limits.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MOST_ARGUMENTS = 16, ROUNDS = 3, STEPS = 150 };
/* The view is small, to be quick, but lies on four tiles, to keep the workers busy. */
enum { WIDTH = 73, HEIGHT = 70, CORNER = 54 };
/* A rare round honestly draws for longer. It has hung only if it also outlasts SLOWEST times these. */
enum { CPU_SECONDS_A_ROUND = 20, SECONDS_A_ROUND = 300, SLOWEST = 15 };

typedef union { int64_t whole; double real; void *pointer; } Value;
/* `members` has the first letter of the member of Value that each argument takes. */
typedef struct { const char *name; void *(*call)(const Value *); const char *members, *types[MOST_ARGUMENTS]; } Function;

/* Whose context a seed draws in. */
static enum Host { GLUT, OSMESA, EGL, GLX } host;
#ifdef WITH_X11
static const enum Host HOSTS[] = {GLX, EGL};
#else
static const enum Host HOSTS[] = {GLUT, OSMESA, EGL};
#endif
static int tracing;

#include "functions.h"
#include "grammar.h"

#include "arguments.h"
#include "programs.h"
#include "window_systems.h"

static char *words[COUNT(FUNCTIONS)][MOST_ARGUMENTS];
/* What the children leave for their parent. */
static struct { long calls[COUNT(FUNCTIONS)], pictures; int last; } *tally;
static int nesting, traps;
static OSMesaContext home;

static void call(int index) {
    const Function *function = &FUNCTIONS[index];
    Value values[MOST_ARGUMENTS];
    /* A list may call one other. With more, the work would grow as a power of the nesting. */
    static int calls_in_list;
    if (!strcmp(function->name, "glNewList") && !get(GL_LIST_INDEX) && get(GL_PACK_ALIGNMENT)) calls_in_list = 0;
    if (!strncmp(function->name, "glCallList", 10) && (get(GL_LIST_INDEX) || !get(GL_PACK_ALIGNMENT)))
        if (calls_in_list++ || function->members[1]) return;
    /* One that calls itself runs 4,096 times, which on a window that fills the screen is a minute's work. */
    if (!strncmp(function->name, "glCallList", 10) && host == GLUT && glutGetWindow() && glutGet(GLUT_WINDOW_WIDTH) > 1000) return;
    area = longest = 1;
    if (tracing) fprintf(stderr, "%s(", function->name);
    for (int i = 0; function->members[i]; i++) {
        const char *word = words[index][i] ? words[index][i] : "-", *type = function->types[i];
        int64_t before = i ? values[i - 1].whole : 0;
        char member = function->members[i];
        if (choose_for_window_system(&values[i], word, type, before)) {}
        else if (member == 'p') values[i].pointer = pointer(function->name, word, type, i, before);
        else if (member == 'r') values[i].real = number(word, type, before);
        else values[i].whole = whole(number(word, type, before));
        /* Passing it as a float must not itself trap. */
        if (member == 'r' && !strstr(type, "double")) values[i].real = (float)values[i].real;
        if (tracing && member == 'r') fprintf(stderr, "%g, ", values[i].real);
        else if (tracing) fprintf(stderr, "%#lx, ", (long)values[i].whole);
    }
    if (tracing) fputs(")\n", stderr);
    tally->calls[tally->last = index]++;
    feclearexcept(FE_ALL_EXCEPT), feenableexcept(traps);
    void *result = function->call(values);
    fedisableexcept(traps);
    keep_result(function->name, result);
    for (int i = 0; i < COUNT(pools); i++) {
        if (!strncmp(function->name, pools[i].create, strlen(pools[i].create))) PICK(pools[i].alive) = result;
        for (int j = 0; j < COUNT(pools[i].alive) && !strcmp(function->name, pools[i].destroy); j++)
            if (pools[i].alive[j] == values[0].pointer) pools[i].alive[j] = NULL;
    }
}

typedef struct { char *pattern; int count, indices[COUNT(FUNCTIONS)]; } Matches;

static const Matches *matches(const char *pattern) {
    static Matches known[256];
    Matches *found = known;
    while (found->pattern && strcmp(found->pattern, pattern)) found++;
    if (found->pattern) return found;
    found->pattern = strdup(pattern);
    for (int i = 0; i < COUNT(FUNCTIONS); i++)
        if (!fnmatch(pattern, FUNCTIONS[i].name, FNM_EXTMATCH)) found->indices[found->count++] = i;
    if (!found->count) printf("no function is like %s\n", pattern), exit(1);
    return found;
}

static void call_like(const char *pattern) {
    const Matches *found = matches(pattern);
    call(found->indices[below(found->count)]);
}

static void say(const char *phrase, void (*act)(const char *)) {
    const char *loop = NULL;
    for (int turns = 0, length;; phrase += length) {
        char word[128] = ";";
        int more = sscanf(phrase, "%127s%n", word, &length) == 1;
        if (*word == '+') loop = phrase + length, turns = below(9);
        else if (*word != ';') act(word);
        else if (turns > 0) turns--, phrase = loop, length = 0;
        else if (!more) return;
    }
}

static int family(const char *word) { return whole(number(word, "", 0)); }

/* A complete texture is too rare to come by chance. */
static void enable_texture(void) {
    GLenum target = family("target"), internal = family("internal");
    int depth = internal == GL_DEPTH_COMPONENT || (internal >= GL_DEPTH_COMPONENT16 && internal <= GL_DEPTH_COMPONENT32);
    int border = family("border") == 1, side = 1 + below(20) + 2 * border, height = 1 + below(9) + 2 * border;
    int is_integer = (internal >= GL_RGBA32UI && internal <= GL_RGB8I) || (internal >= GL_R8I && internal <= GL_RG32UI);
    GLenum format = depth ? GL_DEPTH_COMPONENT : is_integer ? GL_RGBA_INTEGER : GL_RGBA, type = is_integer ? GL_INT : GL_FLOAT;
    area = longest = 1;
    const void *texels = pointer("", "source_pixels", "", 0, 0);
    if (tracing) fprintf(stderr, "texture %#x %#x %d %d %d\n", target, internal, side, height, border);
    call_like("glActiveTexture"), glBindTexture(target, below(2) * family("name"));
    glTexParameteri(target, GL_GENERATE_MIPMAP, below(4) != 0);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, family("filter"));
    if (target == GL_TEXTURE_1D) glTexImage1D(target, 0, internal, side, border, format, type, texels);
    else if (target == GL_TEXTURE_BUFFER) glTexBuffer(target, internal, get(GL_ARRAY_BUFFER_BINDING));
    else if (target == GL_TEXTURE_2D_MULTISAMPLE) glTexImage2DMultisample(target, 4, internal, side, height, GL_TRUE);
    else if (target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY) glTexImage3DMultisample(target, 4, internal, side, height, 2, GL_TRUE);
    else if (target == GL_TEXTURE_3D || target == GL_TEXTURE_2D_ARRAY) glTexImage3D(target, 0, internal, side, height, height, border, format, type, texels);
    else if (target != GL_TEXTURE_CUBE_MAP) glTexImage2D(target, 0, internal, side, height, border, format, type, texels);
    else for (int face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, internal, side, side, border, format, type, texels);
    glEnable(target);
}

/* And so is a complete framebuffer. */
static void bind_framebuffer(void) {
    int samples = 4 * below(2), width = 1 + below(WIDTH), height = 1 + below(HEIGHT), name = 1 + below(3);
    GLenum target = family("framebuffer");
    if (tracing) fprintf(stderr, "framebuffer %#x %d %d %d %d\n", target, name, samples, width, height);
    glBindFramebufferEXT(target, name);
    for (int depth = 0; depth < 2; depth++) {
        glBindRenderbufferEXT(GL_RENDERBUFFER, name + depth);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, depth ? GL_DEPTH24_STENCIL8 : family("internal"), width, height);
        glFramebufferRenderbuffer(target, depth ? GL_DEPTH_STENCIL_ATTACHMENT : GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, name + depth);
    }
    if (samples || below(2)) return;
    glBindTexture(GL_TEXTURE_2D, name), glTexImage2D(GL_TEXTURE_2D, 0, family("internal"), width, height, 0, GL_RGBA, GL_BYTE, NULL);
    glFramebufferTexture2D(target, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
}

static void return_to_glut(void) {
    OSMesaMakeCurrent(NULL, NULL, 0, 0, 0);
    if (glutGetWindow()) glutSetWindow(glutGetWindow());
    if (glutGetWindow() && get(GL_CONTEXT_PROFILE_MASK) != GL_CONTEXT_CORE_PROFILE_BIT) return;
    glutInitContextVersion(1, 0), glutInitContextFlags(0), glutInitWindowSize(WIDTH, HEIGHT), glutCreateWindow("");
}

/* Undoes what keeps drawing from reaching the pixels, and leaves the rest of the state. */
static void unblock(void) {
    if (tracing) fputs("unblock\n", stderr);
    glEnd();
    if (host == EGL) return_to_egl();
    else if (host == GLX) return_to_glx();
    else if (host == OSMESA) OSMesaMakeCurrent(home, writable + WIDE / 2, GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
    else return_to_glut();
    glEnd(), glEndList(), glEnd(), glRenderMode(GL_RENDER), glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glEndConditionalRender(), glEndTransformFeedback(), glUseProgram(0), glDisable(GL_RASTERIZER_DISCARD);
    glDrawBuffer(GL_FRONT), glReadBuffer(GL_FRONT), glViewport(CORNER, CORNER, WIDTH - CORNER, HEIGHT - CORNER), glDisable(GL_SCISSOR_TEST);
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), glMatrixMode(GL_MODELVIEW), glLoadIdentity();
    glBindBuffer(GL_PIXEL_PACK_BUFFER_ARB, 0), glBindBuffer(GL_PIXEL_UNPACK_BUFFER_ARB, 0);
    for (int i = 0; i < 5; i++) glPixelStorei(GL_PACK_SWAP_BYTES + i, 0), glPixelStorei(GL_UNPACK_SWAP_BYTES + i, 0);
    for (int i = 0; i < 4; i++) glPixelStorei(GL_PACK_SKIP_IMAGES + i, 0);
    glColorMask(1, 1, 1, 1), glIndexMask(~0u);
}

static void call_host(void) {
    if (host == GLUT) call_like(below(5) ? "glut!(MainLoop)" : "glutMainLoopEvent");
    else if (host == OSMESA) call_like("OSMesa*");
    else for (int i = 0; i < 4; i++) {
        if (below(4)) call_like(host == EGL ? "egl*" : "glX*");
        else say(host == EGL ? PICK(EGL_PHRASES) : PICK(GLX_PHRASES), call_like);
        if (!below(4)) disturb_server();
    }
}

static void step(void) {
    int choice = below(100);
    if (choice < 41) say(PICK(PHRASES), call_like);
    else if (choice < 45) use_program();
    else if (choice < 50) enable_texture();
    else if (choice < 52) bind_framebuffer();
    else if (choice < 57) unblock();
    else if (choice < 62) call_like("glu[A-Z]*");
    else if (choice < 72) call_host();
    else call_like(below(4) ? "gl!(u*|*[1-4]?(u)[bsifd]*)" : "gl[A-Z]*");
}

static void glut_callback(void) {
    fedisableexcept(traps);
    if (nesting < 0 && ++nesting == 0) exit(0);
    if (nesting < 0 || nesting > 1) return;
    nesting++, step(), call_like("glut!(MainLoop)"), nesting--;
}

static void check_that_it_draws(void) {
    unblock();
    for (int unit = 0; unit < 8; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        for (int i = 0; i < capability_count; i++) glDisable(capabilities[i]);
    }
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL), glViewport(0, 0, 9, 9);
    for (GLenum name = GL_MAP_COLOR; name <= GL_RED_BIAS; name++) glPixelTransferi(name, name == GL_RED_SCALE);
    GLubyte shade = 1 + below(255), found[4] = {0};
    glGetError(), glColor3ub(shade, 0, 0), glIndexi(shade), glRectf(-1, -1, 1, 1);
    glReadPixels(0, 0, 1, 1, get(GL_INDEX_MODE) ? GL_COLOR_INDEX : GL_RED, GL_UNSIGNED_BYTE, found);
    GLenum error = glGetError();
    if (*found != shade || error) fprintf(stderr, "it drew %d for %d, with error %#x\n", *found, shade, error), _exit(3);
    tally->pictures++;
}

/* In a row, 25 seeds for each host call every function, whatever chance does. */
static void sweep(long seed) {
    const char *left_out = host == GLUT ? "@(OSMesa*|egl*|glutMainLoop)" : "glut*";
    for (int i = seed % 25; i < COUNT(FUNCTIONS); i += 25)
        if (fnmatch(left_out, FUNCTIONS[i].name, FNM_EXTMATCH)) call(i);
}

static void run(long seed, int patience) {
    /* Failed allocations are part of the test, and a runaway one must not take the machine. */
    setrlimit(RLIMIT_DATA, &(struct rlimit){2 * WIDE + (2ul << 30), RLIM_INFINITY});
    state = seed, hostility = ONE_OF(int, 3, 20, 60, 200), host = HOSTS[seed % COUNT(HOSTS)];
    traps = below(4) ? 0 : FE_ALL_EXCEPT & ~FE_UNDERFLOW;
    fill_readable();
    connect_to_server();
    if (!below(8)) for (int i = 0; i < 100; i++) call_like("gl!(ut*)");
    if (host == GLUT) {
        glutInit(NULL, NULL), glutInitErrorFunc((void *)idle_callback);
        glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_CONTINUE_EXECUTION);
        glutInitDisplayMode(GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM | ONE_OF(int, GLUT_INDEX, GLUT_MULTISAMPLE, GLUT_ALPHA) | below(2) * GLUT_DOUBLE);
    } else if (host == OSMESA) {
        home = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL);
        pools[3].alive[0] = OSMesaCreateContextExt(OSMESA_RGB, 0, 0, 0, home);
    }
    call_like("gluNewQuadric");
    for (int round = 0; round < ROUNDS; round++) {
        alarm(patience * SECONDS_A_ROUND);
        setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = patience * CPU_SECONDS_A_ROUND}, NULL);
        unblock();
        for (int i = 0; i < STEPS; i++) step();
        if (round == 0) sweep(seed);
        check_that_it_draws();
    }
    if (host == GLUT) nesting = -20, glutIdleFunc(glut_callback), call_like("glutMainLoop");
    exit(0);
}

static int passes(long seed, int patience) {
    FILE *log = tracing ? NULL : tmpfile();
    int status, passed = 1;
    if (!fork()) dup2(log ? fileno(log) : 2, 2), run(seed, patience);
    wait(&status);
    if (log) {
        char line[512];
        for (rewind(log); fgets(line, sizeof line, log);)
            if (passed && (strstr(line, "panicked") || strstr(line, "it drew") || strstr(line, "memory allocation")))
                passed = 0, printf("seed %ld: %s", seed, line), fputs(fgets(line, sizeof line, log) ? line : "", stdout);
        fclose(log);
    }
    if (passed && status == SIGPROF && patience == 1)
        return printf("seed %ld: slow, so it is tried again with more time\n", seed), passes(seed, SLOWEST);
    if (status) printf("seed %ld: wait status %#x after %s\n", seed, status, FUNCTIONS[tally->last].name);
    return passed && !status;
}

static void *reserve(size_t bytes, int flags) {
    void *memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, flags | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory == MAP_FAILED) perror("mmap"), exit(1);
    return memory;
}

static void look_up(const char *pattern) { matches(pattern); }

static void prepare(void) {
    size_t page = sysconf(_SC_PAGESIZE);
    readable = reserve(WIDE, MAP_PRIVATE), writable = reserve(WIDE, MAP_PRIVATE), tally = reserve(sizeof *tally, MAP_SHARED);
    fence = (char *)reserve(2 * page, MAP_PRIVATE) + page, mprotect(fence, page, PROT_NONE);
    for (int i = 0; i < COUNT(FUNCTIONS); i++) {
        int rule = 0, count = 0;
        while (rule < COUNT(RULES) && fnmatch(RULES[rule].pattern, FUNCTIONS[i].name, FNM_EXTMATCH)) rule++;
        if (rule == COUNT(RULES)) continue;
        for (char *rest = strdup(RULES[rule].words); rest;) words[i][count++] = strsep(&rest, " ");
    }
    for (int i = 0; i < COUNT(PHRASES); i++) say(PHRASES[i], look_up);
    say("gl!(u*|*[1-4]?(u)[bsifd]*) gl!(ut*)", look_up);

    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    OSMesaMakeCurrent(context, writable, GL_UNSIGNED_BYTE, 1, 1);
    for (int i = 0; i < COUNT(CONSTANTS); i++)
        if (glDisable(CONSTANTS[i]), !glGetError()) capabilities[capability_count++] = CONSTANTS[i];
    OSMesaDestroyContext(context);
}

/* A headless run makes the C library's clocks virtual. */
static long now(void) {
    struct timespec time;
    syscall(SYS_clock_gettime, CLOCK_MONOTONIC, &time);
    return time.tv_sec;
}

int main(int argc, char **argv) {
    long first = atol(argv[1]), seeds = atol(argv[2]), seconds = argc > 3 ? atol(argv[3]) : LONG_MAX;
    long start = now(), done = 0, failed = 0, calls = 0, unused = 0;
    setvbuf(stdout, NULL, _IOLBF, 0);
    tracing = getenv("TRACE") != NULL;
    prepare();
    for (; done < seeds && now() - start < seconds; done++) failed += !passes(first + done, 1);
    for (int i = 0; i < COUNT(FUNCTIONS); i++) calls += tally->calls[i], unused += !tally->calls[i];
    printf("%ld seeds in %ld s, %ld calls, %ld pictures checked, %ld of %d functions not called, %ld failed\n", done,
           now() - start, calls, tally->pictures, unused, COUNT(FUNCTIONS), failed);
    return failed != 0;
}
