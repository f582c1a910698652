/* Stencil, blending, logic operations and occlusion queries. */
#include "check.h"

/* Mesa's OSMesa does not export every name. */
#define EXTENSION(name) ((__typeof__(name) *)OSMesaGetProcAddress(#name))

static int stencil(int x, int y) {
    GLint value = -1;
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_INT, &value);
    return value;
}

static void stencil_functions(void) {
    glEnable(GL_STENCIL_TEST), glClearStencil(0xF5), clear();
    /* The three low bits of a function say whether it passes for less, equal and greater. */
    for (int function = 0; function < 8; function++)
        for (int order = 0; order < 3; order++) glStencilFunc(GL_NEVER + function, 0x34 + order, 0xF), paint(), EQUAL(area(), 4 * (function >> order & 1));
}

static void stencil_operations(void) {
    static const int CHANGES[][3] = {{GL_KEEP, 5, 5}, {GL_ZERO, 5, 0}, {GL_REPLACE, 5, 9}, {GL_INVERT, 5, 250}, {GL_INCR, 5, 6}, {GL_INCR, 255, 255},
                                     {GL_DECR, 5, 4}, {GL_DECR, 0, 0}, {GL_INCR_WRAP, 255, 0}, {GL_DECR_WRAP, 0, 255}};
    glEnable(GL_STENCIL_TEST), glEnable(GL_DEPTH_TEST);
    for (int outcome = 0; outcome < 3; outcome++)
        for (int i = 0; i < COUNT(CHANGES); i++) {
            GLenum operations[] = {GL_KEEP, GL_KEEP, GL_KEEP};
            operations[outcome] = CHANGES[i][0], glStencilOp(operations[0], operations[1], operations[2]);
            glStencilFunc(outcome ? GL_ALWAYS : GL_NEVER, 9, 255), glDepthFunc(outcome == 1 ? GL_NEVER : GL_ALWAYS);
            glClearStencil(CHANGES[i][1]), clear(), paint(), EQUAL(stencil(SPOT, SPOT), CHANGES[i][2]);
        }
    glStencilMask(0x0F), paint(), EQUAL(stencil(SPOT, SPOT), 0xFE), clear(), EQUAL(stencil(SPOT, SPOT), 0xF0);
}

static void two_sided_stencil(void) {
    glEnable(GL_STENCIL_TEST), glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    EXTENSION(glActiveStencilFaceEXT)(GL_BACK), glStencilOp(GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    glRecti(9, 0, 0, 9), EQUAL(stencil(4, 4), 1);
    glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT), paint(), glRecti(19, 0, 10, 9), EQUAL(stencil(SPOT, SPOT), 1), EQUAL(stencil(14, 4), 255);
}

static const GLfloat SOURCE[] = {0.2, 0.4, 0.8, 0.6}, TARGET[] = {0.6, 0.2, 0.4, 0.8}, CONSTANT[] = {0.4, 0.8, 0.6, 0.2};

static double weight(GLenum factor, int i) {
    const double plain[] = {SOURCE[i], SOURCE[3], TARGET[3], TARGET[i]}, constant[] = {CONSTANT[i], CONSTANT[3]};
    if (factor <= GL_ONE) return factor;
    if (factor == GL_SRC_ALPHA_SATURATE) return i == 3 ? 1 : fmin(SOURCE[3], 1 - TARGET[3]);
    int place = factor - (factor < GL_CONSTANT_COLOR ? GL_SRC_COLOR : GL_CONSTANT_COLOR);
    double value = (factor < GL_CONSTANT_COLOR ? plain : constant)[place / 2];
    return place % 2 ? 1 - value : value;
}

static double blended(GLenum equation, GLenum from, GLenum to, int i) {
    double source = SOURCE[i] * weight(from, i), target = TARGET[i] * weight(to, i);
    if (equation == GL_MIN || equation == GL_MAX) return (equation == GL_MIN ? fmin : fmax)(SOURCE[i], TARGET[i]);
    return equation == GL_FUNC_ADD ? source + target : equation == GL_FUNC_SUBTRACT ? source - target : target - source;
}

static void blending(void) {
    static const GLenum EQUATIONS[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    static const GLenum FACTORS[] = {GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA,
                                     GL_ONE_MINUS_DST_ALPHA, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR,
                                     GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, GL_SRC_ALPHA_SATURATE};
    glEnable(GL_BLEND), glColor4fv(SOURCE), glClearColor(0.6, 0.2, 0.4, 0.8), glBlendColor(0.4, 0.8, 0.6, 0.2);
    /* Every factor on each side under addition, and a few under the other equations. Alpha differs from colour. */
    for (int turn = 0; turn < 45; turn++) {
        GLenum from = FACTORS[turn % 15], to = FACTORS[(turn * 3 + 5) % 14], alpha_from = FACTORS[(turn + 4) % 15], alpha_to = FACTORS[(turn + 9) % 14];
        GLenum equation = EQUATIONS[turn < 15 ? 0 : turn % 5], alpha_equation = EQUATIONS[turn < 15 ? 0 : (turn + 1) % 5];
        EXTENSION(glBlendEquationSeparateEXT)(equation, alpha_equation), glBlendFuncSeparate(from, to, alpha_from, alpha_to), clear(), ABOUT("turn %d", turn);
        PAINTS(blended(equation, from, to, 0), blended(equation, from, to, 1), blended(equation, from, to, 2), blended(alpha_equation, alpha_from, alpha_to, 3));
    }
}

static void logic_operations(void) {
    /* With these two, the four bits of an operation's number are its own result. */
    glEnable(GL_COLOR_LOGIC_OP), glEnable(GL_BLEND), glColor3ub(0x33, 0, 0), glClearColor(0x55 / 255.0, 0, 0, 0);
    for (int operation = 0; operation < 16; operation++) clear(), glLogicOp(GL_CLEAR + operation), paint(), EQUAL(lround(255 * red(SPOT, SPOT)), 0x11 * operation);
}

static void masks(void) {
    glColorMask(1, 0, 1, 0), PAINTS(1, 0, 1, 0);
    glEnable(GL_DEPTH_TEST), glDepthMask(GL_FALSE), paint(), EQUAL(read_pixel(SPOT, SPOT, GL_DEPTH_COMPONENT), 1);
}

static void occlusion_queries(void) {
    GLuint names[2], value;
    GLint current;
    glGenQueries(2, names), glEnable(GL_DEPTH_TEST);
    glBeginQuery(GL_SAMPLES_PASSED, names[0]), glRecti(60, 60, 70, 70);
    glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &current), EQUAL(current, names[0]), glEndQuery(GL_SAMPLES_PASSED);
    glColorMask(0, 0, 0, 0), glBeginQuery(GL_SAMPLES_PASSED, names[1]), fill(), glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(names[1], GL_QUERY_RESULT, &value), EQUAL(value, SIZE * SIZE - 100);
    glGetQueryObjectuiv(names[0], GL_QUERY_RESULT_AVAILABLE, &value), EQUAL(value, GL_TRUE);
    glGetQueryObjectuiv(names[0], GL_QUERY_RESULT, &value), EQUAL(value, 100);
}

CASES(stencil_functions, stencil_operations, two_sided_stencil, blending, logic_operations, masks, occlusion_queries)
