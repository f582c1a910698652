#include <stdarg.h>
#include <GL/glut.h>

typedef void (*GLUTproc)();
