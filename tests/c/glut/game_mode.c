/* Draws red in a window, and green in game mode. */
#include "common.h"

static void red(void) { fill(1, 0, 0); }
static void green(void) { fill(0, 1, 0); }
static void leave(unsigned char key, int x, int y) { glutLeaveGameMode(); }

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, red);
    glutGameModeString("64x48:32@60");
    CHECK(glutGameModeGet(GLUT_GAME_MODE_POSSIBLE) && glutEnterGameMode() == 2);
    CHECK(glutGameModeGet(GLUT_GAME_MODE_ACTIVE) && glutGameModeGet(GLUT_GAME_MODE_WIDTH) == 64);
    glutDisplayFunc(green), glutKeyboardFunc(leave);
    glutMainLoop();
}
