/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __glu_h_
#define __glu_h_

#include <GL/gl.h>

#define GLU_INVALID_ENUM 100900

#define GLU_INVALID_VALUE 100901

#define GLU_OUT_OF_MEMORY 100902

#define GLU_INVALID_OPERATION 100904

#ifdef __cplusplus
extern "C" {
#endif

GLint gluBuild2DMipmaps(GLenum target,
                        GLint internal,
                        GLsizei width,
                        GLsizei height,
                        GLenum format,
                        GLenum kind,
                        const void *data);

void gluPerspective(GLdouble fovy, GLdouble aspect, GLdouble z_near, GLdouble z_far);

void gluOrtho2D(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top);

void gluLookAt(GLdouble eye_x,
               GLdouble eye_y,
               GLdouble eye_z,
               GLdouble at_x,
               GLdouble at_y,
               GLdouble at_z,
               GLdouble up_x,
               GLdouble up_y,
               GLdouble up_z);

GLint gluProject(GLdouble x,
                 GLdouble y,
                 GLdouble z,
                 const GLdouble *model,
                 const GLdouble *projection,
                 const GLint *view,
                 GLdouble *win_x,
                 GLdouble *win_y,
                 GLdouble *win_z);

GLint gluUnProject(GLdouble x,
                   GLdouble y,
                   GLdouble z,
                   const GLdouble *model,
                   const GLdouble *projection,
                   const GLint *view,
                   GLdouble *obj_x,
                   GLdouble *obj_y,
                   GLdouble *obj_z);

const GLubyte *gluErrorString(GLenum error);

#ifdef __cplusplus
}
#endif

#endif  /* __glu_h_ */
