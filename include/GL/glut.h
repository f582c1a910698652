/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __glut_h_
#define __glut_h_

#include <stdlib.h>
#include <GL/glu.h>

extern void *glutStrokeRoman;
#define GLUT_STROKE_ROMAN ((void *)&glutStrokeRoman)
extern void *glutStrokeMonoRoman;
#define GLUT_STROKE_MONO_ROMAN ((void *)&glutStrokeMonoRoman)
extern void *glutBitmap9By15;
#define GLUT_BITMAP_9_BY_15 ((void *)&glutBitmap9By15)
extern void *glutBitmap8By13;
#define GLUT_BITMAP_8_BY_13 ((void *)&glutBitmap8By13)
extern void *glutBitmapTimesRoman10;
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void *)&glutBitmapTimesRoman10)
extern void *glutBitmapTimesRoman24;
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void *)&glutBitmapTimesRoman24)
extern void *glutBitmapHelvetica10;
#define GLUT_BITMAP_HELVETICA_10 ((void *)&glutBitmapHelvetica10)
extern void *glutBitmapHelvetica12;
#define GLUT_BITMAP_HELVETICA_12 ((void *)&glutBitmapHelvetica12)
extern void *glutBitmapHelvetica18;
#define GLUT_BITMAP_HELVETICA_18 ((void *)&glutBitmapHelvetica18)

#define GLUT_KEY_F1 1

#define GLUT_KEY_F2 2

#define GLUT_KEY_F3 3

#define GLUT_KEY_F4 4

#define GLUT_KEY_F5 5

#define GLUT_KEY_F6 6

#define GLUT_KEY_F7 7

#define GLUT_KEY_F8 8

#define GLUT_KEY_F9 9

#define GLUT_KEY_F10 10

#define GLUT_KEY_F11 11

#define GLUT_KEY_F12 12

#define GLUT_KEY_LEFT 100

#define GLUT_KEY_UP 101

#define GLUT_KEY_RIGHT 102

#define GLUT_KEY_DOWN 103

#define GLUT_KEY_PAGE_UP 104

#define GLUT_KEY_PAGE_DOWN 105

#define GLUT_KEY_HOME 106

#define GLUT_KEY_END 107

#define GLUT_KEY_INSERT 108

#define GLUT_LEFT_BUTTON 0

#define GLUT_MIDDLE_BUTTON 1

#define GLUT_RIGHT_BUTTON 2

#define GLUT_DOWN 0

#define GLUT_UP 1

#define GLUT_RGB 0

#define GLUT_RGBA 0

#define GLUT_SINGLE 0

#define GLUT_DOUBLE 2

#define GLUT_ACCUM 4

#define GLUT_ALPHA 8

#define GLUT_DEPTH 16

#define GLUT_STENCIL 32

#define GLUT_MULTISAMPLE 128

#define GLUT_WINDOW_X 100

#define GLUT_WINDOW_Y 101

#define GLUT_WINDOW_WIDTH 102

#define GLUT_WINDOW_HEIGHT 103

#define GLUT_WINDOW_BUFFER_SIZE 104

#define GLUT_WINDOW_STENCIL_SIZE 105

#define GLUT_WINDOW_DEPTH_SIZE 106

#define GLUT_WINDOW_RED_SIZE 107

#define GLUT_WINDOW_GREEN_SIZE 108

#define GLUT_WINDOW_BLUE_SIZE 109

#define GLUT_WINDOW_ALPHA_SIZE 110

#define GLUT_WINDOW_DOUBLEBUFFER 115

#define GLUT_WINDOW_RGBA 116

#define GLUT_SCREEN_WIDTH 200

#define GLUT_SCREEN_HEIGHT 201

#define GLUT_DISPLAY_MODE_POSSIBLE 400

#define GLUT_INIT_WINDOW_X 500

#define GLUT_INIT_WINDOW_Y 501

#define GLUT_INIT_WINDOW_WIDTH 502

#define GLUT_INIT_WINDOW_HEIGHT 503

#define GLUT_INIT_DISPLAY_MODE 504

#define GLUT_ELAPSED_TIME 700

#define GLUT_NOT_VISIBLE 0

#define GLUT_VISIBLE 1

#define GLUT_ACTIVE_SHIFT 1

#define GLUT_ACTIVE_CTRL 2

#define GLUT_ACTIVE_ALT 4

#ifdef __cplusplus
extern "C" {
#endif

void glutBitmapCharacter(void *font, int character);

int glutBitmapWidth(void *font, int character);

int glutBitmapLength(void *font, const unsigned char *string);

void glutStrokeCharacter(void *font, int character);

GLfloat glutStrokeWidthf(void *font, int character);

int glutStrokeWidth(void *font, int character);

GLfloat glutStrokeLengthf(void *font, const unsigned char *string);

int glutStrokeLength(void *font, const unsigned char *string);

void glutSolidSphere(GLdouble radius, GLint slices, GLint stacks);

void glutWireSphere(GLdouble radius, GLint slices, GLint stacks);

void glutSolidCube(GLdouble size);

void glutWireCube(GLdouble size);

void glutSolidCone(GLdouble base, GLdouble height, GLint slices, GLint stacks);

void glutWireCone(GLdouble base, GLdouble height, GLint slices, GLint stacks);

void glutSolidTorus(GLdouble inner, GLdouble outer, GLint sides, GLint rings);

void glutWireTorus(GLdouble inner, GLdouble outer, GLint sides, GLint rings);

void glutSolidTeapot(GLdouble size);

void glutWireTeapot(GLdouble size);

void glutSolidTetrahedron(void);

void glutWireTetrahedron(void);

void glutSolidOctahedron(void);

void glutWireOctahedron(void);

void glutSolidDodecahedron(void);

void glutWireDodecahedron(void);

void glutSolidIcosahedron(void);

void glutWireIcosahedron(void);

void glutInit(int *_argc, char **_argv);

void glutInitDisplayMode(unsigned int mode);

void glutInitWindowSize(int width, int height);

void glutInitWindowPosition(int x, int y);

int glutCreateWindow(const char *title);

void glutDestroyWindow(int window);

void glutVisibilityFunc(void (*callback)(int));

int glutGetWindow(void);

void glutSetWindowTitle(const char *title);

void glutPostRedisplay(void);

void glutSwapBuffers(void);

int glutGet(GLenum name);

void glutTimerFunc(unsigned int milliseconds, void (*callback)(int), int value);

void glutMainLoop(void);

void glutDisplayFunc(void (*callback)(void));

void glutIdleFunc(void (*callback)(void));

void glutReshapeFunc(void (*callback)(int, int));

void glutKeyboardFunc(void (*callback)(unsigned char, int, int));

void glutSpecialFunc(void (*callback)(int, int, int));

void glutKeyboardUpFunc(void (*callback)(unsigned char, int, int));

void glutSpecialUpFunc(void (*callback)(int, int, int));

int glutGetModifiers(void);

void glutMouseFunc(void (*callback)(int, int, int, int));

void glutMotionFunc(void (*callback)(int, int));

void glutPassiveMotionFunc(void (*callback)(int, int));

#ifdef __cplusplus
}
#endif

#endif  /* __glut_h_ */
