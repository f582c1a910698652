/* What the library must leave as it finds it: a signal that is held, the flow of time, and the C
   library's functions in a program that has taken their addresses. */
#include "common.h"
#include <poll.h>
#include <signal.h>
#include <time.h>

int (*volatile wait_for)(struct pollfd *, nfds_t, int);

int main(int argc, char **argv) {
    time_t start = time(NULL);
    struct pollfd out = {1, POLLOUT};
    sigset_t held;
    int got;
    wait_for = poll;
    open_window(&argc, argv, GLUT_DOUBLE, glFlush);
    CHECK(time(NULL) - start >= 0 && time(NULL) - start < 60);
    CHECK(poll(&out, 1, 0) == 1);

    glRectf(-1, -1, 1, 1), glutSwapBuffers();
    sigemptyset(&held), sigaddset(&held, SIGTERM), sigprocmask(SIG_BLOCK, &held, NULL);
    kill(getpid(), SIGTERM);
    /* This waits in real time, while any other thread could take the signal. */
    out.events = POLLPRI, poll(&out, 1, 100);
    CHECK(!sigpending(&held) && sigismember(&held, SIGTERM) && !sigwait(&held, &got));
    SAY("undisturbed");
}
