/* Four samples a pixel, and the operations on coverage. */
#include "check.h"

#define SHOWS(...) (clear(), paint(), resolve(), AT(SPOT, SPOT, __VA_ARGS__))

static void edges(void) {
    framebuffer(GL_RGBA8, 4, SIZE), EQUAL(get(GL_SAMPLES), 4), EQUAL(get(GL_SAMPLE_BUFFERS), 1);
    for (int quarters = 0; quarters <= 4; quarters++) clear(), glRectf(60, 60, SPOT + quarters / 4.0, 70), resolve(), NEAR(red(SPOT, SPOT), quarters / 4.0, 0.005);
    glDisable(GL_MULTISAMPLE), clear(), glRectf(60, 60, SPOT + 0.75, 70), resolve(), EQUAL(red(SPOT, SPOT), 1);
}

static void sample_coverage(void) {
    framebuffer(GL_RGBA8, 4, SIZE), glEnable(GL_SAMPLE_COVERAGE);
    glSampleCoverage(0.25, GL_FALSE), SHOWS(0.25, 0.25, 0.25, 0.25);
    glSampleCoverage(0.25, GL_TRUE), SHOWS(0.75, 0.75, 0.75, 0.75);
}

static void alpha_to_coverage(void) {
    framebuffer(GL_RGBA8, 4, SIZE), glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE), glColor4f(1, 0, 0, 0.5), SHOWS(0.5, 0, 0, 0.25);
    glEnable(GL_SAMPLE_ALPHA_TO_ONE), SHOWS(0.5, 0, 0, 0.5);
}

CASES(edges, sample_coverage, alpha_to_coverage)
