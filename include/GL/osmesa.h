/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __osmesa_h_
#define __osmesa_h_

#include <GL/gl.h>

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);

#define OSMESA_MAJOR_VERSION 11

#define OSMESA_MINOR_VERSION 2

#define OSMESA_PATCH_VERSION 0

#define OSMESA_RGBA 6408

#define OSMESA_RGB 6407

#define OSMESA_BGRA 1

#define OSMESA_ARGB 2

#define OSMESA_BGR 4

#define OSMESA_RGB_565 5

#define OSMESA_ROW_LENGTH 16

#define OSMESA_Y_UP 17

#define OSMESA_WIDTH 32

#define OSMESA_HEIGHT 33

#define OSMESA_FORMAT 34

#define OSMESA_TYPE 35

#define OSMESA_MAX_WIDTH 36

#define OSMESA_MAX_HEIGHT 37

#define OSMESA_DEPTH_BITS 48

#define OSMESA_STENCIL_BITS 49

#define OSMESA_ACCUM_BITS 50

#define OSMESA_PROFILE 51

#define OSMESA_CORE_PROFILE 52

#define OSMESA_COMPAT_PROFILE 53

#define OSMESA_CONTEXT_MAJOR_VERSION 54

#define OSMESA_CONTEXT_MINOR_VERSION 55

#ifdef __cplusplus
extern "C" {
#endif

OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext share);

OSMesaContext OSMesaCreateContextExt(GLenum format,
                                     GLint depth_bits,
                                     GLint stencil_bits,
                                     GLint accum_bits,
                                     OSMesaContext share);

OSMesaContext OSMesaCreateContextAttribs(const int *attributes, OSMesaContext share);

void OSMesaDestroyContext(OSMesaContext context);

GLboolean OSMesaMakeCurrent(OSMesaContext context,
                            void *buffer,
                            GLenum kind,
                            GLsizei width,
                            GLsizei height);

OSMesaContext OSMesaGetCurrentContext(void);

void OSMesaPixelStore(GLint name, GLint value);

void OSMesaGetIntegerv(GLint name, GLint *value);

GLboolean OSMesaGetColorBuffer(OSMesaContext context,
                               GLint *width,
                               GLint *height,
                               GLint *format,
                               void **buffer);

GLboolean OSMesaGetDepthBuffer(OSMesaContext context,
                               GLint *width,
                               GLint *height,
                               GLint *bytes_per_value,
                               void **buffer);

OSMESAproc OSMesaGetProcAddress(const char *name);

void OSMesaColorClamp(GLboolean enable);

void OSMesaPostprocess(OSMesaContext _context, const char *_filter, unsigned int _enable);

#ifdef __cplusplus
}
#endif

#endif  /* __osmesa_h_ */
