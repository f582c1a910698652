/* Bresenham's line and circle on a grid of large pixels, with the true line laid over them. Click or
 * drag to move the line's end. */
#include <GL/glut.h>
#include <stdlib.h>

#define COLUMNS 41
#define ROWS 31

static int end_x = 18, end_y = 7; /* from the middle of the grid */

static void plot(int x, int y) { glRectf(x - 0.42f, y - 0.42f, x + 0.42f, y + 0.42f); }

/* `error` measures, in integers, how far the next diagonal pixel lies from the line. */
static void line(int x, int y, int to_x, int to_y) {
    int dx = abs(to_x - x), dy = abs(to_y - y), error = dx - dy;
    for (plot(x, y); x != to_x || y != to_y; plot(x, y)) {
        int twice = 2 * error;
        if (twice > -dy) error -= dy, x += x < to_x ? 1 : -1;
        if (twice < dx) error += dx, y += y < to_y ? 1 : -1;
    }
}

/* Walks one eighth of the way round, and mirrors it. */
static void circle(int radius) {
    int x, y = radius, error = 1 - radius;
    for (x = 0; x <= y; x++) {
        plot(x, y), plot(-x, y), plot(x, -y), plot(-x, -y);
        plot(y, x), plot(-y, x), plot(y, -x), plot(-y, -x);
        if (error >= 0) error -= 2 * --y;
        error += 2 * x + 3;
    }
}

static void display(void) {
    int i;
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(0.15f, 0.15f, 0.21f);
    for (i = 0; i < COLUMNS * ROWS; i++) plot(i % COLUMNS - COLUMNS / 2, i / COLUMNS - ROWS / 2);
    glColor3f(0.25f, 0.55f, 0.95f);
    circle(12);
    glColor3f(1, 0.6f, 0.15f);
    line(-17, -10, end_x, end_y);
    glColor3f(1, 1, 1);
    glBegin(GL_LINES);
    glVertex2i(-17, -10), glVertex2i(end_x, end_y);
    glEnd();
    glutSwapBuffers();
}

static void motion(int x, int y) {
    end_x = x * COLUMNS / glutGet(GLUT_WINDOW_WIDTH) - COLUMNS / 2;
    end_y = ROWS / 2 - y * ROWS / glutGet(GLUT_WINDOW_HEIGHT);
    glutPostRedisplay();
}

static void mouse(int button, int state, int x, int y) {
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) motion(x, y);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(12 * COLUMNS, 12 * ROWS);
    glutCreateWindow("Bresenham");
    glClearColor(0.08f, 0.08f, 0.12f, 1);
    glMatrixMode(GL_PROJECTION);
    gluOrtho2D(-COLUMNS / 2.0, COLUMNS / 2.0, -ROWS / 2.0, ROWS / 2.0);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
