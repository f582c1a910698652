/* Occlusion and timer queries, conditional rendering, and sync objects. */
#include "glsl.h"

static GLuint counted(GLenum target, int side) {
    GLuint name;
    glGenQueries(1, &name), TRUE(!glIsQuery(name)), glBeginQuery(target, name), glRecti(0, 0, side, side), glEndQuery(target);
    return name;
}

static void samples(void) {
    GLuint all = counted(GL_SAMPLES_PASSED, 5), any = counted(GL_ANY_SAMPLES_PASSED, 5), none = counted(GL_ANY_SAMPLES_PASSED, 0);
    EQUAL(INTEGER_OF(glGetQueryObjectiv, all, GL_QUERY_RESULT), 25), EQUAL(INTEGER_OF(glGetQueryObjectiv, any, GL_QUERY_RESULT), 1);
    EQUAL(INTEGER_OF(glGetQueryObjectiv, none, GL_QUERY_RESULT), 0), RAISES(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, any));
    glBeginQuery(GL_SAMPLES_PASSED, all), RAISES(GL_INVALID_OPERATION, glBeginQuery(GL_ANY_SAMPLES_PASSED, any));
    EQUAL(INTEGER_OF(glGetQueryiv, GL_SAMPLES_PASSED, GL_CURRENT_QUERY), all), glEndQuery(GL_SAMPLES_PASSED);
}

static void conditional_rendering(void) {
    GLuint some = counted(GL_SAMPLES_PASSED, 1), none = counted(GL_SAMPLES_PASSED, 0);
    glBeginConditionalRender(none, GL_QUERY_WAIT), RAISES(GL_INVALID_OPERATION, glBeginConditionalRender(some, GL_QUERY_WAIT));
    glClearColor(0, 1, 0, 1), clear(), paint(), glEndConditionalRender(), AT(SPOT, SPOT, 0, 0, 0, 0);
    glBeginConditionalRender(some, GL_QUERY_WAIT), paint(), glEndConditionalRender(), AT(SPOT, SPOT, 1, 1, 1, 1);
    RAISES(GL_INVALID_VALUE, glBeginConditionalRender(0, GL_QUERY_WAIT)), RAISES(GL_INVALID_OPERATION, glEndConditionalRender());
}

static void timers(void) {
    /* Mesa's libOSMesa does not export these. */
    PFNGLQUERYCOUNTERPROC glQueryCounter = (void *)OSMesaGetProcAddress("glQueryCounter");
    PFNGLGETQUERYOBJECTUI64VPROC glGetQueryObjectui64v = (void *)OSMesaGetProcAddress("glGetQueryObjectui64v");
    GLuint stamps[2];
    GLuint64 start, end, elapsed;
    GLint64 now;
    glGenQueries(2, stamps), glQueryCounter(stamps[0], GL_TIMESTAMP), fill(), glFinish();
    GLuint span = counted(GL_TIME_ELAPSED, SIZE);
    glQueryCounter(stamps[1], GL_TIMESTAMP), fill();
    glGetQueryObjectui64v(stamps[0], GL_QUERY_RESULT, &start), glGetQueryObjectui64v(stamps[1], GL_QUERY_RESULT, &end);
    glGetQueryObjectui64v(span, GL_QUERY_RESULT, &elapsed), glGetInteger64v(GL_TIMESTAMP, &now);
    TRUE(start < end && end <= (GLuint64)now && elapsed > 0 && elapsed <= (GLuint64)now - start), RAISES(GL_INVALID_ENUM, glBeginQuery(GL_TIMESTAMP, span));
}

static void fences(void) {
    GLsync fence = (fill(), glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    GLenum outcome = glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, 10000000000);
    TRUE(outcome == GL_ALREADY_SIGNALED || outcome == GL_CONDITION_SATISFIED), EQUAL(INTEGER_OF(glGetSynciv, fence, GL_SYNC_STATUS, 1, NULL), GL_SIGNALED);
    RAISES(GL_INVALID_VALUE, glWaitSync(fence, 0, 1)), TRUE(glIsSync(fence)), glDeleteSync(fence), TRUE(!glIsSync(fence));
    RAISES(GL_INVALID_VALUE, EQUAL(glClientWaitSync(fence, 0, 0), GL_WAIT_FAILED)), RAISES(GL_INVALID_ENUM, TRUE(!glFenceSync(GL_FOG, 0)));
}

CASES(samples, conditional_rendering, timers, fences)
