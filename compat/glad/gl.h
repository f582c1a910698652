/* Part of ferrogl. The interface of the second glad, for a program that came without its own copy. */
#ifndef GLAD_GL_H_
#define GLAD_GL_H_
#pragma GCC system_header
#include <glad/glad.h>

typedef void (*GLADapiproc)(void);
typedef GLADapiproc (*GLADloadfunc)(const char *name);

#define GLAD_MAKE_VERSION(major, minor) ((major) * 10000 + (minor))
#define GLAD_VERSION_MAJOR(version) ((version) / 10000)
#define GLAD_VERSION_MINOR(version) ((version) % 10000)

static __inline__ int gladLoaderLoadGL(void) {
    return GLAD_MAKE_VERSION(ferrogl_glad_version() / 10, ferrogl_glad_version() % 10);
}

static __inline__ int gladLoadGL(GLADloadfunc load) { return load ? gladLoaderLoadGL() : 0; }

#endif
