/* The first argument names a mistake to make. With none, or with "-NAME", a program is the corrected twin. */
#include <GL/glut.h>
#include <string.h>

static const char *topic = "";
static int mistaken;

static inline void choose_topic(int argc, char **argv) { if (argc > 1) mistaken = argv[1][0] != '-', topic = argv[1] + !mistaken; }
static inline int about(const char *name) { return strcmp(topic, name) == 0; }
static inline int wrong(const char *name) { return mistaken && about(name); }
