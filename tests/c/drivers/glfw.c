/* Asks GLFW for OpenGL 4.0, and falls back to 3.3. With an argument, it goes through EGL. */
#include <GLFW/glfw3.h>

#include "report.h"

int main(int count, char **arguments) {
    (void)arguments;
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, count > 1 ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    if (glfwCreateWindow(64, 64, "GLFW", NULL, NULL)) return 1;
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_COMPAT_PROFILE);
    GLFWwindow *window = glfwCreateWindow(64, 64, "GLFW", NULL, NULL);
    if (!window) return 2;
    glfwMakeContextCurrent(window);
    glfwSwapInterval(0);
    draw_and_report();
    glfwSwapBuffers(window);
    glfwTerminate();
    return 0;
}
