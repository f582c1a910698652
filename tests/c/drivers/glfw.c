/* Asks GLFW for a core profile, and falls back. With an argument, it goes through EGL. */
#include <GLFW/glfw3.h>

#include "report.h"

int main(int count, char **arguments) {
    (void)arguments;
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, count > 1 ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    if (glfwCreateWindow(64, 64, "GLFW", NULL, NULL)) return 1;
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 1);
    GLFWwindow *window = glfwCreateWindow(64, 64, "GLFW", NULL, NULL);
    if (!window) return 2;
    glfwMakeContextCurrent(window);
    glfwSwapInterval(0);
    draw_and_report();
    glfwSwapBuffers(window);
    glfwTerminate();
    return 0;
}
