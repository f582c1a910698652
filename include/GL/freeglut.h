/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __freeglut_h_
#define __freeglut_h_

#include <stdarg.h>
#include <GL/glut.h>

typedef void (*GLUTproc)();

#ifdef __cplusplus
extern "C" {
#endif

void glutInitErrorFunc(void (*callback)(const char*, va_list));

void glutInitWarningFunc(void (*callback)(const char*, va_list));

void glutInitErrorFuncUcall(void (*callback)(const char*, va_list, void*), void *data);

void glutInitWarningFuncUcall(void (*callback)(const char*, va_list, void*), void *data);

GLUTproc glutGetProcAddress(const char *name);

int *glutGetModeValues(GLenum name, int *count);

void glutSetVertexAttribCoord3(GLint attribute);

void glutSetVertexAttribNormal(GLint attribute);

void glutSetVertexAttribTexCoord2(GLint attribute);

void glutBitmapString(void *font, const unsigned char *string);

int glutBitmapHeight(void *font);

void glutStrokeString(void *font, const unsigned char *string);

GLfloat glutStrokeHeight(void *font);

int glutJoystickGetNumAxes(int _joystick);

int glutJoystickGetNumButtons(int _joystick);

int glutJoystickNotWorking(int _joystick);

float glutJoystickGetDeadBand(int _joystick, int _axis);

void glutJoystickSetDeadBand(int _joystick, int _axis, float _value);

float glutJoystickGetSaturation(int _joystick, int _axis);

void glutJoystickSetSaturation(int _joystick, int _axis, float _value);

void glutJoystickGetMinRange(int _joystick, float *_axes);

void glutJoystickSetMinRange(int _joystick, float *_axes);

void glutJoystickGetMaxRange(int _joystick, float *_axes);

void glutJoystickSetMaxRange(int _joystick, float *_axes);

void glutJoystickGetCenter(int _joystick, float *_axes);

void glutJoystickSetCenter(int _joystick, float *_axes);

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

void glutDisplayFuncUcall(void (*callback)(void*), void *data);

void glutReshapeFuncUcall(void (*callback)(int, int, void*), void *data);

void glutPositionFuncUcall(void (*callback)(int, int, void*), void *data);

void glutVisibilityFuncUcall(void (*callback)(int, void*), void *data);

void glutWindowStatusFuncUcall(void (*callback)(int, void*), void *data);

void glutKeyboardFuncUcall(void (*callback)(unsigned char, int, int, void*), void *data);

void glutKeyboardUpFuncUcall(void (*callback)(unsigned char, int, int, void*), void *data);

void glutSpecialFuncUcall(void (*callback)(int, int, int, void*), void *data);

void glutSpecialUpFuncUcall(void (*callback)(int, int, int, void*), void *data);

void glutMouseFuncUcall(void (*callback)(int, int, int, int, void*), void *data);

void glutMouseWheelFuncUcall(void (*callback)(int, int, int, int, void*), void *data);

void glutMotionFuncUcall(void (*callback)(int, int, void*), void *data);

void glutPassiveMotionFuncUcall(void (*callback)(int, int, void*), void *data);

void glutEntryFuncUcall(void (*callback)(int, void*), void *data);

void glutCloseFuncUcall(void (*callback)(void*), void *data);

void glutWMCloseFuncUcall(void (*callback)(void*), void *data);

void glutInitContextFuncUcall(void (*callback)(void*), void *data);

void glutMultiEntryFuncUcall(void (*callback)(int, int, void*), void *data);

void glutMultiButtonFuncUcall(void (*callback)(int, int, int, int, int, void*), void *data);

void glutMultiMotionFuncUcall(void (*callback)(int, int, int, void*), void *data);

void glutMultiPassiveFuncUcall(void (*callback)(int, int, int, void*), void *data);

void glutIdleFuncUcall(void (*callback)(void*), void *data);

void glutMenuStatusFuncUcall(void (*callback)(int, int, int, void*), void *data);

void glutMenuDestroyFuncUcall(void (*callback)(void*), void *data);

void glutTimerFuncUcall(unsigned int milliseconds,
                        void (*callback)(int, void*),
                        int value,
                        void *data);

int glutCreateMenuUcall(void (*callback)(int, void*), void *data);

int __glutCreateMenuUcallWithExit(void (*callback)(int, void*), void (*_exit)(int), void *data);

void glutOverlayDisplayFuncUcall(void (*_callback)(void*), void *_data);

void glutSpaceballMotionFuncUcall(void (*_callback)(int, int, int, void*), void *_data);

void glutSpaceballRotateFuncUcall(void (*_callback)(int, int, int, void*), void *_data);

void glutSpaceballButtonFuncUcall(void (*_callback)(int, int, void*), void *_data);

void glutButtonBoxFuncUcall(void (*_callback)(int, int, void*), void *_data);

void glutDialsFuncUcall(void (*_callback)(int, int, void*), void *_data);

void glutTabletMotionFuncUcall(void (*_callback)(int, int, void*), void *_data);

void glutTabletButtonFuncUcall(void (*_callback)(int, int, int, int, void*), void *_data);

void glutAppStatusFuncUcall(void (*_callback)(int, void*), void *_data);

void glutJoystickFuncUcall(void (*_callback)(unsigned int, int, int, int, void*),
                           int interval,
                           void *_data);

#ifdef __cplusplus
}
#endif

#endif  /* __freeglut_h_ */
