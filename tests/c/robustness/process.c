/* What a host process may do around the library. Run each case in a process of its own, with workers. */
#include "host.h"

#include <GL/glut.h>
#include <fenv.h>
#include <pthread.h>
#include <sys/wait.h>

static OSMesaContext home;

static void *share(void *number) {
    GLuint own = 10 + (size_t)number;
    size_t wrong = 0;
    new_context(home), use_window_coordinates(), glEnableClientState(GL_VERTEX_ARRAY);
    for (int turn = 0; turn < 100; turn++) {
        /* Every thread draws with objects 1, and redefines and deletes objects 2 under the others. */
        glBindTexture(GL_TEXTURE_2D, 2), texel(GL_RGBA, FLOATS(1, 1, 1, 1)), glCallList(2);
        glNewList(2, GL_COMPILE), paint(), glEndList();
        glBindBuffer(GL_ARRAY_BUFFER, 2), glBufferData(GL_ARRAY_BUFFER, 8 * turn, NULL, GL_STREAM_DRAW);
        glVertexPointer(2, GL_FLOAT, 0, NULL), glDrawArrays(GL_POINTS, 0, 99);
        if (turn % 3 == 0) glDeleteTextures(1, &(GLuint){2}), glDeleteBuffers(1, &(GLuint){2}), glDeleteLists(2, 1);
        glBindTexture(GL_TEXTURE_2D, own), texel(GL_RGBA, FLOATS(turn / 255.0, 0, 0, 1)), paint();
        wrong += lround(255 * red(SPOT, SPOT)) != turn;
        glCallList(1), glBindBuffer(GL_ARRAY_BUFFER, 1), glVertexPointer(2, GL_FLOAT, 0, NULL), glDrawArrays(GL_TRIANGLES, 0, 3);
        wrong += lround(255 * red(SPOT, SPOT)) != 204 || glGetError();
    }
    OSMesaDestroyContext(OSMesaGetCurrentContext());
    return (void *)wrong;
}

static void eight_threads(void) {
    pthread_t threads[8];
    void *wrong;
    home = OSMesaGetCurrentContext();
    glNewList(1, GL_COMPILE_AND_EXECUTE), glBindTexture(GL_TEXTURE_2D, 1), glEndList(), texel(GL_RGBA, FLOATS(0.8, 0, 0, 1));
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBufferData(GL_ARRAY_BUFFER, 24, FLOATS(60, 60, 75, 60, 60, 75), GL_STATIC_DRAW), glFinish();
    for (size_t i = 0; i < 8; i++) EQUAL(pthread_create(&threads[i], NULL, share, (void *)i), 0);
    for (int i = 0; i < 8; i++) pthread_join(threads[i], &wrong), EQUAL((size_t)wrong, 0);
}

static int succeeds(pid_t child) {
    int status;
    return waitpid(child, &status, 0) == child && status == 0;
}

/* The child finishes the draws that its parent had queued, and starts workers of its own. */
static void forks(void) {
    for (int turn = 1; turn <= 20; turn++) {
        keep_workers_busy(turn);
        pid_t child = fork();
        limit_time();
        EQUAL(lround(255 * red(9, 9)), turn);
        if (child == 0) keep_workers_busy(255), EQUAL(area(), SIZE * SIZE), TRUE(status_of("Threads") > 1), exit(failed);
        TRUE(succeeds(child));
    }
}

static void draw_at_exit(void) {
    keep_workers_busy(255);
    if (area() != SIZE * SIZE) _exit(1);
    keep_workers_busy(1);
}

static void *draw_for_ever(void *unused) {
    for (new_context(NULL);;) keep_workers_busy(1), glFinish();
}

static void exits(void) {
    for (int turn = 0; turn < 10; turn++) {
        pid_t child = fork();
        limit_time();
        if (child == 0) {
            if (turn % 2) atexit(draw_at_exit);
            pthread_create(&(pthread_t){0}, NULL, draw_for_ever, NULL), keep_workers_busy(1), exit(0);
        }
        TRUE(succeeds(child));
    }
}

