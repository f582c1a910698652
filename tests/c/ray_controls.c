/* The ray tracer's controls: their first values and ranges, in lists and in the attribute stack. */
#include <GL/glut.h>
#include <GL/ferrogl.h>
#include <stdio.h>
#include <stdlib.h>

#define HOLDS(condition) ((condition) ? 0 : (printf("line %d: %s\n", __LINE__, #condition), exit(1), 0))

static GLfloat material(GLenum face, GLenum name) {
    GLfloat value = -1;
    glGetMaterialfv(face, name, &value);
    return value;
}

static GLfloat radius(void) {
    GLfloat value = -1;
    glGetLightfv(GL_LIGHT3, FERROGL_LIGHT_RADIUS, &value);
    return value;
}

static void are_at_first_values(void) {
    HOLDS(!glIsEnabled(FERROGL_RAY_TRACING) && radius() == 0);
    HOLDS(material(GL_FRONT, FERROGL_REFLECTIVITY) == 0 && material(GL_BACK, FERROGL_TRANSPARENCY) == 0);
    HOLDS(material(GL_FRONT, FERROGL_REFRACTIVE_INDEX) == 1);
}

int main(int argc, char **argv) {
    const GLfloat index = 1.5f;
    glutInit(&argc, argv);
    glutCreateWindow("controls");

    glMaterialf(GL_FRONT, FERROGL_REFLECTIVITY, 1.1f), HOLDS(glGetError() == GL_INVALID_VALUE);
    glMaterialf(GL_BACK, FERROGL_TRANSPARENCY, -0.1f), HOLDS(glGetError() == GL_INVALID_VALUE);
    glMaterialf(GL_FRONT, FERROGL_REFRACTIVE_INDEX, 0), HOLDS(glGetError() == GL_INVALID_VALUE);
    glLightf(GL_LIGHT3, FERROGL_LIGHT_RADIUS, -1), HOLDS(glGetError() == GL_INVALID_VALUE);
    glLightf(GL_LIGHT3, FERROGL_REFLECTIVITY, 0), HOLDS(glGetError() == GL_INVALID_ENUM);
    glMaterialf(GL_FRONT, FERROGL_LIGHT_RADIUS, 0), HOLDS(glGetError() == GL_INVALID_ENUM);

    glNewList(1, GL_COMPILE);
    glEnable(FERROGL_RAY_TRACING);
    glLightf(GL_LIGHT3, FERROGL_LIGHT_RADIUS, 2);
    glBegin(GL_TRIANGLES);
    glMaterialf(GL_FRONT, FERROGL_REFLECTIVITY, 0.25f);
    glMaterialf(GL_BACK, FERROGL_TRANSPARENCY, 0.5f);
    glMaterialfv(GL_FRONT_AND_BACK, FERROGL_REFRACTIVE_INDEX, &index);
    glEnd();
    glEndList();
    are_at_first_values();

    glPushAttrib(GL_LIGHTING_BIT);
    glCallList(1);
    HOLDS(glIsEnabled(FERROGL_RAY_TRACING) && radius() == 2);
    HOLDS(material(GL_FRONT, FERROGL_REFLECTIVITY) == 0.25f && material(GL_BACK, FERROGL_REFLECTIVITY) == 0);
    HOLDS(material(GL_BACK, FERROGL_TRANSPARENCY) == 0.5f && material(GL_BACK, FERROGL_REFRACTIVE_INDEX) == index);
    glPopAttrib();
    are_at_first_values();

    HOLDS(glGetError() == GL_NO_ERROR);
    puts("all hold");
    return 0;
}
