/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __freeglut_h_
#define __freeglut_h_

#include <GL/glut.h>

#ifdef __cplusplus
extern "C" {
#endif

void glutBitmapString(void *font, const unsigned char *string);

int glutBitmapHeight(void *font);

void glutStrokeString(void *font, const unsigned char *string);

GLfloat glutStrokeHeight(void *font);

void glutSolidCylinder(GLdouble radius, GLdouble height, GLint slices, GLint stacks);

void glutWireCylinder(GLdouble radius, GLdouble height, GLint slices, GLint stacks);

void glutSolidRhombicDodecahedron(void);

void glutWireRhombicDodecahedron(void);

void glutSolidTeacup(GLdouble size);

void glutWireTeacup(GLdouble size);

void glutSolidTeaspoon(GLdouble size);

void glutWireTeaspoon(GLdouble size);

void glutSolidSierpinskiSponge(GLint levels, GLdouble *offset, GLdouble scale);

void glutWireSierpinskiSponge(GLint levels, GLdouble *offset, GLdouble scale);

#ifdef __cplusplus
}
#endif

#endif  /* __freeglut_h_ */
