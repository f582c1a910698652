/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __freeglut_std_h_
#define __freeglut_std_h_

#include <GL/glut.h>

#endif  /* __freeglut_std_h_ */
