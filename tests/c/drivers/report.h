/* Draws a triangle, and says who drew it and what came out. */
#include <stdio.h>

static void draw_and_report(void) {
    unsigned char inside[4] = {0};
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3ub(255, 128, 0);
    glBegin(GL_TRIANGLES);
    glVertex2f(-1, -1);
    glVertex2f(1, -1);
    glVertex2f(0, 1);
    glEnd();
    glReadPixels(32, 32, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, inside);
    printf("%s %d %d %d\n", glGetString(GL_VENDOR), inside[0], inside[1], inside[2]);
}
