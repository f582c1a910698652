/* Prints its events. It is blue, and green while W is down. C captures the pointer, and it declines
   the first request to close. With an argument it waits for events. */
#include "../say.h"
#include <GLFW/glfw3.h>

static void key(GLFWwindow *window, int key, int scancode, int action, int mods) {
    SAY("key %d %d %d", key, action, mods);
    if (key == GLFW_KEY_C && action) glfwSetInputMode(window, GLFW_CURSOR, GLFW_CURSOR_DISABLED);
}

static void character(GLFWwindow *window, unsigned code) { SAY("char %c", code); }
static void button(GLFWwindow *window, int button, int action, int mods) { SAY("button %d %d", button, action); }
static void motion(GLFWwindow *window, double x, double y) { SAY("move %g %g", x, y); }
static void scroll(GLFWwindow *window, double x, double y) { SAY("scroll %g %g", x, y); }
static void size(GLFWwindow *window, int width, int height) { SAY("size %d %d", width, height); }

static void closing(GLFWwindow *window) {
    int *requests = glfwGetWindowUserPointer(window);
    glfwSetWindowShouldClose(window, ++*requests > 1);
    SAY("close %d", *requests);
}

int main(int argc, char **argv) {
    GLFWwindow *window;
    int requests = 0, frames = 0;
    CHECK(glfwInit());
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    CHECK(window = glfwCreateWindow(200, 100, "Test", NULL, NULL));
    glfwSetWindowPos(window, 0, 0), glfwShowWindow(window), glfwMakeContextCurrent(window);
    glfwSetWindowUserPointer(window, &requests), glfwSetWindowCloseCallback(window, closing);
    glfwSetKeyCallback(window, key), glfwSetCharCallback(window, character);
    glfwSetMouseButtonCallback(window, button), glfwSetCursorPosCallback(window, motion);
    glfwSetScrollCallback(window, scroll), glfwSetFramebufferSizeCallback(window, size);
    while (!glfwWindowShouldClose(window)) {
        int held = glfwGetKey(window, GLFW_KEY_W);
        glClearColor(0, held, !held, 1), glClear(GL_COLOR_BUFFER_BIT), glfwSwapBuffers(window);
        if (++frames == 31 && argc == 1) SAY("time %.3f", glfwGetTime());
        if (argc > 1) glfwWaitEvents();
        else glfwPollEvents(), glfwPollEvents();
    }
    glfwTerminate();
    SAY("returned");
    return 0;
}
