/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __freeglut_ext_h_
#define __freeglut_ext_h_

#include <GL/freeglut.h>

#endif  /* __freeglut_ext_h_ */