/* Its numbers are all exact, so the program's own arithmetic neither rounds nor traps. */
static void lit_scene(GLubyte (*picture)[SIZE][4]) {
    clear(), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_NORMALIZE), glEnable(GL_FOG), glEnable(GL_DEPTH_TEST);
    glLoadIdentity(), glRotatef(17, 1, 2, 33), glBegin(GL_TRIANGLES);
    for (int i = 0; i < 15000; i++) {
        glMaterialf(GL_FRONT, GL_SHININESS, i % 100), glNormal3f(i % 3, i % 7, i % 5);
        glVertex3f(i / 3 % 70 + 3 * (i % 3 == 1), i / 210 + 3 * (i % 3 == 2), i % 999 ? 0 : i % 2 ? NAN : INFINITY);
    }
    glEnd(), glScalef(0, 0, 0), fill(), glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, picture);
}

static void floating_point_modes(void) {
    static GLubyte pictures[4][SIZE][SIZE][4];
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    /* The workers start under the first of these, and would inherit it. */
    for (int i = 0; i < 4; i++) {
        int traps = i < 3 ? FE_ALL_EXCEPT : 0;
        fesetround(modes[i]), feclearexcept(FE_ALL_EXCEPT), feenableexcept(traps);
        lit_scene(pictures[i]);
        volatile float one = 1, tiny = 1e-30f;
        fedisableexcept(traps), EQUAL(one + tiny > 1, modes[i] == FE_UPWARD);
    }
    TRUE(area() > 100);
    for (int i = 0; i < 3; i++) EQUAL(memcmp(pictures[i], pictures[3], sizeof pictures[3]), 0);
}

/* The random calls found that these compared their arguments before they had turned traps off. */
static void nan_under_traps(void) {
    GLUquadric *quadric = gluNewQuadric();
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    gluSphere(quadric, NAN, 4, 4), gluCylinder(quadric, NAN, NAN, NAN, 4, 4), gluDisk(quadric, NAN, NAN, 4, 4);
    gluPartialDisk(quadric, 0, 1, 4, 4, NAN, NAN), gluPickMatrix(INFINITY, 0, INFINITY, 1, (GLint[4]){0}), gluPickMatrix(0, 0, NAN, NAN, (GLint[4]){0});
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(NAN, 0, 0, 1)), RAISES(GL_INVALID_VALUE, (glGetError(), glMaterialf(GL_FRONT, GL_SHININESS, NAN)));
    glVertexPointer(2, GL_DOUBLE, 0, (GLdouble[]){1e300, 0.1}), glEnableClientState(GL_VERTEX_ARRAY);
    feclearexcept(FE_ALL_EXCEPT), feenableexcept(FE_ALL_EXCEPT), glMaterialiv(GL_FRONT, GL_DIFFUSE, (GLint[4]){7});
    glBegin(GL_POINTS), glNormal3s(1, 2, 3), glVertex2d(1e300, 0.1), glVertex2i(INT_MAX, 0), glArrayElement(0), glEnd();
    glutSetColor(0, NAN, 0, 0), glutStrokeWidth(GLUT_STROKE_ROMAN, 'a'), glutStrokeLength(GLUT_STROKE_ROMAN, (GLubyte *)"abc");
    fedisableexcept(FE_ALL_EXCEPT), glLoadIdentity(), STILL_DRAWS();
}

/* Too little for a worker's stack and its share of the heap. */
static void little_address_space(void) {
    cap_memory(24), keep_workers_busy(255), EQUAL(area(), SIZE * SIZE);
}

static void *nothing(void *unused) { return NULL; }

static void no_threads(void) {
    /* The limit does not bind the superuser. */
    if (getuid() == 0) EQUAL(setuid(65534), 0);
    EQUAL(setrlimit(RLIMIT_NPROC, &(struct rlimit){0, 0}), 0), TRUE(pthread_create(&(pthread_t){0}, NULL, nothing, NULL));
    /* The second thread came with the context, and waits to report a crash. */
    keep_workers_busy(255), EQUAL(area(), SIZE * SIZE), EQUAL(status_of("Threads"), 2);
}

CASES(eight_threads, forks, exits, floating_point_modes, nan_under_traps, little_address_space, no_threads)
