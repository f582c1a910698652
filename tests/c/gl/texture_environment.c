/* Texture functions, combiners and the eight units. */
#include "check.h"

static const GLfloat TEXEL[] = {0.8, 0.6, 0.4, 0.2}, PRIMARY[] = {0.6, 0.8, 1, 0.4}, CONSTANT[] = {0.2, 1, 0.6, 0.8};

static void env(GLenum name, GLint value) { glTexEnvi(GL_TEXTURE_ENV, name, value); }
static void start(void) { texel(GL_RGBA, TEXEL), glColor4fv(PRIMARY), glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, CONSTANT); }

static void functions(void) {
    start(), PAINTS(0.48, 0.48, 0.4, 0.08);
    env(GL_TEXTURE_ENV_MODE, GL_DECAL), PAINTS(0.64, 0.76, 0.88, 0.4);
    env(GL_TEXTURE_ENV_MODE, GL_BLEND), PAINTS(0.28, 0.92, 0.84, 0.08);
    glColor4f(0.1, 0.2, 0.8, 0.4), env(GL_TEXTURE_ENV_MODE, GL_ADD), PAINTS(0.9, 0.8, 1, 0.08);
}

static double combined(GLenum function, double a, double b, double c) {
    switch (function) {
    case GL_REPLACE: return a;
    case GL_MODULATE: return a * b;
    case GL_ADD: return a + b;
    case GL_ADD_SIGNED: return a + b - 0.5;
    case GL_SUBTRACT: return a - b;
    default: return a * c + b * (1 - c);
    }
}

static void combine(void) {
    start(), env(GL_TEXTURE_ENV_MODE, GL_COMBINE), env(GL_SOURCE1_RGB, GL_PRIMARY_COLOR);
    EACH(function, GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_SUBTRACT, GL_INTERPOLATE)
        for (int operand = 0; operand < 4; operand++) {
            GLfloat want[4];
            for (int i = 0; i < 4; i++) {
                double second = PRIMARY[operand < 2 ? i : 3];
                want[i] = combined(function, TEXEL[i], operand % 2 ? 1 - second : second, CONSTANT[3]);
            }
            env(GL_COMBINE_RGB, function), env(GL_COMBINE_ALPHA, function);
            env(GL_OPERAND1_RGB, GL_SRC_COLOR + operand), env(GL_OPERAND1_ALPHA, GL_SRC_ALPHA + operand % 2);
            ABOUT("function %#x, operand %d", function, operand), paint(), colour_is(__LINE__, SPOT, SPOT, want);
        }
    env(GL_COMBINE_RGB, GL_REPLACE), env(GL_COMBINE_ALPHA, GL_REPLACE), env(GL_RGB_SCALE, 2), env(GL_ALPHA_SCALE, 4), PAINTS(1, 1, 0.8, 0.8);
}

static void dot3(void) {
    double dot = 4 * (0.3 * 0.1 + 0.1 * 0.3 - 0.1 * 0.5);
    start(), env(GL_TEXTURE_ENV_MODE, GL_COMBINE), env(GL_COMBINE_RGB, GL_DOT3_RGB), PAINTS(dot, dot, dot, 0.08);
    glColor3f(1, 0.6, 0.8), dot = 4 * (0.3 * 0.5 + 0.1 * 0.1 - 0.1 * 0.3), env(GL_COMBINE_RGB, GL_DOT3_RGBA), PAINTS(dot, dot, dot, dot);
}

static void eight_units_with_crossbar(void) {
    EQUAL(get(GL_MAX_TEXTURE_UNITS), 8), glColor3f(0, 0, 0);
    for (int unit = 0; unit < 8; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit), glBindTexture(GL_TEXTURE_2D, 1 + unit), glEnable(GL_TEXTURE_2D), env(GL_TEXTURE_ENV_MODE, GL_ADD);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){5 * unit, 0, 0, 0, 5 * unit, 0});
        filter(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST), glMultiTexCoord1f(GL_TEXTURE0 + unit, unit % 2 ? 0.75 : 0.25);
    }
    PAINTS(60 / 255.0, 80 / 255.0, 0, 1);
    env(GL_TEXTURE_ENV_MODE, GL_COMBINE), env(GL_COMBINE_RGB, GL_ADD), env(GL_SOURCE0_RGB, GL_TEXTURE6), env(GL_SOURCE1_RGB, GL_TEXTURE3);
    PAINTS(30 / 255.0, 15 / 255.0, 0, 1);
}

CASES(functions, combine, dot3, eight_units_with_crossbar)
