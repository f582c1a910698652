/* Says what its window hears. It starts as a program that was built with freeglut's header does. */
#include <windows.h>
#include <GL/freeglut.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#define SAY(...) (printf(__VA_ARGS__), puts(""), fflush(stdout))

static void display(void) {
    glClearColor(0, 0, 1, 1), glClear(GL_COLOR_BUFFER_BIT);
    /* Programs mix the two. */
    SwapBuffers(wglGetCurrentDC());
}

static void reshape(int width, int height) { SAY("size %d %d", width, height); }
static void special(int key, int x, int y) { SAY("special %d", key); }
static void mouse(int button, int state, int x, int y) { SAY("button %d %d at %d %d", button, state, x, y); }
static void menu(int value) { SAY("menu %d", value); }
static void key_up(unsigned char key, int x, int y) { SAY("up %d", key); }
static void farewell(void) { printf("farewell\n"); }

static void key(unsigned char key, int x, int y) {
    SAY("key %d with %d", key, glutGetModifiers());
    switch (key) {
    case 'a': abort();
    case 'c': *(volatile int *)8 = 0; break;
    case 'e': exit(3);
    case 'h': for (;;) {}
    case 'p':
        SAY("shown %06lx", GetPixel(wglGetCurrentDC(), glutGet(GLUT_WINDOW_WIDTH) - 1, 1));
        break;
    case 'r': glutReshapeWindow(90, 70); break;
    case 't': {
        DWORD start = GetTickCount();
        Sleep(3600 * 1000);
        SAY("%lu s to %lld", (GetTickCount() - start) / 1000, (long long)time(NULL));
    }
    }
}

int main(int argc, char **argv) {
    atexit(farewell);
    __glutInitWithExit(&argc, argv, exit);
    glutInitDisplayMode(GLUT_DOUBLE), glutInitWindowSize(200, 150);
    __glutCreateWindowWithExit("Listener", exit);
    SAY("font %d", glutBitmapWidth((void *)2, 'm'));
    __glutCreateMenuWithExit(menu, exit), glutAddMenuEntry("Seven", 7), glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutDisplayFunc(display), glutReshapeFunc(reshape), glutMouseFunc(mouse);
    glutKeyboardFunc(key), glutKeyboardUpFunc(key_up), glutSpecialFunc(special);
    glutMainLoop();
}
