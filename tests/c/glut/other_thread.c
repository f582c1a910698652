/* A second thread asks for a redisplay, and then for the loop to end, while the loop sleeps. */
#include "common.h"
#include <pthread.h>

static volatile int asked;

static void *ask(void *unused) {
    usleep(500000);
    asked = 1;
    glutPostRedisplay();
    return NULL;
}

static void display(void) {
    if (asked) SAY("redisplayed"), glutLeaveMainLoop();
}

int main(int argc, char **argv) {
    pthread_t thread;
    open_window(&argc, argv, GLUT_SINGLE, display);
    pthread_create(&thread, NULL, ask, NULL);
    glutMainLoop();
}
