/* Prints what each clock says, from before glutInit on, around sleeps of every kind. */
#include "common.h"
#include <poll.h>
#include <sys/select.h>
#include <sys/time.h>
#include <time.h>

static void tell(const char *when) {
    struct timeval day;
    struct timespec steady;
    gettimeofday(&day, NULL), clock_gettime(CLOCK_MONOTONIC, &steady);
    SAY("%s: %d %ld %ld.%02ld %ld %ld", when, glutGet(GLUT_ELAPSED_TIME), (long)time(NULL),
        (long)day.tv_sec, (long)day.tv_usec / 10000, (long)steady.tv_sec, (long)(clock() / CLOCKS_PER_SEC));
}

static void display(void) { fill(rand() % 256 / 255.f, rand() % 256 / 255.f, 0), glutSwapBuffers(); }

static void timer(int value) {
    struct timespec second = {1, 0};
    struct timeval other = {1, 0};
    time_t until;
    tell("timer");
    sleep(3600), usleep(500000), nanosleep(&second, NULL), select(0, NULL, NULL, NULL, &other), poll(NULL, 0, 1000);
    tell("slept");
    for (until = time(NULL) + 30; time(NULL) < until;) {}
    tell("polled");
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    time_t seed = time(NULL);
    srand(seed);
    SAY("seed %ld", (long)seed);
    open_window(&argc, argv, GLUT_DOUBLE, display);
    if (argc > 1) return SAY("now %ld", (long)time(NULL)), 0;
    glutTimerFunc(500, timer, 0);
    glutMainLoop();
}
