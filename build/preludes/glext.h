#include <stddef.h>
#include <stdint.h>
/* Khronos's headers count on the first of them having included this. */
#ifdef __has_include
#if __has_include(<KHR/khrplatform.h>)
#include <KHR/khrplatform.h>
#endif
#endif

#define GL_VERSION_1_4 1
#define GL_VERSION_1_5 1
#define GL_VERSION_2_0 1
#define GL_VERSION_2_1 1
#define GL_VERSION_3_0 1
#define GL_VERSION_3_1 1
#define GL_VERSION_3_2 1
#define GL_VERSION_3_3 1

typedef char GLchar, GLcharARB;
typedef unsigned short GLhalf, GLhalfARB;
typedef unsigned int GLhandleARB;
typedef ptrdiff_t GLintptr, GLsizeiptr, GLintptrARB, GLsizeiptrARB;
typedef int64_t GLint64, GLint64EXT;
typedef uint64_t GLuint64, GLuint64EXT;
typedef struct __GLsync *GLsync;
typedef void (*GLDEBUGPROC)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                            const GLchar *message, const void *user);
typedef GLDEBUGPROC GLDEBUGPROCARB;
