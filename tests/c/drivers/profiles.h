/* What the current context says of its profile. */
#include <stdlib.h>

#ifndef GL_CONTEXT_PROFILE_MASK
#include <GL/glext.h>
#endif

enum { CORE = 1, COMPATIBILITY = 2, FORWARD_COMPATIBLE = 1, DEBUG = 2 };

static inline int is_context(int profile, int flags) {
    int is_right = atof((const char *)glGetString(GL_VERSION)) >= 3.3 &&
                   integer(GL_CONTEXT_PROFILE_MASK) == profile && integer(GL_CONTEXT_FLAGS) == flags;
    glLoadIdentity();
    return is_right && glGetError() == (profile == CORE ? GL_INVALID_OPERATION : GL_NO_ERROR);
}
