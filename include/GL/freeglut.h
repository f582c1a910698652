/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __freeglut_h_
#define __freeglut_h_

#include <GL/glut.h>

#endif  /* __freeglut_h_ */
