/* Colour-index mode. Mesa has none, so these values rest on the specification alone. */
#define DISPLAY_MODE GLUT_INDEX
#include "check.h"

static double painted(void) { return paint(), read_pixel(SPOT, SPOT, GL_COLOR_INDEX); }

static void masks_and_logic(void) {
    TRUE(get(GL_INDEX_MODE)), EQUAL(get(GL_INDEX_BITS), 8), glIndexi(0x35), EQUAL(painted(), 0x35);
    glClearIndex(0xF0), clear(), glIndexMask(0x1F), EQUAL(painted(), 0xF5);
    glIndexMask(0xFF), glEnable(GL_INDEX_LOGIC_OP), glLogicOp(GL_XOR), EQUAL(painted(), 0xC0);
}

/* §2.14.5: a light's colours count by their luminance. */
static void lighting(void) {
    glEnable(GL_LIGHTING), glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, FLOATS(10, 110, 210)), EQUAL(painted(), 10);
    glEnable(GL_LIGHT0), glLightfv(GL_LIGHT0, GL_DIFFUSE, FLOATS(0, 1, 0, 1)), glLightfv(GL_LIGHT0, GL_SPECULAR, FLOATS(1, 0, 0, 1));
    glNormal3f(0, 0.6, 0.8), glMaterialf(GL_FRONT, GL_SHININESS, 2);
    double diffuse = 0.59 * 0.8, specular = 0.3 * 0.64;
    NEAR(painted(), 10 + diffuse * (1 - specular) * 100 + specular * 200, 0.6);
}

/* §3.10: the index grows by a share of the fog's. */
static void fog(void) {
    glEnable(GL_FOG), glFogi(GL_FOG_MODE, GL_LINEAR), glFogi(GL_FOG_INDEX, 40), glIndexi(100), glTranslatef(0, 0, -0.25), EQUAL(painted(), 110);
}

CASES(masks_and_logic, lighting, fog)
