/* Part of ferrogl. Put before a program that misses a name from a later OpenGL or an extension.
   Many use one only after asking whether it is offered, so where the system has Khronos' own
   <GL/glext.h>, that declares the rest. A call to a function that ferrogl lacks is refused. */
#pragma GCC system_header
#define GL_GLEXT_PROTOTYPES 1
#include <GL/gl.h>
#if __has_include_next(<GL/glext.h>)
#include_next <GL/glext.h>
#endif
