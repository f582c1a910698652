/* What the checks of memory and of the host process share. */
#include "../gl/check.h"

#include <sys/resource.h>
#include <unistd.h>

/* A hang is a failure. */
__attribute__((constructor)) static void limit_time(void) { alarm(300); }

/* A number from /proc/self/status. Sizes are in KiB. */
static inline long status_of(const char *field) {
    char line[256];
    long value = -1;
    FILE *file = fopen("/proc/self/status", "r");
    while (fgets(line, sizeof line, file))
        if (!strncmp(line, field, strlen(field))) value = atol(line + strlen(field) + 1);
    fclose(file);
    return value;
}

/* As `ulimit -v` does, with this much beyond what the process has already. */
static inline void cap_memory(long mebibytes) {
    EQUAL(setrlimit(RLIMIT_AS, &(struct rlimit){(status_of("VmSize") << 10) + (mebibytes << 20), RLIM_INFINITY}), 0);
}

/* Leaves the workers several chunks of vertices. It ends with the window filled with this red. */
static inline void keep_workers_busy(int shade) {
    glBegin(GL_POINTS);
    for (int i = 0; i < 30000; i++) glVertex2i(i % SIZE, i / SIZE % SIZE);
    glEnd(), glColor3ub(shade, 0, 0), fill();
}

#define STILL_DRAWS() (glColor4f(0.2, 0.4, 0.6, 0.8), PAINTS(0.2, 0.4, 0.6, 0.8))
