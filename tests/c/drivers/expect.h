/* Checks that print what failed and go on. A program ends with `return failures != 0`. */
#include <GL/gl.h>
#include <stdio.h>

int failures;

#define EXPECT(holds) ((holds) ? 0 : (failures++, printf("%s:%d: %s\n", __FILE__, __LINE__, #holds)))

enum { RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF };

static inline void fill(int color) {
    glClearColor(color >> 16 & 1, color >> 8 & 1, color & 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline int pixel(int x, int y) {
    unsigned char rgba[4] = {1, 2, 3, 4};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return rgba[0] << 16 | rgba[1] << 8 | rgba[2];
}

static inline int integer(GLenum name) {
    GLint values[4] = {-1};
    glGetIntegerv(name, values);
    return values[0];
}
