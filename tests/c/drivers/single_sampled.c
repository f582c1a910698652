/* Linked into a GLUT program with --wrap=glutInitDisplayMode: takes multisampling out of its window.
 * Where the samples lie is each driver's own choice. */
#include <GL/glut.h>

void __real_glutInitDisplayMode(unsigned mode);

void __wrap_glutInitDisplayMode(unsigned mode) { __real_glutInitDisplayMode(mode & ~GLUT_MULTISAMPLE); }
